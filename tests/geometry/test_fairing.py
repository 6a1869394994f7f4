"""Offsets with a known surface, and tables that no draughtsman would write."""

import math

import numpy as np
import pytest

from shipstudio.errors import InputError
from shipstudio.geometry.curves import Curves
from shipstudio.geometry.fairing import Fairing
from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.sections import immerse_sections
from shipstudio.model.hull import Hull
from shipstudio.model.offsets import EdgePoint, OffsetsTable, Station, Waterline
from tests.hulls import box, grid_hull, random_hull, table_of, wigley


def hull_of(waterlines, stations, draft, **options):
    lines = [
        Waterline(**dict(zip(("height", "aft_end", "fore_end"), np.atleast_1d(line), strict=False)))
        for line in waterlines
    ]
    table = OffsetsTable(waterlines=lines, stations=stations)
    return Hull(length_between_perpendiculars=stations[-1].x or 1, design_draft=draft, shape=table, **options)


def edge(half_breadth, height):
    return EdgePoint(half_breadth=half_breadth, height=height)


def volume(hull, draft=None):
    return table_of(hull, draft).value("volume_m3")


def half_breadths(hull, x, heights):
    return immerse_sections(build_vessel(hull).half_hull.at(x), heights).breadth / 2


@pytest.mark.parametrize("seed", range(10))
def test_the_surface_passes_through_every_offset(seed):
    hull = random_hull(seed)
    stations, heights = hull.shape.stations, [line.height for line in hull.shape.waterlines]
    found = half_breadths(hull, [station.x for station in stations], heights[1:])
    assert found == pytest.approx(np.array([station.half_breadths[1:] for station in stations]), abs=1e-9)


@pytest.mark.parametrize("seed", range(10))
def test_a_curve_stays_between_the_offsets_on_either_side(seed):
    random = np.random.default_rng(seed)
    x, y = np.cumsum(random.uniform(0.01, 3, 12)), random.choice([0, 0.1, 4.9, 5], 12)
    between = Curves.single(x, y)(x[:-1] + np.linspace(0, 1, 30)[:, None] * np.diff(x))
    assert (between >= np.minimum(y[:-1], y[1:]) - 1e-12).all()
    assert (between <= np.maximum(y[:-1], y[1:]) + 1e-12).all()


def test_a_straight_run_stays_straight_beside_a_curve():
    curve = Curves.single([0, 1, 2.5, 4, 5, 7], [0, 0.5, 1.25, 2, 2.3, 2.4])
    x = np.linspace(0, 4, 41)
    assert curve(x) == pytest.approx(x / 2, abs=1e-12)


def test_a_knuckle_is_a_corner_between_straight_sides():
    stations = [Station(x=x, half_breadths=[0, 3, 4], knuckles=[1]) for x in (0, 10)]
    assert volume(hull_of([0, 1, 4], stations, 4)) == pytest.approx(10 * (3 + 7 * 3), rel=1e-12)


def test_without_its_knuckle_the_section_is_rounded():
    stations = [Station(x=x, half_breadths=[0, 3, 4]) for x in (0, 10)]
    assert volume(hull_of([0, 1, 4], stations, 4)) > 1.02 * 10 * (3 + 7 * 3)


def test_a_corner_station_joins_straight_waterlines():
    stations = [Station(x=x, half_breadths=[y, y], corner=x == 20) for x, y in ((0, 4), (20, 5), (30, 0))]
    assert volume(hull_of([0, 2], stations, 1)) == pytest.approx(20 * 9 + 10 * 5, rel=1e-12)


@pytest.mark.parametrize("filled", [True, False])
def test_a_chine_that_rises_through_the_waterlines_is_exact(filled):
    def station(x):
        chine = 0.5 + x / 20
        cells = [float(np.interp(z, [chine - 0.5, chine], [0, 3])) if filled else None for z in range(5)]
        return Station(
            x=x, half_breadths=cells, keel=edge(0, chine - 0.5), chines=[edge(3, chine)], deck=edge(3, 4)
        )

    hull = hull_of(range(5), [station(x) for x in (0, 7, 16, 28, 40)], 3)
    assert volume(hull) == pytest.approx(40 * (6 * 1.5 + 1.5), rel=1e-9)


