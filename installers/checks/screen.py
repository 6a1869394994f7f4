"""A private X screen without OpenGL, and a user's hands and eyes on it."""

import os
import re
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

T = TypeVar("T")


class CheckFailed(Exception):
    pass


def expect(condition: object, failure: str) -> None:
    if not condition:
        raise CheckFailed(failure)


def wait_for(found: Callable[[], T | None], what: str, seconds: float = 90) -> T:
    deadline = time.monotonic() + seconds
    while not (result := found()):
        expect(time.monotonic() < deadline, f"waited {seconds:g} s for {what}")
        time.sleep(0.3)
    return result


class Screen:
    def __init__(self, display: str, pictures: Path) -> None:
        self.display, self._pictures = display, pictures

    def ids(self) -> list[str]:
        """Of the visible windows, oldest first."""
        return re.findall(r"0x\w+", self._run("xprop", "-root", "_NET_CLIENT_LIST"))

    def titles(self) -> dict[str, str]:
        """The id of each visible window, by its title."""
        return {self._run("xdotool", "getwindowname", window).strip(): window for window in self.ids()}

    def window(self, title: str) -> str:
        """Wait for a window whose whole title matches this pattern, and give it the keyboard."""

        def find() -> str | None:
            return next((window for name, window in self.titles().items() if re.fullmatch(title, name)), None)

        window = wait_for(find, f"a window called '{title}'")
        self._run("xdotool", "windowactivate", window)
        time.sleep(1.5)
        return window

    def wait_until_empty(self) -> None:
        wait_for(lambda: not self.titles(), "every window to close", 60)

    def press(self, *keys: str) -> None:
        self._run("xdotool", "key", "--delay", "150", *keys)
        time.sleep(1)

    def press_until(self, key: str, done: Callable[[], object], what: str) -> None:
        """Wine may lose a key that is pressed while the program is busy, so it is pressed again."""

        def attempt() -> bool:
            self.press(key)
            for _moment in range(12):
                if done():
                    return True
                time.sleep(0.5)
            return False

        wait_for(attempt, what)

    def open_dialog(self, key: str, title: str) -> None:
        self.press_until(key, lambda: title in self.titles(), f"the dialog '{title}'")
        self.window(title)

    def close(self, title: str) -> None:
        window = self.window(title)
        self.press_until("ctrl+q", lambda: window not in self.titles().values(), f"'{title}' to close")

    def click(self, window: str, x: int, y: int) -> None:
        self._run("xdotool", "mousemove", "--window", window, str(x), str(y), "click", "1")

    def photograph(self, name: str) -> None:
        self._run("import", "-silent", "-window", "root", str(self._pictures / f"{name}.png"))

    def change_since(self, earlier: str, name: str) -> float:
        """Take a photograph, and give the share of its pixels that differ from an earlier one."""
        self.photograph(name)
        pair = (str(self._pictures / f"{each}.png") for each in (earlier, name))
        difference = ("-compose", "difference", "-composite", "-threshold", "0")
        return float(self._run("convert", *pair, *difference, "-format", "%[fx:mean]", "info:"))

    def _run(self, *command: str) -> str:
        environment = os.environ | {"DISPLAY": self.display, "LC_ALL": "C.UTF-8"}
        return subprocess.run(command, env=environment, capture_output=True, text=True, timeout=60).stdout


@contextmanager
def private_screen(pictures: Path) -> Iterator[Screen]:
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x860x24", "-extension", "GLX"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            assert server.stdout is not None
            display = ":" + server.stdout.readline().strip()
            # It ends when its screen does.
            subprocess.Popen(
                ["openbox"],
                env=os.environ | {"DISPLAY": display},
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
            )
            yield Screen(display, pictures)
        finally:
            server.terminate()
