"""A panel that waits for an input leads to it."""

from PySide6.QtWidgets import QApplication, QLineEdit

from shipstudio.gui.panels.lightship import LightshipPanel
from shipstudio.model.loads import LoadCase
from tests.gui.test_walk import settle
from tests.hulls import box, design_of
from tests.manual.pictures import click, shown, type_over, wait_until


def follow(window, design, *place):
    window.load(design)
    wait_until(window.isActiveWindow)
    window.reveal(*place)
    settle(window)
    click(window, "Go to that input")
    return window.current_view


def test_the_gz_curve_of_a_bare_hull_leads_to_the_load_cases(window):
    view = follow(window, design_of(box()), "stability", "gz")
    assert (view.workspace.name, view.centre.currentWidget()) == ("loading", view.slots.get("cases"))


def test_a_case_without_a_lightship_leads_to_the_estimate(window):
    follow(window, design_of(box()).replace(load_cases=[LoadCase(name="Empty")]), "stability", "gz")
    assert QApplication.focusWidget().text() == "Estimate the lightship"


def test_the_cash_flow_leads_to_the_operation(window):
    follow(window, design_of(box()), "cost", "cash_flow")
    assert QApplication.focusWidget().text() == "Work out her operation"


def test_an_input_on_the_same_page_is_preferred(window):
    view = follow(window, design_of(box()), "power", "propeller")
    assert view.slots["propeller"].isAncestorOf(QApplication.focusWidget())


def test_another_ship_s_result_does_not_come_back_while_an_edit_is_worked_out(window):
    window.load(design_of(box()).replace(weights={"estimate": True}))
    (panel,) = shown(window.reveal("weights", "lightship"), LightshipPanel)
    wait_until(lambda: panel.is_current)
    assert panel.groups.isVisible()
    window.load(design_of(box()))
    wait_until(lambda: panel.is_current)
    window.document.set_value("Edit", ("water_density",), 1.02)
    assert not panel.is_current and not panel.groups.isVisible() and panel.reason.isVisible()


def test_refused_text_does_not_stay_for_another_ship(window):
    window.load(design_of(box()))
    field = window.reveal("hull", "particulars").findChild(QLineEdit, "water_density")
    type_over(field, "salty")
    window.load(design_of(box()))
    assert (field.text(), field.property("refused")) == ("1.025", False)
