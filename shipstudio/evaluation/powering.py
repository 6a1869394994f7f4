"""Resistance, propulsion and machinery."""

from collections.abc import Sequence
from functools import partial

from shipstudio.errors import InputError, NotComputable
from shipstudio.evaluation import hull, loading
from shipstudio.evaluation.core import Evaluation, SheetSource
from shipstudio.evaluation.once import once
from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.upright import HydrostaticTable, upright_table, vessel_solid
from shipstudio.model.base import with_value
from shipstudio.model.design import Design
from shipstudio.model.layout import House
from shipstudio.model.resistance import FASTEST, METHOD_TITLES
from shipstudio.model.service import CoupledBarge
from shipstudio.powering import comparison
from shipstudio.powering.drive import Drive
from shipstudio.powering.electric import electric_sheet
from shipstudio.powering.form import Form, Windage, barge_form, measure_windage, ship_form
from shipstudio.powering.machinery import Machinery, machinery_sheet
from shipstudio.powering.methods.base import Method
from shipstudio.powering.performance import PowerCurve, performance_sheet, power_curve
from shipstudio.powering.propulsion import propulsion_sheet
from shipstudio.powering.resistance import (
    METHODS,
    Convoy,
    ResistanceCurve,
    method_sheet,
    proposed_method,
    resistance_curve,
    usual_speeds,
)
from shipstudio.powering.summary import resistance_sheet
from shipstudio.sheets.sheet import Sheet
from shipstudio.stability.buoyancy import build_buoyancy
from shipstudio.stability.loading import Weight
from shipstudio.translation import N_, _

_SHORT_NAMES = {"holtrop": "holtrop-1984", "michell": "slender-body"}


def has_speed(design: Design) -> bool:
    return design.service.speed > 0


def is_powered(design: Design) -> bool:
    return has_speed(design) and design.powering.propeller.screws > 0


def has_machinery(design: Design) -> bool:
    """Whether the design has a `machinery` sheet."""
    return is_powered(design) or design.powering.has_generators


def is_pushing(design: Design) -> bool:
    return design.barge is not None and design.powering.resistance.convoy.pushing


def _waterline(evaluation: Evaluation) -> tuple[float, float, tuple[Weight, ...]]:
    """The draught, the trim and what is on board."""
    design = evaluation.design
    if not (name := design.powering.resistance.load_case):
        return design.hull.design_draft, 0.0, ()
    try:
        case = loading.case_named(design, name)
    except InputError as error:
        raise NotComputable(_("Resistance: {reason}").format(reason=error)) from error
    # A case's lightship may weigh the engines that this waterline is to size, so it is floated with those
    # for the design draught.
    first = evaluation.beside(with_value(design, ("powering", "resistance", "load_case"), ""))
    afloat = loading.condition(first, case)
    return afloat.upright.draft, afloat.upright.trim, () if case.coupled else afloat.loading.weights


@once
def form(evaluation: Evaluation) -> Form:
    design, settings = evaluation.design, evaluation.design.powering.resistance
    draft, trim, weights = _waterline(evaluation)
    windage = None
    if settings.wind_speed is not None:
        windage = evaluation.reuse(measure_windage, loading.buoyancy(evaluation), weights, draft, trim)
    table, particulars = hull.hydrostatics(evaluation, [draft], trim), hull.particulars(evaluation)
    return evaluation.reuse(ship_form, table, particulars, design.service.speed, settings, windage)


def _barge_afloat(barge: CoupledBarge, in_wind: bool) -> tuple[HydrostaticTable, Windage | None]:
    vessel, draft = build_vessel(barge.hull), barge.hull.design_draft
    solid, windage = vessel_solid(vessel), None
    if in_wind:
        (aft, fore), height = vessel.extent, barge.cargo_height
        cargo = (House(name="cargo", aft_end=aft, fore_end=fore, height=height),) if height else ()
        windage = measure_windage(build_buoyancy(vessel, solid, cargo, None), (), draft, 0.0)
    return upright_table(vessel, solid, draft), windage


def convoy(evaluation: Evaluation, method: str | None = None) -> Convoy:
    """The ship and any barge that she pushes, by the design's method or by the one named."""
    design, ship = evaluation.design, form(evaluation)
    name, barge = (method or ship.settings.method).lower(), None
    name = _SHORT_NAMES.get(name, name)
    if name != "automatic" and name not in METHODS:
        message = _("there is no method '{name}'; there are {known}")
        raise InputError(message.format(name=method, known=", ".join(("automatic", *METHODS))))
    if design.barge is not None and is_pushing(design):
        table, windage = evaluation.reuse(_barge_afloat, design.barge, ship.settings.wind_speed is not None)
        barge = evaluation.reuse(barge_form, table, ship, windage)
    chosen = METHODS.get(name) or evaluation.reuse(proposed_method, ship)
    return Convoy(ship, chosen, barge, METHODS[ship.settings.convoy.method])


def curve(
    evaluation: Evaluation, speeds: Sequence[float] | None = None, method: str | None = None
) -> ResistanceCurve:
    """`speeds` are in knots; by default, round ones and the service speed."""
    if speeds is None:
        usual = {*usual_speeds(form(evaluation)).tolist(), evaluation.design.service.speed}
        speeds = sorted(speed for speed in usual if 0 < speed <= FASTEST)
    if not len(speeds) or not all(0 <= speed <= FASTEST for speed in speeds):
        raise InputError(_("Speed: give one or more speeds from 0 to {most:g} kn").format(most=FASTEST))
    return evaluation.reuse(resistance_curve, convoy(evaluation, method), tuple(speeds))


