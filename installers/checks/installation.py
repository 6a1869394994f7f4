"""Where an installed ShipStudio is in a prefix, and the things that a user does with it."""

import subprocess
import sys
from pathlib import Path

from installers.checks.prefix import Prefix
from installers.checks.screen import Screen

APPS_KEY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\ShipStudio"
DESIGN_WINDOW = ".+ – ShipStudio"
CHECKS = Path(__file__).resolve().parent


class Installation:
    def __init__(self, installer: Path, windows: Prefix, screen: Screen) -> None:
        self.installer, self.windows, self.screen = str(installer), windows, screen
        self.folder = windows.profile / "AppData/Local/Programs/ShipStudio"
        self.home = windows.profile / "AppData/Local/ShipStudio"
        self.menu_shortcut = (
            windows.profile / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/ShipStudio.lnk"
        )
        self.desktop_shortcut = windows.profile / "Desktop/ShipStudio.lnk"
        self.design = windows.profile / "Documents/Tugas akhir/Kapal Ωméga 船.ship"

    @property
    def python(self) -> Path:
        return self.folder / "app/python/python.exe"

    def files(self) -> set[Path]:
        return {path.relative_to(self.folder) for path in self.folder.rglob("*") if path.is_file()}

    def install_silently(self, *options: str, into: Path | None = None) -> int:
        # /D= takes the rest of the line and no quotes, which wine would put around a word with spaces.
        folder = f"/D={self.windows.windows_path(into)}".split(" ") if into else []
        return self.windows.status(self.installer, "/S", *options, *folder)

    def uninstall_silently(self) -> int:
        """With _?= the uninstaller runs in place and gives its status; without, it returns at once."""
        folder = f"_?={self.windows.windows_path(self.folder)}".split(" ")
        return self.windows.status(self.folder / "Uninstall ShipStudio.exe", "/S", *folder)

    def double_click(self, path: Path) -> None:
        self.windows.merge_file_types()
        self.windows.start("start", path)

    def quit(self, title: str = DESIGN_WINDOW) -> None:
        self.screen.close(title)
        self.screen.wait_until_empty()
        self.windows.wait_until_idle()

    def command(self, *words: str | Path, status: int = 0) -> str:
        """What `shipstudio WORDS` prints in a terminal, found through the user's PATH."""
        return self.windows.output("cmd", "/c", "shipstudio", *words, status=status)

    def ask_neighbour(self, *words: str) -> str:
        return self.windows.output(self.python, str(CHECKS / "neighbour.py"), *words)


def on_linux(*words: str | Path) -> str:
    """What the same command prints from this checkout."""
    command = [sys.executable, "-m", "shipstudio", *words]
    return subprocess.run(command, cwd=CHECKS.parents[1], check=True, capture_output=True, text=True).stdout
