"""Labels whose text is never read as markup."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel


def label(text: str = "", role: str = "", *, wrap: bool = False) -> QLabel:
    """`role` picks a look from the theme: title, heading, muted, error or warning."""
    widget = QLabel(text, textFormat=Qt.TextFormat.PlainText, wordWrap=wrap)
    widget.setProperty("role", role)
    return widget


def show_text(widget: QLabel, text: str) -> None:
    """Set a label that takes no room while it has nothing to say."""
    widget.setText(text)
    widget.setVisible(bool(text))


def with_unit(text: str, unit: str) -> str:
    return f"{text} ({unit})" if unit else text
