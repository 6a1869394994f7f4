import gc

import pytest
from PySide6.QtCore import QCoreApplication, QEvent

from shipstudio.gui import messages
from shipstudio.gui.window import MainWindow


class User:
    """Answers the window's questions and file dialogs. One that a test did not expect fails it."""

    def __init__(self):
        self.answers, self.paths, self.told = [], [], []

    def ask(self, parent, text, detail, answers):
        self.told.append(f"{text} {detail}".strip())
        if len(answers) == 1:
            return 0
        assert self.answers, f"unexpected question: {text}"
        return list(answers).index(self.answers.pop(0))

    def choose(self, parent, title, *details):
        assert self.paths, f"unexpected file dialog: {title}"
        return self.paths.pop(0)


@pytest.fixture
def user(monkeypatch):
    user = User()
    monkeypatch.setattr(messages, "ask", user.ask)
    monkeypatch.setattr(messages, "choose_file_to_open", user.choose)
    monkeypatch.setattr(messages, "choose_file_to_write", user.choose)
    return user


@pytest.fixture
def new_window(qtbot, user):
    """Make real 1366 x 768 windows, which are closed without saving when the test ends."""
    windows = []

    def make():
        window = MainWindow()
        window.resize(1366, 768)
        window.show()
        window.activateWindow()
        qtbot.waitExposed(window)
        windows.append(window)
        return window

    yield make
    for window in windows:
        if window.has_design:
            window.document.undo_stack.setClean()
        if window.isVisible():
            window.close()
        window.deleteLater()
    windows.clear()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()


@pytest.fixture
def window(new_window):
    return new_window()
