"""Dividing a page among its parts, and putting the inputs beside a result."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSplitter, QWidget

from shipstudio.gui.document import Document
from shipstudio.gui.widgets.fields import LineField, field_type
from shipstudio.gui.widgets.form import DesignForm, form_column
from shipstudio.model.base import FieldPath, Model
from shipstudio.translation import _


def split(orientation: Qt.Orientation, *parts: tuple[QWidget, int]) -> QSplitter:
    """Widgets side by side or one above another, each with its share of the room."""
    splitter = QSplitter(orientation, childrenCollapsible=False)
    for index, (widget, share) in enumerate(parts):
        splitter.addWidget(widget)
        splitter.setStretchFactor(index, share)
    splitter.setSizes([1000 * share for _widget, share in parts])
    return splitter


def form_maker(document: Document) -> Callable[..., DesignForm]:
    """`form(path, model, *names)`; with no names, every field."""

    def form(path: FieldPath, model: type[Model], *names: str) -> DesignForm:
        made = DesignForm(document, path, model, names or list(model.model_fields))
        for name, editor in made.editors.items():
            # An optional field's hint says what a blank stands for.
            if isinstance(editor, LineField) and field_type(model, name)[1] and editor.toolTip():
                editor.setPlaceholderText(_("automatic"))
        return made

    return form


def page(result: QWidget, *inputs: QWidget | str) -> QWidget:
    column = form_column(*inputs)
    column.setMinimumWidth(column.fontMetrics().horizontalAdvance("0" * 44))
    return split(Qt.Orientation.Horizontal, (column, 5), (result, 14))
