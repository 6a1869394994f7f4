"""What the ship costs to build and to run, how she is paid for, and how the investment is judged."""

from typing import Literal, Self

from pydantic import model_validator

from shipstudio.model.base import Model, field
from shipstudio.model.costs import CostLine, SteelRate, shares_in_order
from shipstudio.model.money import ExchangeRate, currency_key, percentage
from shipstudio.model.operations import Operation
from shipstudio.model.validation import require_distinct
from shipstudio.translation import N_, _

LOAN_KINDS = {"annuity": N_("Annuity"), "flat": N_("Flat interest")}
LOAN_BASES = {"building": N_("Building cost"), "price": N_("Price"), "total": N_("Price and owner's costs")}
VIEWS = {
    "project": N_("Project"),
    "equity": N_("Equity"),
    "both": N_("Both"),
}


class Loan(Model):
    kind: Literal["annuity", "flat"] = field(
        N_("Kind"),
        default="annuity",
        choices=LOAN_KINDS,
        hint=N_("Flat interest is always on the whole loan"),
    )
    share: float = percentage(N_("Borrowed"), 65.0)
    base: Literal["building", "price", "total"] = field(N_("Of the"), default="price", choices=LOAN_BASES)
    interest: float = percentage(N_("Interest a year"), 10.0)
    years: int = field(N_("Repaid over"), N_("years"), default=10, ge=1, le=40, hint=N_("After any grace"))
    grace: int = field(
        N_("Grace period"), N_("years"), default=0, ge=0, le=10, hint=N_("Only the interest is paid")
    )
    building_years: float = field(
        N_("Interest before delivery"), N_("years"), default=0.0, decimals=1, ge=0, le=10
    )


class Investment(Model):
    view: Literal["project", "equity", "both"] = field(
        N_("View"),
        default="project",
        choices=VIEWS,
        hint=N_(
            "Project: the whole price, and no loan. Equity: the owner's money and the repayments. "
            "Both: the whole price and the repayments, which counts the loan twice."
        ),
    )
    life: int = field(N_("Years of service"), default=20, ge=1, le=50)
    discount_rate: float = percentage(N_("Discount rate"), 10.0)
    residual: float = percentage(N_("Value at the end"), 0.0, hint=N_("Of the price"))


class Economics(Model):
    currency: str = field(
        N_("Currency"),
        default="Rp",
        min_length=1,
        max_length=8,
        hint=N_("A name only: no amount is converted"),
    )
    exchange_rates: tuple[ExchangeRate, ...] = field(N_("Exchange rate"), default=(), max_length=20)
    lines: tuple[CostLine, ...] = field(N_("Cost line"), default=(), max_length=1000)
    steel_rate: SteelRate = field(N_("Steel rate"), default=SteelRate())
    operation: Operation | None = field(N_("Operation"), default=None)
    loan: Loan | None = field(N_("Loan"), default=None)
    investment: Investment | None = field(N_("Investment"), default=None)
    note: str = field(N_("Source of the prices"), default="", max_length=2000, multiline=True)

    @model_validator(mode="after")
    def _lines_add_up(self) -> Self:
        require_distinct([line.name.strip() for line in self.lines])
        shares_in_order(self.lines)
        return self

    @model_validator(mode="after")
    def _currencies_have_rates(self) -> Self:
        known = [currency_key(name) for name in (self.currency, *(rate.name for rate in self.exchange_rates))]
        if len(set(known)) < len(known):
            raise ValueError(_("a currency has only one rate, and the design's own has none"))
        used = [line.currency for line in self.lines]
        if (operation := self.operation) is not None:
            used += [operation.fuel.currency, operation.revenue.currency]
            used += [cost.currency for cost in operation.costs]
        for name in dict.fromkeys(used):
            if currency_key(name) not in ("", *known):
                raise ValueError(_("'{name}' is in use, so it needs an exchange rate").format(name=name))
        return self
