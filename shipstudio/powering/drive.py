"""From resistance to brake power, for a propeller of given size, pitch and speed."""

from dataclasses import dataclass
from math import pi

from shipstudio.model.constants import GRAVITY
from shipstudio.model.powering import Efficiencies, Margins, Propeller
from shipstudio.powering import open_water
from shipstudio.powering.arithmetic import Number, Working, maximum, minimum, sqrt
from shipstudio.powering.form import Form
from shipstudio.powering.interaction import Stern, rotative_efficiency, stern_of, wake_and_deduction
from shipstudio.powering.methods.base import flow_at
from shipstudio.translation import _

_AIR_LESS_VAPOUR = 99.047
"""In kN/m²."""


@dataclass(frozen=True)
class Drive:
    form: Form
    year: int
    """Of Holtrop's formulas for the wake."""
    propeller: Propeller
    efficiencies: Efficiencies
    margins: Margins

    @property
    def stern(self) -> Stern:
        return stern_of(self.form, self.propeller.screws, self.efficiencies)

    @property
    def largest_diameter(self) -> float:
        return float(self.propeller.diameter_limit * self.form.values.TA)


def work_thrust(sheet: Working, drive: Drive, knots: Number, resistance: Number, diameter: Number) -> None:
    screws = sheet.input("nP", _("Number of screws"), drive.propeller.screws, decimals=0)
    flow = flow_at(sheet, drive.form, knots)
    wake, deduction = wake_and_deduction(
        sheet, drive.form, flow, diameter, drive.stern, drive.year, drive.efficiencies
    )
    sheet.heading(_("Thrust"))
    sheet.derive("PE", _("Effective power"), resistance * flow.speed, "kW", decimals=1)
    sheet.derive("Va", _("Speed of advance"), flow.speed * (1 - wake), "m/s")
    sheet.derive("T", _("Thrust of each screw"), resistance / (screws * (1 - deduction)), "kN", decimals=2)
    hull = (1 - deduction) / (1 - wake)
    sheet.derive("etaH", _("Hull efficiency"), hull, decimals=4, override=drive.efficiencies.hull)


def work_propeller(sheet: Working, drive: Drive, diameter: Number, rpm: Number, pitch: Number) -> None:
    """After `work_thrust`. The propeller is at its working point when KT equals KTreq."""
    h, propeller = drive.form.on(sheet), drive.propeller
    sheet.heading(_("Open water"))
    revolutions = sheet.derive("n", _("Propeller speed"), rpm / 60, "1/s", decimals=4)
    advance = sheet.derive("J", _("Advance ratio"), sheet["Va"] / (revolutions * diameter), decimals=4)
    in_nozzle = propeller.kind == "ka-nozzle"
    if in_nozzle:
        blades = sheet.measured("Z", _("Blades"), open_water.NOZZLE_BLADES, source="Ka 4-70", decimals=0)
        area = sheet.measured("AE", _("Blade area ratio"), open_water.NOZZLE_AREA, source="Ka 4-70")
        series, source = open_water.ka_nozzle(pitch), _("Oosterveld 1970; confirmed at J = 0 only")
    else:
        blades = sheet.input("Z", _("Blades"), propeller.blades, decimals=0)
        least = _keller(sheet, drive, blades, diameter, sheet["T"])
        if propeller.area_ratio is None:
            area = sheet.derive("AE", _("Blade area ratio"), minimum(maximum(least, 0.3), 1.05), decimals=4)
        else:
            area = sheet.input("AE", _("Blade area ratio"), propeller.area_ratio)
        series, source = open_water.b_series(pitch, area, blades), _("Wageningen B-series")
        _correct_for_scale(sheet, drive, series, diameter, pitch)
    for name, polynomial in series.items():
        for power, factor in polynomial.items():
            label = _("Factor of J^{power} in {name}").format(power=power, name=name)
            if isinstance(factor, float):
                polynomial[power] = sheet.measured(f"{name}{power}", label, factor, decimals=6)
            else:
                polynomial[power] = sheet.derive(f"{name}{power}", label, factor, decimals=6)

    def coefficient(name: str, label: str) -> Number:
        return sheet.derive(
            name, label, open_water.at_advance(series[name], advance), source=source, decimals=5
        )

    thrust, torque = coefficient("KT", _("Thrust coefficient")), coefficient("KQ", _("Torque coefficient"))
    needed = sheet["T"] / (h.rho * revolutions**2 * diameter**4)
    sheet.derive("KTreq", _("Thrust coefficient needed"), needed, decimals=5)
    if in_nozzle:
        nozzle = coefficient("KTN", _("The nozzle's share of KT"))
        _keller(sheet, drive, blades, diameter, sheet["T"] * (1 - nozzle / thrust))
    sheet.heading(_("Efficiencies"))
    sheet.derive(
        "eta0", _("Open-water efficiency"), open_water.efficiency(advance, thrust, torque), decimals=4
    )
    rotative = rotative_efficiency(h, drive.stern, area, pitch)
    typed = drive.efficiencies.rotative
    sheet.derive("etaR", _("Rotative efficiency"), rotative, source="Holtrop", decimals=4, override=typed)


