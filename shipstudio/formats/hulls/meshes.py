"""STL and OBJ meshes, cut into sections."""

import io
import re
from functools import partial

import numpy as np

from shipstudio.errors import InputError
from shipstudio.formats.cells import decode
from shipstudio.formats.hulls.mesh_axes import LARGEST_HOLE, SYMMETRIC, in_ship_axes
from shipstudio.formats.hulls.reading import Found, Note, Reading
from shipstudio.formats.hulls.section_lists import Frame, check_symmetry, section_list
from shipstudio.geometry import regions
from shipstudio.geometry.curves import Floats
from shipstudio.geometry.slicing import Cut, Slicer
from shipstudio.model.hull import Catamaran
from shipstudio.model.offsets import LONGEST
from shipstudio.translation import _

MOST_TRIANGLES = 2_000_000
# A point this near the line through its neighbours, as a share of the hull's smaller size, is dropped.
_SIMPLIFY = 2.5e-4
# An end section narrower than this share of the hull is its tip, and has no deck.
_TIP = 0.01

Remembered = dict[tuple[str | None, str | None], tuple[list[Frame], Catamaran | None, list[Note]]]
"""A mesh's sections by unit and upward axis, so that changing another option does not cut it again."""


def mesh_kind(name: str, content: bytes) -> str | None:
    start = content[:2000]
    if name.lower().endswith((".stl", ".obj")):
        return name[-3:].lower()
    if len(content) == 84 + 50 * int.from_bytes(start[80:84], "little") or re.match(
        rb"(?is)\W*solid.*facet", start
    ):
        return "stl"
    return "obj" if re.search(rb"(?m)^v +-?[\d.]+\S* +\S+ +\S+", start) else None


def load_triangles(content: bytes, kind: str) -> Floats:
    """(faces, corners, xyz)"""
    if not content.strip():
        raise InputError(_("the file is empty"))
    promised = int.from_bytes(content[80:84], "little")
    is_binary = (
        kind == "stl" and b"\0" in content[:2000] and not content.startswith((b"\xff\xfe", b"\xfe\xff"))
    )
    is_binary = is_binary or len(content) == 84 + 50 * promised
    if is_binary and len(content) < 84 + 50 * promised:
        raise InputError(_("this is not an STL mesh, or it is cut off"))
    count = promised if is_binary else content.count(b"\nf ") + content.count(b"endfacet")
    if count > MOST_TRIANGLES:
        message = _("the mesh has {count:,} triangles, and the limit is {most:,}")
        raise InputError(message.format(count=count, most=MOST_TRIANGLES))
    if is_binary:
        content = content[: 84 + 50 * promised]
    elif not content.isascii():
        content = decode(content).encode("ascii", "replace")
    is_text_stl = kind == "stl" and not is_binary
    if is_text_stl and b"endsolid" not in content[-2000:].lower():
        raise InputError(_("this is not an STL mesh, or it is cut off"))
    try:
        triangles = _text_stl(content) if is_text_stl else _with_trimesh(content, kind)
    except Exception as error:
        # trimesh raises whatever a damaged file leads it to.
        raise InputError(_("this is not a mesh, or it is damaged")) from error
    if triangles.ndim != 3 or triangles.shape[1:] != (3, 3) or len(triangles) < 4:
        raise InputError(_("there is no mesh in the file"))
    if not (np.abs(triangles) < 1e9).all():
        raise InputError(_("the mesh is damaged: some of its points are not numbers"))
    return triangles


def _with_trimesh(content: bytes, kind: str) -> Floats:
    import trimesh

    mesh = trimesh.load_mesh(io.BytesIO(content), file_type=kind, process=False, skip_materials=True)
    return np.asarray(mesh.vertices, float)[np.asarray(mesh.faces)]


def _text_stl(content: bytes) -> Floats:
    """Each point is written out about six times, so converting it once is far quicker than trimesh."""
    content = content.lower().replace(b",", b".")
    numbers: dict[bytes, int] = {}
    points = re.findall(rb"vertex\s+([-+.\dn]\S*\s+\S+\s+\S+)", content)
    corners = [numbers.setdefault(point, len(numbers)) for point in points]
    vertices = np.array(b" ".join(numbers).split(), float).reshape(-1, 3)
    return vertices[np.array(corners, np.intp)].reshape(content.count(b"endloop"), 3, 3)


