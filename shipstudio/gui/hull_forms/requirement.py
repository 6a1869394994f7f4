"""New design from a requirement: the design is worked out afresh as the requirement is typed."""

from concurrent.futures import Future
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHeaderView, QProgressBar, QVBoxLayout

from shipstudio.errors import InputError
from shipstudio.evaluation import deadweight, hull, powering
from shipstudio.evaluation.reshaping import new_design
from shipstudio.evaluation.spiral import NewDesign, design_for
from shipstudio.gui.concept.comparison import comparison_page
from shipstudio.gui.document import Document
from shipstudio.gui.hull_forms.dialog import FormPage
from shipstudio.gui.hull_forms.preview import Proposal, propose
from shipstudio.gui.tasks import Cancelled, run_with_progress
from shipstudio.gui.widgets.labels import show_text
from shipstudio.gui.widgets.result_table import Entry, Heading, Row
from shipstudio.model.base import with_value
from shipstudio.model.design import Design
from shipstudio.model.forms import usual_targets
from shipstudio.model.numbers import format_number
from shipstudio.model.requirement import ASKED, Requirement, usual_requirement
from shipstudio.sheets.check import Status, worst_first
from shipstudio.translation import _

_OPTIONAL = ("deadweight", "bollard_pull", "passengers", "cars", "containers", "speed", "distance")
_COMPARISON = ("concept", "comparison")


@dataclass(frozen=True)
class _Designed(Proposal):
    requirement: Requirement
    made: NewDesign


class RequirementPage(FormPage[Requirement]):
    def __init__(self, current: Design | None) -> None:
        groups = [
            ["ship_type"],
            *([name] for name in _OPTIONAL),
            ["waters", "greatest_draft", "dimensions_from"],
        ]
        super().__init__(Requirement(), groups)
        self._wanted: Requirement | None = None
        self._designed: _Designed | None = None
        # The ships are edited in a document of their own, so that the open design stays as it is.
        self.ships = Document(current or new_design(usual_targets("barge")), self)
        self.ships.changed.connect(self._pause.start)
        self.views.addTab(comparison_page(self.ships, has_hull=False), _("Comparison ships"))
        self.bar = QProgressBar(minimum=0, maximum=0, textVisible=False)
        self.bar.setFixedHeight(4)
        policy = self.bar.sizePolicy()
        policy.setRetainSizeWhenHidden(True)
        self.bar.setSizePolicy(policy)
        if (side := self.figures.parentWidget()) and isinstance(column := side.layout(), QVBoxLayout):
            column.insertWidget(column.indexOf(self.figures), self.bar)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        # Enter among the comparison ships ends an edit there, and must not create the design.
        is_enter = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        event.setAccepted(is_enter and self.views.isAncestorOf(self.focusWidget()))

    def show_inputs(self, inputs: Requirement) -> None:
        for name, form in zip(_OPTIONAL, self.forms[1:], strict=False):
            form.setVisible(name in ASKED[inputs.ship_type])
        barge = _("The deadweight is the barge's, and the speed is that with the barge.")
        show_text(self.note, barge if inputs.ship_type == "push_boat" else "")
        super().show_inputs(inputs)

    def build(self, inputs: Requirement) -> Design:
        if self._designed is not None and self._designed.requirement == inputs:
            return self._designed.design
        self.stop()
        made = run_with_progress(self, _("New design"), lambda progress: design_for(inputs, progress))
        return made.evaluation.design

    def finish(self) -> Design | None:
        try:
            return super().finish()
        except Cancelled:
            self._refresh()
            return None

    def stop(self) -> None:
        self._wanted = None
        super().stop()

    def propose(self, inputs: Requirement) -> Proposal:
        def still_wanted(share: float, text: str) -> None:
            if self._wanted is not inputs:
                raise Cancelled

        made = design_for(inputs, still_wanted)
        return _Designed(**vars(propose(made.evaluation.design)), requirement=inputs, made=made)

    def _changed(self, name: str, value: Any) -> None:
        if name == "ship_type" and value != self._inputs.ship_type:
            source = self.editors["dimensions_from"].value()
            self.show_inputs(usual_requirement(value).replace(dimensions_from=source))
            return
        if name == "dimensions_from":
            self.views.setCurrentIndex(int(value != "estimates"))
        super()._changed(name, value)

    def _read(self) -> Requirement:
        requirement = super()._read().replace(comparison=self.ships.design.concept.comparison)
        comparison = requirement.sized_comparison
        if comparison != requirement.comparison:
            self.ships.edit(_("Size required"), with_value(self.ships.design, _COMPARISON, comparison))
            self._pause.stop()
        return requirement.replace(comparison=comparison)

    def _request(self, inputs: Requirement) -> None:
        self._wanted = inputs
        self.bar.show()
        super()._request(inputs)

    def _deliver(self, answer: "Future[Proposal]") -> None:
        if not isinstance(answer.exception(), Cancelled):
            super()._deliver(answer)

    def _refuse(self, error: InputError) -> None:
        self._wanted = None
        super()._refuse(error)

    def _show_figures(self, proposal: Proposal | None) -> None:
        self.bar.hide()
        self._designed = proposal if isinstance(proposal, _Designed) else None
        rows = [] if self._designed is None else _summary(self._designed.made)
        self.figures.show_rows([Heading(_("The new ship")), Heading("", decimals=2), Heading("")], rows)
        self.figures.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)


def _summary(made: NewDesign) -> list[Row]:
    """Whatever is amiss comes first."""
    evaluation = made.evaluation
    particulars, weights = hull.particulars(evaluation), deadweight.deadweight(evaluation)
    lines = [particulars[symbol] for symbol in ("Lpp", "B", "D", "T")]
    lines += [hull.design_draft_working(evaluation)["Cb"], weights["Wlight"], weights["DWT"]]
    missed = [check for check in worst_first(made.checks) if check.status in (Status.FAIL, Status.WARNING)]
    rows: list[Row] = [
        [
            Entry(check.name, hint=f"{check.name} {check.case}"),
            Entry(
                check.value.value, check.decimals, hint=f"{check.sign} {format_number(check.limit.value, 3)}"
            ),
            Entry(check.status.label, status=check.status, bold=True),
        ]
        for check in missed
    ]
    passed = sum(check.status is Status.PASS for check in made.checks)
    verdict = _("some") if missed else _("all")
    rows.append(
        [_("Checks passed"), Entry(passed, 0), Entry(verdict, status=None if missed else Status.PASS)]
    )
    rows += [[line.label, Entry(line.value, {"m": 2, "t": 1}.get(line.unit, 3)), line.unit] for line in lines]
    rows.append([_("Lpp before the weight equation"), Entry(made.first.length, 2), "m"])
    if powering.is_powered(evaluation.design) and (engines := powering.machinery(evaluation).engines):
        rows.append([_("Main engines, in all"), Entry(engines.total_power.value, 0), "kW"])
    rows += [[Entry(text, status=Status.WARNING, hint=text), "", ""] for text in made.warnings]
    return rows
