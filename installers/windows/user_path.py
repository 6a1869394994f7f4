"""`user_path.py add|remove FOLDER`: edit the user's PATH. The installer and the uninstaller run it.

NSIS cannot do this safely: its strings end at 1024 characters, and a longer PATH would be lost.
"""

import sys


def edited(path: str, folder: str, wanted: bool) -> str:
    """`path` with `folder` or without it. Every other entry stays exactly as it was written."""
    entries = path.split(";") if path else []
    others = [entry for entry in entries if entry.strip('"').rstrip("\\").lower() != folder.lower()]
    if not wanted:
        return ";".join(others)
    return path if others != entries else ";".join([*entries, folder])


if sys.platform == "win32" and __name__ == "__main__":
    import winreg

    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            old, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            old, kind = "", winreg.REG_EXPAND_SZ
        new = edited(old, sys.argv[2], sys.argv[1] == "add")
        if new != old:
            winreg.SetValueEx(key, "Path", 0, kind, new)
