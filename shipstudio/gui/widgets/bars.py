"""Rows of buttons."""

from PySide6.QtWidgets import QToolBar

from shipstudio.gui.theme import StyleSheet


def tool_bar(style: str = "") -> QToolBar:
    """A flat one. `style` adds to its style sheet."""
    bar = QToolBar(movable=False)
    StyleSheet(bar, f"QToolBar {{ border: none; spacing: 2px; {style} }}")
    return bar


def top_bar() -> QToolBar:
    """Along the top of a window."""
    return tool_bar("border-bottom: 1px solid $border; padding: 0 4px;")
