"""The window's layout."""

from shipstudio.gui.menu_action import MenuAction
from shipstudio.translation import N_

ACTIONS = (
    MenuAction("checks", "view", 200, N_("&Checks"), lambda window: window.toggle_checks(), "Ctrl+K"),
    MenuAction("reset_layout", "view", 290, N_("&Reset layout"), lambda window: window.reset_layout()),
)
