import pytest

from shipstudio.errors import NotComputable
from shipstudio.evaluation import hull
from shipstudio.evaluation.catalogue import all_checks
from shipstudio.evaluation.core import Evaluation
from shipstudio.hydrostatics.quantities import QUANTITIES
from shipstudio.sheets.check import Status
from tests.hulls import box, design_of, grid_hull, raked_barge, twin_boxes, wigley


def simpson(shape):
    return hull.simpson_working(Evaluation(design_of(shape)))


def missed(shape):
    checks = all_checks(Evaluation(design_of(shape)))
    return {
        check.name: check.status for check in checks if check.group == "Hull" and check.status != Status.PASS
    }


def test_simpsons_rule_gives_the_wigley_closed_form():
    sheet = simpson(wigley())
    expected = {"Vol": 25000 / 9, "KB": 3.90625, "LCB": 50, "Awp": 2000 / 3, "BMt": 48 / 35, "BML": 120}
    assert {symbol: sheet[symbol].value for symbol in expected} == pytest.approx(expected, rel=5e-4)


def test_simpsons_multipliers_are_the_classic_ones_with_half_stations():
    assert simpson(box()).column("SM").values[:7] == [0.5, 2, 1, 2, 1.5, 4, 2]


def test_simpsons_rule_takes_in_the_hull_beyond_the_perpendiculars():
    sheet = simpson(grid_hull([-4, 103], [0, 10], [[10, 10]] * 2, draft=5, length=100))
    assert (sheet["Vol"].value, sheet["LCB"].value) == pytest.approx((10700, 49.5))
    assert sheet["IL"].value == pytest.approx(20 * 107**3 / 12)


def test_simpsons_rule_sees_a_square_end_that_meets_the_water_at_the_perpendicular():
    assert simpson(raked_barge().replace(design_draft=3))["Awp"].value == pytest.approx(60 * 12)


def test_simpsons_rule_moves_a_demihulls_inertia_to_the_centreline():
    assert simpson(twin_boxes())["BMt"].value == pytest.approx(2 * (40 * 4**3 / 12 + 160 * 36) / 480)


def test_simpsons_rule_says_why_it_has_nothing_for_a_submerged_hull():
    with pytest.raises(NotComputable, match="no waterplane"):
        simpson(box(draft=11))


def test_the_sheet_and_the_table_agree():
    evaluation = Evaluation(design_of(wigley(), shell_thickness=9))
    sheet, table = hull.design_draft_working(evaluation), hull.at_design_draft(evaluation)
    for quantity in QUANTITIES[2:]:
        assert sheet[quantity.symbol].value == pytest.approx(table.value(quantity.key), nan_ok=True)


def test_each_hull_check_can_be_missed():
    assert missed(box()) == {}
    assert missed(box(draft=10.5)) == {"Design draught below the deck edge": Status.FAIL}
    raised = grid_hull([0, 10], [2, 3], [[1, 1]] * 2, draft=1)
    assert missed(raised) == {"Design draught above the keel": Status.FAIL}
    deep = twin_boxes(cross_deck=True).replace(design_draft=3.2)
    assert missed(deep) == {"Design draught below the wet deck": Status.FAIL}
    long = box().replace(length_between_perpendiculars=120)
    assert missed(long) == {"Lpp within the length overall": Status.WARNING}
    shape = box().shape
    first, *others = shape.stations
    cut = shape.replace(stations=[first.replace(keel={"half_breadth": 10, "height": 3}), *others])
    assert missed(box().replace(shape=cut)) == {"Offsets left unused": Status.WARNING}
