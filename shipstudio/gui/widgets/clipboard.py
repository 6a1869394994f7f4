"""Tables to and from the clipboard, as Excel writes and reads them."""

import csv
import io
from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QLocale, QMimeData
from PySide6.QtGui import QGuiApplication

CellValue = float | str | None
_HEAD = '<html xmlns:x="urn:schemas-microsoft-com:office:excel"><head><meta charset="utf-8"></head><body>'


def copy_rows(rows: Sequence[Sequence[CellValue]], shown: Sequence[Sequence[str]] | None = None) -> None:
    """As text with every digit, and as HTML, which Word makes a table of. `shown` rounds the latter."""
    text = io.StringIO()
    csv.writer(text, "excel-tab", lineterminator="\n").writerows(
        [[_cell(value) for value in row] for row in rows]
    )
    body = "".join(
        "<tr>" + "".join(map(_html_cell, row, texts)) + "</tr>"
        for row, texts in zip(rows, shown or [[""] * len(row) for row in rows], strict=True)
    )
    content = QMimeData()
    content.setText(text.getvalue())
    content.setHtml(f'{_HEAD}<table border="1" style="border-collapse:collapse">{body}</table></body></html>')
    QGuiApplication.clipboard().setMimeData(content)


def pasted_rows() -> list[list[str]]:
    rows = csv.reader(io.StringIO(QGuiApplication.clipboard().text()), "excel-tab")
    # An empty line is a row with one empty cell.
    return [list(map(_unguarded, row or [""])) for row in rows]


def _unguarded(text: str) -> str:
    """Without the apostrophe that `_cell` gave it."""
    return text[1:] if _cell(text[1:]) == text else text


def _html_cell(value: CellValue, shown: str) -> str:
    # Excel prefers the HTML to the text. These marks of its own keep text as text, and a number's digits.
    if isinstance(value, str):
        return f"<td x:str style='mso-number-format:\"\\@\"'>{escape(value)}</td>"
    if not (exact := _cell(value)):
        return "<td></td>"
    rounded = shown.replace(".", QLocale.system().decimalPoint())
    return f'<td align="right" x:num="{value:z.12g}">{escape(rounded or exact)}</td>'


def _cell(value: CellValue) -> str:
    if isinstance(value, str):
        # Excel would run pasted text that starts like a formula.
        return f"'{value}" if len(value) > 1 and value[0] in "=+-@" else value
    if value is None or value != value:
        return ""
    # Excel reads the clipboard by the system's decimal mark: in Indonesia 1.250 is over a thousand.
    return f"{value:z.12g}".replace(".", QLocale.system().decimalPoint())
