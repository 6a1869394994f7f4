"""An unexpected exception is logged and shown, and the window stays, so that the work can be saved."""

import contextlib
import logging
import logging.handlers
import sys
import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from shipstudio import __version__
from shipstudio.gui.messages import message_box
from shipstudio.gui.storage import home_folder
from shipstudio.translation import _


def log_path() -> Path:
    return home_folder() / "shipstudio.log"


def start_log() -> None:
    # Having nowhere to log is no reason not to start.
    with contextlib.suppress(OSError):
        home_folder().mkdir(parents=True, exist_ok=True)
        handler = logging.handlers.RotatingFileHandler(log_path(), "a", 1_000_000, 1, encoding="utf-8")
        handler.setFormatter(logging.Formatter(f"%(asctime)s {__version__} %(levelname)s %(message)s"))
        logging.getLogger("shipstudio").addHandler(handler)


class FaultReporter(QObject):
    _raised = Signal(str, str)

    def __init__(self, window: QWidget, save_as: Callable[[], object]) -> None:
        super().__init__(window)
        self._window, self._save_as = window, save_as
        self.box: QMessageBox | None = None
        self._dismissed: set[str] = set()
        # Queued: the exception may come from a thread, or from the middle of painting.
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)

    def install(self) -> None:
        sys.excepthook = self._report

    def _report(self, kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
        logging.getLogger(__name__).error("Unexpected exception", exc_info=(kind, error, trace))
        details = "".join(traceback.format_exception(kind, error, trace))
        # A fault in painting comes again whenever its message closes, and would bar the way to Save.
        if "in paint" in details:
            if details in self._dismissed:
                return
            self._dismissed.add(details)
        self._raised.emit(f"{kind.__name__}: {error}"[:300], details)

    def _show(self, summary: str, details: str) -> None:
        if self.box is not None and self.box.isVisible():
            return
        text = _("ShipStudio met a fault of its own. Your design is still here, and can be saved.")
        where = _("The details are in {file}").format(file=log_path())
        self.box = message_box(self._window, QMessageBox.Icon.Critical, text, f"{summary}\n\n{where}")
        self.box.setDetailedText(details)
        self.box.addButton(_("Save as…"), QMessageBox.ButtonRole.AcceptRole).clicked.connect(
            lambda: self._save_as()
        )
        self.box.addButton(_("Continue"), QMessageBox.ButtonRole.RejectRole)
        self.box.open()
