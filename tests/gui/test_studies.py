import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication

from shipstudio.studies import runs
from tests.hulls import box, design_of
from tests.studies.ships import priced_box, search, sweep, with_studies

LEFT = Qt.MouseButton.LeftButton


@pytest.fixture(autouse=True)
def one_core_and_no_runs(monkeypatch):
    monkeypatch.setattr(runs, "core_count", lambda: 1)
    runs._RUNS.clear()


def page_of(window, design, name="variants"):
    window.load(design)
    return window.reveal("studies", name)


def type_into(qtbot, editor, text):
    editor.setFocus()
    editor.selectAll()
    qtbot.keyClicks(editor, text)
    qtbot.keyClick(editor, Qt.Key.Key_Return)


def choose(qtbot, box, data):
    box.setCurrentIndex(box.findData(data))
    box.activated.emit(box.currentIndex())


@pytest.mark.parametrize("name", ["variants", "optimiser"])
def test_a_bare_hull_is_told_how_to_begin_and_can(window, qtbot, name):
    page = page_of(window, design_of(box()), name)
    assert "New study" in page.reason.text()
    qtbot.mouseClick(page.new_button, LEFT)
    assert page.run_button.isVisible()
    qtbot.mouseClick(page.remove_button, LEFT)
    assert not window.document.design.studies.all
    assert not page.run_button.isVisible()


def test_a_study_is_set_up_run_and_applied_as_one_undo_step(window, qtbot):
    page, document = page_of(window, priced_box()), window.document
    qtbot.mouseClick(page.new_button, LEFT)
    choose(qtbot, page.findChild(type(page.choice), "varies"), "length")
    type_into(qtbot, page.values.editor, "110; 90,5")
    qtbot.mouseClick(page.run_button, LEFT)
    assert page.results.verdict.text().startswith("No. 2 is the best")
    before = document.design
    qtbot.mouseClick(page.results.apply_button, LEFT)
    assert document.design.hull.length_between_perpendiculars == 90.5
    assert document.design.studies == before.studies
    assert "has been applied" in page.results.state.text()
    document.undo_stack.undo()
    assert document.design == before


def test_a_run_cannot_be_applied_over_later_edits(window, qtbot):
    page = page_of(window, with_studies(priced_box(), sweep(beam_m=[19, 20])))
    qtbot.mouseClick(page.run_button, LEFT)
    window.document.set_value("Edit", ("water_density",), 1.02)
    assert "Run it again" in page.results.state.text()
    assert not page.results.apply_button.isEnabled()


def test_any_input_can_be_swept_and_a_bad_list_is_refused(window, qtbot):
    page = page_of(window, with_studies(priced_box(), sweep()))
    choose(qtbot, page.inputs[0], "weights.payload")
    type_into(qtbot, page.sweeps[0].editor, "1000:3000:1000")
    type_into(qtbot, page.sweeps[0].editor, "many")
    assert "'many' is not a number" in page.sweeps[0].error.text()
    assert [(s.input, s.values) for s in page.study.sweeps] == [("weights.payload", (1000, 2000, 3000))]


def test_unticking_a_check_lets_a_variant_through(window, qtbot):
    page = page_of(window, with_studies(priced_box(), sweep(beam_m=[16])))
    qtbot.mouseClick(page.run_button, LEFT)
    assert "None passes Spare displacement, least" in page.results.verdict.text()
    page.tabs.setCurrentWidget(page.checks)
    listed = page.checks.list
    qtbot.waitUntil(lambda: listed.count() > 0 and page.checks.is_current)
    listed.setCurrentItem(*listed.findItems("Spare displacement, least", Qt.MatchFlag.MatchContains))
    qtbot.keyClick(listed, Qt.Key.Key_Space)
    qtbot.mouseClick(page.run_button, LEFT)
    assert page.results.verdict.text().startswith("No. 1 is the best")


def test_variables_are_added_with_bounds_about_the_design(window):
    page = page_of(window, with_studies(priced_box(), search({"lpp_m": (80, 120)})), "optimiser")
    page.variables.commands["add"].trigger()
    added = page.study.variables[-1]
    assert (added.name, added.least, added.most) == ("beam_m", 18, 22)


def test_a_run_can_be_cancelled_while_the_window_runs(window, qtbot):
    study = sweep(beam_m=[20 + step / 100 for step in range(900)])
    page, timer = page_of(window, with_studies(priced_box(), study)), QTimer(window, interval=20)

    def cancel():
        if dialog := QApplication.activeModalWidget():
            qtbot.keyClick(dialog, Qt.Key.Key_Escape)

    timer.timeout.connect(cancel)
    timer.start()
    qtbot.mouseClick(page.run_button, LEFT)
    timer.stop()
    assert page.results.run is None
    assert window.statusBar().currentMessage() == "Cancelled."


def test_run_all_studies_shows_in_the_workspace(window):
    page = page_of(window, with_studies(priced_box(), sweep(beam_m=[19, 20])))
    window.menus.actions["run_all_studies"].trigger()
    assert page.results.verdict.text().startswith("No. 1 is the best")
