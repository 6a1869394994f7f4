import pytest

from shipstudio.errors import InputError
from shipstudio.evaluation.catalogue import sheet_sources
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.report import Report
from shipstudio.report.blocks import Grid, GridColumn, Paragraph
from shipstudio.report.calculation import sheet_blocks
from shipstudio.report.layout import Layout, fitted_layout
from shipstudio.report.measures import PORTRAIT, ROW_HEIGHT
from shipstudio.report.workbook import chapters_of, write_appendix
from shipstudio.sheets.sheet import Sheet
from tests.hulls import box, design_of
from tests.report.workbooks import cells, read


@pytest.mark.parametrize(("extra", "breaks"), [(2, 0), (20, 1)])
def test_a_few_rows_get_no_page_of_their_own(extra, breaks):
    rows = [["a"]] * (PORTRAIT.height // ROW_HEIGHT + extra)
    blocks = [Grid("", [GridColumn("Name")], rows), Paragraph("End")]
    assert len(Layout(blocks, PORTRAIT).breaks) == 1
    assert len(fitted_layout(blocks, PORTRAIT).breaks) == breaks


def test_a_choice_of_no_worksheets_is_refused(tmp_path):
    design = design_of(box())
    design = design.replace(report=Report(left_out=[chapter.name for chapter in chapters_of(design)]))
    with pytest.raises(InputError, match="every worksheet is left out"):
        write_appendix(design, tmp_path / "a.xlsx")


def test_results_in_another_language_are_not_used_again(tmp_path):
    design, texts = design_of(box()), []
    known = Evaluation(design)
    for source in sheet_sources(design):
        source.build(known)
    for evaluation in (None, known):
        write_appendix(design, tmp_path / "a.xlsx", "id", known=evaluation)
        texts.append([cell.value for cell in cells(read((tmp_path / "a.xlsx").read_bytes()))])
    assert texts[0] == texts[1]


def test_checks_that_take_turns_with_lines_are_gathered_in_one_grid():
    sheet = Sheet("s", "")
    for name in "abcde":
        sheet.check("", name, sheet.input(name, name, 2.0), ">=", 1)
    assert [len(block.rows) for block in sheet_blocks(sheet) if isinstance(block, Grid)] == [5, 5]
