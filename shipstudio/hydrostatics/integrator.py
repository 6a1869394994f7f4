"""The one integrator: what lies under any waterplane, exactly, for bodies made of flat triangles.

The triangles between two sections form a strip, and all strips are chained into one, in which any three
consecutive vertices make a triangle. Each triangle, with a fixed origin, is a signed tetrahedron, and
running sums of their volumes and moments are kept. A waterplane then costs only the triangles that it
cuts: the running sums give the wet stretches between them, and the cut edges outline the waterplane
(Green's theorem), whose cone closes the volume.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Floats

# Work is done in batches that stay in the processor's cache: so many vertex heights, or so many strips cut.
_HEIGHTS = 50_000
_STRIPS = 1_800
# The sums for one waterplane: the solid's five, then the waterplane's six, in its own axes u and v.
_VOLUME, _MX, _MY, _MZ, _SKIN, _AREA, _U, _V, _UU, _VV, _UV = range(11)
_PARITY = np.where(np.isin(np.arange(11), [_MY, _V, _UV]), -1.0, 1.0)[:, None]
_FROM_APEX = (np.arange(3) + np.arange(3)[:, None]) % 3
_MIRROR = np.array([[1, -1, 1], [1, 1, -1], [1, -1, 1]])


@dataclass(frozen=True)
class Immersion:
    """One value per waterplane. A centre is NaN where there is nothing to have one."""

    volume: Floats
    centre: Floats
    """(waterplanes, 3): the centre of the volume, in ship axes."""
    wetted_area: Floats
    waterplane_area: Floats
    flotation: Floats
    """(waterplanes, 3): the centre of the waterplane, in ship axes."""
    transverse_inertia: Floats
    """Second moments of the waterplane about its own centre, in m⁴."""
    longitudinal_inertia: Floats
    product_of_inertia: Floats
    waterline_extent: Floats
    """(waterplanes, 3): the waterline's aftmost x, foremost x and greatest y."""


def water_axes(heel: ArrayLike, trim: ArrayLike) -> Floats:
    """(..., 3, 3): the forward, starboard and upward directions of the water, as rows, in ship axes.

    Radians. Heel, positive to starboard, is about the ship's own fore-and-aft axis; trim, positive by
    the stern, is about the horizontal across it.
    """
    heel, trim = np.asarray(heel, float), np.asarray(trim, float)
    sin_heel, cos_heel, sin_trim, cos_trim = np.sin(heel), np.cos(heel), np.sin(trim), np.cos(trim)
    axes = np.zeros((*np.broadcast(heel, trim).shape, 3, 3))
    axes[..., 0, 0], axes[..., 0, 1], axes[..., 0, 2] = cos_trim, sin_heel * sin_trim, -cos_heel * sin_trim
    axes[..., 1, 1], axes[..., 1, 2] = cos_heel, sin_heel
    axes[..., 2, 0], axes[..., 2, 1], axes[..., 2, 2] = sin_trim, -sin_heel * cos_trim, cos_heel * cos_trim
    return axes


