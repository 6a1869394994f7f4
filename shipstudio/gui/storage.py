"""Where the window keeps its own files: settings, the log, and unsaved work."""

import os
from pathlib import Path

from PySide6.QtCore import QSettings, QStandardPaths

_RECENT_FILES = 8


def home_folder() -> Path:
    """`SHIPSTUDIO_HOME` if it is set; otherwise the user's application data."""
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(os.environ.get("SHIPSTUDIO_HOME") or Path(data) / "ShipStudio")


def settings() -> QSettings:
    return QSettings(str(home_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recent_files() -> list[Path]:
    names = settings().value("recent_files") or []
    # An INI file gives a list of one back as plain text.
    return [Path(name) for name in (names if isinstance(names, list) else [str(names)])]


def remember_file(path: Path) -> None:
    paths = [path, *(other for other in recent_files() if other != path)]
    settings().setValue("recent_files", [str(other) for other in paths[:_RECENT_FILES]])


def working_folder() -> Path:
    """Where a file dialog starts: beside the latest design, or in Documents."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = [*(path.parent for path in recent_files()), Path(documents)]
    return next((folder for folder in folders if os.path.isdir(folder)), Path.home())
