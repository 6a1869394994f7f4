"""The ship afloat as coloured triangles: x forward, y to port and z up from the water."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil, radians
from typing import Literal

import numpy as np

from shipstudio.errors import NotComputable
from shipstudio.evaluation import arrangement, hull, loading
from shipstudio.evaluation.core import Evaluation
from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Floats
from shipstudio.geometry.mesh import grid_points, grid_triangles
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.integrator import water_axes
from shipstudio.model.loads import LoadCase
from shipstudio.model.tanks import CONTENTS
from shipstudio.stability.buoyancy import house_body
from shipstudio.stability.loading import Weight
from shipstudio.stability.thinning import thinned
from shipstudio.translation import _

Kind = Literal["hull", "deck", "house", "tank", "item"]

_HULL, _DECK, _HOUSE, _CARGO, _EMPTY = "#3d5a80", "#8fa596", "#f1f0ea", "#b39b72", "#d5d9de"
# The hues that the tanks have in the window's plans.
_CONTENTS = dict(
    zip(
        CONTENTS,
        ("#f08a3c", "#e0c038", "#c07ad0", "#4a9ee8", "#8490a0", "#3cc0c6", "#f06a9c", "#6cc48c"),
        strict=True,
    )
)
_ITEMS = {
    "#4f9a5c": ("engine", "generator", "pump", "winch"),
    "#d9763a": ("container",),
    "#4a86c5": ("car", "seat", "funnel"),
    "#e8bb35": ("crane", "ladder"),
    "#484e57": ("anchor", "push_knee", "bollard"),
}
_ITEM_COLOURS = {symbol: colour for colour, symbols in _ITEMS.items() for symbol in symbols}
_OTHER_ITEM = "#aab2bc"
_CREASE = np.cos(np.radians(28))
_MOST_POINTS = 7000
_MIRROR = np.array([1, -1, 1])


@dataclass(frozen=True, eq=False)
class Surface:
    corners: Floats
    """(triangles, 3, 3), anticlockwise from outside."""
    normals: Floats
    """At each corner."""

    def moved(self, shift: Sequence[float], axes: Floats | None = None) -> "Surface":
        """Turned into `axes`, then shifted."""
        if axes is None:
            return replace(self, corners=self.corners + shift)
        return Surface(self.corners @ axes.T + shift, self.normals @ axes.T)

    def mirrored(self) -> "Surface":
        return Surface(self.corners[:, ::-1] * _MIRROR, self.normals[:, ::-1] * _MIRROR)


@dataclass(frozen=True, eq=False)
class Part:
    kind: Kind
    colour: str
    surfaces: Sequence[Surface]
    within_hull: bool = False


@dataclass(frozen=True, eq=False)
class Scene:
    parts: Sequence[Part]
    caption: str
    legend: dict[str, str]
    """What the tanks' colours mean."""


def build_scene(evaluation: Evaluation, case: LoadCase | None) -> Scene:
    """With no case, or one that does not float, she is at her design draught, and the caption says so."""
    design, vessel = evaluation.design, hull.vessel(evaluation)
    level, axes, weights = design.hull.design_draft, np.eye(3), None
    caption = _("Upright at the design draught of {draft:.2f} m.").format(draft=level)
    parts = list(evaluation.reuse(_hull_parts, vessel))
    if case is not None:
        try:
            condition = loading.condition(evaluation, case)
            afloat = condition.equilibrium
        except NotComputable as reason:
            caption = f"{case.name}: {reason} {caption}"
        else:
            level, weights = afloat.level, condition.loading.weights
            axes = water_axes(radians(afloat.heel), afloat.trim_angle)
            caption = _caption(case.name, afloat.draft, afloat.trim, afloat.heel)
        if weights is not None and case.coupled:
            parts += _barge_parts(evaluation)
    for house in design.houses:
        if body := house_body(vessel, house):
            parts.append(Part("house", _HOUSE, _both_sides(body)))
    legend = {}
    for space in loading.spaces(evaluation):
        contents = space.tank.contents
        empty = weights is not None and not any(weight.space is space for weight in weights)
        name, colour = (_("Empty"), _EMPTY) if empty else (_(CONTENTS[contents]), _CONTENTS[contents])
        if space.capacity:
            legend[name] = colour
            surfaces = [evaluation.reuse(_closed, body) for body in space.bodies]
            parts.append(Part("tank", colour, surfaces, space.tank.trimmed))
    parts += _item_parts(evaluation, weights)
    # Ship axes have y to starboard, which would draw her mirror image.
    afloat_parts = [
        replace(part, surfaces=[each.moved((0, 0, -level), axes).mirrored() for each in part.surfaces])
        for part in parts
    ]
    return Scene(afloat_parts, caption, legend)


def _caption(name: str, draft: float, trim: float, heel: float) -> str:
    trimmed = _("trim {trim:.2f} m by the stern") if trim > 0 else _("trim {trim:.2f} m by the head")
    heeled = _("heel {heel:.1f}° to starboard") if heel > 0 else _("heel {heel:.1f}° to port")
    return _("{case}: draught {draft:.2f} m, {trim}, {heel}.").format(
        case=name,
        draft=draft,
        trim=trimmed.format(trim=abs(trim)) if round(trim, 2) else _("even keel"),
        heel=heeled.format(heel=abs(heel)) if round(heel, 1) else _("upright"),
    )


