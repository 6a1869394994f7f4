"""Steel by Harvald and Jensen. The formula is recalled, and is labelled so."""

from shipstudio.model.weights import Steel
from shipstudio.sheets.functions import exp, log10
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _
from shipstudio.weights.estimate import Estimate
from shipstudio.weights.measures import Ship
from shipstudio.weights.tables import coefficient, type_value

_CARGO_SHIPS = ("general_cargo", "coaster", "container")
_FOR_EACH_FURTHER_DECK = 0.006


def harvald_jensen_steel(sheet: Sheet, ship: Ship, steel: Steel, ship_type: str, decks: int) -> Estimate:
    source = _("Harvald-Jensen, recalled")
    sheet.heading(_("Harvald-Jensen"))
    usual = type_value(ship_type, "harvald_jensen_cs")
    if ship_type in _CARGO_SHIPS:
        usual += _FOR_EACH_FURTHER_DECK * (min(decks, 3) - 1)
    base = coefficient(
        sheet, "Cs0", _("Rate for the type"), steel.harvald_jensen_cs, usual, "t/m³", source=source
    )
    size = sheet.derive("u", _("Size"), log10(ship.displacement / 100), source=source, decimals=4)
    rate = base + 0.064 * exp(-(0.5 * size + 0.1 * size**2.45))
    line = sheet.derive("Cs", _("Steel coefficient"), rate, "t/m³", source=source, decimals=4)
    mass = ship.length * ship.beam * sheet["DA"] * line
    line = sheet.derive("Wharvald", _("Steel by Harvald-Jensen"), mass, "t", source=source, decimals=2)
    if size.value >= 0:
        return Estimate(line, _("Harvald-Jensen has no Cs0 for this ship type: give one."))
    return Estimate(line, _("Harvald-Jensen's formula needs a displacement of at least 100 t."))
