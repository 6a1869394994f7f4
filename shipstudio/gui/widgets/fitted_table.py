"""A short table of results above something taller."""

from collections.abc import Sequence

from PySide6.QtCore import QSize

from shipstudio.gui.widgets.result_table import Heading, ResultTable, Row

_MOST_ROWS = 10


class FittedTable(ResultTable):
    """As tall as its rows, where there is room."""

    def __init__(self) -> None:
        super().__init__()
        self.horizontalHeader().setStretchLastSection(True)

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), min(self.maximumHeight(), 1000))

    def show_rows(self, headings: Sequence[Heading], rows: Sequence[Row]) -> None:
        super().show_rows(headings, rows)
        body = min(len(rows), _MOST_ROWS) * self.verticalHeader().defaultSectionSize()
        frame = self.horizontalHeader().sizeHint().height() + 2 * self.frameWidth() + 2
        self.setMaximumHeight(body + frame)
        self.setMinimumHeight(min(body, 2 * self.verticalHeader().defaultSectionSize()) + frame)
        self.setVisible(bool(rows))
