"""The licence notices of everything that the installer carries."""

import re
import shutil
from importlib.metadata import Distribution
from pathlib import Path

from installers.windows.packages import distributions
from installers.windows.tools import SOURCES, BuildError

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
# Qt's wheels hold only the text of its commercial licence, which is not the one used.
_QT = ("pyside6", "shiboken6")


def write_notices(program: Path) -> Path:
    """Fill `program`/licences, and give the file that lists its contents."""
    folder = program / "licences"
    shutil.copytree(SOURCES / "licences", folder)
    shutil.copy(program / "python" / "LICENSE.txt", folder / "Python.txt")
    packages = distributions(program / "packages")
    own, lines = packages.pop("shipstudio"), []
    _copy_texts(own, folder / "shipstudio")
    for name, package in sorted(packages.items()):
        licence = "LGPL-3.0-only" if name.startswith(_QT) else licence_name(package)
        if not name.startswith(_QT) and not _copy_texts(package, folder / name) and not licence:
            raise BuildError(f"{name} states no licence, so it cannot be shipped")
        lines.append(f"{package.name} {package.version}: {licence or 'see its folder'}")
    notices = folder / "NOTICES.txt"
    text = notices.read_text(encoding="utf-8").format(
        version=own.version, qt=packages["shiboken6"].version, packages="\n".join(lines)
    )
    # With the mark and these line ends, both NSIS and an old Notepad read it.
    notices.write_text(text, encoding="utf-8-sig", newline="\r\n")
    return notices


def licence_name(package: Distribution) -> str:
    fields = package.metadata
    classifiers = [text for text in fields.get_all("Classifier") or [] if text.startswith("License ::")]
    # Some packages put the whole text of their licence in the field meant for its name.
    short = [text for text in fields.get_all("License") or [] if len(text) < 60]
    names = fields.get_all("License-Expression") or short or [text.split(" :: ")[-1] for text in classifiers]
    return ", ".join(names)


def _copy_texts(package: Distribution, folder: Path) -> bool:
    for file in package.files or []:
        source = Path(str(file.locate()))
        if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyc") and source.is_file():
            parts = [part for part in file.parts[1:] if part != "licenses"] or [file.name]
            folder.mkdir(exist_ok=True)
            shutil.copy(source, folder / "-".join(parts))
    return folder.exists()