def test_a_raked_stem_cuts_the_waterlines_where_they_end():
    def fore_end(z):
        return 20 + 2 * z

    heights = range(5)
    stations = [Station(x=x, half_breadths=[(fore_end(z) - x) / 5 for z in heights]) for x in (0, 8, 15)]
    hull = hull_of([(z, None, fore_end(z)) for z in heights], stations, 2.5)
    table = table_of(hull)
    assert table.value("volume_m3") == pytest.approx((25**3 - 20**3) / 30, rel=1e-4)
    drafts = np.linspace(0.05, 4, 80)
    assert table_of(hull, drafts)["lwl_m"] == pytest.approx(fore_end(drafts), abs=1e-6)
    assert table.vessel.length_overall == pytest.approx(28)


def test_the_stern_profile_is_the_mirror_of_the_stem():
    heights, x = np.arange(5.0), np.array([0.0, 8, 15, 21])
    reach = 19 + heights**1.5
    cells = 4 * np.sqrt(1 - np.minimum(x[:, None] / reach, 1) ** 2)
    bow = hull_of(
        [(z, None, end) for z, end in zip(heights, reach, strict=True)],
        [Station(x=at, half_breadths=list(row)) for at, row in zip(x, cells, strict=True)],
        2.5,
    )
    stern = hull_of(
        [(z, 40 - end) for z, end in zip(heights, reach, strict=True)],
        [Station(x=40 - at, half_breadths=list(row)) for at, row in zip(x[::-1], cells[::-1], strict=True)],
        2.5,
    )
    assert volume(stern) == pytest.approx(volume(bow), rel=1e-4)
    assert table_of(stern).value("lcb_m") == pytest.approx(40 - table_of(bow).value("lcb_m"), abs=2e-3)


def bulbous():
    """Waterlines are wedges of slope 1 in 10, whose tips draw a parabolic bulb under a raked stem."""
    heights = np.arange(0, 7.1, 0.5)
    ends = np.where(heights <= 4, 30 + heights * (4 - heights), 30 + (heights - 4))
    stations = [
        Station(x=x, half_breadths=[(end - x) / 10 if end > x else None for end in ends], knuckles=[8])
        for x in (0, 10, 20, 28, 30)
    ]
    return hull_of([(z, None, end) for z, end in zip(heights, ends, strict=True)], stations, 4)


def test_a_bulb_has_its_volume_and_does_not_lengthen_the_waterline():
    table = table_of(bulbous())
    assert table.value("volume_m3") == pytest.approx((900 * 4 + 60 * 32 / 3 + 512 / 15) / 10, rel=3e-4)
    assert table.value("lwl_m") == pytest.approx(30, abs=0.01)
    assert table.value("bulb_area_m2") == pytest.approx(0.2 * 32 / 3, rel=5e-3)


def test_there_is_water_between_a_bulb_and_the_bow_above_it():
    assert half_breadths(bulbous(), 32, [2, 3.9, 5, 6.5])[0] == pytest.approx([0.2, 0, 0, 0.05], abs=2e-3)


def test_parabolic_sheer_adds_a_third_of_its_height():
    stations = [
        Station(x=x, half_breadths=[5, 5, 5], deck=edge(5, 4 + 1.2 * (x / 30 - 1) ** 2))
        for x in range(0, 61, 10)
    ]
    assert volume(hull_of([0, 2, 4], stations, 2), 9) == pytest.approx(600 * (4 + 0.4), rel=1e-4)


def test_camber_adds_two_thirds_of_its_height():
    added = volume(box(camber=0.4), 20) - volume(box(), 20)
    assert added == pytest.approx(100 * 20 * 0.4 * 2 / 3, rel=0.02)


