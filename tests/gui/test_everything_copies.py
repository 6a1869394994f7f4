"""Every table and plot, in every panel, gets out of the window."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import (
    QApplication,
    QGraphicsView,
    QMenu,
    QTableView,
    QTabWidget,
    QTextBrowser,
    QWidget,
)

from shipstudio.gui.panels.base import BackgroundPanel
from shipstudio.gui.widgets import plot
from tests.manual.pictures import shown, wait_until

# The 3D view has a button for it, and the hull editor's views open their menu when the button is let go.
OWN_WAY = {"ShipView", "LinesView", "OffsetsGrid"}
NO_FIGURE = {"Veil", "footer", "summary_strip"}


def shows_a_result(widget):
    kinds = [kind for kind in type(widget).__mro__ if kind.__module__.startswith("shipstudio")]
    if {name for k in kinds for name in (k.__name__, k.__module__.split(".")[-1])} & (OWN_WAY | NO_FIGURE):
        return False
    painted = any("paintEvent" in vars(kind) for kind in kinds)
    return painted or isinstance(widget, QTableView | QGraphicsView | QTextBrowser)


def copied(widget):
    QApplication.clipboard().clear()
    if widget.contextMenuPolicy() == Qt.ContextMenuPolicy.ActionsContextMenu or isinstance(
        widget, QTextBrowser
    ):
        choose_copy(widget)
    else:
        at = widget.rect().center()
        widget.contextMenuEvent(QContextMenuEvent(QContextMenuEvent.Reason.Mouse, at, widget.mapToGlobal(at)))
    content = QApplication.clipboard().mimeData()
    return content is not None and (content.hasImage() or ("<td" in content.html() and content.hasText()))


def choose_copy(menu):
    for action in menu.actions():
        if action.text().startswith(("Copy the whole", "Copy picture")):
            action.trigger()


class Chooser(QMenu):
    def exec(self, at):
        choose_copy(self)


def test_every_table_and_plot_copies(window, monkeypatch):
    monkeypatch.setattr(plot, "QMenu", Chooser)
    window.open("ferry")
    window.toggle_checks()
    results = {}

    def try_all(place):
        QApplication.processEvents()
        wait_until(lambda: all(panel.is_current for panel in shown(window, BackgroundPanel)))
        for widget in filter(shows_a_result, shown(window, QWidget)):
            if widget not in results:
                results[widget] = (place, type(widget).__name__, copied(widget))

    for workspace in window.workspaces:
        for place in workspace.places:
            panel = window.reveal(workspace.name, place.name)
            try_all(place.name)
            for tabs in [*panel.findChildren(QTabWidget), *[panel] * isinstance(panel, QTabWidget)]:
                for index in range(1, tabs.count()):
                    tabs.setCurrentIndex(index)
                    try_all(place.name)
    assert len(results) > 50
    assert [(place, kind) for place, kind, works in results.values() if not works] == []
