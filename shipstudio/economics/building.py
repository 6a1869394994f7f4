"""The building cost: quantities times rates and percentages of them, in groups and subtotals."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from shipstudio.economics.links import UNKNOWN, Links, no_value
from shipstudio.economics.money import Currencies, amount, decimals_of, per, typed, typed_decimals
from shipstudio.model.costs import BASES, GROUPS, SUBTOTALS, CostLine, SteelRate, groups_in, shares_in_order
from shipstudio.model.money import ExchangeRate
from shipstudio.sheets.chart import BarChart
from shipstudio.sheets.formula import Constant, Series, Term
from shipstudio.sheets.functions import total
from shipstudio.sheets.sheet import Block, Line, Sheet
from shipstudio.translation import N_, _

# Not the power sheets' 0.7457: the coaster's published totals, at a price per hp, need this rounding.
_PRICED_HORSEPOWER = 0.746
_FEWEST_IN_A_TABLE = 3

# For each linked basis: the link, the unit of the quantity, and what the link is divided by to give it.
LINKED: dict[str, tuple[str, str, float]] = {
    "steel_t": ("steel", "t", 1),
    "steel_kg": ("steel", "kg", 0.001),
    "outfit_t": ("outfit", "t", 1),
    "machinery_t": ("machinery", "t", 1),
    "lightship_t": ("lightship", "t", 1),
    "installed_kw": ("installed_power", "kW", 1),
    "installed_hp": ("installed_power", "hp", _PRICED_HORSEPOWER),
    "engine_prices": ("engine_prices", "", 1),
    "generator_prices": ("generator_prices", "", 1),
    "persons": ("persons", N_("person"), 1),
    "crew": ("crew", N_("person"), 1),
    "passengers": ("passengers", N_("person"), 1),
}
_SUBTOTAL_LINES = {
    "items": ("Citems", N_("All items")),
    "building": ("Cbuilding", N_("Building cost")),
    "price": ("Price", N_("Price")),
    "total": ("Ctotal", N_("Price and owner's costs")),
}


@dataclass(frozen=True, eq=False)
class CostRow:
    """What one line of the design comes to."""

    quantity: Term
    """For a percentage, what it is taken of."""
    unit: str
    cost: Term
    """In the design's currency."""
    reason: str = ""
    """Why it has no value, if the cause is its own."""


@dataclass(frozen=True, eq=False)
class BuildingCost:
    sheet: Sheet
    currencies: Currencies
    rows: Sequence[CostRow]
    groups: dict[str, Line]
    subtotals: dict[str, Line]
    """`items`, `building` (with construction and labour), `price` (the yard's) and `total` (the owner's)."""
    note: str
    """Where the prices come from. Every sheet that rests on them repeats it."""


def links_needed(lines: Sequence[CostLine], steel_rate: SteelRate) -> list[str]:
    names = [LINKED[line.basis][0] for line in lines if line.basis in LINKED]
    return list(dict.fromkeys(names + ["cb"] * ("steel" in names and steel_rate.method == "block")))


def building_cost(
    lines: Sequence[CostLine],
    steel_rate: SteelRate,
    currency: str,
    rates: Sequence[ExchangeRate],
    links: Links,
    note: str = "",
) -> BuildingCost:
    return _Working(lines, currency, rates, links, note).finish(steel_rate)


