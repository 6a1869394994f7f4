"""Light and dark themes. Whatever draws by itself takes `colours()`, and again at `theme().changed`."""

from dataclasses import dataclass
from functools import cache

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from shipstudio.sheets.check import Status
from shipstudio.translation import N_

THEMES = {"system": N_("As the &system"), "light": N_("&Light"), "dark": N_("&Dark")}


@dataclass(frozen=True)
class Colours:
    window: str
    base: str
    alternate: str
    border: str
    text: str
    muted: str
    accent: str
    on_accent: str
    water: str
    input_background: str
    good: str
    warning: str
    bad: str
    series: tuple[str, ...]

    def of_status(self, status: Status) -> str:
        return {Status.FAIL: self.bad, Status.WARNING: self.warning, Status.PASS: self.good}.get(
            status, self.muted
        )


LIGHT = Colours(
    window="#f0f2f5",
    base="#ffffff",
    alternate="#f5f7fa",
    border="#cdd3db",
    text="#1c2430",
    muted="#5b6675",
    accent="#1565a8",
    on_accent="#ffffff",
    water="#1287c4",
    input_background="#fff6d6",
    good="#1b7a3d",
    warning="#965c00",
    bad="#c02626",
    series=("#1565a8", "#c8500a", "#1b7a3d", "#9c3fa8", "#0b8186", "#8a6d00", "#c02660", "#5b6675"),
)
DARK = Colours(
    window="#262b33",
    base="#1a1e24",
    alternate="#21262d",
    border="#424a56",
    text="#e4e8ee",
    muted="#a0aab8",
    accent="#62aef0",
    on_accent="#10161d",
    water="#4cc2f5",
    input_background="#443b1c",
    good="#5fcf87",
    warning="#f0b84f",
    bad="#ff8080",
    series=("#62aef0", "#f59a55", "#5fcf87", "#d591e0", "#4fd1d6", "#e0c552", "#f57fab", "#a0aab8"),
)


class Theme(QObject):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours = LIGHT

    def apply(self, name: str) -> None:
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        system_is_dark = application.styleHints().colorScheme() == Qt.ColorScheme.Dark
        self.colours = DARK if name == "dark" or (name == "system" and system_is_dark) else LIGHT
        style_sheet = _style_sheet(self.colours)
        if application.styleSheet() != style_sheet:
            application.setStyleSheet("")
            application.setStyle("Fusion")
            application.setPalette(_palette(self.colours))
            application.setStyleSheet(style_sheet)
            self.changed.emit()


@cache
def theme() -> Theme:
    return Theme()


def colours() -> Colours:
    return theme().colours


def _palette(c: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(c.window), QColor(c.window))
    for colour, roles in (
        (c.base, (role.Base, role.ToolTipBase)),
        (c.alternate, (role.AlternateBase,)),
        (c.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)),
        (c.muted, (role.PlaceholderText,)),
        (c.accent, (role.Highlight, role.Link, role.Accent)),
        (c.on_accent, (role.HighlightedText,)),
        (c.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    faded = QColor(c.muted)
    faded.setAlpha(150)
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, faded)
    return palette


def _style_sheet(c: Colours) -> str:
    """Labels take their look from a `role` property: title, heading, muted, error, warning."""
    return f"""
        QLabel[role="title"] {{ font-size: 22pt; font-weight: 600; }}
        QLabel[role="heading"] {{ font-weight: 600; color: {c.accent}; padding-top: 4px; }}
        QLabel[role="muted"] {{ color: {c.muted}; }}
        QLabel[role="error"] {{ color: {c.bad}; }}
        QLabel[role="warning"] {{ color: {c.warning}; }}
        QLineEdit[refused="true"] {{ border: 1px solid {c.bad}; border-radius: 2px; padding: 1px; }}
        QToolBar {{ border: none; spacing: 2px; }}
        QToolBar#main {{ border-bottom: 1px solid {c.border}; padding: 0 4px; }}
        QTabBar#workspaces::tab {{ padding: 6px 14px; border: none; border-bottom: 3px solid transparent; }}
        QTabBar#workspaces::tab:hover {{ border-bottom-color: {c.border}; }}
        QTabBar#workspaces::tab:selected {{ color: {c.accent}; border-bottom-color: {c.accent}; }}
        QToolBar#summary {{ background: {c.base}; border-top: 1px solid {c.border}; }}
        QStatusBar::item {{ border: none; }}
        QHeaderView::section:horizontal {{ padding-left: 4px; padding-right: 4px; }}
        QTableView {{ gridline-color: {c.border}; }}
    """
