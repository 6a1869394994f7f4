"""A value that is still being typed belongs in the design before any command works on that design."""

from PySide6.QtWidgets import QApplication


def take_typed_value() -> None:
    """Every editor commits when it loses the focus, so the focus is taken away and given back."""
    if (focused := QApplication.focusWidget()) is None:
        return
    around = focused.parentWidget()
    focused.clearFocus()
    # A cell's editor has closed by now, and its table takes the keys again.
    (focused if focused.isVisible() or around is None else around).setFocus()
