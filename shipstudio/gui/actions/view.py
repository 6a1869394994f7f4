"""The window's layout, and what the program is."""

from typing import TYPE_CHECKING

from shipstudio import __version__
from shipstudio.gui import messages
from shipstudio.gui.faults import log_path
from shipstudio.gui.menu_action import MenuAction
from shipstudio.translation import N_, _

if TYPE_CHECKING:
    from shipstudio.gui.window import MainWindow


def about(window: "MainWindow") -> None:
    text = _(
        "For preliminary ship design, not for statutory approval.\n\n"
        "Built on Qt and PySide6, which are used under the LGPL.\n\nLog file: {log}"
    )
    messages.tell(window, f"ShipStudio {__version__}", text.format(log=log_path()))


ACTIONS = (
    MenuAction("checks", "view", 200, N_("&Checks"), lambda window: window.toggle_checks(), "Ctrl+K"),
    MenuAction("reset_layout", "view", 290, N_("&Reset layout"), lambda window: window.reset_layout()),
    MenuAction("about", "help", 900, N_("&About ShipStudio"), about, needs_design=False),
)
