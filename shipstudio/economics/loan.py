"""A loan's instalments, year by year. Each is paid at the end of its year."""

from dataclasses import dataclass

from shipstudio.economics.building import BuildingCost
from shipstudio.economics.finance import payment, present_value
from shipstudio.economics.money import amount, decimals_of, typed, yearly
from shipstudio.model.economics import LOAN_KINDS, Loan
from shipstudio.sheets.functions import total
from shipstudio.sheets.sheet import Column, Line, Sheet
from shipstudio.translation import _


@dataclass(frozen=True, eq=False)
class Repayment:
    sheet: Sheet
    borrowed: Line
    early_interest: Line
    """Before delivery."""
    instalment: Line
    """After the grace period."""
    payments: Column
    """From year 1."""
    balances: Column


def repayment(loan: Loan, cost: BuildingCost) -> Repayment:
    sheet, currency = Sheet("loan", _("Loan")), cost.currencies.own
    share = typed(sheet, "share", _("Borrowed"), loan.share, "%")
    borrowed = amount(sheet, "Loan", _("Loan"), cost.subtotals[loan.base] * share / 100, currency)
    rate = typed(sheet, "iLoan", _("Interest a year"), loan.interest, "%") / 100
    fixed = _("sets the rows below")
    sheet.measured("nGrace", _("Grace period"), loan.grace, _("years"), source=fixed, decimals=0)
    years = sheet.measured("nLoan", _("Repaid over"), loan.years, _("years"), source=fixed, decimals=0)
    building = typed(sheet, "nBuilding", _("Interest before delivery"), loan.building_years, _("years"))
    early = amount(sheet, "Iearly", _("Interest before delivery"), borrowed * rate * building, currency)
    is_flat = loan.kind == "flat"
    each = borrowed / years + borrowed * rate if is_flat else -payment(rate, years, borrowed)
    instalment = amount(
        sheet, "Instalment", _("Instalment"), each, yearly(currency), _(LOAN_KINDS[loan.kind])
    )

    rows, decimals = range(loan.grace + loan.years), decimals_of(instalment.value)
    table = sheet.table(_("Repayment"), _("Year"), [str(row + 1) for row in rows])
    to_come = [min(loan.years, len(rows) - row - 1) for row in rows]
    left = table.measured("nLeft", _("Instalments to come"), to_come, decimals=0)
    owed = [
        borrowed * count / years if is_flat else -present_value(rate, count, instalment) for count in left
    ]
    balances = table.derive("Owed", _("Owed at the end"), owed, currency, decimals=decimals)
    before = [borrowed, *balances]
    charged = [(borrowed if is_flat else before[row]) * rate for row in rows]
    interest = table.derive("Interest", _("Interest"), charged, currency, decimals=decimals)
    paid = [interest[row] if row < loan.grace else instalment for row in rows]
    payments = table.derive("Paid", _("Paid"), paid, currency, decimals=decimals)
    amount(sheet, "Itotal", _("Interest over the whole loan"), early + total(interest), currency)
    return Repayment(sheet, borrowed, early, instalment, payments, balances)
