"""The curves of a lines plan, as polylines (points, 3) of x, y and z on one hull's starboard half."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipstudio.geometry.body import Body
from shipstudio.geometry.contours import contours
from shipstudio.geometry.curves import Flags, Floats
from shipstudio.geometry.fairing import Fairing
from shipstudio.geometry.lines import Lines
from shipstudio.geometry.mesh import grid_points
from shipstudio.geometry.vessel import Vessel
from shipstudio.model.numbers import round_step
from shipstudio.model.offsets import MOST_WATERLINES, OffsetsTable

_HAIR = 1e-8
_STRIPS_UP = 110


@dataclass(frozen=True, eq=False)
class DrawnLines:
    stations: list[Floats]
    """One to each station, from the centreline up to the deck edge."""
    waterlines: dict[float, list[Floats]]
    """By height. Each ends on the centreline or the deck edge, and may be in several pieces."""
    buttocks: dict[float, list[Floats]]
    """By distance from the centreline."""
    profile: list[Floats]
    """The outline on the centreline: keel, stem, deck and stern."""
    deck_edge: list[Floats]
    chines: list[Floats]
    """With the edge of the flat of bottom, where the table gives a keel."""


def table_lines(vessel: Vessel) -> Lines | None:
    """The lines along a table of offsets; None for free-form sections."""
    return vessel.fairing.lines if isinstance(vessel.fairing, Fairing) else None


def standard_levels(
    vessel: Vessel, most: int = MOST_WATERLINES
) -> tuple[tuple[float, ...], tuple[float, ...]]:
    """Heights of waterlines (the table's own, up to `most`, or round ones), and buttocks at round steps."""
    shape = vessel.hull.shape
    if isinstance(shape, OffsetsTable) and len(shape.waterlines) <= most:
        heights = np.array([line.height for line in shape.waterlines])
    else:
        z = vessel.half_hull.z
        step = round_step(max(float(np.ptp(z)), 1e-3) / 8)
        heights = np.round(step * np.arange(np.ceil(z.min() / step), z.max() / step), 9) + 0.0
    step = round_step(shape.widest / 4)
    buttocks = np.round(np.arange(step, 0.99 * shape.widest, step), 9)
    return tuple(heights.tolist()), tuple(buttocks.tolist())


def draw_lines(
    vessel: Vessel,
    heights: Sequence[float],
    buttocks: Sequence[float],
    stations: Sequence[float] | None = None,
) -> DrawnLines:
    """By default the sections are at the shape's own stations."""
    body, lines = vessel.half_hull, table_lines(vessel)
    grid = _surface(body, lines)
    shell = grid[:, : body.deck_edge + 1]
    distances = np.unique(buttocks)
    x = [station.x for station in vessel.hull.shape.stations] if stations is None else stations
    chines = []
    if lines is not None:
        y, z = lines.edges(body.x)
        has_keel = any(getattr(station, "keel", None) for station in vessel.hull.shape.stations)
        for chine in range(0 if has_keel else 1, y.shape[1] - 1):
            chines += _off_centreline(np.stack([body.x, y[:, chine], z[:, chine]], axis=1))
    return DrawnLines(
        stations=sections_at(vessel, x),
        waterlines=_waterlines(shell, heights),
        buttocks=dict(zip(distances.tolist(), contours(shell, 1, distances), strict=True)),
        profile=contours(grid, 1, np.array([_HAIR]))[0],
        deck_edge=_off_centreline(grid[:, body.deck_edge]),
        chines=chines,
    )


def sections_at(vessel: Vessel, x: Sequence[float]) -> list[Floats]:
    """From the centreline up to the deck edge."""
    is_table = table_lines(vessel) is not None
    sections = vessel.fairing.sections(x, _STRIPS_UP) if is_table else vessel.half_hull.at(x)
    return list(grid_points(sections)[:, : sections.deck_edge + 1])


def curvature_comb(curve: Floats, teeth: int = 60) -> tuple[Floats, Floats]:
    """Places along a plane curve (points, 2), and at each the curvature in 1/m, pointing off its bulge."""
    curve = curve[np.append(True, np.linalg.norm(np.diff(curve, axis=0), axis=1) > 1e-6)]
    if len(curve) < 3:
        return curve[:0], curve[:0]
    before, after = curve[1:-1] - curve[:-2], curve[2:] - curve[1:-1]
    chord = before + after
    lengths = [np.maximum(np.linalg.norm(side, axis=1), 1e-12) for side in (before, after, chord)]
    # The circle through each point and its two neighbours.
    curvature = 2 * (before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]) / np.prod(lengths, axis=0)
    normal = np.stack([chord[:, 1], -chord[:, 0]], axis=1) / lengths[2][:, None]
    every = max(1, len(curvature) // teeth)
    return curve[1:-1][::every], (curvature[:, None] * normal)[::every]


def _surface(body: Body, lines: Lines | None) -> Floats:
    """The body's points, with a section of no breadth at each end to close any transom."""
    points = grid_points(body)
    if lines is not None and lines.has_profile:
        _end_on_profile(points, lines)
    return np.concatenate([points[:1] * (1, 0, 1), points, points[-1:] * (1, 0, 1)])


def _end_on_profile(points: Floats, lines: Lines) -> None:
    """Draw each row of points back from the first section beyond the stem or stern to where it crosses."""
    wide = points[..., 1] > 0
    section, point = np.nonzero(wide[:-1] != wide[1:])
    outer = section + wide[section, point]
    inside, outside = points[2 * section + 1 - outer, point], points[outer, point]
    rows = np.arange(len(point))
    for _pass in range(2):
        tried = inside[:, None] + np.linspace(0, 1, 17)[:, None] * (outside - inside)[:, None]
        beyond = ~lines.inside_profile(tried[..., 0], tried[..., 2])
        beyond[:, -1] = True
        first = np.maximum(np.argmax(beyond, axis=1), 1)
        inside, outside = tried[rows, first - 1], tried[rows, first]
    points[outer, point] = outside * (1, 0, 1)


def _waterlines(shell: Floats, heights: Sequence[float]) -> dict[float, list[Floats]]:
    levels = np.unique(heights)
    # Just under a row of points finds a flat deck; just over it finds the flat of bottom.
    nudged = levels + np.where(levels <= shell[..., 2].min() + _HAIR, _HAIR, -_HAIR)
    return {
        height: _open_tunnels(
            [piece for line in found for piece in _off_centreline(line)], shell[[0, -1], 0, 0]
        )
        for height, found in zip(levels.tolist(), contours(shell, 2, nudged), strict=True)
    }


def _open_tunnels(pieces: list[Floats], ends: Floats) -> list[Floats]:
    """Where a tunnel passes through a transom, the waterline closes on the tunnel's side."""
    for x in ends:
        tips = [tip for piece in pieces for tip in (piece[:2], piece[:-3:-1]) if (tip[:, 0] == x).all()]
        tips.sort(key=lambda tip: -tip[1, 1])
        for outer, inner in zip(tips[::2], tips[1::2], strict=False):
            outer[0, 1] = inner[0, 1] = inner[1, 1]
    return pieces


def _off_centreline(line: Floats) -> list[Floats]:
    """The pieces of a line that have any breadth, each with the points at which it meets the centreline."""
    wide: Flags = np.concatenate([[False], line[:, 1] > 1e-5, [False]])
    turns = np.flatnonzero(wide[1:] != wide[:-1]).tolist()
    return [line[max(start - 1, 0) : stop + 1] for start, stop in zip(turns[::2], turns[1::2], strict=True)]
