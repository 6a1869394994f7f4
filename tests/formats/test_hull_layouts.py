"""Printed tables, bare headings, barges and meshes that lie awkwardly, each against a closed form."""

import re

import numpy as np
import pytest

from shipstudio.errors import InputError
from shipstudio.formats.hulls.reading import MissingOptions
from shipstudio.geometry.vessel import build_vessel
from tests.formats.test_hull_habits import (
    HEIGHTS,
    LCB,
    NUMBERED,
    PLAIN,
    VOLUME,
    grid,
    half_breadth,
    headed,
    rows,
)
from tests.formats.test_hull_sections import SIDE, WIGLEY, said, volume
from tests.hull_files import imported, pasted, prism, text_of, write_mesh
from tests.hulls import table_of


def turned(table):
    return [list(row) for row in zip(*table, strict=True)]


def blocks(table, *spans):
    return [[[row[0], *row[start:end]] for row in table] for start, end in spans]


def under(parts, between=((),)):
    return text_of([row for part in parts for row in (*between, *part)][len(between) :])


def beside(parts, between=("",)):
    return text_of([[cell for part in row for cell in (*part, *between)] for row in zip(*parts, strict=True)])


def with_column(table, title, value):
    return [[*table[0], title], *([*row, value(3 * n)] for n, row in enumerate(table[1:]))]


def pairs(title, names=("y", "z"), times=1, stations=range(21)):
    points = ([v * times for n in stations for v in (half_breadth(3 * n, z), z)] for z in HEIGHTS)
    return text_of([[cell for n in stations for cell in (title(n), "")], names * len(stations), *points])


