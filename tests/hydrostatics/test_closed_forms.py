import math

import numpy as np
import pytest

from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.sections import bonjean, sectional_areas
from shipstudio.hydrostatics.upright import draft_warnings, standard_drafts, vessel_solid
from shipstudio.model.hull import Catamaran
from tests.hulls import box, grid_hull, raked_barge, table_of, twin_boxes, wigley


def assert_row(table, tolerance=1e-9, **expected):
    row = table.rows()[0]
    for key, value in expected.items():
        assert row[key] == (None if value is None else pytest.approx(value, rel=tolerance, abs=1e-9)), key


@pytest.mark.parametrize("draft", [0.01, 2.0, 3.7, 5.0, 10.0])  # 2, 5 and 10 lie on rows of offsets
def test_box_is_exact(draft):
    wetted = 2000 + 240 * draft
    assert_row(
        table_of(box(), draft, density=1.01, shell_thickness=12),
        volume_m3=2000 * draft,
        displacement_t=2020 * draft,
        shell_displacement_t=1.01 * (2000 * draft + 0.012 * wetted),
        lcb_m=50,
        kb_m=draft / 2,
        waterplane_area_m2=2000,
        lcf_m=50,
        bmt_m=400 / 12 / draft,
        bml_m=10000 / 12 / draft,
        kmt_m=draft / 2 + 400 / 12 / draft,
        kml_m=draft / 2 + 10000 / 12 / draft,
        tpc_t_per_cm=20.2,
        mtc_tm_per_cm=1.01 * 20 * 100**3 / 12 / 100 / 100,
        wetted_area_m2=wetted,
        midship_area_m2=20 * draft,
        transom_area_m2=20 * draft,
        entrance_angle_deg=90,
        bulb_area_m2=0,
        **dict.fromkeys(["cb", "cb_lwl", "cm", "cp", "cwp", "cvp"], 1),
    )


def test_box_trimmed_by_the_stern_is_a_trapezoid():
    aft, forward = 6.0, 3.0
    assert_row(
        table_of(box(), 4.5, trim=3),
        volume_m3=9000,
        lcb_m=100 * (aft + 2 * forward) / (3 * (aft + forward)),
        kb_m=(aft**2 + aft * forward + forward**2) / (3 * (aft + forward)),
        waterplane_area_m2=20 * math.hypot(100, 3),
        bml_m=20 * math.hypot(100, 3) ** 3 / 12 / 9000,
        transom_area_m2=120,
    )


def test_box_with_its_bow_clear_of_the_water_is_a_wedge():
    wet_length = 100 * 4.5 / 7
    assert_row(
        table_of(box(), 1.0, trim=7), volume_m3=20 * wet_length * 4.5 / 2, lcb_m=wet_length / 3, kb_m=4.5 / 3
    )


@pytest.mark.parametrize("draft", [-1.0, 0.0])
def test_dry_hull_has_no_volume_and_no_centres(draft):
    table = table_of(box(), draft)
    assert_row(table, volume_m3=0, wetted_area_m2=0, waterplane_area_m2=0, kb_m=None, bmt_m=None, cb=None)
    assert "clear of the water" in draft_warnings(table)[0]


def test_submerged_hull_has_its_whole_volume_and_no_waterplane():
    table = table_of(box(), 12)
    assert_row(table, volume_m3=20000, kb_m=5, wetted_area_m2=6400, waterplane_area_m2=0, bmt_m=0, lcf_m=None)
    assert "wholly submerged" in draft_warnings(table)[0]


@pytest.mark.parametrize("heights", [np.linspace(0, 6.25, 11), [*np.linspace(0, 6.25, 10), 10]])
def test_wigley_from_21_by_11_is_within_a_thousandth(heights):
    assert_row(
        table_of(wigley(heights=heights)),
        tolerance=1e-3,
        volume_m3=25000 / 9,
        kb_m=3.90625,
        waterplane_area_m2=2000 / 3,
        bmt_m=48 / 35,
        bml_m=120,
        wetted_area_m2=1487.9,
        cb=4 / 9,
        cm=2 / 3,
        cp=2 / 3,
    )


def test_wigley_between_rows_of_offsets():
    share = 4.0 / 6.25
    assert_row(table_of(wigley(), 4.0), tolerance=1e-3, volume_m3=2000 / 3 * 6.25 * (share**2 - share**3 / 3))


def test_prism_of_triangular_section():
    hull = grid_hull([0, 30], [0, 2, 4], [[0, 1.5, 3]] * 2, draft=3)
    assert_row(
        table_of(hull),
        volume_m3=30 * 2.25 * 3,
        kb_m=2,
        bmt_m=4.5**3 / 12 / 6.75,
        wetted_area_m2=60 * 3.75 + 2 * 6.75,
        cm=0.5,
    )


