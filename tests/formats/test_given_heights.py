import pytest

from shipstudio.errors import InputError
from tests.hull_files import pasted, text_of


def numbered(first):
    rows = [["Station", *(f"WL-{first + n}" for n in range(3))], *([n, 3, 4, 5] for n in range(5))]
    return pasted(text_of(rows), lpp=40, waterlines=(0, 1, 2, 3))


def test_one_height_too_many_does_not_lift_waterline_0_off_the_baseline():
    with pytest.raises(InputError, match="3 waterlines, not 4: give each height"):
        numbered(0)


def test_heights_may_start_at_a_baseline_that_the_table_leaves_out():
    assert numbered(1).design.hull.shape.waterlines[-1].height == 3