def test_a_blank_inside_a_section_is_read_off_it():
    hull = wigley()
    stations = list(hull.shape.stations)
    for index, row in ((4, 3), (10, 5), (11, 5), (17, 1)):
        cells = list(stations[index].half_breadths)
        cells[row] = None
        stations[index] = stations[index].replace(half_breadths=cells)
    assert volume(hull.replace(shape=hull.shape.replace(stations=stations))) == pytest.approx(
        volume(hull), rel=1e-6
    )


def test_a_blank_below_a_section_is_no_hull():
    blank, zero = (
        grid_hull([0, 5, 10], [0, 1, 2], [[cell, 1, 2], [2, 2, 2], [2, 2, 2]], 2) for cell in (None, 0)
    )
    assert volume(blank) == volume(zero)


def test_a_half_cylinder_from_eleven_waterlines_is_close():
    heights = 1 - np.cos(np.linspace(0, math.pi / 2, 11))
    row = np.sqrt(1 - (1 - heights) ** 2)
    assert volume(grid_hull([0, 10], heights, [row, row], 1)) == pytest.approx(5 * math.pi, rel=1e-3)


def strange_table(random):
    def pick(values):
        return values[random.integers(len(values))]

    def spaced(count):
        return np.cumsum([pick([1, 1, 1, 2.5, 1e-3, 2e-6]) for _each in range(count)]) - pick([0, 1, 3])

    x, heights = spaced(random.integers(2, 7)), spaced(random.integers(2, 6))
    chines, blanks, edges, ends = (
        pick([0, 0, 1, 3]),
        pick([0, 0.3, 0.9]),
        pick([0, 0.5, 1]),
        pick([0, 0.4, 1]),
    )

    def breadth():
        return pick([0, 0, 2, 1e-9, random.uniform(0, 3)])

    def points(count):
        levels = [
            pick([pick(heights), random.uniform(heights[0] - 1, heights[-1] + 1)]) for _each in range(count)
        ]
        return [edge(breadth(), level) for level in sorted(levels)]

    def waterline(height):
        places = sorted(pick([pick(x), random.uniform(x[0] - 2, x[-1] + 2)]) for _each in range(2))
        aft, fore = (place if random.random() < ends else None for place in places)
        return {"height": height, "aft_end": aft, "fore_end": None if fore == aft else fore}

    def station(at):
        keel, deck = points(2)
        return {
            "x": at,
            "half_breadths": [None if random.random() < blanks else breadth() for _each in heights],
            "knuckles": np.flatnonzero(random.random(len(heights)) < 0.2).tolist(),
            "corner": random.random() < 0.2,
            "keel": keel if random.random() < edges and keel.height <= heights[-1] else None,
            "chines": points(chines),
            "deck": deck if random.random() < edges and deck.height >= heights[0] else None,
        }

    while True:
        try:
            return OffsetsTable.create(
                waterlines=[waterline(z) for z in heights], stations=[station(at) for at in x]
            )
        except InputError:
            blanks /= 2


def check_sound(table):
    body = Fairing(table, 0.1).body()
    assert np.isfinite([body.y, body.z]).all()
    assert len(body.x) > 1 and (np.diff(body.x) > 0).all()
    assert body.y.min() >= 0 and body.y.max() <= table.widest + 1e-9
    assert (np.diff(body.z) >= -1e-9).all()
    hull = Hull(length_between_perpendiculars=5, design_draft=1, shape=table)
    volumes = table_of(hull, np.linspace(-4, 16, 9))["volume_m3"]
    assert np.isfinite(volumes).all() and (np.diff(volumes) >= -1e-6).all()


@pytest.mark.parametrize("seed", range(8))
def test_any_table_that_the_model_accepts_gives_a_sound_body(seed):
    random = np.random.default_rng(seed)
    for _trial in range(40):
        check_sound(strange_table(random))
