"""Opening a hull file in the window."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from shipstudio.formats.sources import open_source
from shipstudio.model.design import Design


def import_hull(parent: QWidget, path: Path) -> Design | None:
    """The design made from a hull file, or None if the user gives up."""
    return open_source(path).design
