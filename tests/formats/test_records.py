from typing import Literal

import openpyxl
import pytest

from shipstudio.errors import InputError
from shipstudio.formats.records import read_records, records_from_text
from shipstudio.model.base import Model, field


class Item(Model):
    name: str = field("Name")
    mass: float = field("Mass", "t", ge=0)
    lcg: float = field("LCG", "m", default=0.0)
    side: Literal["port", "stbd"] = field(
        "Side", default="port", choices={"port": "Port", "stbd": "Starboard"}
    )
    fixed: bool = field("Fixed", default=False)


ITEMS = (Item(name="Main engine", mass=1.25, lcg=4.5), Item(name="Crane 2", mass=38, lcg=-16.7))


@pytest.mark.parametrize(
    "text",
    [
        "Name,Mass,LCG\nMain engine,1.25,4.5\nCrane 2,38,-16.7\n",
        "lcg [mm]\tname\tweight_kg\r\n4500\tMain engine\t1250\r\n-16700\tCrane 2\t38000\r\n",
        "Daftar\n\nNo;Nama;Berat (ton);LCG\n1;Main engine;1,25;4,5\n2;Crane 2;38;(16,7)\n;Jumlah;39,25;\n",
        'Name,Mass,LCG\n,kg,m\nMain engine,"1,250",4.5\nCrane 2,38 t,-16.7\nChecked in May\n',
        "Main engine\t1,25\t4,5\nCrane 2\t38\t-16,7",
    ],
)
def test_the_same_table_written_another_way_gives_the_same_records(text):
    assert records_from_text(text, Item, ("name", "mass", "lcg", "side")).records == ITEMS


def test_choices_are_read_by_label_and_truths_in_either_language():
    (item,) = records_from_text("Name,Mass,Side,Fixed\nA,1,starboard,ya", Item).records
    assert (item.side, item.fixed) == ("stbd", True)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Name,Mass\nA,1\nB,heavy", "cell B3: 'heavy' is not a number"),
        ("Name,Mass\nA,-1", "cell B2: Mass: must be at least 0 t"),
        ("Name,Mass (kW)\nA,1", "cell B2: Mass is in t, and 'kW' cannot"),
        ("Name,LCG\nA,1", "there is no column for Mass"),
        ("one,two\n1,2", "no row has headings such as Name, Mass"),
    ],
)
def test_a_fault_names_its_cell_and_cause(text, message):
    with pytest.raises(InputError, match=message):
        records_from_text(text, Item)


def test_what_is_left_out_or_could_be_read_two_ways_is_said():
    warnings = " ".join(records_from_text("Name;Mass;Maker\nA;1.250;B\nTotal;1.250;", Item).warnings)
    assert "Maker" in warnings and "Row 3" in warnings and "1.250 in cell B2" in warnings


def test_the_table_is_found_on_a_later_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Cover"])
    sheet = book.create_sheet("Weights")
    for row in (["Name", "Mass", "LCG"], ["Main engine", 1.25, 4.5], ["Crane 2", 38, -16.7]):
        sheet.append(row)
    book.save(tmp_path / "weights.xlsx")
    assert read_records(tmp_path / "weights.xlsx", Item).records == ITEMS
