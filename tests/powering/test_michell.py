import numpy as np
import pytest
from pytest import approx

from shipstudio.geometry.vessel import build_vessel
from shipstudio.model.hull import Catamaran
from shipstudio.powering.michell import Centreplane
from tests.hulls import box
from tests.powering.ships import WIGLEY, powered, values

# 1000 Cw from the closed form of the amplitude; those from 0.25 to 0.45 are published too.
WAVES = {
    0.16: 0.3472,
    0.18: 0.7140,
    0.2: 0.8876,
    0.22: 0.6536,
    0.25: 1.064,
    0.267: 0.976,
    0.289: 1.987,
    0.3: 2.1417,
    0.316: 1.831,
    0.35: 1.2479,
    0.354: 1.284,
    0.408: 3.030,
    0.45: 4.154,
    0.5: 4.5172,
    0.7: 3.1651,
    1.0: 1.8364,
}


def speeds(froudes):
    return np.array(list(froudes)) * (9.81 * 100) ** 0.5


def test_wigleys_wave_coefficients_from_an_offsets_table():
    alone, _beside = Centreplane(build_vessel(WIGLEY), 6.25, 0).wave_areas(speeds(WAVES))
    assert 1000 * alone / 1487.91 == approx(list(WAVES.values()), rel=0.01)


@pytest.mark.parametrize(
    ("spacing", "expected"),
    [(20, [1.290, 0.909, 1.390, 0.716, 1.579, 0.916]), (40, [0.894, 0.876, 0.937, 1.104, 1.160, 0.966])],
)
def test_the_interference_of_two_wigley_hulls(spacing, expected):
    vessel = build_vessel(WIGLEY.replace(catamaran=Catamaran(spacing=spacing)))
    alone, beside = Centreplane(vessel, 6.25, 0).wave_areas(speeds([0.2, 0.25, 0.3, 0.35, 0.5, 1]))
    assert beside / alone == approx(expected, rel=0.01)


def test_the_sheet_has_wigleys_wave_coefficient_and_force():
    speed = speeds([0.3])[0]
    found = values(powered(speed * 3600 / 1852), "slender-body")
    assert found["Cw"] == approx(0.0021417, rel=0.01)
    assert found["RW"] == approx(0.0021417 * 0.5 * 1.025 * speed**2 * 1487.91, rel=0.01)


def test_a_blunt_bow_is_a_line_source_and_the_transom_is_open():
    # For a deep strut the integral is 8 b² / π × ∫ sech² u du.
    alone, _beside = Centreplane(build_vessel(box(100, 2, 50, 40)), 40, 0).wave_areas(np.array([3.0]))
    assert alone[0] == approx(8 / np.pi, rel=0.01)
