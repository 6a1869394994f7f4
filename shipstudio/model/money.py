"""Fields that hold money, and the currencies that they are in."""

from typing import Any

from shipstudio.model.base import Model, field
from shipstudio.translation import N_

MOST_MONEY = 1e16
MONEY_FIELDS = frozenset({"rate", "price", "freight", "hire", "fare"})


def money(label: str, *, default: float | None = 0.0, hint: str = "", least: float = 0.0) -> Any:
    return field(label, default=default, decimals=0, ge=least, le=MOST_MONEY, hint=hint)


def percentage(label: str, default: float, *, hint: str = "", least: float = 0.0, most: float = 100.0) -> Any:
    return field(label, "%", default=default, decimals=1, ge=least, le=most, hint=hint)


def currency_field() -> Any:
    return field(N_("Currency"), default="", max_length=8, hint=N_("Leave blank for the design's own"))


def rise_field() -> Any:
    return percentage(N_("Price rise"), 0.0, hint=N_("At each step. Prices are those of year 0."), least=-50)


def step_field() -> Any:
    hint = N_("With 2, the rise comes in years 2, 4, 6 and so on")
    return field(N_("Rises every"), N_("years"), default=1, ge=1, le=50, hint=hint)


def currency_key(name: str) -> str:
    """Equal for two names of one currency."""
    plain = name.strip().rstrip(".").casefold()
    return {"idr": "rp", "rupiah": "rp", "us$": "usd"}.get(plain, plain)


def is_in_rupiah(record: Model, name: str, own_currency: str) -> bool:
    """Whether this field of `record` holds a sum in rupiah."""
    currency = getattr(record, "currency", "") or own_currency
    return (
        name in MONEY_FIELDS
        and not getattr(record, "is_percentage", False)
        and currency_key(currency) == "rp"
    )


class ExchangeRate(Model):
    name: str = field(N_("Currency"), min_length=1, max_length=8)
    rate: float = field(
        N_("Rate"), decimals=0, gt=0, le=MOST_MONEY, hint=N_("What one of it costs in the design's currency")
    )
