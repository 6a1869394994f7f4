"""Bodies as triangles with the normals that shade them."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Floats
from shipstudio.geometry.mesh import grid_points, grid_triangles

_CREASE = np.cos(np.radians(28))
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

    def stretched(self, factors: ArrayLike) -> "Surface":
        return Surface(self.corners * np.asarray(factors), _unit(self.normals / np.asarray(factors)))

    def mirrored(self) -> "Surface":
        return Surface(self.corners[:, ::-1] * _MIRROR, self.normals[:, ::-1] * _MIRROR)


def both_sides(half: Body) -> list[Surface]:
    surface = closed(half)
    return [surface, surface.mirrored()]


def closed(body: Body) -> Surface:
    return joined([skin(body), ends(body)])


def joined(surfaces: Sequence[Surface]) -> Surface:
    return Surface(
        np.vstack([each.corners for each in surfaces]), np.vstack([each.normals for each in surfaces])
    )


def ends(body: Body) -> Surface:
    from manifold3d import triangulate

    corners, normals = [], []
    for end, facing in ((0, -1), (-1, 1)):
        points = grid_points(body)[end]
        points = points[np.append(True, np.diff(points, axis=0).any(axis=1))]
        triangles = triangulate([points[:, 1:].copy()]) if len(points) > 2 else np.empty((0, 3), int)
        corners.append(points[triangles[:, ::facing]])
        normals.append(np.broadcast_to([float(facing), 0, 0], corners[-1].shape))
    return Surface(np.vstack(corners), np.vstack(normals))


def skin(body: Body) -> Surface:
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