def read_mesh(triangles: Floats, reading: Reading, remembered: Remembered) -> Found:
    reading.layout = _("Mesh of {count:,} triangles").format(count=len(triangles))
    key = reading.options.unit, reading.options.up
    if key not in remembered:
        cutting = Reading(reading.options, reading.progress)
        remembered[key] = *_sliced(triangles, cutting), cutting.notes
    frames, catamaran, notes = remembered[key]
    reading.notes += notes
    return Found(section_list(frames, 1.0, reading, curved=False), catamaran=catamaran)


def _sliced(triangles: Floats, reading: Reading) -> tuple[list[Frame], Catamaran | None]:
    extent = np.ptp(triangles, axis=(0, 1))
    if extent.min() <= 1e-6 * extent.max():
        raise InputError(_("the mesh is flat, so there is no hull"))
    triangles = triangles * reading.unit(None, too_large_for_metres=bool(extent.max() > LONGEST / 2))
    triangles, is_half = in_ship_axes(triangles, reading)
    slicer = Slicer(triangles)
    cuts = slicer.sections(
        partial(slicer.cut, mirrored=is_half), lambda share: reading.progress(share, _("Cutting sections…"))
    )
    _report_repairs(cuts, slicer, triangles, is_half, reading)
    wholes = [cut.region for cut in cuts.values()]
    check_symmetry(wholes[::4], reading)
    halves = [regions.starboard(whole) for whole in wholes]
    catamaran = None
    inner, outer = (pick([h.bounds[i] for h in halves if h.area] or [0]) for pick, i in ((min, 0), (max, 2)))
    if inner > 0 and regions.asymmetry(halves[::4], (inner + outer) / 2) < SYMMETRIC / 2:
        catamaran = Catamaran.create(spacing=round(inner + outer, 6))
        halves = [regions.starboard(regions.moved(half, -(inner + outer) / 2)) for half in halves]
    tolerance = _SIMPLIFY * min(outer - inner, slicer.high[2] - slicer.low[2])
    frames = []
    solid = np.flatnonzero([half.area for half in halves])
    # The cut at a sharp stem has no area, but the hull reaches it.
    first, last = max(solid[0] - 1, 0), min(solid[-1] + 1, len(halves) - 1)
    for index, x in list(enumerate(cuts))[first : last + 1]:
        nearest = halves[solid[np.abs(solid - index).argmin()]]
        points = regions.outline_of(halves[index], np.array(nearest.bounds[1::2]))
        if index in (first, last) and points[:, 0].max() < _TIP * outer:
            points[:, 0] = 0
        frames.append(Frame(round(x, 6), regions.simplified(points, tolerance).round(6), corner=True))
    return frames, catamaran


def _report_repairs(
    cuts: dict[float, Cut], slicer: Slicer, triangles: Floats, is_half: bool, reading: Reading
) -> None:
    x = np.array(list(cuts))
    areas = np.array([cut.region.area for cut in cuts.values()])
    cracks = np.array([cut.crack for cut in cuts.values()])
    volume = float(np.trapezoid(areas, x))
    if volume < 1e-3 * np.prod(slicer.high - slicer.low):
        raise InputError(_("the mesh encloses next to nothing: it is not the surface of a hull"))
    if np.trapezoid(cracks > LARGEST_HOLE * slicer.size, x) > 0.1 * np.ptp(x):
        message = _("the shell has a hole {size:.3g} m across at x = {x:.4g} m, too large to close")
        raise InputError(message.format(size=cracks.max(), x=x[cracks.argmax()]))
    if any(cut.open_deck for cut in cuts.values()):
        reading.note(_("The mesh is open at the top, and was closed with a flat deck."))
    if cracks.max() > 1e-4 * slicer.size:
        message = _("Leaks in the shell were closed. The widest is {size:.3g} m across, at x = {x:.4g} m.")
        reading.note(message.format(size=cracks.max(), x=x[cracks.argmax()]))
    elif not is_half and not any(len(cut.loose_ends) for cut in cuts.values()):
        first, second, third = (triangles - (slicer.low + slicer.high) / 2).transpose(1, 0, 2)
        # Taken across the ship, so that an open transom makes no difference.
        signed = float(
            ((first + second + third)[:, 1] * np.cross(second - first, third - first)[:, 1]).sum() / 6
        )
        if abs(signed + volume) < 0.005 * volume:
            reading.note(_("The mesh was inside out, and was turned."))
        elif abs(signed - volume) > 0.005 * volume:
            message = _(
                "Some faces are flipped, doubled or inside the hull. The outer skin was used: it holds "
                "{volume:.6g} m³, where the faces as given add up to {signed:.6g} m³."
            )
            reading.note(message.format(volume=volume, signed=signed))
