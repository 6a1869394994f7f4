"""The International Convention on Load Lines: the table and its corrections, bow height, reserve buoyancy."""

from functools import cache

from shipstudio.model.rules import Freeboard
from shipstudio.rules.load_line import LoadLineShip, write_superstructures
from shipstudio.sheets.formula import Constant, Series, Term
from shipstudio.sheets.functions import choose, interpolated, maximum, minimum, total
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _
from shipstudio.weights.tables import read_table

_STANDARD_HEIGHT = ((75, 1.8), (125, 2.3))
_FULL_DEDUCTION = ((24, 350), (85, 860), (122, 1070))
_DEDUCTED = (0, 7, 14, 21, 31, 41, 52, 63, 75.3, 87.7, 100)
_DEDUCTED_1966_B = (0, 5, 10, 15, 23.5, 32, 46, 63, 75.3, 87.7, 100)
_STANDARD_SHEER = (25, 11.1, 2.8, 5.6, 22.2, 50)
_SHEER_WEIGHTS = (1, 3, 3, 3, 3, 1)


@cache
def _table(ship_type: str) -> list[tuple[float, float]]:
    return [(float(row["length_m"]), float(row[ship_type])) for row in read_table("icll_freeboard")]


def out_of_range(length: float) -> str:
    least, most = _table("B")[0][0], _table("B")[-1][0]
    message = _(
        "The freeboard length is {length:.2f} m, and the ICLL table runs from {least:g} to {most:g} m."
    )
    return "" if least <= length <= most else message.format(length=length, least=least, most=most)


def _millimetres(sheet: Sheet, symbol: str, label: str, formula: Term, regulation: str) -> Term:
    return sheet.derive(symbol, label, formula, "mm", source=f"ICLL reg. {regulation}", decimals=1)


def least_freeboard(sheet: Sheet, ship: LoadLineShip, options: Freeboard) -> Term:
    """In mm."""
    length, is_b = sheet["L"], options.ship_type == "B"
    _superstructures(sheet, ship)
    sheet.heading(_("Freeboard of a type {kind} ship").format(kind=options.ship_type))
    table = _millimetres(
        sheet, "F0", _("From the table"), interpolated(length, _table(options.ship_type)), "28"
    )
    if is_b:
        short = 7.5 * maximum(100 - length, 0) * maximum(0.35 - sheet["E"] / length, 0)
        table = table + _millimetres(
            sheet, "F29", _("For a short ship with little superstructure"), short, "29"
        )
    fuller = (minimum(maximum(sheet["Cb"], 0.68), 1) + 0.68) / 1.36
    factor = sheet.derive(
        "f30", _("Factor for the block coefficient"), fuller, source="ICLL reg. 30", decimals=4
    )
    depth = _millimetres(sheet, "F31", _("For depth"), _depth_correction(sheet, ship), "31")
    deduction = _deduction(sheet, options)
    sheer = _sheer_correction(sheet, ship)
    sheet.heading(_("Least freeboard"))
    summed = _millimetres(
        sheet, "Fsum", _("With all corrections"), table * factor + depth - deduction + sheer, "40"
    )
    if options.unmanned and options.sealed_deck:
        summed = _millimetres(sheet, "Fbarge", _("For a sealed, unmanned barge"), 0.75 * summed, "27(14)")
    floor = 150 if options.weak_hatch_covers else 50
    return _millimetres(sheet, "Fmin", _("Least summer freeboard"), maximum(summed, floor), "40")