def test_wedge_bow_has_its_own_angle_and_the_inertia_of_a_triangle():
    hull = grid_hull([0, 20, 40], [0, 4], [[6, 6], [3, 3], [0, 0]], draft=2)
    assert_row(
        table_of(hull),
        entrance_angle_deg=math.degrees(math.atan(6 / 40)),
        lcf_m=40 / 3,
        transverse_inertia_m4=40 * 12**3 / 48,
        longitudinal_inertia_m4=12 * 40**3 / 36,
    )


@pytest.mark.parametrize("draft", [0.37, 1.0, 2.5])
def test_raked_barge_is_exact_wherever_the_waterline_ends(draft):
    run = draft * 10 / 3
    assert_row(
        table_of(raked_barge(), draft),
        volume_m3=12 * draft * (40 + run),
        lwl_m=40 + 2 * run,
        waterplane_area_m2=12 * (40 + 2 * run),
        longitudinal_inertia_m4=(40 + 2 * run) ** 3,
        wetted_area_m2=12 * (40 + 2 * math.hypot(run, draft)) + 2 * draft * (40 + run),
    )


def test_displacement_change_per_cm_of_trim_is_what_trimming_gives():
    hull = grid_hull([0, 20, 40], [0, 4], [[6, 6], [3, 3], [0, 0]], draft=2)
    level, trimmed = table_of(hull), table_of(hull, trim=0.01)
    change = trimmed.value("displacement_t") - level.value("displacement_t")
    assert change > 0
    assert level.value("ddt_t_per_cm") == pytest.approx(change)


def test_bulb_is_the_section_under_the_waterlines_end():
    # A diamond 2 m wide and 2 m high runs on for 5 m ahead of the stem at x = 20.
    rows = [[3, 3, 3, 3, 3], [0, 1, 0, 0, 0], [0, 1, 0, 0, 0]]
    hull = grid_hull([0, 20, 25], [0, 1, 2, 3, 4], rows, draft=3, length=20)
    stations = [station.replace(knuckles=(1, 2)) for station in hull.shape.stations]
    hull = hull.replace(shape=hull.shape.replace(stations=stations))
    assert_row(table_of(hull), lwl_m=20, bulb_area_m2=2, bulb_height_m=1)


def test_twin_boxes_have_the_inertia_of_their_spacing():
    assert_row(
        table_of(twin_boxes()), volume_m3=480, bmt_m=2 * (40 * 4**3 / 12 + 160 * 36) / 480, cb=1, bwl_m=4
    )


def test_clear_gap_and_centre_spacing_describe_the_same_catamaran():
    by_gap = box(40, 4, 4, 1.5, catamaran=Catamaran(spacing=8, spacing_measured="gap"))
    assert table_of(by_gap).rows() == table_of(twin_boxes()).rows()
    assert build_vessel(by_gap).beam == pytest.approx(16)


def test_cross_deck_counts_once_and_hides_the_sides_that_it_covers():
    hulls = 2 * (160 + 88 * 3.5)
    assert_row(
        table_of(twin_boxes(cross_deck=True), 3.5),
        volume_m3=320 * 3.5 + 30 * 8 * 0.5,
        waterplane_area_m2=320 + 240,
        wetted_area_m2=hulls + 240 + 2 * 8 * 0.5 - 2 * 30 * 0.5,
    )


def test_a_wet_cross_deck_is_warned_of():
    assert draft_warnings(table_of(twin_boxes(cross_deck=True), 3.0)) == []
    (warning,) = draft_warnings(table_of(twin_boxes(cross_deck=True), 2.9, trim=0.8))
    assert "cross-deck is in the water above a draught of 2.7 m" in warning


def test_heeled_box_follows_the_wall_sided_formula():
    heel = math.radians(20)
    immersion = vessel_solid(build_vessel(box())).immerse(5 * math.cos(heel), heel)
    radius = 400 / 60
    assert immersion.volume[0] == pytest.approx(10000)
    assert immersion.centre[0] == pytest.approx(
        [50, radius * math.tan(heel), 2.5 + radius / 2 * math.tan(heel) ** 2]
    )


def test_bonjean_of_the_wigley_hull():
    curves = bonjean(build_vessel(wigley()), [0, 6.25, 8]).sections
    along = 1 - (curves.x / 50 - 1) ** 2
    assert curves.area == pytest.approx(np.outer(along, [0, 125 / 3, 125 / 3 + 17.5]), rel=1e-3)
    assert curves.moment[:, 1] == pytest.approx(along * 125 / 3 * 3.90625, rel=1e-3)


def test_sectional_areas_add_up_to_the_volume_when_trimmed():
    x, area = sectional_areas(build_vessel(wigley()), 5, trim=2)
    assert np.trapezoid(area, x) == pytest.approx(table_of(wigley(), 5, trim=2).value("volume_m3"), rel=1e-4)


def test_standard_draughts_are_round_and_include_the_design_draught():
    assert list(standard_drafts(build_vessel(wigley()))) == [1, 2, 3, 4, 5, 6, 6.25, 7, 8, 9, 10]