def estimates(
    evaluation: Evaluation, speed: float, method: str | None = None
) -> Sequence[comparison.Estimate]:
    """Every method's answer at one speed, the chosen one first."""
    return evaluation.reuse(comparison.estimates, convoy(evaluation, method), speed)


def curve_warnings(evaluation: Evaluation, found: ResistanceCurve) -> list[str]:
    """Where the curve is out of range, and whether other methods disagree at its service or middle speed."""
    service, speeds = evaluation.design.service.speed, sorted(found.speeds)
    speed = service if service and speeds[0] <= service <= speeds[-1] else speeds[len(speeds) // 2]
    others = estimates(evaluation, float(speed), found.convoy.method.name)
    return comparison.curve_warnings(found) + comparison.disagreement(others, speed)


def _method_working(evaluation: Evaluation, method: Method, with_curve: bool = True) -> Sheet:
    return evaluation.reuse(method_sheet, form(evaluation), method, method.name, with_curve)


@once
def _barge_form(evaluation: Evaluation) -> Form:
    barge = convoy(evaluation).barge
    assert barge is not None
    return barge


def _barge_working(evaluation: Evaluation, with_curve: bool = True) -> Sheet:
    method = convoy(evaluation).barge_method
    return evaluation.reuse(method_sheet, _barge_form(evaluation), method, "barge-resistance", with_curve)


@once
def resistance(evaluation: Evaluation) -> Sheet:
    """At the service speed: the lines `RT` in kN and `PE` in kW."""
    if not has_speed(evaluation.design):
        raise NotComputable(_("Enter the service speed to begin."), ("service", "speed"))
    chosen = convoy(evaluation)
    ship = _method_working(evaluation, chosen.method, with_curve=False)
    barge = _barge_working(evaluation, with_curve=False) if chosen.barge else None
    return evaluation.reuse(resistance_sheet, chosen, ship, barge)


def methods_compared(evaluation: Evaluation) -> Sheet:
    found = tuple(estimates(evaluation, evaluation.design.service.speed))
    return evaluation.reuse(comparison.comparison_sheet, found)


def _drive(evaluation: Evaluation) -> Drive:
    settings, chosen = evaluation.design.powering, convoy(evaluation)
    year = 1982 if chosen.method.name == "holtrop-1982" else 1984
    return Drive(chosen.ship, year, settings.propeller, settings.efficiencies, settings.margins)


@once
def propulsion(evaluation: Evaluation) -> Sheet:
    """The lines `PE`, `PT`, `PD`, `PS`, `PB` (calm water), `PBS` (with the margin) and `MCR`, in kW."""
    found = resistance(evaluation)
    if not is_powered(evaluation.design):
        raise NotComputable(
            _("Enter the number of screws to work out the propeller and the engines."),
            ("powering", "propeller", "screws"),
        )
    return evaluation.reuse(propulsion_sheet, _drive(evaluation), found)


def brake_power(evaluation: Evaluation, found: ResistanceCurve) -> PowerCurve:
    return evaluation.reuse(power_curve, _drive(evaluation), propulsion(evaluation), found)


def electric_load(evaluation: Evaluation) -> Sheet:
    return evaluation.reuse(electric_sheet, evaluation.design.powering.electrical)


@once
def machinery(evaluation: Evaluation) -> Machinery:
    """The chosen `engines` and `generators`, each None if the design has none. Raises `NotComputable`.

    Their count, rating, rpm, mass, consumption, price and service power are lines of the sheet named
    `machinery`, so a formula can use them: `machinery(evaluation).engines.total_mass`. If nothing in
    a catalogue is large enough, the largest stands in and a check fails. The lightship may call this.
    """
    design = evaluation.design
    return evaluation.reuse(
        machinery_sheet,
        propulsion(evaluation) if is_powered(design) else None,
        design.powering.engines,
        electric_load(evaluation) if design.powering.has_generators else None,
        design.powering.generators,
    )


def performance(evaluation: Evaluation) -> Sheet:
    """The lines `Vtrial` and `Vservice` in knots; with a series propeller, `gear` and `BP` too."""
    sheet, engines = propulsion(evaluation), machinery(evaluation).engines
    assert engines is not None
    return evaluation.reuse(performance_sheet, convoy(evaluation), _drive(evaluation), sheet, engines)


def _offers(name: str, design: Design) -> bool:
    if name == "insel-molland":
        return has_speed(design) and design.hull.catamaran is not None
    return has_speed(design) and (name != "measured" or bool(design.powering.resistance.measured))


def _pushes(design: Design) -> bool:
    return has_speed(design) and is_pushing(design)


_unchecked = partial(SheetSource, has_checks=False)
SHEETS = (
    _unchecked("resistance-hull", N_("Hull inputs for resistance"), 300, lambda e: form(e).sheet, has_speed),
    *(
        _unchecked(name, title, 310, partial(_method_working, method=METHODS[name]), partial(_offers, name))
        for name, title in METHOD_TITLES.items()
    ),
    _unchecked("barge-hull", N_("Barge inputs for resistance"), 320, lambda e: _barge_form(e).sheet, _pushes),
    _unchecked("barge-resistance", N_("Resistance of the barge"), 325, _barge_working, _pushes),
    _unchecked("resistance-methods", N_("Resistance methods compared"), 330, methods_compared, has_speed),
    SheetSource("resistance", N_("Resistance at service speed"), 340, resistance, has_speed),
    SheetSource("propulsion", N_("Propeller and power"), 350, propulsion, is_powered),
    _unchecked("electric-load", N_("Electric load"), 360, electric_load, lambda d: d.powering.has_generators),
    SheetSource("machinery", N_("Machinery"), 370, lambda e: machinery(e).sheet, has_machinery),
    _unchecked("performance", N_("Speed, gearing and bollard pull"), 380, performance, is_powered),
)
