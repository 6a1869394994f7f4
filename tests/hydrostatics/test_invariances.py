"""Seeded properties that any hull has."""

import numpy as np
import pytest

from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.integrator import Solid
from shipstudio.hydrostatics.upright import vessel_solid
from tests.hulls import grid_hull, random_hull, table_of

pytestmark = pytest.mark.parametrize("seed", range(12))


def arrays(hull):
    stations = hull.shape.stations
    heights = np.array([waterline.height for waterline in hull.shape.waterlines])
    return np.array([s.x for s in stations]), heights, np.array([s.half_breadths for s in stations])


def assert_related(table, other, **expected):
    for key, relation in expected.items():
        assert other.value(key) == pytest.approx(relation(table.value(key)), rel=1e-8), key


def test_scaling(seed):
    hull = random_hull(seed)
    x, z, y = arrays(hull)
    a, b, c = np.random.default_rng(seed).uniform(0.05, 4, 3)
    assert_related(
        table_of(hull),
        table_of(grid_hull(a * x, c * z, b * y, c * hull.design_draft)),
        volume_m3=lambda volume: volume * a * b * c,
        lcb_m=lambda lcb: lcb * a,
        kb_m=lambda kb: kb * c,
        bmt_m=lambda radius: radius * b * b / c,
        bml_m=lambda radius: radius * a * a / c,
        cb=lambda cb: cb,
    )


def test_translation(seed):
    hull = random_hull(seed)
    x, z, y = arrays(hull)
    assert_related(
        table_of(hull),
        table_of(grid_hull(x - 17.3, z + 2.9, y, hull.design_draft + 2.9)),
        lcb_m=lambda lcb: lcb - 17.3,
        lcf_m=lambda lcf: lcf - 17.3,
        kb_m=lambda kb: kb + 2.9,
        **dict.fromkeys(["volume_m3", "bmt_m", "bml_m", "wetted_area_m2"], lambda same: same),
    )


def test_mirror_end_for_end_with_the_trim_reversed(seed):
    hull = random_hull(seed)
    x, z, y = arrays(hull)
    assert_related(
        table_of(hull, trim=0.4),
        table_of(grid_hull(x[-1] - x[::-1], z, y[::-1], hull.design_draft), trim=-0.4),
        lcb_m=lambda lcb: x[-1] - lcb,
        lcf_m=lambda lcf: x[-1] - lcf,
        **dict.fromkeys(["volume_m3", "kb_m", "bmt_m", "bml_m", "wetted_area_m2"], lambda same: same),
    )


def test_half_hull_mirrored_equals_the_whole_hull_when_heeled(seed):
    vessel = build_vessel(random_hull(seed))
    plane = 0.5 * vessel.depth, [0.3, -1.1], 0.01
    half = vessel_solid(vessel).immerse(*plane)
    whole = Solid([vessel.half_hull.whole()], mirrored=False).immerse(*plane)
    # The port side of the whole hull is triangulated the other way.
    for name in ("volume", "centre", "waterplane_area", "transverse_inertia", "wetted_area"):
        assert getattr(half, name) == pytest.approx(getattr(whole, name), rel=5e-3, abs=5e-3), name


def test_volume_rises_with_draught_at_the_rate_of_the_waterplane(seed):
    hull = random_hull(seed)
    drafts = np.linspace(0.01, arrays(hull)[1][-1] - 0.01, 30)
    table, deeper = table_of(hull, drafts), table_of(hull, drafts + 1e-6)
    assert (np.diff(table["volume_m3"]) > 0).all()
    rate = (deeper["volume_m3"] - table["volume_m3"]) / 1e-6
    assert rate == pytest.approx(table["waterplane_area_m2"], rel=1e-4)


def test_waterline_on_a_row_of_offsets_is_the_limit_from_below(seed):
    hull = random_hull(seed)
    rows = arrays(hull)[1][1:]
    on, under = table_of(hull, rows), table_of(hull, rows - 1e-8)
    for key in ("volume_m3", "waterplane_area_m2", "bmt_m", "midship_area_m2"):
        assert on[key] == pytest.approx(under[key], rel=1e-6), key
