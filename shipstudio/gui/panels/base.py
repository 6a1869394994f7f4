"""What panels share: they follow the document while on show, and say why when a result does not exist."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QPushButton, QVBoxLayout, QWidget

from shipstudio.errors import NotComputable, ShipStudioError
from shipstudio.evaluation.core import Evaluation
from shipstudio.gui.document import Document
from shipstudio.gui.tasks import Latest
from shipstudio.gui.theme import theme
from shipstudio.gui.widgets.labels import label, show_text
from shipstudio.gui.widgets.veil import Veil
from shipstudio.model.base import FieldPath
from shipstudio.translation import _

_Result = TypeVar("_Result")


class Panel(QWidget):
    """Put controls in `header` and results in `body`, and fill them in `refresh`.

    If `refresh` raises, the body gives way to the reason, so no number from an earlier design stays up.
    """

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.reason = label(role="muted", wrap=True)
        self.reason.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.reason.setMargin(16)
        self._needs: FieldPath = ()
        self.way_on = QPushButton(_("Go to that input"))
        self.way_on.clicked.connect(lambda: document.input_wanted.emit(self._needs))
        self._instead = QWidget()
        instead = QVBoxLayout(self._instead)
        instead.setContentsMargins(0, 0, 0, 0)
        instead.addStretch()
        instead.addWidget(self.reason)
        instead.addWidget(self.way_on, alignment=Qt.AlignmentFlag.AlignHCenter)
        instead.addStretch()
        self.content = QWidget()
        self.header, self.body = QVBoxLayout(), QVBoxLayout(self.content)
        layout = QVBoxLayout(self)
        for each in (layout, self.header, self.body):
            each.setContentsMargins(0, 0, 0, 0)
            each.setSpacing(2)
        layout.addLayout(self.header)
        layout.addWidget(self._instead, 1)
        layout.addWidget(self.content, 1)
        self.reason.hide()
        self._instead.hide()
        self._stale = True
        document.changed.connect(self.invalidate)
        theme().changed.connect(self.invalidate)

    def refresh(self) -> None:
        raise NotImplementedError

    def invalidate(self) -> None:
        """Refresh now, or when the panel is next shown."""
        self._stale = not self.isVisible()
        if not self._stale:
            self._guarded(self.refresh)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._stale:
            self._stale = False
            self._guarded(self.refresh)

    def _guarded(self, action: Callable[[], None]) -> None:
        reason, self._needs = _("This panel met a fault in the program."), ()
        try:
            action()
            reason = ""
        except ShipStudioError as error:
            reason = str(error)
            self._needs = error.needs if isinstance(error, NotComputable) else ()
        finally:
            show_text(self.reason, reason)
            self.way_on.setVisible(bool(self._needs))
            self._instead.setVisible(bool(reason))
            self.content.setVisible(not reason)


class BackgroundPanel(Panel, Generic[_Result]):
    """For results too slow for the window's thread. Until the new one comes, the old one is faded."""

    follows_gestures = True
    """Whether to compute during a drag, or to wait for its end."""

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.worker = Latest(self._arrived, self)
        self.veil = Veil(self.content, 0.65)

    @property
    def is_current(self) -> bool:
        return self.veil.isHidden()

    def compute(self, evaluation: Evaluation) -> _Result:
        """Runs on another thread: it may read plain attributes, but no widget."""
        raise NotImplementedError

    def show_result(self, result: _Result) -> None:
        raise NotImplementedError

    def refresh(self) -> None:
        self.veil.show()
        evaluation = self.document.evaluation
        if self.follows_gestures or self.document.before_gesture is None:
            self.worker.request(lambda: self.compute(evaluation))
        else:
            self.worker.forget()

    def _arrived(self, future: "Future[_Result]") -> None:
        self.veil.hide()
        self._guarded(lambda: self.show_result(future.result()))
