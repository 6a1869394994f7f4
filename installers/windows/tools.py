"""Running pip and NSIS, and checking what was downloaded."""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SOURCES = Path(__file__).resolve().parent
WORK = ROOT / "build" / "windows"
DOWNLOADS = WORK / "downloads"
WINDOWS_WHEELS = ("--no-deps", "--only-binary", ":all:", "--platform", "win_amd64")


class BuildError(Exception):
    """Its message is one line that says what to put right."""


def pip(*words: object) -> None:
    command = [sys.executable, "-m", "pip", "--disable-pip-version-check", "-q", *map(str, words)]
    if subprocess.call(command) != 0:
        raise BuildError("pip failed; it gives the cause above")


def check_hash(path: Path, expected: str) -> None:
    found = hashlib.sha256(path.read_bytes()).hexdigest()
    if found != expected.lower():
        raise BuildError(f"{path}: its SHA-256 is {found}, not {expected.lower()}")


def download(requirement: str, file: str, sha256: str, *options: str) -> Path:
    """One file from the package index. pip checks its hash before it runs any of it."""
    path = DOWNLOADS / file
    if not path.exists():
        DOWNLOADS.mkdir(parents=True, exist_ok=True)
        listing = DOWNLOADS / "wanted.txt"
        listing.write_text(f"{requirement} --hash=sha256:{sha256}\n")
        pip("download", *options, "-r", listing, "-d", DOWNLOADS)
    check_hash(path, sha256)
    return path


def find_makensis() -> str:
    usual = os.path.join(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    if found := shutil.which("makensis") or shutil.which("makensis", path=usual):
        return found
    raise BuildError("NSIS 3 is missing. Debian: apt-get install nsis. Windows: winget install NSIS.NSIS")


def makensis(script: str, **definitions: object) -> None:
    # NSIS for Windows comes with 32-bit stubs only, and wine64 alone runs only 64-bit ones.
    target = "x86-unicode" if os.name == "nt" else "amd64-unicode"
    defined = [f"-D{name}={value}" for name, value in {**definitions, "TARGET": target}.items()]
    command = [find_makensis(), "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defined, str(SOURCES / script)]
    if subprocess.call(command) != 0:
        raise BuildError(f"{script}: NSIS failed; it gives the cause above")
