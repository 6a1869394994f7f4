"""The appendix: every chapter and calculation sheet of a design, in report order, as an Excel workbook."""

from collections.abc import Callable, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook

from shipstudio import __version__, translation
from shipstudio.discovery import collect
from shipstudio.errors import InputError, NotComputable
from shipstudio.evaluation.catalogue import sheet_sources
from shipstudio.evaluation.core import Evaluation, SheetSource
from shipstudio.formats.files import write_atomically
from shipstudio.model.design import Design
from shipstudio.report.blocks import Block, Grid, GridColumn, Number, Swatch, Title
from shipstudio.report.calculation import sheet_blocks
from shipstudio.report.chapter import Appendix, Chapter, Listing
from shipstudio.report.charts import ChartWriter
from shipstudio.report.layout import Layout, fitted_layout
from shipstudio.report.measures import LANDSCAPE, PORTRAIT
from shipstudio.report.references import References
from shipstudio.report.styles import FONT
from shipstudio.report.texts import margin_text, one_line, worksheet_name
from shipstudio.report.worksheet import WorksheetWriter
from shipstudio.sheets.sheet import Heading, Kind, Note
from shipstudio.translation import _

SUFFIX = ".xlsx"
_A4 = 9
_MM = 1 / 25.4
# Columns are measured in this font's digits, which count as 7 pixels. At the usual 11 points they print
# 7.4 wide, and every picture and true-scale chart is stretched with them.
_MEASURING_FONT = {"font_name": FONT, "font_size": 10.5}

Progress = Callable[[float, str], None]


def write_appendix(
    design: Design,
    path: Path,
    language: str | None = None,
    progress: Progress = lambda share, text: None,
    known: Evaluation | None = None,
) -> list[str]:
    """Write the worksheets that the design has chosen, by default in its language, and give their warnings.

    `known` has results in the language of the moment, which need not be computed again.
    If writing fails, the file that was there is untouched.
    """
    if path.suffix.lower() != SUFFIX:
        raise InputError(
            _("{file}: the appendix is an Excel workbook, so its name must end in .xlsx").format(file=path)
        )
    chosen = [chapter for chapter in chapters_of(design) if chapter.name not in design.report.left_out]
    if not chosen:
        raise InputError(_("every worksheet is left out; tick some under File › Export appendix"))
    language = design.report.language if language is None else language
    # A result keeps the language that it was computed in.
    usable = known if language == translation.current_language() else None
    with translation.language(language):
        content, warnings = build_workbook(design, chosen, progress, usable)
    write_atomically(path, content)
    return warnings


def chapters_of(design: Design) -> list[Chapter]:
    """All that this design has, in report order."""
    found = [chapter for listed in collect("shipstudio.report.chapters", "CHAPTERS") for chapter in listed]
    chapters = [chapter for chapter in found if chapter.applies(design)]
    return sorted([*chapters, *map(_sheet_chapter, sheet_sources(design))], key=lambda chapter: chapter.order)


def _sheet_chapter(source: SheetSource) -> Chapter:
    return Chapter(
        source.name,
        source.title,
        source.order,
        lambda appendix: sheet_blocks(source.build(appendix.evaluation), appendix),
    )