def _superstructures(sheet: Sheet, ship: LoadLineShip) -> None:
    standard = sheet.derive(
        "hs",
        _("Standard height of a superstructure"),
        interpolated(sheet["L"], _STANDARD_HEIGHT),
        "m",
        source="ICLL reg. 33",
    )
    lengths: list[Term] = []
    effective: list[Term] = []
    if ship.superstructures:
        within, heights = write_superstructures(sheet, ship)
        lengths, rows = list(within), zip(within, sheet.column("bs"), heights, strict=True)
        effective = [length * share * minimum(1, height / standard) for length, share, height in rows]
    forecastle = [e for e, each in zip(effective, ship.superstructures, strict=True) if each.is_forecastle]
    for symbol, label, terms in (
        ("S", _("Length of superstructures"), lengths),
        ("E", _("Their effective length"), effective),
        ("fc", _("That of the forecastle"), forecastle),
    ):
        sheet.derive(symbol, label, total(Series(terms)), "m", source="ICLL reg. 35")


def _covered(sheet: Sheet, ship: LoadLineShip, reach: float) -> Term:
    """How much of `reach` L on each side of midships has a superstructure, a low one counting in part."""
    shares = [each.share_of(0.5 - reach, 0.5 + reach) for each in ship.superstructures]
    parts = [
        share * minimum(1, sheet.column("h")[row] / sheet["hs"]) for row, share in enumerate(shares) if share
    ]
    return total(Series(parts))


def _depth_correction(sheet: Sheet, ship: LoadLineShip) -> Term:
    length = sheet["L"]
    excess = (sheet["D"] - length / 15) * minimum(length / 0.48, 250)
    if sum(each.share_of(0.2, 0.8) for each in ship.superstructures) < 1 - 1e-6:
        return maximum(excess, 0)
    return excess * choose(excess < 0, _covered(sheet, ship, 0.3), 1)


def _deduction(sheet: Sheet, options: Freeboard) -> Term:
    length, is_b = sheet["L"], options.ship_type == "B"
    old_rule = is_b and options.rule == "icll_1966"
    rows = [(tenths / 10, share) for tenths, share in enumerate(_DEDUCTED_1966_B if old_rule else _DEDUCTED)]
    share = interpolated(sheet["E"] / length, rows)
    if old_rule:
        share = maximum(share - 5 * maximum(1 - sheet["fc"] / (0.07 * length), 0), 0)
    elif is_b:
        share = choose(sheet["fc"] < 0.07 * length, 0, share)
        if sheet["E"].value and not share.value:
            sheet.note(
                _("Without a forecastle of 0.07 L, a type B ship has no deduction for superstructures.")
            )
    share = sheet.derive(
        "p37", _("Share of the full deduction"), share, "%", source="ICLL reg. 37", decimals=1
    )
    deduction = interpolated(length, _FULL_DEDUCTION) * share / 100
    return _millimetres(sheet, "F37", _("Deducted for superstructures"), deduction, "37")


def _sheer_correction(sheet: Sheet, ship: LoadLineShip) -> Term:
    length, names = sheet["L"], [_("AP"), "L/6", "L/3", "2L/3", "5L/6", _("FP")]
    table = sheet.table(_("Sheer"), _("Station"), names)
    ordinates = [factor * (length / 3 + 10) for factor in _STANDARD_SHEER]
    standard = table.derive("ys", _("Standard"), ordinates, "mm", decimals=0)
    actual = table.measured("ya", _("Actual"), [1000 * height for height in ship.sheer], "mm", decimals=0)
    weights = table.measured("w", _("Factor"), _SHEER_WEIGHTS, decimals=0)
    lacking = table.derive("dy", _("Deficiency × factor"), (standard - actual) * weights, "mm", decimals=0)
    halves = [total(*lacking.cells[:3]) / 8, total(*lacking.cells[3:]) / 8]
    for row, each in enumerate(ship.superstructures):
        for half in (half for half, at_end in enumerate((each.is_poop, each.is_forecastle)) if at_end):
            # The credit y L' / (3 L) is a mean over the whole length, and so counts twice in its own half.
            above = 1000 * maximum(sheet.column("h")[row] - sheet["hs"], 0)
            halves[half] -= 2 * above * minimum(sheet.column("l")[row], length / 2) / (3 * length)
    aft = _millimetres(sheet, "dA", _("Deficiency aft"), halves[0], "38")
    fore = _millimetres(sheet, "dF", _("Deficiency forward"), halves[1], "38")
    reached = 1 - 8 * aft / (standard[0] + 3 * standard[1] + 3 * standard[2])
    credit = minimum(maximum((reached - 0.5) / 0.25, 0), 1)
    mean = choose(fore > 0, maximum(aft, 0) + fore, aft + credit * fore) / 2
    deficiency = _millimetres(sheet, "dS", _("Deficiency that counts"), mean, "38")
    full = deficiency * (0.75 - sheet["S"] / (2 * length))
    correction = choose(deficiency >= 0, full, maximum(full * _covered(sheet, ship, 0.1), -1.25 * length))
    return _millimetres(sheet, "F38", _("For sheer"), correction, "38")


