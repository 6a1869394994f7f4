from xml.etree import ElementTree

from PySide6.QtWidgets import QApplication

from shipstudio.gui.widgets.clipboard import pasted_rows
from shipstudio.gui.widgets.marked_plot import MarkedPlot
from shipstudio.gui.widgets.result_table import Heading, ResultTable
from shipstudio.gui.widgets.sheet_view import SheetView
from shipstudio.sheets.sheet import Sheet


def copied_table():
    html = QApplication.clipboard().mimeData().html()
    html = html.replace('<meta charset="utf-8">', "").replace("x:str", "")
    return [[cell.text or "" for cell in row] for row in ElementTree.fromstring(html).iter("tr")]


def test_a_table_is_rounded_for_word_and_keeps_its_digits_as_text(qtbot):
    table = ResultTable()
    qtbot.addWidget(table)
    table.show_rows([Heading("Item"), Heading("Mass", "t", 2)], [["<b>A & B", -1234.56789], ["C", None]])
    table.copy_all()
    assert copied_table() == [["Item", "Mass (t)"], ["<b>A & B", "-1234.57"], ["C", ""]]
    assert pasted_rows()[1] == ["<b>A & B", "-1234.56789"]


def test_a_sheet_copies_whole(qtbot):
    view, sheet = SheetView(), Sheet("s", "Cost")
    qtbot.addWidget(view)
    price = sheet.input("p", "Price", 1234567.891, "Rp", decimals=1)
    sheet.table("Years", "Year", ["1"]).derive("q", "Twice", [2 * price], "Rp", decimals=0)
    view.show_sheet(sheet)
    view.copy_all()
    assert copied_table() == [
        ["Cost"],
        ["Price", "p", "input", "1234567.9", "Rp", ""],
        ["Years"],
        ["Year", "Twice (Rp)"],
        ["1", "2469136"],
    ]


def test_a_label_near_the_edge_of_a_plot_stays_whole(qtbot):
    plot = MarkedPlot("x", "y")
    qtbot.addWidget(plot)
    plot.setRange(xRange=(0, 90), yRange=(0, 1), padding=0)
    with plot.redrawing():
        plot.text(89, 0.5, "Vanishing 89.0°", "#000000", (0, 1))
        plot.text(1, 0.5, "Loll 1.0°", "#000000", (1, 1))
    plot.show()
    for width in (600, 300):
        plot.resize(width, 300)
        plot.grab()
        room = plot.plotItem.vb.sceneBoundingRect().adjusted(-1, 0, 1, 0)
        assert [room.contains(text.textItem.sceneBoundingRect()) for text in plot.texts.values()] == [
            True
        ] * 2
