"""A panel that waits for an input leads to it."""

from PySide6.QtWidgets import QApplication

from shipstudio.model.loads import LoadCase
from tests.gui.test_walk import settle
from tests.hulls import box, design_of
from tests.manual.pictures import click, wait_until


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
