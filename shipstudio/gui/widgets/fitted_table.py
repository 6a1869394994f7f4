"""A short table of results above something taller."""

from collections.abc import Sequence

from PySide6.QtCore import QSize

from shipstudio.gui.widgets.result_table import Heading, RemarksTable, Row

_MOST_ROWS = 10


class FittedTable(RemarksTable):
    """As tall as its rows, where there is room."""

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), min(self.maximumHeight(), 1000))

    def show_rows(self, headings: Sequence[Heading], rows: Sequence[Row]) -> None:
        super().show_rows(headings, rows)
        self.setVisible(bool(rows))

    def fit_rows(self) -> None:
        super().fit_rows()
        body = sum(map(self.rowHeight, range(min(self.model().rowCount(), _MOST_ROWS))))
        frame = self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth() + 2
        self.setMaximumHeight(body + frame)
        self.setMinimumHeight(min(body, 2 * self.verticalHeader().defaultSectionSize()) + frame)
