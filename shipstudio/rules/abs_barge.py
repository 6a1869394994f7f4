"""Shell and deck plating by the ABS rules for steel barges, as quoted in a design study."""

from shipstudio.model.rules import Plating
from shipstudio.rules.scantlings import Required, RuleShip
from shipstudio.sheets.formula import Term
from shipstudio.sheets.functions import maximum
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import N_, _

SOURCE = N_("ABS barges, as quoted")


def out_of_range(ship: RuleShip, plating: Plating) -> str:
    if plating.material == "aluminium":
        return _("These ABS formulas are for steel.")
    message = _("The rule length is {length:.2f} m, and these ABS formulas are for 76 to 110 m.")
    return "" if 76 < ship.length.value <= 110 else message.format(length=ship.length.value)


def required(
    sheet: Sheet, ship: RuleShip, plating: Plating, spacing: Term, speed: float, bilge: float
) -> Required:
    def line(symbol: str, label: str, formula: Term) -> Term:
        return sheet.derive(symbol, label, formula, "mm", source=_(SOURCE), decimals=2)

    length, s = ship.length, sheet.derive("s", _("Stiffener spacing"), 1000 * spacing, "mm", decimals=0)
    side = line("tS", _("Side"), 0.07 * length + 0.007 * s)
    bottom = line("tB", _("Bottom"), 0.045 * length + 0.007 * s + 1.8)
    least = line("tSmin", _("Least for the shell"), 0.015 * length + 0.01 * s + 2.2)
    least_bottom = line("tBmin", _("Least for the bottom"), 0.055 * length + 0.01 * s + 1)
    deck = line("tD", _("Deck"), maximum(0.01 * s + 2.3, s * (length + 45.73) / (25 * length + 6082)))
    ends = line("tDend", _("Deck at the ends"), 0.03 * length + 0.0036 * s + 2.8)
    sheet.note(_("These are for mild steel, and take no account of cargo on deck."))
    return {
        "bottom": maximum(bottom, least, least_bottom),
        "side": maximum(side, least),
        "deck": maximum(deck, ends),
    }
