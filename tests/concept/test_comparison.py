import numpy as np
import pytest

from shipstudio import api
from shipstudio.concept.comparison import dimensions_on, geosim_sheet, work_out_regressions
from shipstudio.concept.form import form_sheet
from shipstudio.errors import NotComputable
from shipstudio.formats.records import records_from_text
from shipstudio.model.concept import Comparison, ComparisonShip
from shipstudio.sheets.formula import Constant


@pytest.fixture(scope="module")
def push_boats():
    return api.open_design("push-boat").concept.comparison


def geosims(*scales):
    return [
        ComparisonShip(
            name=str(k), deadweight=1000 * k**3, length=50 * k, beam=10 * k, depth=5 * k, draft=4 * k
        )
        for k in scales
    ]


def test_the_push_boat_chained_regression_gives_the_published_dimensions(cli):
    values = {
        line["symbol"]: line["value"] for line in cli("sheet", "push-boat", "comparison", "--json").json
    }
    assert values["GTnew"] == pytest.approx(305.89, abs=0.005)
    found = [values[symbol] for symbol in ("Lppnew", "Bnew", "Dnew", "Tnew")]
    assert found == pytest.approx([28.869, 9.267, 3.893, 2.780], abs=0.0005)


def test_a_ship_switched_off_or_left_blank_is_not_in_the_regression(push_boats):
    first, second, *rest = push_boats.ships
    ships = [first.replace(used=False), second.replace(beam=None), *rest]
    fit = work_out_regressions(push_boats.replace(ships=ships, through="none")).fits["beam"]
    x, y = [ship.deadweight for ship in rest], [ship.beam for ship in rest]
    assert fit.estimate.value == pytest.approx(np.polyval(np.polyfit(x, y, 1), 6840))
    assert fit.r_squared.value == pytest.approx(np.corrcoef(x, y)[0, 1] ** 2)


def test_a_power_regression_of_geosims_agrees_with_scaling_any_one_of_them():
    comparison = Comparison(ships=geosims(1, 1.5, 3), required=8000, curve="power", parent="1.5")
    expected = pytest.approx({"length": 100, "beam": 20, "depth": 10, "draft": 8})
    assert dimensions_on(work_out_regressions(comparison).sheet) == expected
    assert dimensions_on(geosim_sheet(comparison)) == expected


def test_a_parent_scaled_by_length_grows_in_proportion():
    comparison = Comparison(ships=geosims(1), size="length", required=55, parent="1")
    assert dimensions_on(geosim_sheet(comparison))["beam"] == pytest.approx(11)
    with pytest.raises(NotComputable, match="no GT"):
        geosim_sheet(comparison.replace(size="tonnage"))


@pytest.mark.parametrize(("required", "warned"), [(4999, True), (5000, False), (8000, False), (8001, True)])
def test_reading_beyond_the_ships_warns(push_boats, required, warned):
    warnings = work_out_regressions(push_boats.replace(required=required, through="none")).sheet.warnings
    assert any("5000 to 8000" in warning for warning in warnings) == warned


@pytest.mark.parametrize("scales", [(1, 2), (1, 1, 1)])
def test_too_few_or_identical_ships_give_a_reason_and_no_dimensions(scales):
    sheet = work_out_regressions(Comparison(ships=geosims(*scales), required=1000)).sheet
    assert not dimensions_on(sheet) and "at least three" in sheet.warnings[0]


def test_an_indonesian_table_of_ships_is_read():
    text = "Nama kapal\tDWT\tGT\tLpp\tB\tH\tT\nSatu\t5300\t278\t30,05\t9,35\t4,2\t2,82\n"
    (ship,) = records_from_text(text, ComparisonShip).records
    assert (ship.deadweight, ship.tonnage, ship.length, ship.depth, ship.draft) == (
        5300,
        278,
        30.05,
        4.2,
        2.82,
    )


def test_form_estimates_at_a_speed_length_ratio_of_one_and_a_quarter():
    sheet = form_sheet(Constant(100), 12.5)
    blocks = [sheet[f"Cb{number}"].value for number in range(1, 6)]
    assert blocks == pytest.approx([0.76275, 0.7465, 0.713, 0.71875, 0.7522], abs=1e-4)
    assert sheet["lcb"].value == pytest.approx(-13.5 + 19.4 * 0.73864 / 0.98794, abs=2e-3)
    assert not sheet.warnings and "Fn is 0.411" in form_sheet(Constant(100), 25).warnings[0]


@pytest.mark.parametrize(("required", "warned"), [(1000, False), (3000, True)])
def test_regressions_that_leave_no_freeboard_say_so(required, warned):
    # Each ship has freeboard or no depth, but the lines cross at 2500 t.
    sizes = [(1000, 5, 3.5), (1500, 5.5, 4.5), (2000, 6, 5.5), (3000, None, 7.5)]
    ships = [ComparisonShip(name=str(w), deadweight=w, depth=d, draft=t) for w, d, t in sizes]
    sheet = work_out_regressions(Comparison(ships=ships, required=required)).sheet
    assert any("no less than the depth" in warning for warning in sheet.warnings) == warned