class Solid:
    """Bodies made ready for the integrator. With `mirrored`, they are the starboard half of the solid."""

    def __init__(self, bodies: Sequence[Body], *, mirrored: bool) -> None:
        self.mirrored = mirrored
        strips = [_strip(body) for body in bodies]
        vertices, self._sense, skin = (np.concatenate(part, axis=-1) for part in zip(*strips, strict=True))
        lowest, highest = vertices.min(axis=1), vertices.max(axis=1)
        self._origin = (lowest + highest) / 2 * (1, not mirrored, 1)
        self._tolerance = 1e-12 * float((highest - lowest).max())
        self._vertices = vertices - self._origin[:, None]

        first, second, third = self._vertices[:, :-2], self._vertices[:, 1:-1], self._vertices[:, 2:]
        (ax, ay, az), (bx, by, bz) = second - first, third - first
        nx, ny, nz = ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx
        sense = self._sense[:-2]
        self._volumes = sense * (first[0] * nx + first[1] * ny + first[2] * nz) / 6
        # An end face is measured with its sign, so that the parts of it across a tunnel cancel.
        self._areas = (skin[0, :-2] * np.sqrt(nx * nx + ny * ny + nz * nz) + skin[1, :-2] * sense * nx) / 2
        self._batch = max(2, _STRIPS // sum(len(body.x) for body in bodies))
        self._running = np.zeros((5, len(sense) + 1))
        self._running[_VOLUME, 1:] = self._volumes
        self._running[_MX:_SKIN, 1:] = (first + second + third) * (self._volumes / 4)
        self._running[_SKIN, 1:] = self._areas
        np.cumsum(self._running, axis=1, out=self._running)

    @property
    def volume(self) -> float:
        return float(self._running[_VOLUME, -1]) * (2 if self.mirrored else 1)

    def immerse(
        self, level: ArrayLike, heel: ArrayLike = 0.0, trim: ArrayLike = 0.0, *, with_extent: bool = True
    ) -> Immersion:
        """What lies below the planes `up · point = level`, with `up` from `water_axes(heel, trim)`.

        A surface that lies exactly in the waterplane is dry, so every result is the limit from below.
        A solver that has no use for `waterline_extent` saves time by leaving it NaN.
        """
        level, heel, trim = np.broadcast_arrays(
            *(np.atleast_1d(a).astype(float) for a in (level, heel, trim))
        )
        axes = water_axes(heel, trim)
        height = level - axes[:, 2] @ self._origin
        if self.mirrored and heel.any():
            # The port half under these planes is the starboard half under their mirror images.
            sums, extent = self._sums(np.concatenate([axes, axes * _MIRROR]), np.tile(height, 2), with_extent)
        else:
            sums, extent = self._sums(axes, height, with_extent)
        if self.mirrored:
            starboard, port = slice(len(height)), slice(-len(height), None)
            sums = sums[:, starboard] + sums[:, port] * _PARITY
            extent, port_extent = extent[:, starboard], extent[:, port]
            extent[0], extent[1] = np.fmin(extent[0], port_extent[0]), np.fmax(extent[1], port_extent[1])

        scale = max(abs(self.volume), 1e-300)
        area = np.where(sums[_AREA] > 1e-13 * scale ** (2 / 3), sums[_AREA], 0.0)
        volume = sums[_VOLUME] + area * height / 3
        volume = np.where(volume > 1e-13 * scale, volume, 0.0)
        plane_moment = np.einsum("in,nij->nj", [sums[_U], sums[_V], area * height], axes)
        moment = sums[_MX:_SKIN].T + plane_moment * (height / 4)[:, None]
        per_area, per_volume = (1 / np.where(size > 0, size, np.nan) for size in (area, volume))

        def central(second_moment: int, one: int, other: int) -> Floats:
            return np.where(area > 0, sums[second_moment] - sums[one] * sums[other] * per_area, 0.0)

        return Immersion(
            volume=volume,
            centre=self._origin + moment * per_volume[:, None],
            wetted_area=np.where(volume > 0, sums[_SKIN], 0.0),
            waterplane_area=area,
            flotation=self._origin + plane_moment * per_area[:, None],
            transverse_inertia=central(_VV, _V, _V),
            longitudinal_inertia=central(_UU, _U, _U),
            product_of_inertia=central(_UV, _U, _V),
            waterline_extent=np.where((area > 0)[:, None], extent.T + self._origin[[0, 0, 1]], np.nan),
        )

    def _sums(self, axes: Floats, height: Floats, with_extent: bool) -> tuple[Floats, Floats]:
        size = self._batch
        batches = [
            self._cut(axes[i : i + size], height[i : i + size], with_extent)
            for i in range(0, len(height), size)
        ]
        sums, extent = (np.concatenate(part, axis=1) for part in zip(*batches, strict=True))
        return sums, extent

    def _cut(self, axes: Floats, height: Floats, with_extent: bool) -> tuple[Floats, Floats]:
        count = self._vertices.shape[1]
        wet, size = np.empty((len(height), count), bool), max(1, _HEIGHTS // count)
        for start in range(0, len(height), size):
            rows = slice(start, start + size)
            np.less(axes[rows, 2] @ self._vertices, height[rows, None] - self._tolerance, out=wet[rows])
        changes = wet[:, 1:] != wet[:, :-1]
        plane, triangle = np.divmod(np.flatnonzero(changes[:, :-1] | changes[:, 1:]), count - 2)

        # The water parts one corner of a cut triangle, its apex, from the other two.
        change = plane * (count - 1) + triangle
        early, late = changes.take(change), changes.take(change + 1)
        apex = np.where(early, late, 2)
        corners = triangle + _FROM_APEX.take(apex, axis=1)
        points = self._vertices.take(corners, axis=1)
        forward, across, up = axes.transpose(1, 2, 0).take(plane, axis=2)
        above = up[0] * points[0] + up[1] * points[1] + up[2] * points[2] - height[plane]
        wet_apex = np.where(wet.take(plane * count + corners[0]), 1.0, -1.0)
        drop = above[0] - above[1:]
        along = np.minimum(np.maximum(above[0] / (drop + (drop == 0)), 0), 1)
        tip = points[:, :1]
        cut = tip + along * (points[:, 1:] - tip)

        terms = np.empty((11, len(triangle)))
        share = wet_apex * along[0] * along[1]
        areas = self._areas[triangle]
        terms[_VOLUME] = share * self._volumes[triangle]
        terms[_MX:_SKIN] = (tip[:, 0] + cut[:, 0] + cut[:, 1]) * (terms[_VOLUME] / 4)
        terms[_SKIN] = share * areas
        # A wet stretch of the strip adds the running sum at its end, less that at its start.
        terms[:_AREA] += self._running.take(triangle + late, axis=1) * (
            early * np.where(late, -wet_apex, wet_apex)
        )

        u0, u1 = forward[0] * cut[0] + forward[1] * cut[1] + forward[2] * cut[2]
        v0, v1 = across[1] * cut[1] + across[2] * cut[2]
        cross = wet_apex * self._sense[triangle] * (u1 * v0 - u0 * v1)
        u, v = u0 + u1, v0 + v1
        terms[_AREA] = cross / 2
        terms[_U], terms[_V] = cross * u / 6, cross * v / 6
        terms[_UU], terms[_VV] = cross * (u * u - u0 * u1) / 12, cross * (v * v - v0 * v1) / 12
        terms[_UV] = cross * (u * v + u0 * v0 + u1 * v1) / 24

        sums, extent = np.zeros((11, len(height))), np.full((3, len(height)), np.nan)
        bounds = np.searchsorted(plane, np.arange(len(height) + 1))
        starts = bounds[:-1][bounds[1:] > bounds[:-1]]
        if len(starts):
            sums[:, plane[starts]] = np.add.reduceat(terms, starts, axis=1)
        if len(starts) and with_extent:
            x, y = np.where(areas > self._tolerance**2, cut[:2], np.nan)
            extent[0, plane[starts]] = np.fmin.reduceat(np.minimum(*x), starts)
            extent[1:, plane[starts]] = np.fmax.reduceat([np.maximum(*x), np.maximum(*y)], starts, axis=1)
        sums[:_AREA] += self._running[:, -1:] * wet[:, -1]
        return sums, extent


def _strip(body: Body) -> tuple[Floats, Floats, Floats]:
    """A body's vertices (3, n); and for the triangle that starts at each, its sense (+1 facing out, -1 in,
    0 where it only links two strips) and its weights (2, n) as shell and as end face in the wetted area.
    """
    # A parallel middle body needs only its end sections.
    differs = ((body.y[1:] != body.y[:-1]) | (body.z[1:] != body.z[:-1])).any(axis=1)
    needed = np.concatenate([[True], differs[1:] | differs[:-1], [True]])
    sections, points = int(needed.sum()), body.y.shape[1]
    grid = np.empty((3, sections + 2, points))
    grid[0, 1:-1], grid[1, 1:-1], grid[2, 1:-1] = body.x[needed, None], body.y[needed], body.z[needed]
    # A section squeezed onto the centreline closes each end.
    grid[:, 0], grid[:, -1] = grid[:, 1], grid[:, -2]
    grid[1, [0, -1]] = body.centre_y

    # Strips run up and down in turn, so the links between them are short, and their diagonals lean
    # fore and aft in turn, so the twist of the surface adds no volume.
    vertices = np.empty((3, sections + 1, points, 2))
    vertices[:, 0::2, :, 0], vertices[:, 0::2, :, 1] = grid[:, :-1:2], grid[:, 1::2]
    vertices[:, 1::2, :, 0], vertices[:, 1::2, :, 1] = grid[:, 1:-1:2, ::-1], grid[:, 2::2, ::-1]
    sense = np.zeros((sections + 1, points, 2))
    sense[0::2, :-1], sense[1::2, :-1] = (-1, 1), (1, -1)
    # The last vertex is given three times, so that no wet stretch starts in the last triangle.
    flat = np.pad(vertices.reshape(3, -1), ((0, 0), (0, 2)), mode="edge")

    skin = np.zeros((2, sections + 1, points, 2))
    weights = np.ones(points - 1) if body.skin is None else body.skin
    skin[0, 2:-1:2, :-1], skin[0, 1:-1:2, :-1] = weights[:, None], weights[::-1, None]
    skin[1, 0], skin[1, -1] = -1, 1
    weighted = skin.reshape(2, -1)
    on_centre = flat[1] == body.centre_y
    weighted[0] *= ~(on_centre[:-2] & on_centre[1:-1] & on_centre[2:])
    return flat, np.append(sense, (0, 0)), np.pad(weighted, ((0, 0), (0, 2)))
