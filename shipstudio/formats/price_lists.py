"""Price lists: tables of cost lines, running costs or fares, in which `16.000` is seldom sixteen."""

import csv
import io
import re
from collections.abc import Sequence
from pathlib import Path
from typing import TypeVar

from shipstudio.errors import InputError
from shipstudio.formats.cells import Cell, Cells, cell_error, cells_from_text, is_ambiguous
from shipstudio.formats.files import read_bytes, write_atomically
from shipstudio.formats.records import Records, records_from_text
from shipstudio.formats.workbooks import read_sheets
from shipstudio.model.base import Model, describe
from shipstudio.model.money import currency_key, is_in_rupiah
from shipstudio.model.numbers import exact_text, without_rupiah_signs
from shipstudio.translation import _

_Record = TypeVar("_Record", bound=Model)
_PRICE_HEADING = re.compile(
    r"(?i:(?:unit )?price|rate|fare|harga(?: satuan)?) ?[(\[]([^\s/)\]]{1,8})(?:/.*)?[)\]]"
)


def read_price_list(path: Path, model: type[_Record], currency: str) -> Records[_Record]:
    """From the sheet with the most rows. A price that names no currency is in `currency`."""
    content, found, faults = read_bytes(path), [], []
    try:
        for cells in read_sheets(content, spaces=False):
            try:
                found.append(_prices(cells, model, currency))
            except InputError as error:
                faults.append((len(cells.rows), error))
        best = max(found, key=lambda records: len(records.records), default=None)
        # A small sheet that reads well must not hide a fault in the list itself.
        faults = [fault for fault in faults if best is None or re.search(r"\d: ", str(fault[1]))]
        if best is None or faults:
            raise max(faults, key=lambda fault: fault[0])[1]
    except InputError as error:
        raise InputError(f"{path}: {error}") from error
    return best


def price_list_from_text(text: str, model: type[_Record], currency: str) -> Records[_Record]:
    return _prices(cells_from_text(text, spaces=False), model, currency)


def _prices(cells: Cells, model: type[_Record], currency: str) -> Records[_Record]:
    texts = [cell for row in cells.rows[:50] for cell in row if isinstance(cell, str)]
    headed = next((match[1] for text in texts if (match := _PRICE_HEADING.fullmatch(text))), "")
    currency = headed or currency
    cells = Cells([[_plain(cell, currency) for cell in row] for row in cells.rows])

    def read(thousands: str) -> Records[_Record]:
        text = io.StringIO()
        csv.writer(text, "excel-tab").writerows([_text(c, thousands) for c in row] for row in cells.rows)
        return records_from_text(text.getvalue().replace("\r\n", "\n"), model)

    thousands = {".": ",", ",": "."}.get(cells.decimal_mark) or _mark_of_millions(cells)
    found = read(thousands)
    for mark in "" if thousands else ".,":
        doubtful = [
            (row, column)
            for row, entries in enumerate(cells.rows)
            for column, cell in enumerate(entries)
            if is_ambiguous(cell) and mark in str(cell)
        ]
        if not doubtful:
            continue
        other = read(mark)
        pairs = zip(found.records, other.records, strict=True)
        changed = [(new, name) for old, new in pairs for name, value in new if value != getattr(old, name)]
        if any(is_in_rupiah(record, name, currency) for record, name in changed):
            found = other
            break
        if any(isinstance(getattr(record, name), float) for record, name in changed):
            message = _("'{text}' can be read in two ways: write it without a thousands mark, or add a 0")
            raise cell_error(doubtful[0], message.format(text=cells[doubtful[0]]))
    if headed and "currency" in model.model_fields:
        named = [r if "currency" in r.model_fields_set else _in_currency(r, headed) for r in found.records]
        return Records(tuple(named), found.warnings)
    return found


def _in_currency(record: _Record, currency: str) -> _Record:
    """Only the fields that the list gave are marked as set, since only those replace a line's own."""
    return record.create(
        **{name: getattr(record, name) for name in record.model_fields_set}, currency=currency
    )


def _plain(cell: Cell, currency: str) -> Cell:
    if not isinstance(cell, str):
        return cell
    # An Indonesian bill of quantities has Volume × Harga satuan = Jumlah.
    if cell.casefold().rstrip(".") in ("volume", "vol"):
        return "quantity"
    return without_rupiah_signs(cell) if currency_key(currency) == "rp" else cell


def _mark_of_millions(cells: Cells) -> str:
    texts = (cell for row in cells.rows for cell in row if isinstance(cell, str))
    marks = {found[1] for text in texts if (found := re.fullmatch(r"-?\d{1,3}([.,])\d{3}(\1\d{3})+", text))}
    return marks.pop() if len(marks) == 1 else ""


def _text(cell: Cell, thousands: str) -> str:
    if isinstance(cell, float):
        return exact_text(cell)
    if not is_ambiguous(cell):
        return cell
    return cell.replace(thousands, "") if thousands and thousands in cell else cell + "0"


def write_price_list(path: Path, model: type[_Record], records: Sequence[_Record]) -> None:
    """As a workbook, or as CSV with decimal points. `read_price_list` gives the same records back."""
    fields = [describe(model, name) for name in model.model_fields]
    rows: list[list[float | str | None]] = [[field.label for field in fields]]
    rows += [[f.choices.get(value := getattr(record, f.name), value) for f in fields] for record in records]
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(_("{file}: a price list's name must end in .xlsx or .csv").format(file=path))
    write_atomically(path, _csv(rows) if path.suffix.lower() == ".csv" else _workbook(rows))


def _csv(rows: Sequence[Sequence[float | str | None]]) -> bytes:
    def written(value: float | str | None) -> str:
        if isinstance(value, str):
            # Excel would run text that starts like a formula.
            return f"'{value}" if value[:1] in ("=", "+", "-", "@") else value
        return "" if value is None else exact_text(float(value))

    text = io.StringIO()
    csv.writer(text).writerows([written(value) for value in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def _workbook(rows: Sequence[Sequence[float | str | None]]) -> bytes:
    from xlsxwriter import Workbook

    content = io.BytesIO()
    with Workbook(content, {"in_memory": True}) as workbook:
        worksheet, bold = workbook.add_worksheet(), workbook.add_format({"bold": True})
        grouped = workbook.add_format({"num_format": "#,##0"})
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if isinstance(value, str) and value:
                    worksheet.write_string(row, column, value, None if row else bold)
                elif isinstance(value, int | float):
                    worksheet.write_number(row, column, value, grouped if value == round(value) else None)
        for column in range(len(rows[0])):
            worksheet.set_column(column, column, min(50, 5 + max(len(str(row[column])) for row in rows)))
        worksheet.freeze_panes(1, 0)
    return content.getvalue()
