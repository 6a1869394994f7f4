"""Amounts of money on a sheet: their currency, their units and their decimals."""

from collections.abc import Sequence

from shipstudio.economics.links import UNKNOWN
from shipstudio.model.money import ExchangeRate, currency_key
from shipstudio.sheets.formula import Term
from shipstudio.sheets.sheet import Line, Sheet
from shipstudio.translation import _


def decimals_of(amount: float) -> int:
    """For a result: no cents on thousands."""
    return 2 if 0 < abs(amount) < 1000 else 0


def typed_decimals(*values: float) -> int:
    """For inputs: as many as were typed, up to four."""
    return next((places for places in range(4) if all(round(v, places) == v for v in values)), 4)


def amount(sheet: Sheet, symbol: str, label: str, formula: Term, unit: str, source: str = "") -> Line:
    return sheet.derive(symbol, label, formula, unit, source=source, decimals=decimals_of(formula.value))


def typed(sheet: Sheet, symbol: str, label: str, value: float, unit: str = "") -> Line:
    return sheet.input(symbol, label, value, unit, decimals=typed_decimals(value))


def per(unit: str, divisor: str) -> str:
    return f"{unit}/{divisor}"


def yearly(unit: str) -> str:
    return per(unit, _("year"))


class Currencies:
    """The design's own currency, and a line on `sheet` for the rate of each other one."""

    def __init__(self, sheet: Sheet, own: str, rates: Sequence[ExchangeRate]) -> None:
        self.own = own
        self._rates: dict[str, Line] = {}
        if rates:
            sheet.heading(_("Exchange rates"))
        for number, rate in enumerate(rates, 1):
            label = _("Price of 1 {currency}").format(currency=rate.name)
            self._rates[currency_key(rate.name)] = typed(sheet, f"fx{number}", label, rate.rate, own)
            if rate.rate == 1:
                sheet.warn(_("The exchange rate of {currency} is still 1.").format(currency=rate.name))

    def name(self, currency: str) -> str:
        return currency.strip() or self.own

    def is_own(self, currency: str) -> bool:
        return currency_key(currency) in ("", currency_key(self.own))

    def knows(self, currency: str) -> bool:
        return self.is_own(currency) or currency_key(currency) in self._rates

    def converted(self, term: Term, currency: str) -> Term:
        return term if self.is_own(currency) else term * self._rates.get(currency_key(currency), UNKNOWN)
