"""Checks as a grid."""

from collections.abc import Iterable, Sequence
from itertools import groupby

from shipstudio.report.blocks import Entry, Grid, GridColumn, Number, Verdict, echo, home
from shipstudio.report.measures import number_span
from shipstudio.sheets.check import Check
from shipstudio.sheets.formula import Cell, Constant
from shipstudio.sheets.sheet import Heading, Kind, Note
from shipstudio.translation import _


def check_grid(checks: Iterable[Check], *, summary: bool = False) -> Grid:
    """A `summary` has a band for each group, and takes its fixed numbers from the checks' own sheets."""
    rows: list[Sequence[Entry] | Heading | Note] = []
    span = 1
    for group, members in groupby(checks, lambda check: check.group):
        if summary:
            rows.append(Heading(group))
        for check in members:
            value, limit = (check_number(check, side, summary) for side in ("value", "limit"))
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


def check_number(check: Check, side: str, summary: bool) -> Number:
    term = check.value if side == "value" else check.limit
    if not isinstance(term, Constant):
        return echo(term, check.decimals)
    cell = Cell("", "\n".join((check.group, check.name, check.case, side)), term.value)
    return echo(cell, check.decimals) if summary else home(cell, check.decimals, Kind.MEASURED)
