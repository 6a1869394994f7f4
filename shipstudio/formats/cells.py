"""The one reader of tables: text in any common encoding and separator, a workbook or the clipboard."""

import codecs
import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise, zip_longest

from shipstudio.errors import InputError
from shipstudio.model.numbers import EITHER_WAY, parse_number
from shipstudio.translation import _

MOST_CELLS = 1_200_000
LONGEST_TEXT = 40_000_000

Cell = float | str
"""A workbook's number, or trimmed text. An empty cell is ""."""
Place = tuple[int, int]
"""Row and column, from 0."""

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FULL_WIDTH = {code: code - 0xFEE0 for code in range(0xFF0B, 0xFF1A)}
_NOTHING = re.compile(r"[-‐–—−_.]*|n/?a|none|null|nan|nil", re.IGNORECASE)
_FIGURES = re.compile(r"[-+.,0-9]*")
_DECIMAL = re.compile(r"[+-]?[\d., ]*?\d*([.,])\d+")
# A heading such as `WL 2` or `x (m)` stays one cell where spaces part the columns.
_WORD = re.compile(r'"[^"]*"|(?:(?i:wl|la|ga|st|stn|sta)\.? (?=\d))?\S+(?: [(\[]\w+[)\]]| (?:m|mm|ft)\b)?')


@dataclass(frozen=True, eq=False)
class Cells:
    """One sheet. Rows may differ in length."""

    rows: list[list[Cell]]
    name: str = ""
    known_mark: str = ""
    """The decimal mark, where something other than the numbers' own form has shown it."""

    def __getitem__(self, place: Place) -> Cell:
        row, column = place
        inside = 0 <= row < len(self.rows) and 0 <= column < len(self.rows[row])
        return self.rows[row][column] if inside else ""

    def text(self, place: Place) -> str:
        return as_text(self[place])

    def number(self, place: Place) -> float | None:
        """None unless the cell is a number. `1,250` is over a thousand where the rest have decimal points."""
        cell = self[place]
        if isinstance(cell, float):
            return cell
        if is_ambiguous(cell) and self.decimal_mark and self.decimal_mark not in cell:
            cell = re.sub("[.,]", "", cell)
        return number_in(cell)

    @cached_property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    @cached_property
    def decimal_mark(self) -> str:
        """The mark of the numbers that can be read only one way; "" if they do not show it."""
        if self.known_mark:
            return self.known_mark
        texts = {cell for row in self.rows[:500] for cell in row[:500] if isinstance(cell, str)}
        found = (_DECIMAL.fullmatch(text) for text in texts if not is_ambiguous(text) and number_in(text))
        marks = Counter(match[1] for match in found if match and match[0].count(match[1]) == 1)
        return next(iter(marks)) if len(marks) == 1 else ""

    @cached_property
    def transposed(self) -> "Cells":
        if len(self.rows) * self.width > 2 * MOST_CELLS:
            raise too_many_cells()
        return Cells([list(column) for column in zip_longest(*self.rows, fillvalue="")], self.name)


def as_text(cell: Cell) -> str:
    return f"{cell:.12g}" if isinstance(cell, float) else cell


@lru_cache(maxsize=65536)
def number_in(text: str) -> float | None:
    try:
        return parse_number(text.translate(_FULL_WIDTH)) if text else None
    except InputError:
        return None


def is_ambiguous(cell: Cell) -> bool:
    """Whether its mark could as well part thousands as decimals."""
    return isinstance(cell, str) and EITHER_WAY.fullmatch(cell) is not None


def means_nothing(cell: Cell) -> bool:
    return isinstance(cell, str) and _NOTHING.fullmatch(cell) is not None


