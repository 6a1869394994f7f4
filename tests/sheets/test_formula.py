"""How terms are written. tests/report/test_recalculation.py has a spreadsheet evaluate random ones."""

import math

import pytest

from shipstudio.sheets.formula import Constant, as_excel, as_text
from shipstudio.sheets.functions import choose, maximum, sqrt, total
from shipstudio.sheets.sheet import Sheet

SHEET = Sheet("s", "Sheet")
a, b, zero = SHEET.input("a", "A", 2), SHEET.input("b", "B", 3), SHEET.input("z", "Zero", 0)
column = SHEET.table("Table", "Row", "xyz").input("c", "C", [1, 2, 3])


@pytest.mark.parametrize(
    ("term", "expected"),
    [
        (a - (b - 1), "=a-(b-1)"),
        (a / (b * a), "=a/(b*a)"),
        (-(a**2), "=(-1)*a^2"),
        (Constant(-2) ** a, "=(-2)^a"),
        (a ** (b**2), "=a^(b^2)"),
        (a * 1e-7, "=a*1E-07"),
        (choose(a < b, a, b), "=IF(a<b,a,b)"),
        (a < b, "=IF(a<b,1,0)"),
        (zero**0, "=IF(0=0,1,z^0)"),
        (total(column), "=SUM(c:c:c)"),
    ],
)
def test_excel_text(term, expected):
    assert as_excel(term, lambda cells: ":".join(cell.symbol for cell in cells)) == expected


def test_the_working_names_the_row_of_a_table_cell():
    assert as_text(column[2] * a - total(column)) == "c[3] × a − sum(c)"


@pytest.mark.parametrize("nothing", [a / zero, sqrt(-a), (-a) ** (1 / 3), Constant(1e300) * 1e300])
def test_no_value_spreads_except_through_a_branch_not_taken(nothing):
    assert all(math.isnan(t.value) for t in (nothing * 0, maximum(nothing, 1), choose(nothing > 0, 1, 2)))
    assert choose(a < b, 5, nothing).value == 5


def test_python_cannot_branch_on_a_term():
    with pytest.raises(TypeError, match="choose"):
        max(a, b)
