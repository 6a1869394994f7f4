"""Starting the window."""

import os
import sys

from PySide6.QtCore import QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from shipstudio.errors import InputError
from shipstudio.formats.sources import open_source
from shipstudio.gui.faults import FaultReporter, start_log
from shipstudio.gui.window import MainWindow
from shipstudio.locations import RESOURCES
from shipstudio.translation import _

_SCREEN_VARIABLES = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def run_window(source: str | None) -> int:
    if source is not None and not os.path.exists(source) and sys.stderr is not None:
        # A mistyped name or command is answered in the terminal, where it was typed.
        open_source(source)
    if sys.platform == "linux" and not any(os.environ.get(name) for name in _SCREEN_VARIABLES):
        raise InputError(_("there is no screen for the window; see shipstudio --help for the commands"))
    start_log()
    application = QApplication.instance() or QApplication(sys.argv[:1])
    window = start(source)
    window.setWindowIcon(QIcon(str(RESOURCES / "icons" / "shipstudio.svg")))
    return application.exec()


def start(source: str | None) -> MainWindow:
    window = MainWindow()
    FaultReporter(window, window.files.save_as).install()
    window.show()

    def open_first_design() -> None:
        if source is not None:
            window.open(source)
        window.files.offer_recovery()

    QTimer.singleShot(0, window, open_first_design)
    return window
