"""One ship's year: her trips, her fuel, her costs and her revenue.

The design and each scenario go through the same formulas. `Given` holds the inputs that they share.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import reduce
from operator import add

from shipstudio.economics.building import BuildingCost
from shipstudio.economics.loan import Repayment
from shipstudio.economics.money import decimals_of, per, yearly
from shipstudio.model.operations import Operation, RunningCost
from shipstudio.sheets.check import ROUNDING
from shipstudio.sheets.formula import Constant, Series, Term
from shipstudio.sheets.functions import maximum, round_up, total
from shipstudio.sheets.sheet import Line, Sheet
from shipstudio.translation import _

DAYS_A_YEAR = 365
LUBE_OIL_DENSITY = 0.9


@dataclass(frozen=True, eq=False)
class Given:
    operation: Operation
    cost: BuildingCost
    loan: Repayment | None
    dredging: Sheet | None
    terms: dict[str, Term]
    """The inputs, by name. Only those that this operation needs are there."""
    rates: Sequence[Term]
    """One for each running cost, in the design's currency or in per cent."""

    @property
    def unit(self) -> str:
        """Of what she carries or dredges."""
        return "t" if self.dredging is None else "m³"


@dataclass(frozen=True, eq=False)
class Expense:
    """A year's cost at the prices of year 0."""

    line: Line
    rise: float
    step: int
    by_owner: bool = True
    """If not, the charterer pays."""
    follows_load: bool = False


