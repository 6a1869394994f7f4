"""A value that is still being typed when the user reaches for a button, a key or another panel."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QToolButton, QWidget

from shipstudio.formats.design_file import read_design
from tests.gui.test_record_table import CONTROL, click, press
from tests.hulls import box, design_of

Key = Qt.Key


def key(*keys):
    QTest.keyClick(QApplication.focusWidget(), *keys)
    QApplication.processEvents()


def press_button(action):
    button = next(each for each in action.associatedObjects() if isinstance(each, QToolButton))
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def start_typing(qtbot, table, row, name, text):
    click(qtbot, table, row, name)
    key(Key.Key_F2)
    QTest.keyClicks(QApplication.focusWidget(), text)


def tops(table):
    return [(tank.name, tank.top) for tank in table.records]


@pytest.fixture
def field(window):
    window.load(design_of(box()))

    def focus(name):
        found = window.reveal("hull", "particulars").findChild(QWidget, name)
        QApplication.processEvents()
        found.setFocus()
        found.selectAll()
        return found

    return focus


@pytest.mark.parametrize(
    ("command", "expected"),
    [("down", [("B", 4), ("A", 3)]), ("duplicate", [("A", 3), ("A 2", 3), ("B", 4)])],
)
def test_a_table_s_button_first_takes_the_cell_being_typed(qtbot, table, command, expected):
    start_typing(qtbot, table, 0, "top", "3")
    press(qtbot, table, command)
    key(Key.Key_Tab)
    assert tops(table) == expected


def test_the_undo_button_takes_back_the_typing_and_not_the_step_before(qtbot, window, table):
    click(qtbot, table, 0, "top")
    press(qtbot, table, "down")
    start_typing(qtbot, table, 1, "top", "3")
    press_button(window.menus.actions["undo"])
    key(Key.Key_Tab)
    assert tops(table) == [("B", 4), ("A", 4)]


def test_saving_takes_the_cell_being_typed_and_leaves_the_keys_in_the_table(qtbot, table, user, tmp_path):
    user.paths.append(tmp_path / "a.ship")
    start_typing(qtbot, table, 0, "top", "3")
    key(Key.Key_S, CONTROL)
    assert read_design(tmp_path / "a.ship").tanks[0].top == 3
    assert QApplication.focusWidget() is table.view


def test_going_to_another_workspace_takes_the_cell_being_typed(qtbot, table):
    start_typing(qtbot, table, 0, "top", "3")
    key(Key.Key_3, CONTROL)
    assert not table.isVisible() and tops(table)[0] == ("A", 3)


@pytest.mark.parametrize("typed", ["4", "4.000"])
def test_undo_and_redo_keys_reach_the_design_from_a_field_that_has_been_entered(window, field, typed):
    QTest.keyClicks(draft := field("design_draft"), typed)
    key(Key.Key_Return)
    key(Key.Key_Z, CONTROL)
    assert (window.document.design.hull.design_draft, draft.text()) == (5, "5.000")
    key(Key.Key_Y, CONTROL)
    assert (window.document.design.hull.design_draft, draft.text()) == (4, "4.000")


def test_the_undo_key_in_a_half_typed_field_leaves_the_design_alone(window, field):
    window.document.set_value("Name", ("name",), "Kept")
    QTest.keyClicks(draft := field("design_draft"), "4")
    key(Key.Key_Z, CONTROL)
    assert (window.document.design.name, draft.text()) == ("Kept", "5.000")


@pytest.mark.parametrize("keys", [(Key.Key_Z, CONTROL), (Key.Key_Escape,)])
def test_taking_back_a_refused_value_takes_away_its_error(field, keys):
    QTest.keyClicks(draft := field("design_draft"), "abc")
    key(Key.Key_Return)
    error = draft.parentWidget().error
    assert error.isVisible()
    key(*keys)
    assert (draft.text(), draft.property("refused"), error.isVisible()) == ("5.000", False, False)


def test_the_undo_key_brings_back_a_description_that_was_typed_over(window, field):
    window.document.set_value("Description", ("description",), "A long story")
    QTest.keyClicks(description := field("description"), "x")
    key(Key.Key_Z, CONTROL)
    assert window.document.design.description == description.toPlainText() == "A long story"


def test_a_second_click_on_a_cell_opens_no_editor_after_a_while(qtbot, table):
    QApplication.setDoubleClickInterval(1)
    try:
        for _click in range(2):
            click(qtbot, table, 0, "top")
            qtbot.wait(20)
    finally:
        QApplication.setDoubleClickInterval(400)
    assert QApplication.focusWidget() is table.view


def test_a_form_s_ends_can_be_typed_in_either_order(window, field):
    deck = {"aft_end": 10, "fore_end": 20, "wet_deck_height": 7}
    window.document.set_value("", ("hull", "catamaran"), {"spacing": 40, "cross_deck": deck})
    for name, text in (("aft_end", "50"), ("fore_end", "60")):
        QTest.keyClicks(field(name), text)
        key(Key.Key_Return)
    deck = window.document.design.hull.catamaran.cross_deck
    assert (deck.aft_end, deck.fore_end) == (50, 60)


def test_the_title_block_is_filled_in_from_the_drawing(qtbot, window):
    window.load(design_of(box()))
    window.reveal("drawings", "sheet").title_button.click()
    dialog = QApplication.activeModalWidget()
    qtbot.waitUntil(dialog.isActiveWindow)
    (author := dialog.findChild(QWidget, "author")).setFocus()
    QTest.keyClicks(author, "Sari")
    dialog.close()
    assert window.document.design.report.author == "Sari"


def test_the_export_key_works_from_a_field(window, field, user):
    asked = []
    user.fill_in_appendix = lambda dialog: (asked.append(dialog), dialog.reject())
    QTest.keyClicks(field("design_draft"), "4")
    key(Key.Key_E, CONTROL)
    assert asked and window.document.design.hull.design_draft == 4
