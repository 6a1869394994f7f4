"""The row of workspaces."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QTabBar

_SPARE_PIXELS = 20


class WorkspaceTabs(QTabBar):
    """Where the row is short of room the tabs close up, so that none has to be scrolled to."""

    def __init__(self) -> None:
        super().__init__(drawBase=False, expanding=False)
        self.setObjectName("workspaces")
        self.setStyleSheet("QTabBar#workspaces::tab { padding-left: 4px; padding-right: 4px; }")

    def minimumTabSizeHint(self, index: int) -> QSize:
        return super().tabSizeHint(index)

    def tabSizeHint(self, index: int) -> QSize:
        return super().tabSizeHint(index) + QSize(_SPARE_PIXELS, 0)
