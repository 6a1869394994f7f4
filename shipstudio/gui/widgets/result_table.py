"""A read-only table of results that copies to Excel and Word."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QAction, QColor, QFont, QKeySequence
from PySide6.QtWidgets import QHeaderView, QTableView

from shipstudio.gui.theme import colours
from shipstudio.gui.widgets.clipboard import CellValue, copy_rows
from shipstudio.gui.widgets.labels import with_unit
from shipstudio.model.numbers import format_number
from shipstudio.sheets.check import Status
from shipstudio.translation import _

Index = QModelIndex | QPersistentModelIndex
_Role = Qt.ItemDataRole
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_ROOT = QModelIndex()


@dataclass(frozen=True)
class Heading:
    text: str
    unit: str = ""
    decimals: int | None = None
    """None for a column of text."""
    hint: str = ""


@dataclass(frozen=True)
class Entry:
    """A cell that needs more than its column gives it."""

    value: CellValue
    decimals: int | None = None
    status: Status | None = None
    bold: bool = False
    hint: str = ""


Row = Sequence[CellValue | Entry]


class _Model(QAbstractTableModel):
    headings: Sequence[Heading] = ()
    rows: Sequence[Row] = ()

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self.headings)

    def entry(self, row: int, column: int) -> Entry:
        cell = self.rows[row][column]
        return cell if isinstance(cell, Entry) else Entry(cell)

    def data(self, index: Index, role: int = _Role.DisplayRole) -> Any:
        if role not in _ANSWERED:
            return None
        entry, heading = self.entry(index.row(), index.column()), self.headings[index.column()]
        if role == _Role.DisplayRole:
            decimals = heading.decimals if entry.decimals is None else entry.decimals
            return entry.value if isinstance(entry.value, str) else format_number(entry.value, decimals or 0)
        if role == _Role.TextAlignmentRole:
            return _LEFT if heading.decimals is None else _RIGHT
        if role == _Role.ForegroundRole:
            return QColor(colours().of_status(entry.status)) if entry.status else None
        if role == _Role.FontRole and entry.bold:
            font = QFont()
            font.setBold(True)
            return font
        return entry.hint or None if role == _Role.ToolTipRole else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = _Role.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.headings):
            return None
        heading = self.headings[section]
        if role == _Role.DisplayRole:
            return f"{heading.text}\n{heading.unit}" if any(h.unit for h in self.headings) else heading.text
        if role == _Role.TextAlignmentRole:
            return _LEFT if heading.decimals is None else _RIGHT
        return heading.hint or None if role == _Role.ToolTipRole else None


_ANSWERED = {
    _Role.DisplayRole,
    _Role.TextAlignmentRole,
    _Role.ForegroundRole,
    _Role.FontRole,
    _Role.ToolTipRole,
}


class ResultTable(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._model = _Model(self)
        self.setModel(self._model)
        self.setAlternatingRowColors(True)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(1)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setResizeContentsPrecision(60)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        copy, copy_all = QAction(_("Copy"), self), QAction(_("Copy the whole table"), self)
        copy.setShortcut(QKeySequence.StandardKey.Copy)
        copy.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        copy.triggered.connect(self.copy_selection)
        copy_all.triggered.connect(self.copy_all)
        self.addActions([copy, copy_all])

    def show_rows(self, headings: Sequence[Heading], rows: Sequence[Row]) -> None:
        model = self._model
        if list(headings) == list(model.headings) and len(rows) == len(model.rows):
            # The same shape keeps its selection and its place.
            model.rows = rows
            self.viewport().update()
        else:
            model.beginResetModel()
            model.headings, model.rows = headings, rows
            model.endResetModel()
        header = self.horizontalHeader()
        for column in range(len(headings)):
            if header.sectionResizeMode(column) == QHeaderView.ResizeMode.Interactive:
                self.setColumnWidth(
                    column, max(self.sizeHintForColumn(column), header.sectionSizeHint(column)) + 10
                )

    def text_at(self, row: int, column: int) -> str:
        return str(self._model.data(self._model.index(row, column)))

    def copy_selection(self) -> None:
        picked = {(index.row(), index.column()) for index in self.selectedIndexes()}
        if len(picked) in (0, len(self._model.rows) * len(self._model.headings)):
            self.copy_all()
            return
        rows, columns = (sorted(set(side)) for side in zip(*picked, strict=True))
        copy_rows(
            [[self._model.entry(r, c).value if (r, c) in picked else None for c in columns] for r in rows],
            [[self.text_at(r, c) for c in columns] for r in rows],
        )

    def copy_all(self) -> None:
        model = self._model
        rows, columns = range(len(model.rows)), range(len(model.headings))
        names = [with_unit(heading.text, heading.unit) for heading in model.headings]
        copy_rows(
            [names, *([model.entry(row, column).value for column in columns] for row in rows)],
            [names, *([self.text_at(row, column) for column in columns] for row in rows)],
        )