def _hull_parts(vessel: Vessel) -> tuple[Part, ...]:
    half, centre = vessel.half_hull, vessel.hull.centre_spacing / 2

    def strip(points: slice) -> Surface:
        body = replace(half, y=half.y[:, points], z=half.z[:, points])
        return _skin(thinned(body, 2e-4 * vessel.hull_beam) if body.y.size > _MOST_POINTS else body)

    def on_each_hull(*halves: Surface) -> list[Surface]:
        both = [*halves, *(surface.mirrored() for surface in halves)]
        return [surface.moved((0, y, 0)) for surface in both for y in sorted({-centre, centre})]

    sides = on_each_hull(_ends(half), strip(slice(half.deck_edge + 1)))
    decks = on_each_hull(strip(slice(half.deck_edge, None)))
    for bridge in vessel.starboard[1:]:
        found = [_ends(bridge), _skin(replace(bridge, y=bridge.y[:, :2], z=bridge.z[:, :2]))]
        top = _skin(replace(bridge, y=bridge.y[:, -2:], z=bridge.z[:, -2:]))
        sides += [*found, *(surface.mirrored() for surface in found)]
        decks += [top, top.mirrored()]
    return Part("hull", _HULL, sides), Part("deck", _DECK, decks)


def _barge_parts(evaluation: Evaluation) -> list[Part]:
    barge = loading.barge(evaluation)
    shift = barge.shift[0], 0, barge.shift[1]
    parts = [
        replace(part, surfaces=[surface.moved(shift) for surface in part.surfaces])
        for part in evaluation.reuse(_hull_parts, barge.vessel)
    ]
    if barge.barge.cargo_height:
        parts.append(Part("item", _CARGO, _both_sides(loading.buoyancy(evaluation, True).above_deck[-1])))
    return parts


def _item_parts(evaluation: Evaluation, weights: Sequence[Weight] | None) -> Iterator[Part]:
    """Of the boxes that stand for a load, the lowest are shown, in the share that is on board."""
    boxes = sorted(arrangement.item_boxes(evaluation), key=lambda box: box.low[2])
    left = {}
    for item in evaluation.design.load_items if weights is not None else ():
        share = next((weight.share for weight in weights or () if weight.name == item.name), 0.0)
        left[item.name] = ceil(share * sum(box.weight == item.name for box in boxes) - 1e-6)
    cube = _closed(
        Body(
            np.array([0.0, 1]), np.tile([0.0, 1, 1, 0, 0], (2, 1)), np.tile([0.0, 0, 1, 1, 0], (2, 1)), 0, -1
        )
    )
    for box in boxes:
        if box.weight in left:
            left[box.weight] -= 1
            if left[box.weight] < 0:
                continue
        surface = replace(cube, corners=cube.corners * np.subtract(box.high, box.low) + box.low)
        yield Part("item", _ITEM_COLOURS.get(box.symbol, _OTHER_ITEM), [surface])


def _both_sides(half: Body) -> list[Surface]:
    surface = _closed(half)
    return [surface, surface.mirrored()]


def _closed(body: Body) -> Surface:
    skin, ends = _skin(body), _ends(body)
    return Surface(np.vstack([skin.corners, ends.corners]), np.vstack([skin.normals, ends.normals]))


def _ends(body: Body) -> Surface:
    from manifold3d import triangulate

    corners, normals = [], []
    for end, facing in ((0, -1), (-1, 1)):
        points = grid_points(body)[end]
        points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
        triangles = triangulate([points[:, 1:].copy()]) if len(points) > 2 else np.empty((0, 3), int)
        corners.append(points[triangles[:, ::facing]])
        normals.append(np.broadcast_to([float(facing), 0, 0], corners[-1].shape))
    return Surface(np.vstack(corners), np.vstack(normals))


def _skin(body: Body) -> Surface:
    """Shaded smoothly, except across chines and other creases."""
    grid = grid_points(body)
    triangles = grid_triangles(*body.y.shape)
    areas = np.cross(grid[:-1, 1:] - grid[1:, :-1], grid[1:, 1:] - grid[:-1, :-1])
    own = _unit(areas)
    # The four quadrilaterals about each point of the grid.
    padded = np.pad(own, ((1, 1), (1, 1), (0, 0)))
    about = np.stack([padded[:-1, :-1], padded[1:, :-1], padded[:-1, 1:], padded[1:, 1:]], axis=2)
    triangles, own = triangles.reshape(-1, 3), np.repeat(own.reshape(-1, 3), 2, axis=0)
    corners = grid.reshape(-1, 3)[triangles]
    size = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1)
    kept = (size > 1e-12) & ~(corners[..., 1] == body.centre_y).all(axis=1)
    near = about.reshape(-1, 4, 3)[triangles[kept]]
    alike = np.einsum("tcqa,ta->tcq", near, own[kept]) > _CREASE
    return Surface(corners[kept], _unit(np.einsum("tcqa,tcq->tca", near, alike)))


def _unit(vectors: Floats) -> Floats:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-30)
