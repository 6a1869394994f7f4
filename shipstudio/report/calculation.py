"""A calculation sheet as the blocks of a chapter."""

from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise

from shipstudio.report.blocks import Block, Entry, Grid, GridColumn, Number, Verdict, echo, home
from shipstudio.report.chapter import Appendix
from shipstudio.report.measures import PORTRAIT, SMALL_SIZE, number_span, text_span
from shipstudio.sheets.check import Check
from shipstudio.sheets.formula import Cell, Constant
from shipstudio.sheets.sheet import Heading, Kind, Line, Note, Sheet, Table
from shipstudio.translation import _

_Item = Block | Line | Table | Check
_MOST_CHECK_GRIDS = 3
_LONGEST_WORKING = 130


def sheet_blocks(sheet: Sheet, appendix: Appendix | None = None) -> list[Block]:
    """Within an `appendix`, a value that an earlier worksheet holds is taken from there."""
    items: list[_Item] = list(sheet.blocks)
    for place, chart in reversed(sheet.charts):
        items.insert(place, chart)
    items = _with_checks_gathered(items)
    # A heading over lines is a band in their grid, so that the column names are not said again.
    in_lines = [
        isinstance(item, Line) or (isinstance(item, Heading) and isinstance(following, Line))
        for item, following in zip(items, [*items[1:], None], strict=False)
    ]
    columns = _line_columns(sheet.lines)
    blocks: list[Block] = []
    for (are_lines, are_checks), pairs in groupby(
        zip(in_lines, items, strict=True), lambda pair: (pair[0], isinstance(pair[1], Check))
    ):
        run = [item for _in_lines, item in pairs]
        if are_lines:
            rows: list[Sequence[Entry] | Heading | Note] = []
            for item in run:
                if isinstance(item, Line):
                    rows += _line_rows(item, appendix)
                elif isinstance(item, Heading):
                    rows.append(item)
            blocks.append(Grid("", columns, rows))
        elif are_checks:
            blocks.append(check_grid([item for item in run if isinstance(item, Check)]))
        else:
            for item in run:
                if isinstance(item, Table):
                    blocks += table_blocks(item)
                elif not isinstance(item, Line | Check):
                    blocks.append(item)
    return blocks


def _with_checks_gathered(items: list[_Item]) -> list[_Item]:
    """Lines and checks that take many turns would be mostly column names, so the checks then go last."""
    runs = [is_check for is_check, _run in groupby(items, lambda item: isinstance(item, Check))]
    if sum(runs) <= _MOST_CHECK_GRIDS:
        return items
    others = [item for item in items if not isinstance(item, Check)]
    others.append(Heading(_("Checks")))
    # A heading that stood over checks alone has nothing left under it.
    kept = [
        item
        for item, following in pairwise(others)
        if not (isinstance(item, Heading) and isinstance(following, Heading))
    ]
    return [*kept, others[-1], *(item for item in items if isinstance(item, Check))]


def _line_columns(lines: Sequence[Line]) -> list[GridColumn]:
    value = max((number_span(line.value, line.decimals) for line in lines), default=1)
    source = 2 if any(line.source for line in lines) else 1
    # One long symbol may break, but many are worth a column of the formulas' room.
    symbol = 2 if value == 1 and sum(text_span(line.symbol) > 1 for line in lines) > 2 else 1
    return [
        GridColumn(_("Quantity"), align="left", span=5 - source),
        GridColumn(_("Symbol"), align="left", span=symbol),
        GridColumn(_("Formula"), align="left", span=5 - symbol - value, muted=True),
        GridColumn(_("Value"), span=value),
        GridColumn(_("Unit"), align="left", span=1),
        GridColumn(_("Source"), align="left", span=source, muted=True),
    ]


def _line_rows(line: Line, appendix: Appendix | None) -> list[list[Entry] | Note]:
    working, value = line.working, home(line, line.decimals, line.kind)
    if appendix is not None and (first := appendix.twins.earlier(line)) is not None:
        number = appendix.number_of(first.sheet)
        working = _("{symbol} on worksheet {number}").format(symbol=first.symbol, number=number)
        value = Number(first, line.decimals, Kind.DERIVED, line)
    below = [Note(f"{line.symbol} = {working}")] if len(working) > _LONGEST_WORKING else []
    return [
        [line.label, line.symbol, _("see below") if below else working, value, line.unit, line.source],
        *below,
    ]


def table_blocks(table: Table, repeated: int = 1, *, symbols: bool = True) -> list[Block]:
    """The table, then the formulas of its derived columns in symbols."""
    columns = [GridColumn(table.row_heading, align="left")]
    columns += [
        GridColumn(column.label, column.symbol if symbols else "", column.unit) for column in table.columns
    ]
    rows: list[list[Entry]] = [
        [name, *(home(column.cells[row], column.decimals, column.kind) for column in table.columns)]
        for row, name in enumerate(table.row_names)
    ]
    workings = [f"{column.symbol} = {working}" for column in table.columns if (working := column.working)]
    return [Grid(table.title, columns, rows, repeated), *([_side_by_side(workings)] if workings else [])]


def _side_by_side(texts: Sequence[str]) -> Grid:
    across = max(1, min(len(texts), PORTRAIT.columns // max(text_span(text, SMALL_SIZE) for text in texts)))
    padded = [*texts, *[""] * (-len(texts) % across)]
    columns = [GridColumn(align="left", span=PORTRAIT.columns // across, muted=True)] * across
    return Grid("", columns, [padded[at : at + across] for at in range(0, len(padded), across)], ruled=False)


def check_grid(checks: Iterable[Check], *, summary: bool = False) -> Grid:
    """A `summary` has a band for each group, and takes its fixed numbers from the checks' own sheets."""
    rows: list[Sequence[Entry] | Heading | Note] = []
    span = 1
    for group, members in groupby(checks, lambda check: check.group):
        if summary:
            rows.append(Heading(group))
        for check in members:
            value, limit = (_check_number(check, side, summary) for side in ("value", "limit"))
            span = max(span, *(number_span(number.value, check.decimals) for number in (value, limit)))
            name = f"{check.name} ({check.case})" if check.case else check.name
            rows.append(
                [name, value, check.sign, limit, check.unit, Verdict(check, value, limit), check.source]
            )
            if check.remark:
                rows.append(Note(check.remark))
    columns = [
        GridColumn(_("Check"), align="left", span=5 - span),
        GridColumn(_("Value"), span=span),
        GridColumn(align="center", span=1),
        GridColumn(_("Limit"), span=span),
        GridColumn(_("Unit"), align="left", span=1),
        GridColumn(_("Status"), align="center", span=1),
        GridColumn(_("Source"), align="left", span=3 - span, muted=True),
    ]
    return Grid("", columns, rows)


def _check_number(check: Check, side: str, summary: bool) -> Number:
    term = check.value if side == "value" else check.limit
    if not isinstance(term, Constant):
        return echo(term, check.decimals)
    cell = Cell("", "\n".join((check.group, check.name, check.case, side)), term.value)
    return echo(cell, check.decimals) if summary else home(cell, check.decimals, Kind.MEASURED)
