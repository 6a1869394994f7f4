"""STL and OBJ meshes, cut into sections."""

import io
import re
from functools import partial

import numpy as np

from shipstudio.errors import InputError
from shipstudio.formats.cells import decode
from shipstudio.formats.hulls.reading import Found, Note, Reading, lies_on_its_side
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
_SYMMETRIC = 0.01
# An end section narrower than this share of the hull is its tip, and has no deck.
_TIP = 0.01
_LARGEST_HOLE = 0.3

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
    if kind == "stl" and not is_binary:
        if b"endsolid" not in content[-2000:].lower():
            raise InputError(_("this is not an STL mesh, or it is cut off"))
        content = content.replace(b",", b".")

    import trimesh

    try:
        mesh = trimesh.load_mesh(io.BytesIO(content), file_type=kind, process=False, skip_materials=True)
        triangles = np.asarray(mesh.vertices, float)[np.asarray(mesh.faces)]
    except Exception as error:
        # trimesh raises whatever a damaged file leads it to.
        raise InputError(_("this is not a mesh, or it is damaged")) from error
    if triangles.ndim != 3 or triangles.shape[1:] != (3, 3) or len(triangles) < 4:
        raise InputError(_("there is no mesh in the file"))
    if not (np.abs(triangles) < 1e9).all():
        raise InputError(_("the mesh is damaged: some of its points are not numbers"))
    return triangles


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
    triangles = _upright(triangles, reading)
    triangles, is_half = _centred(triangles, reading)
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
    if inner > 0 and regions.asymmetry(halves[::4], (inner + outer) / 2) < _SYMMETRIC / 2:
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


def _probes(triangles: Floats) -> tuple[Slicer, list[Cut]]:
    slicer = Slicer(triangles)
    return slicer, [slicer.cut(x) for x in np.linspace(slicer.low[0], slicer.high[0], 9)[1:-1]]


def _own_asymmetry(slicer: Slicer, cuts: list[Cut]) -> float:
    return regions.asymmetry([cut.region for cut in cuts], float(slicer.low[1] + slicer.high[1]) / 2)


def _upright(triangles: Floats, reading: Reading) -> Floats:
    """With the length along x and the height along z."""
    extent = np.ptp(triangles, axis=(0, 1))
    along = int(np.argmax(extent * (1.5, 1, 1)))
    up = reading.options.up or ("y" if along == 2 else None)
    if along == "xyz".index(up or "z"):
        along = 0
    if up is None:
        turned = triangles[..., [along, 2, 1 - along]]
        upright = _probes(triangles[..., [along, 1 - along, 2]])
        is_y_up = along == 0 and _own_asymmetry(*upright) > _SYMMETRIC > _own_asymmetry(*_probes(turned))
        straddles = turned[..., 1].min() < 0 < turned[..., 1].max()
        low, high = triangles.min(axis=(0, 1)), triangles.max(axis=(0, 1))
        _along, y_centred, z_centred = np.abs(low + high) < 1e-4 * extent
        # A half hull is not symmetric either way up, and a box is so both ways.
        on_its_side = along == 0 and (
            lies_on_its_side(*triangles.reshape(-1, 3).T)
            or (z_centred and not y_centred and _own_asymmetry(*_probes(turned)) < _SYMMETRIC)
        )
        up = "y" if (is_y_up and straddles) or on_its_side else "z"
    height = "xyz".index(up)
    if (along, up) != (0, "z"):
        message = _("The mesh was read with its length along {along} and with {up} upwards.")
        reading.note(message.format(along="xyz"[along], up=up), "up")
    return triangles[..., [along, 3 - along - height, height]]


def _centred(triangles: Floats, reading: Reading) -> tuple[Floats, bool]:
    """The mesh about its centreline, and whether it is only the starboard half."""
    slicer, cuts = _probes(triangles)
    low, high = float(slicer.low[1]), float(slicer.high[1])
    near = 0.01 * (high - low)
    if abs(low + high) < 0.1 * near:
        return triangles, False
    is_symmetric = _own_asymmetry(slicer, cuts) < _SYMMETRIC
    ends = np.concatenate([cut.loose_ends[:, 0] for cut in cuts])
    for side, edge in sorted(((1, low), (-1, high)), key=lambda pair: abs(pair[1])):
        is_open = np.count_nonzero(np.abs(ends - edge) < near) >= len(cuts) - 1
        at_origin = abs(edge) < near
        if (at_origin and is_open) or (not is_symmetric and at_origin):
            reading.note(_("The mesh is half a hull, and was mirrored."))
            return triangles * (1, side, 1), True
    if is_symmetric:
        message = _(
            "The mesh was read as one whole hull with its centreline at y = {y:.4g} m. If it is one of a "
            "pair, import both files together."
        )
        reading.note(message.format(y=(low + high) / 2))
        return triangles - (0, (low + high) / 2, 0), False
    if low > 0 or high < 0:
        reading.note(_("The mesh lies to one side of y = 0, and was mirrored about it as one of twin hulls."))
        return triangles * (1, np.sign(high), 1), True
    return triangles, False


def _report_repairs(
    cuts: dict[float, Cut], slicer: Slicer, triangles: Floats, is_half: bool, reading: Reading
) -> None:
    x = np.array(list(cuts))
    areas = np.array([cut.region.area for cut in cuts.values()])
    cracks = np.array([cut.crack for cut in cuts.values()])
    volume = float(np.trapezoid(areas, x))
    if volume < 1e-3 * np.prod(slicer.high - slicer.low):
        raise InputError(_("the mesh encloses next to nothing: it is not the surface of a hull"))
    if np.trapezoid(cracks > _LARGEST_HOLE * slicer.size, x) > 0.1 * np.ptp(x):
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
