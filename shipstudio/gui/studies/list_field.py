"""A field for a list of numbers."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from PySide6.QtWidgets import QLineEdit, QVBoxLayout, QWidget

from shipstudio.errors import InputError
from shipstudio.gui.widgets.labels import label, show_text
from shipstudio.model.numbers import parse_list
from shipstudio.translation import _


def _list_text(values: Sequence[float]) -> str:
    """As `parse_list` reads it back."""
    steps = {round(later - earlier, 9) for earlier, later in pairwise(values)}
    if len(values) > 3 and len(steps) == 1 and 0 not in steps:
        return ":".join(f"{value:.12g}" for value in (values[0], values[-1], *steps))
    return "; ".join(f"{value:.12g}" for value in values)


class ListField(QWidget):
    """A list of numbers under its caption. `apply` takes each edit, or raises `InputError`."""

    def __init__(self, caption: QWidget, apply: Callable[[list[float]], None]) -> None:
        super().__init__()
        self._apply = apply
        self._values: Sequence[float] | None = None
        self.editor, self.error = QLineEdit(), label(role="error", wrap=True)
        self.editor.setToolTip(_("Values between semicolons, such as 10; 10.5; 12, or start:stop:step"))
        self.editor.editingFinished.connect(self._commit)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 2, 0, 2)
        column.setSpacing(3)
        for widget in (caption, self.editor, self.error):
            column.addWidget(widget)
        self.error.hide()

    def show_values(self, values: Sequence[float]) -> None:
        if values != self._values:
            self._values = values
            self.editor.setText(_list_text(values))
            self.editor.setCursorPosition(0)
            self.error.hide()

    def _commit(self) -> None:
        text = self.editor.text().strip(" ;")
        try:
            if text != _list_text(self._values or ()):
                self._apply(parse_list(text) if text else [])
            self.error.hide()
        except InputError as error:
            show_text(self.error, str(error))