def work_typed(sheet: Working, drive: Drive) -> None:
    """After `work_thrust`, in place of `work_propeller`."""
    typed = drive.efficiencies
    sheet.heading(_("Efficiencies"))
    rotative = sheet.input("etaR", _("Rotative efficiency"), typed.rotative or 1.0, decimals=4)
    if typed.propulsive is None:
        sheet.input("eta0", _("Open-water efficiency"), typed.open_water, decimals=4)
    else:
        whole = sheet.input("etaD", _("Propulsive efficiency"), typed.propulsive, decimals=4)
        sheet.derive(
            "eta0", _("Open-water efficiency implied"), whole / (sheet["etaH"] * rotative), decimals=4
        )


def work_power(sheet: Working, drive: Drive) -> None:
    """The last step: all powers are of all screws together."""
    margins = drive.margins
    if drive.propeller.kind != "typed" or drive.efficiencies.propulsive is None:
        whole = sheet["etaH"] * sheet["eta0"] * sheet["etaR"]
        sheet.derive("etaD", _("Propulsive efficiency"), whole, decimals=4)
    shaft = sheet.input("etaS", _("Shaft efficiency"), margins.shaft)
    gear = sheet.input("etaG", _("Gear efficiency"), margins.gear)
    margin = sheet.input("margin", _("Service margin"), margins.service, "%", decimals=1)
    load = sheet.input("load", _("Engine load in service"), margins.engine_load, "% MCR", decimals=1)

    def power(symbol: str, label: str, formula: Number) -> Number:
        return sheet.derive(symbol, label, formula, "kW", decimals=1)

    sheet.heading(_("Power, of all screws together"))
    thrust = power("PT", _("Thrust power"), sheet["PE"] / sheet["etaH"])
    delivered = power("PD", _("Delivered power"), thrust / (sheet["eta0"] * sheet["etaR"]))
    brake = power(
        "PB", _("Brake power in calm water"), power("PS", _("Shaft power"), delivered / shaft) / gear
    )
    service = power("PBS", _("Brake power in service"), brake * (1 + margin / 100))
    power("MCR", _("Engine rating needed (MCR)"), service / (load / 100))


def _keller(sheet: Working, drive: Drive, blades: Number, diameter: Number, thrust: Number) -> Number:
    h, is_twin = drive.form.on(sheet), drive.stern == "twin"
    typed = drive.propeller.immersion
    immersion = sheet.derive("hs", _("Shaft immersion"), h.TA - 0.55 * diameter, "m", override=typed)
    pressure = _AIR_LESS_VAPOUR + h.rho * GRAVITY * immersion
    least = (0.1 if is_twin else 0.2) + (1.3 + 0.3 * blades) * thrust / (diameter**2 * pressure)
    source = _("Keller; 0.1 for twin screws is recalled") if is_twin else "Keller"
    return sheet.derive("AEmin", _("Least blade area ratio"), least, source=source, decimals=4)


def _correct_for_scale(
    sheet: Working, drive: Drive, series: dict[str, open_water.Polynomial], diameter: Number, pitch: Number
) -> None:
    kind, area, blades = drive.propeller.scale_correction, sheet["AE"], sheet["Z"]
    if kind == "none":
        return
    chord = sheet.derive("c075", _("Chord at 0.75 R"), 2.073 * area * diameter / blades, "m")
    if kind == "reynolds":
        inflow = sqrt(sheet["Va"] ** 2 + (0.75 * pi * sheet["n"] * diameter) ** 2)
        millions = maximum(chord * inflow / drive.form.on(sheet).nu, open_water.SERIES_REYNOLDS / 1e6)
        millions = sheet.derive("Rn075", _("Reynolds number at 0.75 R"), millions, "10⁶", decimals=2)
        changes = open_water.reynolds_correction(pitch, area, blades, millions * 1e6)
    else:
        thickness = (0.0185 - 0.00125 * blades) * diameter / chord
        thickness = sheet.derive("tc", _("Thickness over chord"), thickness, decimals=5)
        drag = open_water.drag_difference(chord, thickness)
        drag = sheet.derive("dCD", _("Fall in section drag"), drag, source="Holtrop 1982", decimals=6)
        solidity = chord * blades / diameter
        changes = {"KT": {0: 0.3 * drag * pitch * solidity}, "KQ": {0: -0.25 * drag * solidity}}
    for name, change in changes.items():
        for power, factor in change.items():
            series[name][power] = series[name][power] + factor