class _Working:
    """A percentage may be of a line further down, so lines are worked in one order and shown in another."""

    def __init__(
        self, lines: Sequence[CostLine], currency: str, rates: Sequence[ExchangeRate], links: Links, note: str
    ) -> None:
        self.sheet = Sheet("cost", _("Building cost"))
        self.lines, self.links, self.currency, self.note = lines, links, currency, note
        self._sections: dict[tuple[int, int], list[Block]] = {}
        self._write_to(-1)
        if note:
            self.sheet.note(note)
        self.currencies = Currencies(self.sheet, currency, rates)
        self.rows: dict[int, CostRow] = {}
        self.groups: dict[str, Line] = {}
        self.subtotals: dict[str, Line] = {}
        self._typed_costs: dict[str, Series] = {}
        self._members = {
            group: rows for group in GROUPS if (rows := [r for r, n in enumerate(lines) if n.group == group])
        }

    def finish(self, steel_rate: SteelRate) -> BuildingCost:
        sheet = self.sheet
        steel_factor = self._steel_factor(steel_rate)
        for group in self._members:
            self._typed(group)
        for row, line in enumerate(self.lines):
            if line.basis in LINKED:
                self._linked(row, line, steel_factor)
        for row, base_rows in shares_in_order(self.lines).items():
            self._share(row, self.lines[row], base_rows)
        for name in SUBTOTALS:
            self._subtotal(name)
        self._write_to(len(GROUPS) + 1)
        if not self.lines:
            sheet.warn(_("There are no cost lines yet, so the ship has no price."))
        elif math.isnan(self.subtotals["total"].value):
            sheet.warn(_("A line has no value, so neither have the totals that it is part of."))
        sheet.blocks = [block for place in sorted(self._sections) for block in self._sections[place]]
        groups = {group: self.groups[group] for group in self._members}
        if groups:
            names = [_(GROUPS[group]) for group in groups]
            sheet.add_chart(BarChart(_("Cost breakdown"), self.currency, names, list(groups.values())))
        rows = [self.rows[row] for row in range(len(self.lines))]
        return BuildingCost(sheet, self.currencies, rows, groups, self.subtotals, self.note)

    def _write_to(self, section: int | str, place: int = 0) -> None:
        number = list(GROUPS).index(section) if isinstance(section, str) else section
        self.sheet.blocks = self._sections.setdefault((number, place), [])

    def _steel_factor(self, steel_rate: SteelRate) -> Line | None:
        if steel_rate.method == "fixed" or "steel" not in self.links:
            return None
        sheet = self.sheet
        sheet.heading(_("Steel rate"))
        if steel_rate.method == "block":
            cb = self.links.line(sheet, "cb", "CbWL", _("Block coefficient (Lwl, Bwl)"), decimals=4)
            reference = sheet.input("Cb0", _("Cb (Lwl) at which the rate holds"), steel_rate.reference_cb)
            slope = typed(sheet, "kCb", _("Rise for a finer hull"), steel_rate.slope)
            factor, source = 1 + slope * (reference - cb), _("as quoted")
        else:
            reference = typed(sheet, "W0", _("Steel at which the rate holds"), steel_rate.reference_mass, "t")
            factor, source = (self.links.term("steel") / reference) ** -0.125, _("Danckwardt, as quoted")
        return sheet.derive("kSteel", _("Factor on the steel rate"), factor, source=source, decimals=4)

    def _typed(self, group: str) -> None:
        """The group's heading and its typed lines: as a table, unless they are few."""
        self._write_to(group, -1)
        rows = [row for row in self._members[group] if self.lines[row].basis == "typed"]
        if len(rows) < _FEWEST_IN_A_TABLE:
            self.sheet.heading(_(GROUPS[group]))
            for row in rows:
                self._single(row, self.lines[row])
            return
        lines, letter = [self.lines[row] for row in rows], "ABCDEFGH"[list(GROUPS).index(group)]
        units = [self.currencies.name(line.currency) for line in lines]
        names = [f"{n.name} ({per(u, n.unit) if n.unit else u})" for n, u in zip(lines, units, strict=True)]
        table = self.sheet.table(_(GROUPS[group]), _("Item"), names)
        counts = [1.0 if line.quantity is None else line.quantity for line in lines]
        prices = [line.rate for line in lines]
        quantity = table.input(f"qty{letter}", _("Quantity"), counts, decimals=typed_decimals(*counts))
        rate = table.input(f"rate{letter}", _("Unit price"), prices, decimals=typed_decimals(*prices))
        costs = [
            self.currencies.converted(c, n.currency) for c, n in zip(quantity * rate, lines, strict=True)
        ]
        decimals = decimals_of(max(abs(cost.value) for cost in costs))
        column = table.derive(f"cost{letter}", _("Cost"), costs, self.currency, decimals=decimals)
        self._typed_costs[group] = column
        for at, row in enumerate(rows):
            self.rows[row] = CostRow(quantity[at], lines[at].unit, column[at])

    def _single(self, row: int, line: CostLine) -> None:
        self._write_to(line.group, row)
        currency = self.currencies.name(line.currency)
        quantity: Term = Constant(1)
        if line.quantity is None:
            label = _("{name}, lump sum").format(name=line.name)
            cost: Term = typed(self.sheet, f"rate{row + 1}", label, line.rate, currency)
        else:
            quantity = typed(self.sheet, f"qty{row + 1}", _("Quantity"), line.quantity, line.unit)
            unit = per(currency, line.unit) if line.unit else currency
            cost = quantity * typed(self.sheet, f"rate{row + 1}", _("Unit price"), line.rate, unit)
        self._close(row, line, CostRow(quantity, line.unit, self.currencies.converted(cost, line.currency)))

    def _linked(self, row: int, line: CostLine, steel_factor: Line | None) -> None:
        self._write_to(line.group, row)
        sheet, (name, unit, divisor) = self.sheet, LINKED[line.basis]
        link, symbol, label = self.links[name], f"qty{row + 1}", _(BASES[line.basis])
        reason = self.links.reason(name) if line.quantity is None else ""
        currency, unit = line.currency, _(unit) if unit else ""
        if line.is_percentage:
            # A catalogue's prices are in its own currency.
            currency = unit = link.unit if isinstance(link, Line) else ""
            label = _("List price")
            if not self.currencies.knows(currency):
                reason = _("The catalogue is in {currency}: give its exchange rate.").format(
                    currency=currency
                )
        if isinstance(link, int | float) and line.quantity is None:
            quantity = typed(sheet, symbol, label, link / divisor, unit)
        else:
            linked = self.links.term(name) if divisor == 1 else self.links.term(name) / divisor
            decimals = decimals_of(linked.value)
            source = _("prices take 1 hp as 0.746 kW") if line.basis == "installed_hp" else ""
            quantity = sheet.derive(
                symbol, label, linked, unit, source=source, decimals=decimals, override=line.quantity
            )
        if line.is_percentage:
            cost = quantity * self._percentage(row, line) / 100
        else:
            rate_unit = per(self.currencies.name(currency), unit)
            cost = quantity * typed(sheet, f"rate{row + 1}", _("Unit price"), line.rate, rate_unit)
        if name == "steel" and steel_factor is not None:
            cost = cost * steel_factor
        self._close(row, line, CostRow(quantity, unit, self.currencies.converted(cost, currency), reason))

    def _share(self, row: int, line: CostLine, base_rows: Sequence[int]) -> None:
        base: Term
        if line.basis != "of_lines":
            base = self._subtotal(line.basis.removeprefix("of_"))
        else:
            costs = [self.rows[other].cost for other in base_rows]
            base = UNKNOWN if not costs else costs[0] if len(costs) == 1 else total(*costs)
        self._write_to(line.group, row)
        reason = _("Name the lines that it is a percentage of.") if base is UNKNOWN else ""
        self._close(row, line, CostRow(base, self.currency, base * self._percentage(row, line) / 100, reason))

    def _percentage(self, row: int, line: CostLine) -> Line:
        label = _("{name}, percentage").format(name=line.name)
        return typed(self.sheet, f"rate{row + 1}", label, line.rate, "%")

    def _close(self, row: int, line: CostLine, worked: CostRow) -> None:
        cost = amount(self.sheet, f"cost{row + 1}", line.name, worked.cost, self.currency)
        if worked.reason:
            self.sheet.warn(no_value(line.name, worked.reason))
        self.rows[row] = CostRow(worked.quantity, worked.unit, cost, worked.reason)

    def _group(self, group: str) -> Line:
        if group not in self.groups:
            self._write_to(group, len(self.lines))
            parts: list[Series | Term] = [self._typed_costs[group]] if group in self._typed_costs else []
            parts += [cost for row in self._members[group] if isinstance(cost := self.rows[row].cost, Line)]
            label = _("{group}, in all").format(group=_(GROUPS[group]))
            self.groups[group] = amount(self.sheet, f"C{group}", label, total(*parts), self.currency)
        return self.groups[group]

    def _subtotal(self, name: str) -> Line:
        if name not in self.subtotals:
            level = list(SUBTOTALS).index(name)
            below = list(SUBTOTALS)[level - 1] if level else None
            parts = [self._subtotal(below)] if below else []
            groups = groups_in(name)[SUBTOTALS[below] if below else 0 :]
            parts += [self._group(group) for group in groups if group in self._members]
            self._write_to(len(GROUPS), level)
            if not level:
                self.sheet.heading(_("Totals"))
            symbol, label = _SUBTOTAL_LINES[name]
            formula = total(Series(parts)) if self.lines else UNKNOWN
            self.subtotals[name] = amount(self.sheet, symbol, _(label), formula, self.currency)
        return self.subtotals[name]
