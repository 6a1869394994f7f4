"""Every check of the design, failures first."""

from shipstudio.evaluation.catalogue import all_checks
from shipstudio.evaluation.core import Evaluation
from shipstudio.gui.document import Document
from shipstudio.gui.panels.base import BackgroundPanel
from shipstudio.gui.widgets.result_table import Entry, Heading, ResultTable, Row
from shipstudio.sheets.check import Check, worst_first
from shipstudio.translation import _


class ChecksPanel(BackgroundPanel[list[Check]]):
    follows_gestures = False

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.table = ResultTable()
        self.table.setSelectionBehavior(ResultTable.SelectionBehavior.SelectRows)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.body.addWidget(self.table)

    def compute(self, evaluation: Evaluation) -> list[Check]:
        return worst_first(all_checks(evaluation))

    def show_result(self, result: list[Check]) -> None:
        headings = [
            *(Heading(text) for text in (_("Status"), _("Group"), _("Check"), _("Case"))),
            Heading(_("Value"), decimals=3),
            Heading(""),
            Heading(_("Limit"), decimals=3),
            Heading(_("Margin"), decimals=3),
            *(Heading(text) for text in (_("Unit"), _("Source"), _("Remark"))),
        ]
        rows: list[Row] = [
            [
                Entry(check.status.label, status=check.status, bold=True),
                *(check.group, check.name, check.case),
                Entry(check.value.value, check.decimals),
                check.sign,
                Entry(check.limit.value, check.decimals),
                Entry(check.margin.value, check.decimals),
                *(check.unit, check.source, check.remark),
            ]
            for check in result
        ]
        self.table.show_rows(headings, rows)
