"""The part of a body inside an upright prism."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Flags, Floats
from shipstudio.geometry.vessel import Vessel
from shipstudio.model.tanks import Point

_LEAST_SECTIONS = 17
Band = tuple[Floats, Floats, Floats]
"""Positions along the ship, and a least and a greatest value at each."""


@dataclass(frozen=True, eq=False)
class Prism:
    """Upright, with sides that run straight between the positions `x`."""

    x: Floats
    port: Floats
    starboard: Floats
    bottom: float
    top: float

    def sides(self, x: Floats) -> tuple[Floats, Floats]:
        return np.interp(x, self.x, self.port), np.interp(x, self.x, self.starboard)

    def body(self) -> Body:
        y = np.stack([self.port, self.starboard, self.starboard, self.port, self.port], axis=1)
        z = np.broadcast_to([self.bottom, self.bottom, self.top, self.top, self.bottom], y.shape)
        return Body(self.x, y, z, deck_edge=2)

    def shared_with(self, other: "Prism") -> "Prism | None":
        aft, fore = max(self.x[0], other.x[0]), min(self.x[-1], other.x[-1])
        bottom, top = max(self.bottom, other.bottom), min(self.top, other.top)
        if min(fore - aft, top - bottom) < 1e-6:
            return None
        x = np.linspace(aft, fore, 2 * _LEAST_SECTIONS)
        mine, theirs = self.sides(x), other.sides(x)
        port, starboard = np.maximum(mine[0], theirs[0]), np.minimum(mine[1], theirs[1])
        if (starboard - port).max() < 1e-6:
            return None
        return Prism(x, port, np.maximum(port, starboard), bottom, top)


def prisms_of(corners: list[Point], bottom: float, top: float) -> list[Prism]:
    """A plan outline cut, at each corner, into trapezoids."""
    edges = list(zip(corners, corners[1:] + corners[:1], strict=True))
    prisms = []
    for aft, fore in pairwise(sorted({x for x, _y in corners})):
        if fore - aft < 1e-6:
            continue
        x = np.array([aft, fore])
        spanning = [(a, b) for a, b in edges if min(a[0], b[0]) <= aft and max(a[0], b[0]) >= fore]
        sides = sorted((a[1] + (x - a[0]) * (b[1] - a[1]) / (b[0] - a[0]) for a, b in spanning), key=np.sum)
        prisms += [Prism(x, *pair, bottom, top) for pair in zip(sides[::2], sides[1::2], strict=True)]
    return prisms


def rings(bodies: tuple[Body, ...]) -> list[Body]:
    """Starboard bodies and their mirror images, with every section a closed ring."""
    closed = []
    for body in bodies:
        if body.centre_y == 0:
            closed.append(body.whole())
        else:
            closed += [body, Body(body.x, -body.y[:, ::-1], body.z[:, ::-1], 0, -body.centre_y)]
    return closed


def inside_hull(vessel: Vessel, prism: Prism) -> list[Body]:
    lengths = tuple(part for body in vessel.starboard if (part := body.between(prism.x[0], prism.x[-1])))
    return [part for ring in rings(lengths) if (part := _clipped(ring, prism)) is not None]


def _clipped(part: Body, prism: Prism) -> Body | None:
    """Each edge is split where it crosses the prism, and what lies outside is pressed onto its faces."""
    if part.y.max() <= prism.port.min() or part.y.min() >= prism.starboard.max():
        return None
    even = np.linspace(part.x[0], part.x[-1], _LEAST_SECTIONS)
    part = part.at(np.union1d(part.x, even[np.abs(even[:, None] - part.x).min(axis=1) > 1e-6]))
    port, starboard = (side[:, None] for side in prism.sides(part.x))
    y, z, dy, dz = part.y[:, :-1], part.z[:, :-1], np.diff(part.y), np.diff(part.z)
    run, rise = np.where(dy == 0, np.inf, dy), np.where(dz == 0, np.inf, dz)
    crossings = [(port - y) / run, (starboard - y) / run, (prism.bottom - z) / rise, (prism.top - z) / rise]
    along = np.sort(np.clip(np.stack([0 * y, *crossings], axis=-1), 0, 1))
    y = np.clip((y[..., None] + along * dy[..., None]).reshape(len(y), -1), port, starboard)
    z = np.clip((z[..., None] + along * dz[..., None]).reshape(len(z), -1), prism.bottom, prism.top)
    y, z = _without_idle_points(y, z)
    if y.shape[1] < 3:
        return None
    return Body(part.x, np.hstack([y, y[:, :1]]), np.hstack([z, z[:, :1]]), deck_edge=0)


def _without_idle_points(y: Floats, z: Floats) -> tuple[Floats, Floats]:
    """Drop what, in every section, repeats the point before or lies within one level or upright run."""

    def as_before(points: Floats) -> Flags:
        """(2, points): whether y, and whether z, is that of the point before."""
        before = points.take(np.arange(points.shape[2]) - 1, axis=2)
        return np.asarray(np.abs(points - before).max(axis=1) < 1e-11)

    points = np.array([y, z])
    points = points[:, :, ~as_before(points).all(axis=0)]
    same = as_before(points)
    y, z = points[:, :, ~(same & np.roll(same, -1, axis=1)).any(axis=0)]
    return y, z


def envelope(body: Body, *, plan: bool) -> Band:
    """A body seen from above (its y) or from the side (its z). Empty if it has no volume."""
    seen, other = (body.y, body.z) if plan else (body.z, body.y)
    # An edge pressed flat onto a face runs beyond the body, but never across the line of sight.
    real = np.abs(np.diff(other)) > 1e-9
    area = np.abs((np.diff(body.z) * (body.y[:, 1:] + body.y[:, :-1])).sum(axis=1))
    low = np.where(real, np.minimum(seen[:, 1:], seen[:, :-1]), np.inf).min(axis=1)
    high = np.where(real, np.maximum(seen[:, 1:], seen[:, :-1]), -np.inf).max(axis=1)
    solid = area > 1e-10
    if not solid.any():
        return body.x[:0], low[:0], high[:0]
    # The body runs out at the first empty section beyond each end.
    first, last = np.flatnonzero(solid)[[0, -1]]
    x = body.x[max(first - 1, 0) : last + 2]
    return x, np.interp(x, body.x[solid], low[solid]), np.interp(x, body.x[solid], high[solid])