def build_workbook(
    design: Design,
    chapters: Sequence[Chapter],
    progress: Progress = lambda share, text: None,
    known: Evaluation | None = None,
) -> tuple[bytes, list[str]]:
    """The file's content and its warnings, in the language of the moment."""
    appendix = Appendix(Evaluation(design, known), _contents(chapters))
    references = References()
    layouts, warnings = [], []
    for index, listing in enumerate(appendix.contents):
        progress(0.5 * index / len(chapters), listing.title)
        blocks = _blocks(appendix, listing)
        warnings += [f"{listing.title}: {b.text}" for b in blocks if isinstance(b, Note) and b.warning]
        layouts.append(fitted_layout(blocks, LANDSCAPE if listing.chapter.landscape else PORTRAIT))
        references.add(listing.worksheet, layouts[-1])

    content = BytesIO()
    options = {"in_memory": True, "use_future_functions": True, "strings_to_formulas": False}
    workbook = Workbook(content, {**options, "default_format_properties": _MEASURING_FONT})
    report = design.report
    properties = {
        "title": appendix.ship_name,
        "subject": report.project,
        "author": report.author,
        "company": report.institution,
        "comments": f"ShipStudio {__version__}",
    }
    workbook.set_properties({name: one_line(text) for name, text in properties.items()})
    names = [listing.worksheet for listing in appendix.contents]
    worksheets = [workbook.add_worksheet(name) for name in names]
    charts = ChartWriter(workbook, references, worksheet_name(_("Chart data"), names))
    writer = WorksheetWriter(workbook, references, charts)
    for index, listing in enumerate(appendix.contents):

        def within(share: float, done: int = index, title: str = listing.title) -> None:
            progress(0.5 + 0.4 * (done + share) / len(chapters), title)

        writer.write(worksheets[index], layouts[index], within)
        _set_up_pages(worksheets[index], layouts[index], listing, appendix)
    workbook.close()
    progress(1.0, "")
    return content.getvalue(), warnings


def _contents(chapters: Sequence[Chapter]) -> list[Listing]:
    contents: list[Listing] = []
    count = 0
    for chapter in chapters:
        count += not chapter.front_matter
        number, title = None if chapter.front_matter else count, _(chapter.title)
        name = worksheet_name(f"{number or ''} {title}", [listing.worksheet for listing in contents])
        contents.append(Listing(chapter, number, title, name))
    return contents


def _blocks(appendix: Appendix, listing: Listing) -> list[Block]:
    try:
        blocks = list(listing.chapter.build(appendix))
    except NotComputable as reason:
        blocks = [Note(_("This could not be computed. {reason}").format(reason=reason), warning=True)]
    return blocks if listing.chapter.front_matter else [Title(listing.heading), *_legend(blocks), *blocks]


def _legend(blocks: Sequence[Block]) -> list[Block]:
    """The kinds of value on one worksheet, each in its colours."""
    rows = (row for block in blocks if isinstance(block, Grid) for row in block.rows)
    used = {
        e.kind for row in rows if not isinstance(row, Heading | Note) for e in row if isinstance(e, Number)
    }
    swatches = [Swatch(_(kind.value), kind) for kind in Kind if kind in used]
    columns = [GridColumn(align="center", span=2, muted=True)] * len(swatches)
    return [Grid("", columns, [swatches])] if used - {Kind.DERIVED} else []


def _set_up_pages(worksheet: Any, layout: Layout, listing: Listing, appendix: Appendix) -> None:
    worksheet.hide_gridlines(2)
    worksheet.set_paper(_A4)
    # The wider margin is the edge that is bound.
    if listing.chapter.landscape:
        worksheet.set_landscape()
        worksheet.set_margins(left=12 * _MM, right=12 * _MM, top=22 * _MM, bottom=16 * _MM)
    else:
        worksheet.set_margins(left=22 * _MM, right=12 * _MM, top=20 * _MM, bottom=18 * _MM)
    worksheet.print_area(0, 0, max(len(layout.rows) - 1, 0), layout.paper.columns - 1)
    worksheet.fit_to_pages(1, 0)
    worksheet.set_h_pagebreaks(layout.breaks)
    # Row names such as station numbers are text on purpose.
    worksheet.ignore_errors({"number_stored_as_text": "A1:Z1048576"})
    if listing.chapter.order > 0:
        page = _("Page {page} of {pages}").format(page="&P", pages="&N")
        report = appendix.evaluation.design.report
        subject = " · ".join(filter(None, (appendix.ship_name, report.project.strip())))
        maker = report.byline or f"ShipStudio {__version__}"
        worksheet.set_header(
            f"&L{margin_text(subject)}&R{margin_text(listing.heading)}", {"margin": 11 * _MM}
        )
        worksheet.set_footer(f"&L{margin_text(maker)}&R{margin_text('')}{page}", {"margin": 8 * _MM})
