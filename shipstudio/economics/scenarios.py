"""Named ways of doing the same work, side by side."""

import math
from collections.abc import Sequence

from shipstudio.economics.investment import Appraisal
from shipstudio.economics.money import amount, decimals_of, typed
from shipstudio.economics.year import Year
from shipstudio.model.operations import Scenario
from shipstudio.sheets.formula import Term
from shipstudio.sheets.sheet import Line, Sheet
from shipstudio.translation import _

# The lines of a ship's year that are compared, and whether the fleet's is that many times as much.
_COMPARED = {
    "tTrip": False,
    "trips": True,
    "Q": True,
    "tJob": False,
    "Cyear": True,
    "Cunit": False,
    "Cjob": False,
    "Revenue": True,
    "NPV": True,
    "RFR": False,
}


def scenarios_sheet(scenarios: Sequence[Scenario], design: Year, appraisal: Appraisal | None) -> Sheet:
    """Its first block is the table that compares them."""
    sheet = Sheet("scenarios", _("Scenarios"))
    table = sheet.table(_("Side by side, for all ships"), _("Scenario"), [each.name for each in scenarios])
    years = [_year(sheet, each, f".{number}", design, appraisal) for number, each in enumerate(scenarios, 1)]
    ships = table.derive("ships", _("Ships"), [year.terms["ships"] for year in years], decimals=0)
    for symbol, adds_up in _COMPARED.items():
        if (first := years[0].lines.get(symbol)) is not None:
            terms = [year[symbol] * ships[row] if adds_up else year[symbol] for row, year in enumerate(years)]
            decimals = (
                first.decimals if symbol[0].islower() else decimals_of(max(abs(t.value) for t in terms))
            )
            table.derive(symbol, first.label, terms, first.unit, decimals=decimals)
    for scenario, year in zip(scenarios, years, strict=True):
        if math.isnan(year["fuel"].value) and math.isfinite(design["fuel"].value):
            sheet.warn(
                _("'{name}': the fuel cannot be scaled, as the design's power is not known.").format(
                    name=scenario.name
                )
            )
    return sheet


def _year(sheet: Sheet, scenario: Scenario, tag: str, design: Year, appraisal: Appraisal | None) -> Year:
    sheet.heading(_("{scenario}: each ship").format(scenario=scenario.name))
    year = Year(sheet, design.given, _changes(sheet, scenario, tag, design), tag, design)
    if appraisal is not None:
        costs = appraisal.sheet["PVship"] * year.terms.get("price_ratio", 1) + appraisal.expenses_worth(year)
        worth = amount(sheet, f"PVcosts{tag}", _("Present value of the owner's costs"), costs, year.currency)
        if appraisal.has_revenue:
            value = year["Revenue"] * appraisal.revenue_factor - worth
            year.lines["NPV"] = amount(sheet, f"NPV{tag}", _("Net present value"), value, year.currency)
        year.lines["RFR"] = appraisal.required_rate(sheet, year, worth)
    return year


def _changes(sheet: Sheet, scenario: Scenario, tag: str, design: Year) -> dict[str, Term]:
    changes: dict[str, Term] = {}

    def change(name: str, symbol: str, label: str, value: float, unit: str = "") -> Line:
        line = changes[name] = typed(sheet, symbol + tag, label, value, unit)
        return line

    change("ships", "ships", _("Ships"), scenario.ships)
    change("repair", "tRepair", _("Repair a year"), scenario.repair_days, "d")
    if scenario.price is not None:
        price = change("price", "Price", _("Price of one ship"), scenario.price, design.currency)
        changes["price_ratio"] = price / design.given.cost.subtotals["price"]
    if design.given.dredging is not None:
        return changes
    change("waiting", "tWait", _("Waiting a trip"), scenario.waiting_days, "d")
    if scenario.payload is not None:
        change("payload", "Wcargo", _("Cargo a round trip"), scenario.payload, "t")
    if scenario.speed is not None:
        change("speed", "V", _("Service speed"), scenario.speed, "kn")
    label = _("Brake power in service")
    if scenario.power is not None:
        change("power", "PBS", label, scenario.power, "kW")
    elif scenario.speed is not None:
        power = design.terms["power"] * (changes["speed"] / design.terms["speed"]) ** 3
        changes["power"] = sheet.derive(f"PBS{tag}", label, power, "kW", source=_("cube law"), decimals=1)
    return changes
