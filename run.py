"""Set up ShipStudio's own environment in .venv, then start it.

python run.py                     the window, on a sample
python run.py ARGUMENTS           the same as `shipstudio ARGUMENTS`
python run.py test [ARGUMENTS]    the tests; arguments go to pytest
"""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# What Qt loads on Linux, and the Debian package of each. Qt's own message blames
# libxcb-cursor0 whichever is missing, so they are tried one by one.
QT_LIBRARIES = {
    "libEGL.so.1": "libegl1",
    "libGL.so.1": "libgl1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libxkbcommon.so.0": "libxkbcommon0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libX11-xcb.so.1": "libx11-xcb1",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-randr.so.0": "libxcb-randr0",
    "libxcb-shape.so.0": "libxcb-shape0",
    "libxcb-xfixes.so.0": "libxcb-xfixes0",
}


def say(message: str) -> None:
    print(message, file=sys.stderr)


def succeeds(*command: object) -> bool:
    """Run a set-up step. Its output goes to standard error, so `--json` output stays clean."""
    return subprocess.call([str(word) for word in command], stdout=sys.stderr) == 0


def missing_packages() -> list[str]:
    missing = []
    for library, package in QT_LIBRARIES.items():
        try:
            ctypes.CDLL(library)
        except OSError:
            missing.append(package)
    return missing


def provide_qt_libraries() -> None:
    if sys.platform != "linux" or not (missing := missing_packages()):
        return
    if os.geteuid() == 0 and shutil.which("apt-get"):
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        succeeds("apt-get", "update", "-qq")
        succeeds("apt-get", "install", "-y", "-qq", "--no-install-recommends", *missing)
        missing = missing_packages()
    if missing:
        say("The window needs system libraries that are missing. On Debian or Ubuntu:")
        say("    sudo apt-get install " + " ".join(missing))


def provide_environment(for_tests: bool) -> None:
    """Install into .venv, unless it already holds what pyproject.toml and constraints.txt ask for."""
    recipe = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    fingerprint = hashlib.sha256(recipe + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / ("installed-for-tests" if for_tests else "installed")
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == fingerprint:
        return
    say(f"Setting up {ENVIRONMENT}. This takes a minute or two, once.")
    has_pip = PYTHON.exists() and any(PYTHON.parent.glob("pip*"))
    if not has_pip and not succeeds(sys.executable, "-m", "venv", "--clear", ENVIRONMENT):
        sys.exit("Python could not make an environment. On Debian or Ubuntu: sudo apt install python3-venv")
    project = f"{ROOT}[test]" if for_tests else ROOT
    if not succeeds(PYTHON, "-m", "pip", "install", "-q", "-c", ROOT / "constraints.txt", "-e", project):
        sys.exit("The packages could not be installed; pip gives the cause above.")
    stamp.write_text(fingerprint)
    (ENVIRONMENT / "installed").write_text(fingerprint)


def main(arguments: list[str]) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an older Python meets first
        sys.exit(f"ShipStudio needs Python 3.11 or later; this is {sys.version.split()[0]}.")
    for_tests = arguments[:1] == ["test"]
    provide_qt_libraries()
    provide_environment(for_tests)
    if for_tests:
        return subprocess.call([str(PYTHON), "-m", "pytest", *(arguments[1:] or ["-n", "auto"])], cwd=ROOT)
    return subprocess.call([str(PYTHON), "-m", "shipstudio", *(arguments or ["coaster"])])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