def check_bow(sheet: Sheet, ship: LoadLineShip, options: Freeboard) -> None:
    """After the marks, since the bow is measured from the summer waterline."""
    length, block, group = sheet["L"], sheet["Cb"], _("Freeboard")
    if options.unmanned:
        sheet.note(_("An unmanned barge needs no bow height (ICLL reg. 27(14))."))
        return
    sheet.heading(_("The bow"))
    if options.rule == "icll_1966":
        least = (
            choose(length < 250, 56 * length * (1 - length / 500), 7000)
            * 1.36
            / (maximum(block, 0.68) + 0.68)
        )
    else:
        area = sheet.measured(
            "Awf", _("Waterplane forward of L/2, at d1"), ship.forward_waterplane, "m²", decimals=1
        )
        fullness = sheet.derive("Cwf", _("Its coefficient"), area / (length / 2 * sheet["B"]), decimals=4)
        x = length / 100
        shape = 2.08 + 0.609 * block - 1.603 * fullness - 0.0129 * length / sheet["d1"]
        least = (6075 * x - 1875 * x**2 + 200 * x**3) * shape
    least = _millimetres(sheet, "Fb", _("Least bow height"), least, "39")
    sheer: Term = sheet.column("ya")[-1]
    if not ship.sheer_runs_aft and sheer.value > 0:
        sheet.note(_("The sheer does not run 0.15 L from the bow, so it adds no bow height."))
        sheer = Constant(0)
    height = sheet["FS"] + sheer
    over_bow: list[Term] = []
    for row, each in enumerate(ship.superstructures):
        over_bow.append(each.share_of(0.85, 1) * sheet.column("h")[row])
        if each.is_forecastle and each.aft_end <= 0.93 + 1e-9:
            height += 1000 * sheet.column("h")[row]
    height = sheet.derive("Hb", _("Bow height"), height, "mm", decimals=0)
    reserve = None
    if options.rule == "icll" and options.ship_type == "B":
        reserve = _reserve_buoyancy(sheet, ship, total(Series(over_bow)))
    place = ("hull", "shape")
    sheet.check(group, _("Bow height"), height, ">=", least, source="ICLL reg. 39", decided_by=place)
    if reserve is not None:
        details = {"source": _("ICLL reg. 39(5), recalled"), "advisory": True, "decided_by": place}
        sheet.check(group, _("Reserve buoyancy at the bow"), reserve[0], ">=", reserve[1], **details)


def _reserve_buoyancy(sheet: Sheet, ship: LoadLineShip, superstructure: Term) -> tuple[Term, Term]:
    length, source = sheet["L"], _("ICLL reg. 39(5), recalled")
    sheer = sheet.measured("ybow", _("Mean sheer within 0.15 L of the bow"), ship.bow_deck, "m")
    area = 0.15 * length * (sheet["FS"] / 1000 + sheer + superstructure)
    least = (0.15 * (sheet["F0"] * sheet["f30"] + sheet["F31"]) + 4 * (length / 3 + 10)) * length / 1000
    return (
        sheet.derive("Abow", _("Side area there, above the water"), area, "m²", decimals=2),
        sheet.derive("Amin", _("Least side area"), least, "m²", source=source, decimals=2),
    )
