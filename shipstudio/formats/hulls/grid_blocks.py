"""A table in blocks, or with its positions last, rearranged as one table with its labels first."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import pairwise, product, takewhile, zip_longest

from shipstudio.errors import InputError
from shipstudio.formats.cells import Cells, Place, cell_error
from shipstudio.formats.hulls import headings
from shipstudio.formats.hulls.grid_cells import figure_at, station_at, waterline_at
from shipstudio.formats.hulls.grid_search import Grid, find_grids
from shipstudio.formats.hulls.headings import says
from shipstudio.formats.units import length_unit, plain
from shipstudio.model.offsets import MOST_STATIONS, MOST_WATERLINES
from shipstudio.translation import _

_MOST_BLOCKS = 40
_DEEPEST_HEADING = 100
_OTHER_SUBJECTS = r"buttock|height|tinggi|bonjean|area|luas|moment|diagonal|full|penuh"
_NOWHERE = (-1, -1)

_Places = list[list[Place]]
"""For each cell of a rearranged sheet, the cell that it comes from."""


@dataclass(frozen=True)
class _Block:
    """Labels down one column and headings along one row: stations and waterlines, or the reverse."""

    cells: Cells
    turned: bool
    heading: int
    label_column: int
    rows: list[int]
    columns: list[int]
    value: Callable[[Cells, Place], float | None]
    """The figure in a heading."""


def whole_grids(cells: Cells) -> list[Grid]:
    """Like `find_grids`. The grids still name their cells as the user's sheet does."""
    origins: dict[Place, Place] | None = None
    change = _positions_first(cells)
    for _block in range(_MOST_BLOCKS):
        if change:
            cells, origins = _rearranged(cells, origins, *change)
        grids = find_grids(cells)
        if any(len(grid.rows) > MOST_STATIONS for grid in grids):
            break
        change = _next_join(grids) or _without_blank_rows(cells, grids)
        if change is None:
            break
    return [replace(grid, origins=origins) for grid in grids] if origins else grids


def _next_join(grids: list[Grid]) -> tuple[_Places, bool] | None:
    return next(filter(None, map(_joined, _blocks(grids))), None)


def _without_blank_rows(cells: Cells, grids: list[Grid]) -> tuple[_Places, bool] | None:
    """If they are all that keeps two blocks from matching row for row."""
    filled = [i for i, row in enumerate(cells.rows) if any(cell != "" for cell in row)]
    if len(grids) < 2 or not filled or filled[-1] - filled[0] < len(filled):
        return None
    if not _next_join(find_grids(Cells([cells.rows[i] for i in filled], cells.name))):
        return None
    return [[(i, j) for j in range(len(cells.rows[i]))] for i in filled], False


def check_no_block_is_left(grid: Grid, others: list[Grid]) -> None:
    """A block that goes on from this one with only some of its labels cannot be joined, nor left out."""
    if len(grid.rows) > MOST_STATIONS:
        return
    for other in (other for other in others if other.turned == grid.turned and other is not grid):
        for blocks in product(_blocks([grid]), _blocks([other])):
            own, further = sorted(blocks, key=lambda block: (block.heading, block.label_column))
            down = further.heading - own.heading
            first, second = ({b.cells[row, b.label_column] for row in b.rows} for b in (own, further))
            if (
                own.turned == further.turned
                and (down or further.label_column > own.columns[-1])
                and len(first & second) > len(first | second) / 2
                and _goes_on(own, further.heading, further.columns)
                and _has_same_subject(own, down, further.columns, own.rows[-1])
            ):
                raise _not_row_for_row(other.place(other.heading, other.label_column))
    for block in _blocks([grid]):
        for down, along, _columns, _bottom in _further_blocks(block):
            corner = block.heading + down, block.label_column + along
            raise _not_row_for_row(grid.place(*corner[:: 1 if block.turned == grid.turned else -1]))


def _not_row_for_row(place: Place) -> InputError:
    cause = _(
        "the table seems to go on here, but not row for row: join its blocks, or choose one with --range"
    )
    return cell_error(place, cause)


