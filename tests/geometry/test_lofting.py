import numpy as np
import pytest

from shipstudio.errors import InputError
from shipstudio.formats.design_file import from_bytes, to_bytes
from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.sections import vessel_sections
from shipstudio.model.hull import Hull
from shipstudio.model.sections import Section, SectionList
from tests.hulls import design_of, table_of


def lofted(sections, draft=1.0, corner=False, curved=False, **options):
    stations = [
        Section(x=x, half_breadths=[p[0] for p in points], heights=[p[1] for p in points], corner=corner)
        for x, points in sections.items()
    ]
    shape = SectionList(stations=stations, curved=curved)
    return Hull(length_between_perpendiculars=max(sections), design_draft=draft, shape=shape, **options)


def test_a_raked_barge_is_exact_however_its_points_are_numbered():
    end, middle = [(0, 3), (2, 3), (6, 3), (6, 4)], [(6, 0), (6, 1), (6, 4), (0, 4)]
    table = table_of(lofted({0: end, 10: middle, 50: middle, 60: end}, 1.5, corner=True))
    assert table["volume_m3"][0] == pytest.approx(12 * 1.5 * 45, rel=1e-9)
    assert table["wetted_area_m2"][0] == pytest.approx(12 * (40 + 2 * np.hypot(5, 1.5)) + 135, rel=1e-9)


def test_a_chine_runs_to_the_next_chine():
    hull = lofted({0: [(0, 0), (3, 0.5), (3, 3)], 10: [(0, 0), (1, 0.75), (2, 1.5), (2, 3)]})
    middle = build_vessel(hull).fairing.sections([5])
    assert np.hypot(middle.y - 2.5, middle.z - 1).min() < 1e-9


def test_twin_hulls_have_no_skin_or_waterplane_between_them():
    ring = [(4, 4), (4, 0), (8, 0), (8, 4), (4, 4)]
    table = table_of(lofted({0: ring, 40: ring}, 1.5))
    assert table["volume_m3"][0] == pytest.approx(480)
    assert table["bmt_m"][0] == pytest.approx(2 * (40 * 4**3 / 12 + 160 * 36) / 480)
    assert table["wetted_area_m2"][0] == pytest.approx(2 * (160 + 88 * 1.5))


def test_a_tunnel_is_kept():
    tunnel = [(0, 2), (3, 2), (3, 0), (5, 0), (5, 4)]
    assert table_of(lofted({0: tunnel, 10: tunnel}), [1, 3])["volume_m3"] == pytest.approx([40, 180])


def test_the_gap_above_a_bulb_stays_empty_where_the_bulb_ends():
    bulb = [(0, 0), (1, 1), (0, 2), (0, 5), (2, 8)]
    table = table_of(lofted({0: bulb, 4: [(0, 6), (1, 8)]}), [2.2, 4.8])
    assert table["volume_m3"] == pytest.approx([4, 4], rel=0.05)


@pytest.mark.parametrize("seed", range(5))
def test_every_given_section_keeps_its_area(seed):
    random = np.random.default_rng(seed)
    sections = {}
    for x in range(0, 50, 5):
        count = random.integers(1, 30)
        z = np.sort(random.uniform(0, 8, count))
        sections[x] = np.column_stack([random.uniform(-1, 5, count).clip(0), z])
    areas = vessel_sections(build_vessel(lofted(sections)), list(sections), [9]).area[:, 0]
    assert areas == pytest.approx([2 * np.trapezoid(*points.T) for points in sections.values()], abs=1e-9)


def test_curved_sections_follow_the_curve_between_few_points():
    angles = np.linspace(0, np.pi / 2, 6)
    arc = np.column_stack([np.sin(angles), 1 - np.cos(angles)])
    volume = table_of(lofted({0: arc, 10: arc}, curved=True))["volume_m3"][0]
    assert volume == pytest.approx(5 * np.pi, rel=2e-3)


def test_the_deck_edge_is_not_the_top_of_a_deckhouse():
    section = [(5, 0), (5, 4), (2, 4.1), (2, 7), (0, 7)]
    assert build_vessel(lofted({0: section, 10: section})).depth == 4


def test_camber_raises_a_deck_that_is_not_given():
    section = [(5, 0), (5, 4)]
    assert build_vessel(lofted({0: section, 10: section}, camber=0.2)).half_hull.z.max() == pytest.approx(4.2)


def test_sections_are_saved_and_their_faults_are_placed():
    design = design_of(lofted({0: [(5, 0), (5, 4)], 10: [(5, 0), (5, 4)]}))
    assert from_bytes(to_bytes(design)) == design
    with pytest.raises(InputError, match=r"^Hull › Offsets: the station at 0 m must be forward"):
        from_bytes(to_bytes(design).replace(b'"x": 10.0', b'"x": 0.0'))


def test_twin_hulls_end_on_their_own_centrelines():
    ring = [(4, 4), (4, 0), (8, 0), (8, 4), (4, 4)]
    table = table_of(lofted({0: ring, 10: [(0, 0), (0, 4)]}, 2))
    assert table["volume_m3"][0] == pytest.approx(80, rel=0.01)
    assert table["wetted_area_m2"][0] == pytest.approx(2 * (20 + 8 + 4 * np.hypot(10, 2)), rel=0.02)