@dataclass(eq=False)
class Year:
    """`changes` replace inputs of the same name, or add `waiting`, `repair` or `price_ratio`."""

    sheet: Sheet
    given: Given
    changes: dict[str, Term] = field(default_factory=dict)
    tag: str = ""
    """Added to every symbol."""
    design: "Year | None" = None
    """For a scenario, the year as designed."""

    def __post_init__(self) -> None:
        self.terms = self.given.terms | self.changes
        self.currency = self.given.cost.currencies.own
        self.lines: dict[str, Line] = {}
        self._work()
        self._burn()
        self.expenses = self._spend()
        self._earn()

    def __getitem__(self, symbol: str) -> Line:
        return self.lines[symbol]

    def _put(
        self, symbol: str, label: str, formula: Term, unit: str = "", decimals: int | None = None
    ) -> Line:
        places = decimals_of(formula.value) if decimals is None else decimals
        line = self.lines[symbol] = self.sheet.derive(
            symbol + self.tag, label, formula, unit, decimals=places
        )
        return line

    def _heading(self, text: str) -> None:
        if self.design is None:
            self.sheet.heading(text)

    def _at_price(self, term: Term) -> Term:
        return term * self.terms["price_ratio"] if "price_ratio" in self.terms else term

    def _work(self) -> None:
        terms, given = self.terms, self.given
        self._heading(_("A year's work"))
        days = terms["days"]
        if "repair" in terms:
            days = self._put(
                "days", _("Working days after repair"), maximum(days - terms["repair"], 0), "d", 0
            )
        self.days, load = days, terms["load_factor"] / 100
        if given.dredging is not None:
            self.activity = self._put("hours", _("Dredging hours"), days * terms["hours"], yearly("h"), 0)
            dredged = self.activity * given.dredging["Qsoil"] * load
            self._put("Q", _("Soil dredged"), dredged, yearly("m³"), 0)
            return
        at_sea = self._put("tSea", _("At sea, a round trip"), terms["distance"] / terms["speed"], "h", 1)
        trip = at_sea / 24 + terms["port_days"]
        if "waiting" in terms:
            trip = trip + terms["waiting"]
        if given.operation.whole_days:
            trip = round_up(trip - ROUNDING, 1)
        trip = self._put("tTrip", _("Round-trip time"), trip, "d", 2)
        self.activity = self._put("trips", _("Round trips"), days / trip, yearly(""), 1)
        self._put("Q", _("Carried"), self.activity * terms["payload"] * load, yearly("t"), 0)

    def _burn(self) -> None:
        terms, fuel = self.terms, self.given.operation.fuel
        if self.given.dredging is not None:
            litres = self.activity * terms["working_rate"]
        else:
            hours = self._put("hours", _("Hours at sea"), self.activity * self["tSea"], yearly("h"), 0)
            burnt = hours * terms["power"] * terms["consumption"] / 1000
            if "auxiliary" in terms:
                burnt = burnt * (1 + terms["auxiliary"] / 100)
            litres = burnt / terms["density"] + (24 * self.days - hours) * terms["working_rate"]
            if "generator_fuel" in terms:
                litres = litres + 24 * self.days * terms["generator_fuel"]
        if self.design is not None and fuel.yearly is not None:
            litres = self.design["fuel"] * self.activity / self.design.activity
            for name, exponent in (("power", 1), ("speed", -1)):
                if name in self.changes:
                    litres = litres * (self.changes[name] / self.given.terms[name]) ** exponent
        override = fuel.yearly if self.design is None else None
        self.lines["fuel"] = self.sheet.derive(
            "fuel" + self.tag, _("Fuel burnt"), litres, yearly("l"), decimals=0, override=override
        )

    def _quantity(self, cost: RunningCost) -> Term:
        """How many times a year the cost's rate is paid."""
        terms, subtotals = self.terms, self.given.cost.subtotals
        match cost.basis:
            case "month":
                return Constant(12)
            case "day":
                return self.days
            case "crew_month":
                return terms["crew"] * 12
            case "trip":
                return self.lines.get("trips", Constant(0))
            case "carried":
                return self["Q"]
            case "lube_oil":
                return self["fuel"] * terms["density"] * terms["lube_oil"] / 100 / LUBE_OIL_DENSITY
            case "water":
                return terms["persons"] * terms["water"] * self.days
        return self._at_price(subtotals[cost.basis.removeprefix("of_")]) / 100

    def _spend(self) -> list[Expense]:
        """Fuel comes first."""
        operation, unit = self.given.operation, yearly(self.currency)
        revenue, fuel = operation.revenue, operation.fuel
        owner_pays_voyage = not (revenue.method == "time_charter" and revenue.charterer_pays_fuel)

        def expense(symbol: str, name: str, formula: Term, by_owner: bool) -> Line:
            label = name if by_owner else _("{name}, paid by the charterer").format(name=name)
            return self._put(symbol, label, formula, unit)

        self._heading(_("A year's costs, at the prices of year 0"))
        line = expense("Cfuel", _("Fuel"), self["fuel"] * self.terms["fuel_price"], owner_pays_voyage)
        expenses = [Expense(line, fuel.rise, fuel.step, owner_pays_voyage)]
        for number, (cost, rate) in enumerate(zip(operation.costs, self.given.rates, strict=True), 1):
            by_owner = owner_pays_voyage or cost.basis not in ("lube_oil", "water")
            formula = rate if cost.basis == "year" else rate * self._quantity(cost)
            line = expense(f"run{number}", cost.name, formula, by_owner)
            expenses.append(Expense(line, cost.rise, cost.step, by_owner, cost.basis == "carried"))
        running = total(Series([expense.line for expense in expenses if expense.by_owner]))
        spent: list[Term] = [self._put("Crunning", _("Owner's running cost"), running, unit)]
        if self.given.loan is not None:
            spent.append(self._at_price(self.given.loan.instalment))
        label = _("Yearly cost, with the instalment") if len(spent) > 1 else _("Yearly cost")
        each_year = self._put("Cyear", label, reduce(add, spent), unit)
        label = _("Cost of a tonne carried") if self.given.dredging is None else _("Cost of a cubic metre")
        each = self._put("Cunit", label, each_year / self["Q"], per(self.currency, self.given.unit))
        if (dredging := self.given.dredging) is not None:
            fleet = self["Q"] * self.terms["ships"] if "ships" in self.terms else self["Q"]
            self._put("tJob", _("Duration of the job"), DAYS_A_YEAR * dredging["Vsoil"] / fleet, "d", 1)
            self._put("Cjob", _("Cost of the whole job"), each * dredging["Vsoil"], self.currency)
        return expenses

    def _earn(self) -> None:
        terms, method = self.terms, self.given.operation.revenue.method
        if method == "none":
            return
        if method == "freight":
            earned = self["Q"] * terms["freight"]
        elif method == "tickets":
            earned = self.activity * terms["takings"] * terms["load_factor"] / 100
            if "payload" in self.changes:
                earned = earned * terms["payload"] / self.given.terms["payload"]
        else:
            earned = terms["hire"] * terms["months"]
            if "repair" in terms:
                # She is off hire while under repair.
                earned = earned * self.days / terms["days"]
        self._heading(_("A year's revenue, at the prices of year 0"))
        revenue = self._put("Revenue", _("Revenue"), earned, yearly(self.currency))
        self._put(
            "Surplus", _("Revenue less the yearly cost"), revenue - self["Cyear"], yearly(self.currency)
        )
