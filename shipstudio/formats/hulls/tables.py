"""Choosing, among the sheets of a file, the table that holds the hull, and the layout it is in."""

from shipstudio.errors import InputError
from shipstudio.formats.cells import Cells, Place, as_text, cell_error, cell_name, number_in
from shipstudio.formats.hulls import headings
from shipstudio.formats.hulls.column_pairs import find_column_pairs
from shipstudio.formats.hulls.frame_lists import find_frames, read_frames
from shipstudio.formats.hulls.grid_blocks import check_no_block_is_left, whole_grids
from shipstudio.formats.hulls.grid_search import Grid, likelihood, parse_range
from shipstudio.formats.hulls.grids import read_grid
from shipstudio.formats.hulls.point_lists import find_point_list, read_point_list
from shipstudio.formats.hulls.reading import Found, Reading
from shipstudio.formats.workbooks import sheets_named
from shipstudio.translation import _

_TITLE_ROWS = 200


def read_tables(sheets: list[Cells], reading: Reading) -> Found:
    options = reading.options
    chosen = sheets_named(sheets, options.sheet)
    reading.cells = chosen[0]
    grids: list[tuple[Cells, Grid]] = []
    for sheet in chosen:
        cells = _cropped(sheet, options.range)
        if pairs := find_column_pairs(cells):
            return read_frames(pairs, *_surroundings(sheet, sheets, None, reading), reading)
        if points := find_point_list(cells):
            columns = points.columns.values()
            first = points.heading if points.heading >= 0 else points.rows[0]
            table = (first, min(columns)), (points.rows[-1], max(points.columns[axis] for axis in "xyz"))
            if len({cells[row, points.columns["x"]] for row in points.rows} - {""}) <= len(points.rows) / 2:
                return read_point_list(points, *_surroundings(sheet, sheets, table, reading), reading)
        found = [
            grid
            for grid in whole_grids(cells)
            if options.stations in (None, "across" if grid.turned else "down")
        ]
        if not any(len(grid.columns) > 2 for grid in found) and (frames := find_frames(cells)):
            return read_frames(frames, *_surroundings(sheet, sheets, None, reading), reading)
        grids += [(sheet, grid) for grid in found]
    if not grids:
        raise InputError(
            _("no hull was found: a table of offsets needs a row of waterlines and a column of stations")
        )
    sheet, grid = max(grids, key=lambda pair: round(likelihood(pair[1]), 1))
    check_no_block_is_left(grid, [other for owner, other in grids if owner is sheet])
    titles, stated = _surroundings(sheet, sheets, grid.extent, reading)
    others = [pair for pair in grids if len(pair[1].columns) > 2 and len(pair[1].rows) > 2]
    where = ":".join(map(cell_name, grid.extent))
    if any(other is not sheet for other, _grid in others):
        message = _("Several sheets have tables. The one on '{sheet}', at {range}, was read.")
        reading.note(message.format(sheet=sheet.name, range=where), "sheet")
    elif any(other.turned == grid.turned and other.rows[0] != grid.rows[0] for _sheet, other in others):
        reading.note(_("There are several tables. The one at {range} was read.").format(range=where), "range")
    if grid.is_joined:
        reading.note(_("The table is in several blocks, which were joined."), "range")
    if grid.cells.number((grid.heading, grid.label_column)) is not None:
        _check_no_headings(grid)
        message = _("The figures that follow cell {cell} were read as headings, not as offsets.")
        reading.note(message.format(cell=cell_name(grid.extent[0])))
    return read_grid(grid.with_thousands_read(), titles, stated, reading)


def _check_no_headings(grid: Grid) -> None:
    """Words over a table with a figure in its corner are headings that were not understood."""
    places = [(grid.heading - 1, column) for column in grid.columns]
    if all(grid.cells[place] != "" and grid.cells.number(place) is None for place in places):
        cause = _("'{text}' is not a station's or a waterline's number or position")
        raise cell_error(grid.place(*places[0]), cause.format(text=grid.cells.text(places[0])[:40]))


def _cropped(sheet: Cells, cell_range: str | None) -> Cells:
    """Emptied outside the range, so that each cell keeps its name."""
    if cell_range is None:
        return sheet
    corners = parse_range(cell_range)
    if corners is None:
        raise InputError(_("'{text}' is not a range of cells such as B5:H27").format(text=cell_range))
    (top, left), (bottom, right) = corners
    rows = sheet.rows[: bottom + 1]
    return Cells(
        [[] if i < top else [*[""] * left, *row[left : right + 1]] for i, row in enumerate(rows)], sheet.name
    )


def _surroundings(
    sheet: Cells, sheets: list[Cells], table: tuple[Place, Place] | None, reading: Reading
) -> tuple[list[str], dict[str, float]]:
    """The titles and notes round a table; and the particulars, from the options, this sheet or another."""
    reading.cells, reading.table = sheet, table
    lines = _lines(sheet, table)
    # Titles further off may be another table's.
    near = range(table[0][0] - 8, table[1][0] + 12) if table and not _is_alone(sheet, table) else lines
    titles = [line for row, line in lines.items() if row in near]
    unit = reading.options.unit or headings.unit_in_titles(titles)
    elsewhere = (line for other in sheets if other is not sheet for line in _lines(other, None).values())
    stated = headings.particulars(lines.values(), unit)
    stated = {**{k: v for k, v in headings.particulars(elsewhere).items() if k in ("lpp", "draft")}, **stated}
    given = reading.options.model_dump(include={"lpp", "beam", "draft", "depth"}, exclude_none=True)
    return titles, {**stated, **given}


def _is_alone(sheet: Cells, table: tuple[Place, Place]) -> bool:
    outside = (*sheet.rows[: table[0][0]], *sheet.rows[table[1][0] + 1 :])
    return (
        sum(
            sum(number_in(as_text(cell)) is not None for cell in row[:20]) > 2
            for row in outside[:_TITLE_ROWS]
        )
        < 5
    )


def _lines(sheet: Cells, table: tuple[Place, Place] | None) -> dict[int, str]:
    """Each row that has words outside the table, with tabs between its cells."""
    (top, _left), (bottom, right) = table or ((0, 0), (-1, -1))
    rows = {
        *range(min(len(sheet.rows), _TITLE_ROWS)),
        *range(bottom + 1, min(len(sheet.rows), bottom + _TITLE_ROWS)),
    }
    lines: dict[int, str] = {}
    taken = -1
    for row in sorted(rows):
        cells = sheet.rows[row][right + 1 :] if top <= row <= bottom else sheet.rows[row]
        texts = [as_text(cell) for cell in cells[:40] if cell != ""]
        if row > taken and any(number_in(text) is None for text in texts):
            lines[row] = "\t".join(texts)
            under = None if top <= row <= bottom else headings.particulars_under(sheet, row)
            if under and _has_one_row_of_values(sheet, row, top):
                # The particulars' units say nothing of the table's.
                lines[row], taken = under, row + 1
    return lines


def _has_one_row_of_values(sheet: Cells, heading: int, table_top: int) -> bool:
    """With more, it lists several draughts or several ships."""
    has_figures = [
        row != table_top and sum(sheet.number((row, column)) is not None for column in range(40)) > 0
        for row in range(heading + 1, heading + 4)
    ]
    return not has_figures[1 if has_figures[0] else 2]
