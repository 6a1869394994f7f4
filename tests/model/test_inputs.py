import pytest

from shipstudio.errors import InputError
from shipstudio.model.base import with_value
from shipstudio.model.numbers import format_number, parse_list, parse_number
from tests.hulls import box, design_of


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1.5", 1.5),
        (" 1,5 ", 1.5),
        ("1,500", 1.5),
        ("−,25", -0.25),
        ("1e-3", 0.001),
        ("1.234,5", 1234.5),
        ("1,234.5", 1234.5),
        ("1.250.000", 1250000),
        ("1\u00a0250", 1250),
    ],
)
def test_numbers_take_a_point_or_a_comma(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1,2,3", "1_0", "4 m", "1 2"])
def test_other_text_is_not_a_number(text):
    with pytest.raises(InputError, match="is not a number"):
        parse_number(text)


def test_lists_include_their_stop():
    assert parse_list("0.1:0.3:0.1") == [0.1, 0.2, 0.3]
    assert parse_list("2:-2:-2") == [2, 0, -2]
    assert parse_list("1,2,3") == [1, 2, 3]
    assert parse_list("1,5;2,5") == [1.5, 2.5]


@pytest.mark.parametrize("text", ["1:2", "1:2:0", "2:1:1", "0:1e9:0.001", "1,,2"])
def test_impossible_lists_are_refused(text):
    with pytest.raises(InputError):
        parse_list(text)


def test_no_negative_zero_and_no_nan_is_shown():
    assert (format_number(-1e-9, 3), format_number(float("nan"), 3)) == ("0.000", "–")


@pytest.mark.parametrize(
    ("path", "value", "message"),
    [
        (("hull", "design_draft"), -1, "Design draught: must be more than 0 m, not -1"),
        (("water_density",), float("nan"), "Water density: must be a number"),
        (("hull", "shape", "stations", 1, "half_breadths", 2), -3, "Half-breadth 3: must be at least 0 m"),
        (("hull", "shape", "stations", 1, "x"), 40, "the station at 30 m must be forward of the one at 40 m"),
        (("hull", "catamaran"), {"spacing": 15}, "demihulls 20 m wide overlap"),
    ],
)
def test_an_impossible_value_is_refused_by_name(path, value, message):
    with pytest.raises(InputError, match=message):
        with_value(design_of(box()), path, value)


def test_an_edit_leaves_the_old_design_alone_and_shares_the_rest():
    design = design_of(box())
    edited = with_value(design, ("hull", "design_draft"), 4)
    assert (design.hull.design_draft, edited.hull.design_draft) == (5, 4)
    assert edited.hull.shape is design.hull.shape


def test_a_fault_in_either_kind_of_shape_is_named_by_its_labels():
    section = {"x": 0, "half_breadths": [1, 1], "heights": [0, 900]}
    with pytest.raises(InputError, match="Station 1 › Height 2: must be at most 200 m"):
        box().replace(shape={"kind": "sections", "stations": [section, section | {"x": 1}]})
