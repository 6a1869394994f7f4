"""Putting the program's folder together, and packing it with NSIS."""

import argparse
import compileall
import os
import py_compile
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from packaging.version import Version

from installers.windows import artwork, runtime
from installers.windows.notices import write_notices
from installers.windows.packages import install_packages
from installers.windows.tools import ROOT, SOURCES, WORK, BuildError, find_makensis, makensis
from shipstudio import __version__
from shipstudio.gui.launcher import FAILURE_SHOWN, TASKBAR_NAME

INSTALLER = ROOT / "dist" / f"ShipStudio-{__version__}-setup.exe"
LARGEST_INSTALLER = 100_000_000
_STAGE = WORK / "stage"
_PROGRAM = _STAGE / "app"


def main(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser("installers/build.py", description=f"Build {INSTALLER.name} in dist/.")
    parser.add_argument("--runtime", type=Path, metavar="ZIP", help="python.org's embeddable Python (amd64)")
    parser.add_argument(
        "--sha256", default=runtime.OFFICIAL_SHA256, help="the hash of that zip, unless it is 3.11.9"
    )
    parser.add_argument("--quick", action="store_true", help="compress less, for trials; no limit on size")
    options = parser.parse_args(arguments)
    try:
        find_makensis()
        if options.runtime:
            _stage(runtime.official_runtime(options.runtime, options.sha256))
        else:
            _stage(runtime.repacked_runtime())
        _pack(options.quick)
    except BuildError as error:
        print(f"build: {error}", file=sys.stderr)
        return 2
    print(f"Wrote {INSTALLER} ({INSTALLER.stat().st_size / 1e6:.1f} MB)")
    return 0


def _stage(python: bytes) -> None:
    if _STAGE.exists():
        shutil.rmtree(_STAGE)
    runtime.unpack_runtime(python, _PROGRAM / "python")
    print("Fetching the Windows packages", flush=True)
    install_packages(_PROGRAM / "packages")
    print("Compiling bytecode", flush=True)
    # Unchecked, because an installer does not keep the exact times that ordinary bytecode depends on.
    unchecked = py_compile.PycInvalidationMode.UNCHECKED_HASH
    if not compileall.compile_dir(
        _PROGRAM / "packages", quiet=1, workers=0, invalidation_mode=unchecked, stripdir=str(_PROGRAM)
    ):
        raise BuildError("a module could not be compiled; Python gives the cause above")
    shutil.copy(SOURCES / "user_path.py", _PROGRAM)
    (_PROGRAM / "bin").mkdir()
    command = (SOURCES / "shipstudio.cmd").read_text()
    (_PROGRAM / "bin" / "shipstudio.cmd").write_text(command, newline="\r\n")


def _pack(quick: bool) -> None:
    print("Compressing", flush=True)
    icon, picture, packed = _STAGE / "shipstudio.ico", _STAGE / "side.bmp", _STAGE / INSTALLER.name
    icon.write_bytes(artwork.icon())
    artwork.write_side_picture(picture)
    launcher, notices = _STAGE / "ShipStudio.exe", write_notices(_PROGRAM)
    numbers = ".".join(map(str, (*Version(__version__).release, 0, 0, 0)[:4]))
    identity = {"VERSION": __version__, "VERSION_NUMBERS": numbers, "ICON": icon}
    makensis("launcher.nsi", **identity, OUTPUT=launcher, FAILURE_SHOWN=FAILURE_SHOWN)
    files = [path for path in _PROGRAM.rglob("*") if path.is_file()]
    makensis(
        "setup.nsi",
        **identity,
        OUTPUT=packed,
        COMPRESSOR="zlib" if quick else "lzma",
        PROGRAM_FILES=os.path.join(_PROGRAM, "*"),
        LAUNCHER=launcher,
        NOTICES=notices,
        SIDE_PICTURE=picture,
        TASKBAR_NAME=TASKBAR_NAME,
        SIZE_KB=sum(path.stat().st_size for path in files) // 1024,
        LONGEST_NAME=max(len(str(path.relative_to(_STAGE))) for path in files),
    )
    size = packed.stat().st_size
    if size > LARGEST_INSTALLER and not quick:
        raise BuildError(f"{packed}: {size / 1e6:.1f} MB is over the {LARGEST_INSTALLER / 1e6:.0f} MB limit")
    INSTALLER.parent.mkdir(exist_ok=True)
    shutil.move(packed, INSTALLER)
