"""Section lists, GHS geometry and meshes."""

import numpy as np
import pytest

from shipstudio.errors import InputError
from shipstudio.formats.units import FOOT
from tests.hull_files import FILES, imported, pasted, prism, wigley_mesh, write_mesh
from tests.hulls import table_of

BOX = [(-5, 0), (5, 0), (5, 4), (-5, 4), (-5, 0)]
SIDE = wigley_mesh()
WIGLEY = np.concatenate([SIDE, SIDE[:, ::-1] * (1, -1, 1)])


def volume(result, draft):
    return table_of(result.design.hull, draft)["volume_m3"][0]


def said(result):
    return " ".join(note.text for note in result.notes)


def test_a_list_of_frames_holds_what_the_same_offsets_do_as_a_table():
    assert volume(imported(FILES / "frames.asc"), 2) == pytest.approx(
        volume(imported(FILES / "plain_grid.csv"), 2), rel=0.005
    )


@pytest.mark.parametrize(
    "block",
    [
        "{x},4,frame\n0,0\n5,0\n5,4\n0,4\n",
        "{x} 3\n5 4\n5 0\n0 0\n",
        "Frame 7, x = {x}\n0,0\n-5,0\n-5,4\n",
        "{x}\n0;0\n5;0\n5;4\n-5;4\n-5;0\n0;0\n\n",
        "Station\n3\n{x} 0 0\n{x} 5 0 1\n{x} 5 4\n",
    ],
)
def test_a_box_is_a_box_in_every_manner_of_listing_its_sections(block):
    assert volume(pasted("".join(block.format(x=x) for x in (0, 10, 40))), 2) == pytest.approx(800)


def test_two_sections_in_one_place_are_a_step():
    text = "".join(f"{x},2\n{y},0\n{y},4\n" for x, y in ((0, 2), (10, 2), (10, 5), (40, 5)))
    assert volume(pasted(text), 1) == pytest.approx(40 + 300, rel=1e-5)


def test_delftship_segments_are_chained_and_deck_gear_is_left_out():
    result = imported(FILES / "delftship_stations.txt")
    assert volume(result, 9) == pytest.approx(240)
    assert result.design.hull.shape.stations[0].knuckles and "2 loose outlines" in said(result)


def test_ghs_components_add_deduct_and_are_not_counted_twice():
    result = imported(FILES / "barge_with_skegs.gf")
    box, skegs, well = 100 * 30 * 4, 2 * 20 * 2 * 2, 10 * 10 * 4
    table = table_of(result.design.hull, 6 * FOOT)
    assert table["volume_m3"][0] == pytest.approx((box + skegs - well) * FOOT**3, rel=2e-4)
    assert table["lcb_m"][0] == pytest.approx(
        (50 * box + 10 * skegs - 55 * well) / (box + skegs - well) * FOOT, rel=2e-4
    )
    assert "differ" not in said(result)


def flipped(triangles):
    return np.where(np.arange(len(triangles))[:, None, None] % 3 == 0, triangles[:, ::-1], triangles)


