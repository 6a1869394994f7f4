from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QCheckBox

from tests.loaded import case, loaded_box, tank


def test_the_switch_for_slack_tanks_changes_the_table_of_loads(qtbot, window):
    window.load(loaded_box(tanks=[tank()], load_cases=[case(loads={"Tank": 98})]))

    def moment():
        loads = window.reveal("loading", "cases").loads
        qtbot.wait(50)
        return loads.model.index(0, loads.model.columnCount() - 1).data()

    assert moment() == f"{20 * 10**3 / 12:.2f}"
    boxes = window.reveal("stability", "criteria").findChildren(QCheckBox)
    (switch,) = (box for box in boxes if "slack" in box.text())
    qtbot.mouseClick(switch, Qt.MouseButton.LeftButton, pos=QPoint(8, switch.height() // 2))
    assert moment() == "0.00"
