"""Outfit by Watson's rate on L x B, by Katsoulis, or from the item list."""

from shipstudio.model.weights import Outfit
from shipstudio.sheets.formula import Term
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _
from shipstudio.weights.estimate import Estimate
from shipstudio.weights.measures import Ship
from shipstudio.weights.tables import coefficient, type_value


def outfit_estimates(
    sheet: Sheet, ship: Ship, outfit: Outfit, ship_type: str, listed: Term
) -> dict[str, Estimate]:
    sheet.heading(_("Outfit by formula"))
    usual = type_value(ship_type, "outfit_rate")
    rate = coefficient(
        sheet, "Co", _("Outfit rate"), outfit.rate, usual, "t/m²", source=_("Schneekluth and Bertram")
    )
    by_area = rate * ship.length * ship.beam
    watson = sheet.derive("WoW", _("Outfit by Watson"), by_area, "t", source="Watson 1998", decimals=2)
    factor = sheet.input("Ko", _("Katsoulis's factor"), outfit.katsoulis_k, decimals=4)
    by_size = factor * ship.length**1.3 * ship.beam**0.8 * ship.depth**0.3
    source = _("Katsoulis, as quoted")
    katsoulis = sheet.derive("WoK", _("Outfit by Katsoulis"), by_size, "t", source=source, decimals=2)
    return {
        "watson": Estimate(watson, _("There is no outfit rate for this ship type: give one.")),
        "katsoulis": Estimate(katsoulis),
        "items": Estimate(listed, warnings=() if listed.value else (_("No outfit item is listed."),)),
    }