@pytest.mark.parametrize(
    ("triangles", "repair"),
    [
        (WIGLEY, "open at the top"),
        (flipped(WIGLEY), "open at the top"),
        (SIDE, "half a hull"),
        (SIDE * (1, -1, 1), "half a hull"),
        (np.delete(WIGLEY, [265, 301], axis=0), "Leaks in the shell were closed"),
        (WIGLEY * 1000, "millimetres"),
        (WIGLEY[..., [0, 2, 1]], "y upwards"),
        (WIGLEY[..., [1, 0, 2]], "length along y"),
        (WIGLEY + np.array([0, 5, 0]), "centreline at y = 5"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_mesh_is_repaired_and_the_repair_is_said(tmp_path, triangles, repair):
    result = imported(write_mesh(tmp_path / "hull.stl", triangles))
    # Flat facets cut 1/n² off each of the two parabolas.
    assert volume(result, 6.25) == pytest.approx(2777.778 * (1 - 1 / 40**2) * (1 - 1 / 24**2), rel=1e-3)
    assert repair in said(result)


@pytest.mark.parametrize(("name", "kind"), [("a.stl", "stl"), ("a.stl", "stl_ascii"), ("a.obj", "obj")])
def test_a_sound_box_is_exact_and_needs_no_repair(tmp_path, name, kind):
    result = imported(write_mesh(tmp_path / name, prism(BOX), kind), unit="m", lpp=40, draft=2)
    assert volume(result, 2) == pytest.approx(800, rel=1e-5)
    assert said(result) == ""


@pytest.mark.parametrize(
    "triangles",
    [
        flipped(prism(BOX)),
        prism(BOX)[:, ::-1],
        np.concatenate([prism(BOX), prism([(-5, 1), (5, 1)])]),
        np.concatenate([prism(BOX), prism(BOX, (10, 30)) * (1, 0.5, 1)]),
    ],
)
def test_flipped_faces_inner_decks_and_overlapping_bodies_add_nothing(tmp_path, triangles):
    assert volume(imported(write_mesh(tmp_path / "a.stl", triangles)), 2) == pytest.approx(800, rel=1e-5)


def test_flipped_faces_are_reported(tmp_path):
    assert "flipped" in said(imported(write_mesh(tmp_path / "a.stl", flipped(prism(BOX)))))


def test_two_demihull_files_make_a_catamaran(tmp_path):
    ring = np.array([(4, 0), (8, 0), (8, 4), (4, 4), (4, 0)])
    paths = [write_mesh(tmp_path / f"{side}.stl", prism(ring * (side, 1))) for side in (1, -1)]
    hull = imported(*paths).design.hull
    assert hull.centre_spacing == pytest.approx(12)
    assert table_of(hull, 1.5)["bmt_m"][0] == pytest.approx((40 * 4**3 / 12 + 160 * 36) / 240, rel=1e-5)


def test_twin_hulls_under_a_short_cross_deck_keep_their_tunnel(tmp_path):
    ring = np.array([(4, 0), (8, 0), (8, 4), (4, 4), (4, 0)])
    bridge = prism([(-5, 3), (5, 3), (5, 4), (-5, 4), (-5, 3)], (5, 35))
    result = imported(
        write_mesh(tmp_path / "a.stl", np.concatenate([prism(ring), prism(ring * (-1, 1)), bridge]))
    )
    table = table_of(result.design.hull, [2, 3.5])
    assert table["volume_m3"] == pytest.approx([640, 1120 + 120], rel=1e-4)
    assert table["wetted_area_m2"][0] == pytest.approx(2 * (160 + 88 * 2), rel=1e-3)


def test_a_lopsided_mesh_is_not_mirrored_in_silence(tmp_path):
    lopsided = prism([(-5, 0), (3, 0), (5, 4), (-5, 4), (-5, 0)])
    assert "Port and starboard differ" in said(imported(write_mesh(tmp_path / "a.stl", lopsided)))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda content: content[:-70], "cut off"),
        (lambda content: b"", "empty"),
        (lambda content: b"solid hull\nfacet normal 0 0", "cut off"),
        (lambda content: content[:96] + b"\xff" * 4 + content[100:], "not numbers"),
    ],
)
def test_a_damaged_mesh_is_refused_with_the_cause(tmp_path, change, message):
    path = write_mesh(tmp_path / "a.stl", prism(BOX))
    path.write_bytes(change(path.read_bytes()))
    with pytest.raises(InputError, match=message):
        imported(path)


def test_a_mesh_with_no_bottom_is_refused(tmp_path):
    with pytest.raises(InputError, match="hole 10 m across"):
        imported(write_mesh(tmp_path / "a.stl", prism(BOX[1:])))


def test_a_mesh_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr("shipstudio.formats.hulls.meshes.MOST_TRIANGLES", 7)
    with pytest.raises(InputError, match="8 triangles, and the limit is 7"):
        imported(write_mesh(tmp_path / "a.stl", prism(BOX)))
