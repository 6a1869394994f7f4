"""First estimates of Cb, Cm, Cwp and LCB from speed and length, for a single-hulled cargo ship."""

from shipstudio.concept.proportions import froude_number
from shipstudio.sheets.formula import Constant, Term
from shipstudio.sheets.functions import sqrt, total
from shipstudio.sheets.sheet import Line, Sheet
from shipstudio.translation import _

FROUDE_RANGE = (0.15, 0.32)
_STRAIGHT_LINES = (
    ("Kerlen", 1.179, 0.333),
    ("Chirila", 1.214, 0.374),
    ("Sabit", 1.173, 0.368),
    ("Schneekluth", 1.17, 0.361),
)


def form_sheet(length: Term, speed: float, hydrostatics: Sheet | None = None) -> Sheet:
    """Its lines `Cb`, `Cm`, `Cwp` and `lcb` are the means. With `hydrostatics`, the hull's follow."""
    sheet = Sheet("form-estimates", _("First estimates of form"))

    def estimate(symbol: str, label: str, formula: Term, unit: str = "") -> Line:
        return sheet.derive(symbol, label, formula, unit, source=_("as quoted"), decimals=2 if unit else 4)

    def of_hull(symbol: str) -> None:
        if hydrostatics is not None:
            line = hydrostatics[symbol]
            sheet.derive(f"{symbol}Hull", _("This hull"), line, line.unit, decimals=line.decimals)

    def mean(symbol: str, lines: list[Line]) -> Line:
        line = sheet.derive(symbol, _("Mean"), total(*lines) / len(lines), decimals=4)
        of_hull(symbol)
        return line

    knots = sheet.input("V", _("Service speed"), speed, "kn", decimals=1)
    length = sheet.derive("Lpp", _("Length between perpendiculars"), length, "m")
    froude = sheet.derive("Fn", _("Froude number on Lpp"), froude_number(knots, length))
    if not FROUDE_RANGE[0] <= froude.value <= FROUDE_RANGE[1]:
        message = _("Fn is {value:.3f}, and these estimates are for cargo ships from {least:g} to {most:g}.")
        sheet.warn(message.format(value=froude.value, least=FROUDE_RANGE[0], most=FROUDE_RANGE[1]))

    sheet.heading(_("Block coefficient"))
    blocks = [
        estimate(f"Cb{number}", name, start - fall * knots / sqrt(length))
        for number, (name, start, fall) in enumerate(_STRAIGHT_LINES, 1)
    ]
    curve = -4.22 + 27.8 * sqrt(froude) - 39.1 * froude + 46.6 * froude**3
    block = mean("Cb", [*blocks, estimate("Cb5", _("From the Froude number"), curve)])

    sheet.heading(_("Midship coefficient"))
    midships = [
        estimate("Cm1", "Sabit", 0.93 + 0.08 * block),
        estimate("Cm2", "van Lammeren", 0.9 + 0.1 * sqrt(block)),
        estimate("Cm3", _("Straight line in Cb"), 0.977 + 0.085 * (block - 0.6)),
    ]
    prismatic = sheet.derive("Cp", _("Prismatic coefficient"), block / mean("Cm", midships), decimals=4)

    sheet.heading(_("Waterplane coefficient"))
    waterplanes = [
        estimate("Cwp1", _("From Cb"), (1 + 2 * block) / 3),
        estimate(
            "Cwp2", _("From Cp, curved"), 0.95 * prismatic + 0.17 * (1 - prismatic) ** (Constant(1) / 3)
        ),
        estimate("Cwp3", _("From Cp, straight"), 0.262 + 0.81 * prismatic),
    ]
    mean("Cwp", waterplanes)

    sheet.heading(_("Centre of buoyancy"))
    estimate("lcb", _("LCB forward of midships"), -13.5 + 19.4 * prismatic, "% Lpp")
    of_hull("lcb")
    return sheet
