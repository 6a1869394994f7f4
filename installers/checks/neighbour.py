"""Run by the installed Python, as another Windows program beside ShipStudio.

neighbour.py hold FILE        keep the file open, as Excel does, until standard input closes
neighbour.py message TITLE    print the text of a native message box
neighbour.py clipboard        print the clipboard's text
"""

import ctypes
import sys

assert sys.platform == "win32"

_MESSAGE_TEXT_ID = 0xFFFF


def hold(file: str) -> None:
    import _winapi

    access, share_reading = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE, 1
    create = ctypes.windll.kernel32.CreateFileW
    assert create(file, access, share_reading, None, _winapi.OPEN_EXISTING, 0, None) != -1
    print("held", flush=True)
    sys.stdin.read()


def message(title: str) -> None:
    windows, text = ctypes.windll.user32, ctypes.create_unicode_buffer(4000)
    windows.GetDlgItemTextW(windows.FindWindowW("#32770", title), _MESSAGE_TEXT_ID, text, len(text))
    sys.stdout.buffer.write(text.value.encode())


def clipboard() -> None:
    from PySide6.QtGui import QGuiApplication

    sys.stdout.buffer.write(QGuiApplication([]).clipboard().text().encode())


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
