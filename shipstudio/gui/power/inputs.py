"""Parts of the input columns: a choice among names in the design, and a section that comes and goes."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QGridLayout, QVBoxLayout, QWidget

from shipstudio.gui.document import Document
from shipstudio.gui.widgets.fields import ChoiceField
from shipstudio.gui.widgets.form import DesignForm
from shipstudio.gui.widgets.labels import label
from shipstudio.model.base import FieldPath, Model, describe, value_at
from shipstudio.model.design import Design


class NameForm(DesignForm):
    """One text field, chosen from `names`. `blank` says what the empty text stands for."""

    def __init__(
        self,
        document: Document,
        path: FieldPath,
        model: type[Model],
        blank: str,
        names: Callable[[Design], Sequence[str]],
    ) -> None:
        super().__init__(document, path[:-1], model, [])
        self._name, self._blank, self._names = str(path[-1]), blank, names
        description = describe(model, self._name)
        self.choice = self.editors[self._name] = ChoiceField(description)
        self.choice.setObjectName(self._name)
        self.choice.setAccessibleName(description.label)
        self.choice.setMinimumContentsLength(18)
        self.choice.committed.connect(lambda: self._commit(self._name))
        grid = self.layout()
        assert isinstance(grid, QGridLayout)
        grid.addWidget(label(description.label), 0, 0)
        grid.addWidget(self.choice, 0, 1, 1, 2)
        document.changed.connect(self._offer)
        self._offer()

    def _offer(self) -> None:
        chosen = value_at(self.document.design, (*self.path, self._name))
        # A name that has gone stays on show, since the results say that it is missing.
        names = list(dict.fromkeys(["", *self._names(self.document.design), chosen]))
        if names != [self.choice.itemData(index) for index in range(self.choice.count())]:
            self.choice.clear()
            for name in names:
                self.choice.addItem(name or self._blank, name)
        self.choice.show_value(chosen)


class Section(QWidget):
    """Forms that are on show only while they count. A text is a heading."""

    def __init__(self, document: Document, counts: Callable[[Design], bool], *parts: QWidget | str) -> None:
        super().__init__()
        self._document, self._counts = document, counts
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for part in parts:
            layout.addWidget(label(part, "heading") if isinstance(part, str) else part)
        document.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        counts = self._counts(self._document.design)
        # Showing a widget that has no parent yet would open it as a window.
        if not counts or self.parent() is not None:
            self.setVisible(counts)
