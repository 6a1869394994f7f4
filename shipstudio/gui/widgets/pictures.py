"""Copying or saving what a widget shows, as a picture."""

from PySide6.QtCore import QBuffer, Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QWidget

from shipstudio.formats.files import write_atomically
from shipstudio.gui.storage import working_folder
from shipstudio.gui.writing import write_file
from shipstudio.translation import _


def add_picture_actions(menu: QWidget, widget: QWidget) -> None:
    def save() -> None:
        picture = QBuffer()
        widget.grab().save(picture, "PNG")
        write_file(
            widget,
            _("Save picture"),
            working_folder() / "plot.png",
            _("PNG pictures (*.png)"),
            lambda path: write_atomically(path, bytes(picture.data().data())),
        )

    menu.addAction(_("Copy picture"), lambda: QGuiApplication.clipboard().setPixmap(widget.grab()))
    menu.addAction(_("Save picture…"), save)


def offer_picture(widget: QWidget) -> None:
    """For a view with no menu of its own."""
    widget.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
    add_picture_actions(widget, widget)
