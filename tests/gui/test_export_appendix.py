import errno
import os

import pytest
from PySide6.QtCore import Qt

from tests.hulls import box, design_of
from tests.report.workbooks import read


@pytest.fixture
def press_export(window, qtbot):
    window.load(design_of(box()))
    qtbot.waitUntil(window.isActiveWindow)
    return lambda: qtbot.keyClick(window, Qt.Key.Key_E, Qt.KeyboardModifier.ControlModifier)


def test_ctrl_e_writes_the_appendix_and_says_where(window, user, press_export, tmp_path):
    user.paths = [tmp_path / "ship.xlsx"]
    press_export()
    assert read((tmp_path / "ship.xlsx").read_bytes()).properties.title == "Test ship"
    assert str(tmp_path / "ship.xlsx") in window.statusBar().currentMessage()


def test_a_workbook_open_in_excel_is_kept_and_another_name_offered(user, press_export, tmp_path, monkeypatch):
    locked, other, replace = tmp_path / "open.xlsx", tmp_path / "other.xlsx", os.replace
    locked.write_bytes(b"old")

    def refuse(source, target):
        if os.path.basename(target) == locked.name:
            raise PermissionError(errno.EACCES, "")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refuse)
    user.paths, user.answers = [locked, other], ["Choose another name…"]
    press_export()
    assert "open in another program" in user.told[0]
    assert locked.read_bytes() == b"old"
    assert read(other.read_bytes()).sheetnames[0] == "Cover"