def _rearranged(
    cells: Cells, origins: dict[Place, Place] | None, places: _Places, turned: bool
) -> tuple[Cells, dict[Place, Place]]:
    if turned:
        places = [[place[::-1] for place in row] for row in zip_longest(*places, fillvalue=_NOWHERE)]
    return Cells([[cells[place] for place in row] for row in places], cells.name), {
        (i, j): origins.get(place, place) if origins else place
        for i, row in enumerate(places)
        for j, place in enumerate(row)
        if place != _NOWHERE
    }


def _places(cells: Cells) -> _Places:
    return [[(i, j) for j in range(len(row))] for i, row in enumerate(cells.rows)]


def _positions_first(sheet: Cells) -> tuple[_Places, bool] | None:
    """Moves a column of positions, or the only one of stations, from after the waterlines to before them."""
    for turned, cells in enumerate((sheet, sheet.transposed)):
        for row, line in enumerate(cells.rows[:_DEEPEST_HEADING]):
            words = (j for j, cell in enumerate(line[:MOST_WATERLINES]) if str(cell)[:1].isalpha())
            for column in (j for j in words if j > 1):
                if (first := _run_before(cells, row, column)) is not None:
                    places = _places(cells)
                    for moved in places[max(row - 2, 0) :]:
                        moved += [_NOWHERE] * (column + 1 - len(moved))
                        moved.insert(first, moved.pop(column))
                    return places, bool(turned)
    return None


def _run_before(cells: Cells, row: int, column: int) -> int | None:
    """The first of the waterlines that this column should lead, if it is such a column."""
    title = cells.text((row, column))[:80]
    is_position = says(headings.POSITION, title)
    if (
        not (is_position or says(headings.STATION, title))
        or says(f"{headings.HEIGHT}|{headings.BREADTH}", title)
        or headings.line_role(title, "")
        or any(waterline_at(cells, (row, column + step)) for step in (0, 1))
        or any(says(headings.POSITION, cells.text((row, left))) for left in range(column))
        or sum(station_at(cells, (row + step, column)) is not None for step in range(1, 4)) < 2
    ):
        return None
    run = [left for left in range(column) if waterline_at(cells, (row, left))]
    if len(run) < 2 or (not is_position and any(cells[row + 2, left] != "" for left in range(run[0]))):
        return None
    return run[0]


def _blocks(grids: list[Grid]) -> Iterator[_Block]:
    def height(cells: Cells, place: Place) -> float | None:
        return label.value if (label := waterline_at(cells, place)) else None

    def position(cells: Cells, place: Place) -> float | None:
        return label.values[0] if (label := station_at(cells, place)) and label.values else None

    for grid in grids:
        if grid.columns:
            cells, heading, labels = grid.cells, grid.heading, grid.label_column
            # The stations may run on under a second heading that has fewer waterlines.
            repeats = (row for row in grid.other_rows if cells[row, labels] == cells[heading, labels])
            for top, end in pairwise([heading, *repeats, len(cells.rows)]):
                rows = [row for row in grid.rows if top < row < end]
                columns = [column for column in grid.columns if cells[top, column] != ""]
                if len(rows) > 1 and columns:
                    yield _Block(cells, grid.turned, top, labels, rows, columns, height)
            yield _Block(
                cells.transposed, not grid.turned, labels, heading, grid.columns, grid.rows, position
            )


def _joined(block: _Block) -> tuple[_Places, bool] | None:
    """With the next block put after this one's last column."""
    for down, along, columns, bottom in _further_blocks(block):
        if _ends_at(block, (bottom + down, block.label_column + along), columns):
            return _moved(block, down, along, columns, bottom), block.turned
    return None


def _further_blocks(block: _Block) -> Iterator[tuple[int, int, list[int], int]]:
    """Each that repeats this one's labels: how far down and along it is, its columns, and the last row."""
    cells, rows, labels = block.cells, block.rows, block.label_column
    beside = ((0, column - labels) for column in range(block.columns[-1] + 1, cells.width))
    under = ((row - block.heading, 0) for row in range(rows[-1] + 1, len(cells.rows)))
    for down, along in (*beside, *under):
        if all(cells[row + down, labels + along] == cells[row, labels] for row in rows):
            bottom, columns = _last_shared_row(block, down, along), _further_columns(block, down, along)
            if columns and _has_same_subject(block, down, columns, bottom):
                yield down, along, columns, bottom


