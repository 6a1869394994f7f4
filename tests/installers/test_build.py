import hashlib
import io
import struct
import sys
import zipfile

import pytest
import xlsxwriter
from PySide6.QtGui import QImageReader

from installers.checks.appendix import compare
from installers.checks.screen import CheckFailed
from installers.windows import artwork, runtime
from installers.windows.notices import write_notices
from installers.windows.packages import prune, read_pins, resolve
from installers.windows.tools import BuildError
from installers.windows.user_path import edited

STEM = f"python{sys.version_info.major}{sys.version_info.minor}"
REQUIRES = {
    "plot": ["Core_Maths>=2", "colours; sys_platform == 'win32'", "x11; sys_platform == 'linux'"],
    "core-maths": ["fast; extra == 'speed'", "plot"],
}
INSTALLED = {"plot": "1.0", "core-maths": "2.1", "colours": "0.4", "x11": "7", "fast": "3"}


def resolved(wanted, constraints="", installed=INSTALLED):
    return resolve(
        wanted, read_pins(constraints), installed, lambda new: {n: REQUIRES.get(n, []) for n in new}
    )


def test_what_windows_needs_is_followed_and_takes_the_tested_versions():
    assert resolved(["Plot>=1"]) == {"plot": "1.0", "core-maths": "2.1", "colours": "0.4"}


def test_an_extra_brings_its_packages():
    assert resolved(["plot", "core.maths[speed]"])["fast"] == "3"


def test_a_package_for_windows_alone_must_be_pinned():
    here = {"plot": "1.0", "core-maths": "2.1"}
    with pytest.raises(BuildError, match=r"colours .* pin it"):
        resolved(["plot"], installed=here)
    assert resolved(["plot"], "# pins\n\nColours==0.5  # Windows\n", here)["colours"] == "0.5"


@pytest.mark.parametrize(("wanted", "constraints"), [("plot", "plot==1.1"), ("plot>=2", "")])
def test_a_version_that_was_not_tested_is_refused(wanted, constraints):
    with pytest.raises(BuildError, match=r"the tests run on 1\.0"):
        resolved([wanted], constraints)


def runtime_zip(folder="", stem=STEM, machine=0x8664):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(f"{folder}{stem}.dll", struct.pack("<60xI4sH", 64, b"PE", machine))
        archive.writestr(f"{folder}{stem}._pth", "#import site")
    return content.getvalue()


@pytest.mark.parametrize("folder", ["", "cp311/"])
def test_the_official_and_the_repacked_runtime_unpack_alike(tmp_path, folder):
    runtime.unpack_runtime(runtime_zip(folder), tmp_path / "python")
    assert (tmp_path / "python" / f"{STEM}._pth").read_text().split() == [f"{STEM}.zip", ".", "..\\packages"]
    assert (tmp_path / "python" / f"{STEM}.dll").exists()


@pytest.mark.parametrize(
    "content",
    [runtime_zip(stem="python39"), runtime_zip(machine=0x14C), b"<html>"],
    ids=["3.9", "32-bit", "no zip"],
)
def test_an_unsuitable_runtime_is_refused(tmp_path, content):
    with pytest.raises(BuildError, match="runtime"):
        runtime.unpack_runtime(content, tmp_path / "python")


def test_a_runtime_is_taken_only_with_its_hash(tmp_path):
    path = tmp_path / "embed.zip"
    path.write_bytes(b"runtime")
    assert runtime.official_runtime(path, hashlib.sha256(b"runtime").hexdigest().upper()) == b"runtime"
    with pytest.raises(BuildError, match="SHA-256"):
        runtime.official_runtime(path, runtime.OFFICIAL_SHA256)


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def test_pruning_keeps_what_it_does_not_know_to_be_unused(tmp_path):
    kept = {"PySide6/Qt6PrintSupport.dll", "PySide6/QtSvg.pyd", "scipy/optimize/a.py", "new/tests/a.pyi"}
    unused = {"PySide6/Qt6Quick.dll", "PySide6/QtQml.pyd", "scipy/optimize/tests/a.py", "bin/f2py"}
    write(tmp_path, dict.fromkeys(kept | unused, ""))
    prune(tmp_path)
    assert {path.relative_to(tmp_path).as_posix() for path in tmp_path.rglob("*") if path.is_file()} == kept


def program_with(folder, metadata, **texts):
    files = {"python/LICENSE.txt": "PSF"}
    for name, fields in {"shipstudio": "", "shiboken6": "License: GPL or LGPL", "mesh": metadata}.items():
        files[f"packages/{name}-1.2.dist-info/METADATA"] = f"Name: {name}\nVersion: 1.2\n{fields}"
    files |= {f"packages/mesh-1.2.dist-info/{name}": text for name, text in texts.items()}
    files["packages/mesh-1.2.dist-info/RECORD"] = "\n".join(f"mesh-1.2.dist-info/{name},," for name in texts)
    write(folder, files)
    return folder


def test_the_notices_list_each_package_and_carry_its_licence(tmp_path):
    notices = write_notices(program_with(tmp_path, "License-Expression: MIT", LICENSE="Permission"))
    assert notices.read_text(encoding="utf-8-sig").splitlines()[-2:] == [
        "mesh 1.2: MIT",
        "shiboken6 1.2: LGPL-3.0-only",
    ]
    assert (tmp_path / "licences/mesh/LICENSE").read_text() == "Permission"


def test_a_package_without_a_licence_is_not_shipped(tmp_path):
    with pytest.raises(BuildError, match="mesh states no licence"):
        write_notices(program_with(tmp_path, ""))


def test_the_icon_has_the_programs_picture_in_every_size(tmp_path, qapp):
    (tmp_path / "a.ico").write_bytes(artwork.icon())
    reader = QImageReader(str(tmp_path / "a.ico"))
    for index, size in enumerate(artwork.ICON_SIZES):
        reader.jumpToImage(index)
        image = reader.read()
        assert (image.width(), image.pixelColor(size // 2, size // 10).name()) == (size, "#14507e")


@pytest.mark.parametrize("path", ["", r"%USERPROFILE%\bin", r"C:\a;;C:\b;", r"C:\Ship\bin2"])
def test_adding_to_the_path_and_removing_gives_back_what_was_there(path):
    added = edited(path, r"C:\Ship\bin", True)
    assert added.split(";")[-1] == r"C:\Ship\bin"
    assert edited(added, r"c:\ship\BIN", True) == added
    assert edited(added, r"C:\Ship\bin", False) == path


@pytest.mark.parametrize(
    ("row", "agrees"),
    [([1.0 + 1e-9, "m"], True), ([1.0001, "m"], False), (["1", "m"], False), ([1.0], False)],
)
def test_appendices_agree_only_if_every_cell_does(tmp_path, row, agrees):
    for name, cells in (("a.xlsx", [1.0, "m"]), ("b.xlsx", row)):
        with xlsxwriter.Workbook(tmp_path / name) as workbook:
            workbook.add_worksheet().write_row(0, 0, cells)
    if agrees:
        assert compare(tmp_path / "a.xlsx", tmp_path / "b.xlsx").startswith("1 numbers")
    else:
        with pytest.raises(CheckFailed, match="Sheet1!"):
            compare(tmp_path / "a.xlsx", tmp_path / "b.xlsx")
