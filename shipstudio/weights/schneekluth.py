"""Steel of a dry-cargo hull by Schneekluth. The formula is recalled, and is labelled so."""

from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _
from shipstudio.weights.estimate import Estimate
from shipstudio.weights.measures import Ship


def schneekluth_steel(sheet: Sheet, ship: Ship, decks: int) -> Estimate:
    source = _("Schneekluth, recalled")
    length, beam, depth = ship.length, ship.beam, ship.depth
    sheet.heading(_("Schneekluth"))
    count = sheet.measured("n", _("Number of decks"), decks, decimals=0)
    block = sheet.derive(
        "CbD", _("Block coefficient to the deck"), ship.hull_volume / (length * beam * depth), decimals=4
    )
    rate = 0.103 * (1 + 17 * (length - 110) ** 2 / 1e6)
    mass = ship.hull_volume * sheet.derive(
        "C1", _("Steel coefficient"), rate, "t/m³", source=source, decimals=4
    )
    for symbol, label, factor in (
        ("fLD", _("Factor for L/D"), 1 + 0.033 * (length / depth - 12)),
        ("fn", _("Factor for the decks"), 1 + 0.06 * (count - depth / 4)),
        ("fBD", _("Factor for B/D"), 1 + 0.05 * (1.85 - beam / depth)),
        ("fTD", _("Factor for T/D"), 1 + 0.2 * (ship.draft / depth - 0.85)),
        ("fCb", _("Factor for fullness"), 0.92 + (1 - block) ** 2),
        ("fCm", _("Factor for the midship section"), 1 + 0.75 * block * (ship.midship - 0.98)),
    ):
        mass = mass * sheet.derive(symbol, label, factor, source=source, decimals=4)
    line = sheet.derive("Wschneekluth", _("Steel by Schneekluth"), mass, "t", source=source, decimals=2)

    warnings = []
    if not 80 <= length.value <= 180:
        warnings.append(
            _("Lpp is {value:.1f} m; Schneekluth's range is 80 to 180 m.").format(value=length.value)
        )
    if (slenderness := length.value / depth.value) < 9:
        warnings.append(_("L/D is {value:.2f}; Schneekluth's range starts at 9.").format(value=slenderness))
    if ship.house_volume.value > 0:
        warnings.append(_("Schneekluth's formula leaves out the houses: list them as structure items."))
    return Estimate(line, _("Schneekluth's formula gives no weight for these proportions."), tuple(warnings))