def _last_shared_row(block: _Block, down: int, along: int) -> int:
    """Rows such as a stem profile may follow the labels in both blocks."""
    cells, labels, row = block.cells, block.label_column, block.rows[-1] + 1
    while row != block.heading + down and cells[row + down, labels + along] == cells[row, labels] != "":
        row += 1
    return row - 1


def _further_columns(block: _Block, down: int, along: int) -> list[int]:
    """Those of the other block, if their headings go on from this one's."""
    cells, heading = block.cells, block.heading + down
    corner = cells[heading, block.label_column + along]
    columns = list(
        takewhile(
            lambda column: cells[heading, column] not in ("", corner),
            range(block.columns[0] + along, cells.width),
        )
    )
    # The last station or waterline of one block is often printed again as the first of the next.
    if columns and all(
        cells[row + down, columns[0]] == cells[row, block.columns[-1]] for row in (block.heading, *block.rows)
    ):
        del columns[0]
    if (goes_on := _goes_on(block, heading, columns)) is not None:
        return columns if goes_on else []
    names = [cells.text((heading, column)) for column in columns]
    is_known = all(headings.line_role(name, "") or says(r"^([af]\.?p\.?|[dlc]wl)$", name) for name in names)
    return columns if is_known else []


def _goes_on(block: _Block, heading: int, columns: list[int]) -> bool | None:
    """Whether these headings all lie beyond the block's own. None if they have no figures."""
    own, further = (
        [value for column in among if (value := block.value(block.cells, (row, column))) is not None]
        for row, among in ((block.heading, block.columns), (heading, columns))
    )
    return (min(further) >= max(own) or max(further) <= min(own)) if own and further else None


def _has_same_subject(block: _Block, down: int, columns: list[int], bottom: int) -> bool:
    """Not if the other block's title gives another subject or unit."""
    cells, labels = block.cells, block.label_column

    def title(top: int, heading: int, among: range) -> str:
        texts = (cells.text((row, column)) for row in range(top, heading) for column in among)
        return plain(" ".join([*texts, cells.text((heading, among[0] if not down else labels))]))

    own = title(block.heading - 3, block.heading, range(0 if down else labels, block.columns[-1] + 1))
    other = title(
        max(block.heading + down - 3, bottom + 1 if down else 0),
        block.heading + down,
        range(0 if down else block.columns[-1] + 1, columns[-1] + 1),
    )
    is_same_unit = length_unit(own) is None or length_unit(other) in (None, length_unit(own))
    return is_same_unit and all(word in own for word in re.findall(_OTHER_SUBJECTS, other))


def _ends_at(block: _Block, last_label: Place, columns: list[int]) -> bool:
    """Whether the other block has no more rows than this one."""
    cells, (row, labels) = block.cells, last_label
    is_heading = cells[row + 1, labels] in ("", cells[block.heading, block.label_column])
    return is_heading or all(figure_at(cells, (row + 1, column)) is None for column in columns)


def _moved(block: _Block, down: int, along: int, columns: list[int], bottom: int) -> _Places:
    places, end = _places(block.cells), block.columns[-1] + 1
    first = block.label_column + along if along else 0
    emptied = set()
    for row in range(max(block.heading - 2, 0), bottom + 1):
        if down and row + down <= bottom:
            continue
        source = places[row + down]
        strip = source[columns[0] : columns[-1] + 1]
        source[first : columns[-1] + 1] = [_NOWHERE] * len(source[first : columns[-1] + 1])
        if down and all(block.cells[place] == "" for place in source):
            emptied.add(row + down)
        head, tail = places[row][:end], places[row][end:]
        # A row that is cut off stays short, so that it is noticed.
        strip += [_NOWHERE] * (len(columns) - len(strip) if tail else 0)
        places[row] = [*head, *[_NOWHERE] * (end - len(head)), *strip, *tail]
    places = [line for row, line in enumerate(places) if row not in emptied]
    while not places[-1]:
        places.pop()
    return places
