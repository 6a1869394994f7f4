"""Making a hull, and reshaping it as a whole."""

from typing import TYPE_CHECKING, Any

from shipstudio.gui.menu_action import MenuAction
from shipstudio.translation import N_

if TYPE_CHECKING:
    from shipstudio.gui.hull_forms.dialog import FormDialog
    from shipstudio.gui.window import MainWindow


def new_design(window: "MainWindow") -> None:
    from shipstudio.gui.hull_forms.new_design import NewDesignDialog

    dialog = NewDesignDialog(window)
    # If the open design is kept after all, the dialog comes back with what was typed.
    while dialog.exec() and dialog.design is not None and not window.files.adopt(dialog.design):
        pass
    dialog.deleteLater()


def scale_hull(window: "MainWindow") -> None:
    from shipstudio.gui.hull_forms.reshape import ScaleDialog

    _edit(window, ScaleDialog(window, window.document.settled_design))


def shift_hull(window: "MainWindow") -> None:
    from shipstudio.gui.hull_forms.reshape import ShiftDialog

    _edit(window, ShiftDialog(window, window.document.settled_design))


def _edit(window: "MainWindow", dialog: "FormDialog[Any]") -> None:
    if dialog.exec() and dialog.design is not None:
        window.document.edit(dialog.windowTitle(), dialog.design)
    dialog.deleteLater()


ACTIONS = (
    MenuAction(
        "new_design",
        "file",
        100,
        N_("&New design…"),
        new_design,
        "Ctrl+N",
        needs_design=False,
        start_button=N_("New design…"),
    ),
    MenuAction("scale_hull", "hull", 300, N_("Sca&le hull…"), scale_hull),
    MenuAction("shift_hull", "hull", 310, N_("Shift C&b and LCB…"), shift_hull),
)
