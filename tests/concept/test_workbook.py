import pytest

from shipstudio import api
from shipstudio.concept.comparison import work_out_regressions
from shipstudio.concept.payload import needs_sheet
from shipstudio.model.payload import Forecast
from tests.report.workbooks import compare, recalculate, workbook_of

pytestmark = pytest.mark.xdist_group("libreoffice")


def test_a_spreadsheet_finds_the_same_regressions_and_forecasts(tmp_path):
    comparison = api.open_design("push-boat").concept.comparison
    first, second, *rest = comparison.ships
    # So many ships that the table repeats its heading within the ranges.
    ships = [first.replace(used=False), second.replace(beam=None), *rest * 8]
    payload = api.open_design("ferry").concept.payload
    sheets = {
        curve: work_out_regressions(comparison.replace(ships=ships, curve=curve)).sheet
        for curve in ("linear", "power")
    } | {
        method: needs_sheet(payload.replace(forecast=Forecast(method=method, trend_weight=0.2)))
        for method in ("trend", "smoothing")
    }
    books = {name: workbook_of(sheet) for name, sheet in sheets.items()}
    for name, recalculated in recalculate(books, tmp_path).items():
        count, differences = compare(books[name], recalculated)
        assert differences == [] and count >= 8