def column_name(column: int) -> str:
    return (column_name(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def cell_name(place: Place) -> str:
    return f"{column_name(place[1])}{place[0] + 1}"


def cell_error(place: Place, cause: str) -> InputError:
    return InputError(_("cell {cell}: {cause}").format(cell=cell_name(place), cause=cause))


def not_a_number(place: Place, text: str) -> InputError:
    return cell_error(place, _("'{text}' is not a number").format(text=text[:40]))


def too_many_cells() -> InputError:
    return InputError(_("the table has more than {most:,} cells").format(most=MOST_CELLS))


@lru_cache(maxsize=65536)
def tidy(text: str) -> str:
    """Without invisible characters, outer spaces, or the apostrophe that keeps a cell as text in Excel."""
    if not text.isascii():
        text = re.sub("[\u200b\u200e\u200f\u2060\ufeff]", "", text)
    text = " ".join(text.split())
    return text[1:] if text[:1] == "'" and re.match(r"'[-=+@\d]", text) else text


def decode(content: bytes) -> str:
    """Text with plain line ends. Without a byte-order mark it is UTF-16, UTF-8 or else Windows-1252."""
    if len(content) > LONGEST_TEXT:
        raise InputError(_("the text is longer than {most} MB").format(most=LONGEST_TEXT // 1_000_000))
    encoding = next((name for mark, name in _MARKS if content.startswith(mark)), "")
    start = content[:4000]
    if not encoding and start.count(0) > len(start) / 3:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8-sig")
    except UnicodeDecodeError:
        text = content.decode(encoding or "cp1252", "replace")
    text = text.rstrip("\x00\x1a").replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    if re.search("[\x00-\x08\x0e-\x19]", text):
        raise InputError(_("this is not text, a workbook or a mesh"))
    if not text.strip():
        raise InputError(_("the file is empty"))
    return text.lstrip("\ufeff")


def is_legacy_text(content: bytes) -> bool:
    """Whether `decode` has to assume a code page for it."""
    is_wide = b"\0" in content[:4000]
    return not is_wide and content.decode("utf-8", "ignore").encode() != content


def cells_from_text(text: str, *, spaces: bool = True) -> Cells:
    """With `spaces`, columns may be parted by spaces alone."""
    if sum(map(text.count, "\n,;\t")) > MOST_CELLS:
        raise too_many_cells()
    declared = re.match(r'"?sep=(.)"?\n', text)
    separator = declared[1] if declared else _separator(text, spaces)
    if separator == " ":
        if len(text.split(None, MOST_CELLS)) > MOST_CELLS:
            raise too_many_cells()
        rows = _words(text.split("\n"))
    else:
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True)
        try:
            rows = list(reader)
        except csv.Error as error:
            message = _("line {line} cannot be read as a row of a table")
            raise InputError(message.format(line=reader.line_num)) from error
    cells: list[list[Cell]] = [
        [*row] if _FIGURES.fullmatch("".join(row)) else list(map(tidy, row)) for row in rows
    ]
    if declared:
        cells[0] = []
    if separator == " ":
        _open_corner(cells)
    return Cells(cells)


def _separator(text: str, spaces: bool) -> str:
    lines = [line for line in re.sub(r'"[^"\n]*"', "q", text[:200_000]).split("\n") if line.strip()]
    lines = [line for line in lines if len(re.findall(r"\d+", line)) > 1] or lines

    def share(pattern: str) -> float:
        return sum(re.search(pattern, line) is not None for line in lines) / max(len(lines), 1)

    spaced = spaces and share(r"(^|\s)[-+]?[\d.,]*\d\.? +[-+]?[.,]?\d+([.,]\d*)?([eE][-+]?\d+)?(\s|$)") > 0.5
    best = max("\t;|", key=lambda mark: share(re.escape(mark)))
    if share(re.escape(best)) >= 0.5:
        # Tabs and runs of spaces together only line the columns up.
        return " " if best == "\t" and spaced and share(r"\d +\d+[.,]\d+ +\d|\d  +\d") > 0.5 else best
    if not spaced and (share(",") >= 0.5 or (not spaces and "," in text.partition("\n")[0])):
        return ","
    return " " if spaces else best


def _words(lines: list[str]) -> list[list[str]]:
    """Where columns are lined up, a short row has its blanks where its spaces are."""
    rows = [
        line.split()
        if _FIGURES.fullmatch(line.replace(" ", ""))
        else [word.strip('"') for word in _WORD.findall(line)]
        for line in lines
    ]
    figures = [i for i, row in enumerate(rows[:5000]) if len(row) > 1 and number_in(row[-1]) is not None]
    width = max((len(rows[i]) for i in figures), default=0)
    if width < 4 or all(len(rows[i]) == width for i in figures):
        return rows
    spans = {i: [word.span() for word in _WORD.finditer(lines[i].expandtabs())] for i in figures}
    whole = zip(*(spans[i] for i in figures if len(rows[i]) == width), strict=False)
    columns = [(min(start for start, _end in column), max(end for _start, end in column)) for column in whole]
    if any(before[1] > after[0] for before, after in pairwise(columns)):
        return rows
    for i in (i for i in figures if len(rows[i]) < width and "   " in lines[i].expandtabs()):
        under = [
            [n for n, (left, right) in enumerate(columns) if a < right and left < b] for a, b in spans[i]
        ]
        placed = {found[0]: word for found, word in zip(under, rows[i], strict=False) if len(found) == 1}
        if len(placed) == len(rows[i]):
            rows[i] = [placed.get(column, "") for column in range(max(placed) + 1)]
    return rows


def _open_corner(rows: list[list[Cell]]) -> None:
    """Spaces cannot show an empty corner cell: headings one short of the rows under them move right."""
    filled = [row for row in rows if row]
    for heading, first, second in zip(filled, filled[1:], filled[2:], strict=False):
        if len(first) == len(second) > 3 and all(number_in(as_text(cell)) is not None for cell in first[1:]):
            if len(heading) == len(first) - 1 and re.search(r"\d", as_text(heading[0])):
                heading.insert(0, "")
            return
