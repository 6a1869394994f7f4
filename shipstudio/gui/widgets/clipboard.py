"""Tables to and from the clipboard, as Excel writes and reads them."""

import csv
import io
from collections.abc import Sequence

from PySide6.QtCore import QLocale
from PySide6.QtGui import QGuiApplication

CellValue = float | str | None


def copy_rows(rows: Sequence[Sequence[CellValue]]) -> None:
    text = io.StringIO()
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(
        [[_cell(value) for value in row] for row in rows]
    )
    QGuiApplication.clipboard().setText(text.getvalue())


def pasted_rows() -> list[list[str]]:
    # An empty line is a row with one empty cell.
    return [row or [""] for row in csv.reader(io.StringIO(QGuiApplication.clipboard().text()), "excel-tab")]


def _cell(value: CellValue) -> str:
    if isinstance(value, str):
        # Excel would run pasted text that starts like a formula.
        return f"'{value}" if len(value) > 1 and value[0] in "=+-@" else value
    if value is None or value != value:
        return ""
    # Excel reads the clipboard by the system's decimal mark: in Indonesia 1.250 is over a thousand.
    return f"{value:z.12g}".replace(".", QLocale.system().decimalPoint())
