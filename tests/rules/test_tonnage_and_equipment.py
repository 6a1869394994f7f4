import pytest
from pytest import approx

from shipstudio.model.layout import House
from shipstudio.model.rules import Equipment, Rules, Tonnage
from shipstudio.model.tanks import Tank
from shipstudio.rules.equipment import Profile, equipment_sheet
from shipstudio.rules.tonnage import tonnage_sheet
from tests.hulls import box, design_of
from tests.weights.ships import push_boat, sheet_of, ship, values, verdicts

TIERS = [
    House(name="Wide", aft_end=10, fore_end=30, height=3),
    House(name="Upper", aft_end=10, fore_end=20, breadth=8, base=3, height=2),
    House(name="Beside", aft_end=60, fore_end=70, breadth=8, height=2),
    House(name="Narrow", aft_end=12, fore_end=16, breadth=4, base=5, height=2),
]


def push_boats_anchors(**options):
    return equipment_sheet(
        Equipment(**options), push_boat(displacement=449.689), Profile(7.952 - 1.6773, 195)
    )


def test_the_push_boats_gross_tonnage_is_rounded_down():
    sheet = tonnage_sheet(Tonnage(), push_boat(hull_volume=1040.884), 0, 0)
    assert values(sheet, "K1V", "GT", "NT") == approx([270.99, 270, 81], abs=0.005)


@pytest.mark.parametrize(
    ("draft", "cargo", "passengers", "net"),
    [(8, 10000, 0, 2800), (6, 10000, 12, 1792), (8, 100, 0, 840), (8, 0, 200, 700 + 1.6 * 110)],
    ids=["draught factor at most 1", "12 passengers count as none", "at least 0.3 GT", "passengers"],
)
def test_net_tonnage_and_its_limits(draft, cargo, passengers, net):
    particulars = ship(100, 10, 10, draft, 1, hull_volume=10000)
    sheet = tonnage_sheet(Tonnage(cabin_passengers=100), particulars, cargo, passengers)
    assert values(sheet, "GT", "NT") == [2800, net]


def test_enclosed_and_cargo_volumes_are_read_from_the_model():
    hold = Tank(
        name="Hold",
        contents="bulk",
        aft_end=30,
        fore_end=60,
        port_side=-20,
        starboard_side=20,
        bottom=1,
        top=20,
    )
    heap = hold.replace(name="Heap", bottom=10, trimmed=False)
    design = design_of(box(), houses=TIERS, tanks=[hold, heap], rules=Rules(tonnage=Tonnage(other_volume=48)))
    assert values(sheet_of(design, "tonnage"), "V", "Vc") == approx([21600, 5400])


def test_the_push_boats_equipment_number_is_224_not_the_printed_166():
    assert values(push_boats_anchors(), "EN", "anchor", "chain", "d") == approx(
        [224.3, 660, 302.5, 22], abs=0.05
    )


def test_river_anchors_weigh_60_per_cent_as_quoted():
    anchor = push_boats_anchors(river=True)["anchor"]
    assert anchor.value == approx(396)
    assert "as quoted" in anchor.source


def test_the_studys_480_kg_anchors_are_too_light_unless_on_a_river():
    assert verdicts(push_boats_anchors(anchor_mass=480)) == {"Each anchor fitted": "fail"}
    assert verdicts(push_boats_anchors(anchor_mass=480, river=True)) == {"Each anchor fitted": "pass"}


def test_only_tiers_wider_than_a_quarter_of_the_beam_count_and_each_height_once():
    design = design_of(box(), houses=TIERS, rules=Rules(equipment=Equipment(), length=100))
    assert values(sheet_of(design, "equipment"), "h", "A") == approx([10, 600])


def test_a_number_below_the_table_is_not_applicable():
    (check,) = sheet_of(design_of(box(10, 3, 1.5, 1), rules=Rules(equipment=Equipment())), "equipment").checks
    assert check.status == "not applicable"
    assert "from 50 to 3400" in check.remark