HALVES, THIRDS = ((1, 5), (5, 10)), ((1, 5), (5, 9), (9, 10))
NAMED = rows("Station", lambda n: {0: "AP", 20: "FP"}.get(n, n), lambda n, z: f"WL {z} m")
ACROSS = turned(rows("z/x"))
AFT, FORE = PLAIN[:12], [PLAIN[0], *PLAIN[12:]]
STATIONS = rows("Station", int)
IN_BLOCKS = {
    "under": under(blocks(PLAIN, *HALVES)),
    "under, with no gap": under(blocks(PLAIN, *HALVES), ()),
    "under, with titles": under(blocks(PLAIN, *HALVES), ((), ("Half-breadths (continued)",))),
    "under, the last with one waterline": under(blocks(PLAIN, *THIRDS)),
    "under, with a waterline twice": under(blocks(PLAIN, (1, 6), (5, 10))),
    "under, the upper first": under(blocks(PLAIN, *HALVES[::-1])),
    "under, with names": "Lpp = 60 m\n" + under(blocks(NAMED, *HALVES)),
    "under, with a stray blank row": under(blocks(PLAIN, *HALVES)).replace("\n9,", "\n\n9,", 1),
    "across, with a stray blank row": under(blocks(ACROSS, (1, 12), (12, 22))).replace("\n", "\n\n", 1),
    "beside": beside(blocks(PLAIN, *THIRDS)),
    "beside, with no gap": beside(blocks(PLAIN, *HALVES), ()),
    "after body beside fore body": beside([AFT, [PLAIN[0], *PLAIN[11:]]]),
    "across, in blocks of stations": under(blocks(ACROSS, (1, 9), (9, 17), (17, 22))),
    "across, with names": "Lpp = 60 m\n" + under(blocks(turned(NAMED), (1, 11), (11, 21), (21, 22))),
    "across, with no corner": under(blocks(turned(rows("")), (1, 12), (11, 22))),
    "across, in blocks of waterlines": under(map(turned, blocks(rows("z/x"), *HALVES))),
    "two by two": under([*blocks(AFT, *HALVES), *blocks(FORE, *HALVES)]),
}
LETTERED = {"waterlines": HEIGHTS}
PERCENT = [STATIONS[0], *([row[0], *(f"{20 * y:.3f}%" for y in row[1:])] for row in STATIONS[1:])]
PERCENT[0] = ["Station", *(f"{25 * z}%" for z in HEIGHTS)]
LAYOUTS = {
    **{name: (text, {}) for name, text in IN_BLOCKS.items()},
    "particulars over their values": ("Loa,Lpp,B,T\n64,60,10.1,4\n\n" + NUMBERED, {}),
    "particulars with a name": ("Ship,Lpp (m),B (m),T (m)\nContoh,60,10.1,4\n" + NUMBERED, {}),
    "particulars with units": (NUMBERED + "\nLPP,Sarat\nmm,mm\n60000,4000\n", {}),
    "x last": (text_of(with_column(STATIONS, "x (m)", float)), {}),
    "x last and alone": (text_of([[*row[1:], row[0]] for row in PLAIN]), {}),
    "x in the last row": (text_of(turned(with_column(NAMED, "x (m)", float))), {}),
    "percentages": (text_of(PERCENT), {"lpp": 60, "beam": 10, "draft": 4}),
    "stations as percentages": (grid("Station", lambda n: f"{5 * n}%"), {"lpp": 60}),
    "letters": (headed("{letter}"), LETTERED),
    "letters after WL": (headed("WL {letter}"), LETTERED),
    "letters from the top": (
        text_of([["x", *"ABCDEFGHI"], *([r[0], *r[:0:-1]] for r in PLAIN[1:])]),
        LETTERED,
    ),
    "letters over heights": (text_of([["x", *"ABCDEFGHI"], ["", *HEIGHTS], *PLAIN[1:]]), {}),
    "pairs under positions": (pairs(lambda n: f"x = {3 * n}"), {}),
    "pairs under stations": (pairs(lambda n: {0: "AP", 20: "FP"}.get(n, f"St {n}")), {"lpp": 60}),
    "pairs in millimetres": (pairs(lambda n: f"x = {3 * n} m", ("y (mm)", "z (mm)"), 1000), {}),
    "pairs in two blocks": (
        "".join(pairs(lambda n: 3 * n, stations=part) for part in (range(11), range(11, 21))),
        {},
    ),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_each_layout_gives_the_closed_form(layout):
    text, options = LAYOUTS[layout]
    hull = pasted(text, **options).design.hull
    table = table_of(hull, 4)
    assert (table.value("volume_m3"), table.value("lcb_m")) == pytest.approx((VOLUME, LCB), rel=1e-3)
    assert build_vessel(hull).depth == pytest.approx(6)


@pytest.mark.parametrize("layout", IN_BLOCKS)
def test_joining_blocks_is_said(layout):
    notes = said(pasted(IN_BLOCKS[layout]))
    assert "joined" in notes and "several tables" not in notes


def test_a_fault_in_a_later_block_names_its_own_cell():
    lower, upper = blocks(PLAIN, *HALVES)
    upper[3][2] = "4.o"
    with pytest.raises(InputError, match=r"cell C27: '4\.o'"):
        pasted(under([lower, upper]))


@pytest.mark.parametrize(
    ("title", "heights"), [("Heights of buttocks", (7, 8, 9)), ("Another ship", (0.7, 1.4, 2.1))]
)
def test_another_table_of_the_same_stations_is_not_joined(title, heights):
    other = [["x", *heights], *([row[0], 1, 2, 3] for row in PLAIN[1:])]
    assert pasted(under([PLAIN, other], ((), (title,)))).design.hull == pasted(grid()).design.hull


@pytest.mark.parametrize("way", [list, turned])
def test_blocks_that_differ_in_their_stations_are_not_read_in_part(way):
    lower, upper = blocks(rows("z/x"), *HALVES)
    with pytest.raises(InputError, match="not row for row"):
        pasted(text_of([*way(lower[:-1]), [], *way(upper)]))


def test_a_last_block_that_is_cut_off_is_refused():
    with pytest.raises(InputError, match="cut off"):
        pasted(IN_BLOCKS["under"][:-9])


def test_a_block_with_a_further_row_is_not_dropped():
    with pytest.raises(InputError, match="cell A23: the table seems to go on"):
        pasted(IN_BLOCKS["across, in blocks of stations"] + "Total,9,8,7,6,0\n")


def test_half_a_pair_of_columns_is_refused():
    with pytest.raises(InputError, match="cell E2: a section needs"):
        pasted("x = 0,,x = 5,,x = 9\ny,z,y,z,y\n0,0,0,0,0\n1,1,1,1,1")


def test_a_list_of_ships_gives_no_lpp():
    with pytest.raises(MissingOptions, match="--lpp"):
        pasted(NUMBERED + "\nShip,Lpp,B\nOne,55,9\nTwo,70,12\n")


def test_letters_need_their_heights():
    with pytest.raises(MissingOptions, match="--waterlines"):
        pasted(headed("{letter}"))


def test_one_percentage_among_lengths_is_a_fault():
    with pytest.raises(InputError, match="cell C3: '45%'"):
        pasted("x,0,1\n0,2,3\n10,2,45%\n20,2,3")


@pytest.mark.parametrize(
    ("value", "options", "note", "depth"),
    [
        (lambda x: 7 + (x / 30 - 1) ** 2, {}, "read as heights", 7),
        (lambda x: half_breadth(x, 4), {"depth": 7}, "read as half-breadths", 7),
        (lambda x: (x / 30 - 1) ** 2, {}, "left out of the hull: Sheer", 6),
    ],
)
def test_a_bare_sheer_is_known_by_its_figures(value, options, note, depth):
    result = pasted(text_of(with_column(PLAIN, "Sheer", value)), **options)
    assert note in said(result)
    assert volume(result, depth) == pytest.approx(VOLUME + 400 * (depth - 4), rel=1e-3)


def barge(rake, rise, *, keel=False):
    """60 x 10 x 4 m, with blanks under a straight rake at each end."""
    bottom = {x: rise * max(1 - min(x, 60 - x) / rake, 0) for x in range(0, 61, 3)}
    table = [
        ["x", *range(5)],
        *([x, *(5 if z > at - 1e-9 else "" for z in range(5))] for x, at in bottom.items()),
    ]
    if keel:
        table = with_column(with_column(table, "Keel height", bottom.get), "Keel half-breadth", lambda x: 5)
    return text_of(table)


@pytest.mark.parametrize(("rake", "rise"), [(9, 3), (7, 2.2)])
def test_two_barges_with_one_table_are_both_within_the_stated_doubt(rake, rise):
    assert barge(rake, rise) == barge(9, 3)
    result = pasted(barge(rake, rise))
    doubt = float(re.search(r"out by about ([\d.]+)", said(result))[1])
    assert doubt == pytest.approx(2 * 7.5 * 5)
    assert volume(result, 4) == pytest.approx(10 * (240 - rake * rise), abs=1.2 * doubt)


def test_keel_columns_settle_a_rake():
    result = pasted(barge(9, 3, keel=True))
    assert volume(result, 4) == pytest.approx(10 * (240 - 27), rel=3e-3)
    assert "out by" not in said(result)


Y_UP = [0, 2, 1]
FACETED = 2777.778 * (1 - 1 / 40**2) * (1 - 1 / 24**2)
MESHES = {
    "upside down": (WIGLEY * (1, -1, -1), "-z upwards"),
    "half, upside down": (SIDE * (1, 1, -1), "-z upwards"),
    "half, off the centre": (SIDE + np.array([0, 7, 0]), "half a hull"),
    "port half, off the centre": (SIDE * (1, -1, 1) + np.array([0, 8, 0]), "half a hull"),
    "half, about y = 0": (SIDE - np.array([0, 2.5, 0]), "half a hull"),
    "y up, off the centre": (WIGLEY[..., Y_UP] + np.array([0, 0, 20]), "with y upwards"),
    "half, y up, off the centre": (SIDE[..., Y_UP] + np.array([0, 0, 20]), "with y upwards"),
    "y down": (WIGLEY[..., Y_UP] * (1, -1, 1), "-y upwards"),
}


@pytest.mark.parametrize("lie", MESHES)
def test_an_open_mesh_is_stood_on_its_keel(tmp_path, lie):
    triangles, note = MESHES[lie]
    result = imported(write_mesh(tmp_path / "a.stl", triangles))
    assert volume(result, 6.25) == pytest.approx(FACETED, rel=1e-3)
    assert note in said(result)


@pytest.mark.parametrize(("up", "axes"), [("z", [0, 1, 2]), ("y", Y_UP)])
def test_a_half_that_could_lie_either_way_names_the_option_that_reads_it(tmp_path, up, axes):
    path = write_mesh(tmp_path / "a.stl", prism([(20, 30), (25, 30), (25, 34)])[..., axes])
    with pytest.raises(MissingOptions, match="--up"):
        imported(path)
    assert volume(imported(path, up=up), 2) == pytest.approx(800, rel=1e-5)


def test_a_text_stl_that_has_lost_a_point_is_damaged(tmp_path):
    path = write_mesh(tmp_path / "a.stl", SIDE, "stl_ascii")
    path.write_text(path.read_text().replace("vertex", "", 3))
    with pytest.raises(InputError, match="damaged"):
        imported(path)
