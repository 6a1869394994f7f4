"""A sheet's answer above its working, and the page that puts its inputs beside them."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QWidget

from shipstudio.errors import NotComputable
from shipstudio.evaluation.catalogue import sheet_sources
from shipstudio.evaluation.core import Evaluation
from shipstudio.gui.document import Document
from shipstudio.gui.loading.tanks import split
from shipstudio.gui.panels.base import BackgroundPanel
from shipstudio.gui.widgets.fields import LineField, field_type
from shipstudio.gui.widgets.form import DesignForm, form_column
from shipstudio.gui.widgets.result_table import Entry, Heading, ResultTable, Row
from shipstudio.gui.widgets.sheet_view import SheetView
from shipstudio.model.base import FieldPath, Model
from shipstudio.model.numbers import format_number
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _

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


class VerdictPanel(BackgroundPanel[Sheet]):
    """The lines in `symbols` and every check of the sheet `name`. `hint` tells how to begin without it."""

    follows_gestures = False

    def __init__(self, document: Document, name: str, symbols: Sequence[str], hint: str) -> None:
        super().__init__(document)
        self._name, self._symbols, self._hint = name, symbols, hint
        self.table, self.view = FittedTable(), SheetView()
        self.table.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.body.addWidget(self.table)
        self.body.addWidget(self.view, 1)

    def compute(self, evaluation: Evaluation) -> Sheet:
        for source in sheet_sources(evaluation.design):
            if source.name == self._name:
                return source.build(evaluation)
        raise NotComputable(self._hint)

    def show_result(self, result: Sheet) -> None:
        headings = [
            Heading(_("Result")),
            Heading(_("Value"), decimals=2),
            Heading(_("Limit"), decimals=2),
            *(Heading(text) for text in (_("Unit"), _("Status"), _("Source"))),
        ]
        rows: list[Row] = [
            [line.label, Entry(line.value, line.decimals, bold=True), "", line.unit, "", line.source]
            for line in result.lines
            if line.symbol in self._symbols
        ]
        rows += [
            [
                Entry(check.name, hint=check.case),
                Entry(check.value.value, check.decimals, bold=True),
                f"{check.sign} {format_number(check.limit.value, check.decimals)}",
                check.unit,
                Entry(check.status.label, status=check.status, bold=True),
                Entry(f"{check.source}  {check.remark}".strip(), hint=check.remark),
            ]
            for check in result.checks
        ]
        self.table.show_rows(headings, rows)
        self.view.show_sheet(result)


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
