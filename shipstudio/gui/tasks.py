"""Work off the window's thread. The work must not touch a widget; designs and results are safe to read."""

import contextvars
import threading
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from PySide6.QtCore import QEventLoop, QObject, Qt, QTimer
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QLabel, QProgressBar, QVBoxLayout, QWidget

from shipstudio.translation import _

_Result = TypeVar("_Result")
_POLL_MS = 10
_QUIET_MS = 250

Progress = Callable[[float, str], None]
"""Takes the share done, from 0 to 1, and what is being done. Raises `Cancelled` if the user has asked."""


class Cancelled(Exception):
    """The user stopped the work."""


def _in_thread(work: Callable[[], _Result]) -> "Future[_Result]":
    future: Future[_Result] = Future()

    def run() -> None:
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=contextvars.copy_context().run, args=(run,), daemon=True).start()
    return future


class Latest(QObject):
    """Runs one piece of work at a time, and delivers only the answer to the latest request."""

    def __init__(self, deliver: "Callable[[Future[Any]], None]", parent: QObject) -> None:
        """`deliver` is called on the window's thread; `.result()` gives the answer or raises its error."""
        super().__init__(parent)
        self._deliver = deliver
        self._running: Future[Any] | None = None
        self._waiting: Callable[[], Any] | None = None
        self._wanted = False
        # Polled rather than signalled, so that the thread never touches an object that may be gone.
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    @property
    def busy(self) -> bool:
        return self._wanted

    def request(self, work: Callable[[], Any]) -> None:
        self._waiting, self._wanted = work, True
        self._timer.start()
        self._poll()

    def forget(self) -> None:
        self._waiting, self._wanted = None, False

    def _poll(self) -> None:
        if self._running is not None and not self._running.done():
            return
        finished, self._running = self._running, None
        if self._waiting is not None:
            self._running, self._waiting = _in_thread(self._waiting), None
            return
        self._timer.stop()
        if self._wanted and finished is not None:
            self._wanted = False
            self._deliver(finished)


class _ProgressDialog(QDialog):
    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent)
        self.cancelled = False
        self.setWindowTitle(title)
        self.setModal(True)
        self.setMinimumWidth(380)
        self.label = QLabel(title, textFormat=Qt.TextFormat.PlainText)
        self.bar = QProgressBar(minimum=0, maximum=0)
        buttons = QDialogButtonBox()
        buttons.addButton(_("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (self.label, self.bar, buttons):
            layout.addWidget(widget)

    def reject(self) -> None:
        self.cancelled = True
        self.label.setText(_("Stopping…"))


def run_with_progress(parent: QWidget, title: str, work: Callable[[Progress], _Result]) -> _Result:
    """Run `work` while the window keeps drawing, and give its answer or raise its error or `Cancelled`."""
    dialog = _ProgressDialog(parent, title)
    reports: list[tuple[float, str]] = []

    def progress(share: float, text: str) -> None:
        if dialog.cancelled:
            raise Cancelled
        reports.append((share, text))

    future = _in_thread(lambda: work(progress))
    loop, timer = QEventLoop(), QTimer(dialog, interval=_POLL_MS)

    def poll() -> None:
        if reports and not dialog.cancelled:
            share, text = reports[-1]
            dialog.bar.setMaximum(100)
            dialog.bar.setValue(round(100 * share))
            dialog.label.setText(text or title)
        if future.done():
            loop.quit()

    timer.timeout.connect(poll)
    timer.start()
    # Quick work shows no dialog; clicks wait meanwhile, so that nothing changes under it.
    QTimer.singleShot(_QUIET_MS, loop, loop.quit)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    if not future.done():
        dialog.show()
        loop.exec()
    timer.stop()
    dialog.hide()
    dialog.deleteLater()
    return future.result()
