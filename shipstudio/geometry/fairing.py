"""Fairing a table of offsets into dense sections, in the order a draughtsman works.

First the lines along the ship are drawn through the stations (`lines.py`). A section at any position
is then faired through the points where it meets those lines, and cut off by the stem and stern.
"""

import numpy as np
from numpy.typing import ArrayLike

from shipstudio.geometry.body import Body
from shipstudio.geometry.curves import Flags, Floats, cubic, end_rises
from shipstudio.geometry.lines import Lines
from shipstudio.model.offsets import OffsetsTable

# Flat triangles cut a little off a curved hull. This many keep the loss near 0.03 % of the volume.
STRIPS_ALONG = 80
STRIPS_UP = 44
_CAMBER_STRIPS = 4
# A waterline this close to the keel, a chine or the deck (as a share of the waterline spacing) is too
# close to set the section's slope: a millimetre between the two lines would swing it.
_CROWDED = 0.2


class Fairing:
    """The faired surface of one table. It gives sections anywhere, as finely as asked."""

    def __init__(self, table: OffsetsTable, camber: float = 0.0) -> None:
        self.lines = Lines(table)
        self._camber_curvature = camber / table.widest**2

    def body(self, strips_along: int = STRIPS_ALONG, strips_up: int = STRIPS_UP) -> Body:
        """The starboard half, with a section at every station and wherever a waterline ends."""
        return self.sections(self.lines.section_positions(strips_along), strips_up)

    def sections(self, x: ArrayLike, strips_up: int = STRIPS_UP) -> Body:
        positions = np.atleast_1d(np.asarray(x, float))
        y, z, corner = self._points(positions)
        low_y, high_y, low_z, high_z = y[:, :-1], y[:, 1:], z[:, :-1].copy(), z[:, 1:].copy()
        smooth = ~corner[:, 1:-1]
        if self.lines.has_profile:
            inside = self.lines.inside_profile(positions[:, None], z)
            low_y, high_y = low_y * inside[:, :-1], high_y * inside[:, 1:]
            smooth &= inside[:, 1:-1]
            self._cut_at_profile(positions, inside, low_z, high_z)

        steps = max(1, round(strips_up / low_y.shape[1]))
        fraction = np.linspace(0, 1, steps + 1)
        rise = high_y - low_y
        start, end = end_rises(high_z - low_z, rise, smooth)
        dense_y = cubic(low_y[..., None], rise[..., None], start[..., None], end[..., None], fraction)
        dense_z = low_z[..., None] + fraction * (high_z - low_z)[..., None]
        dense_y[..., -1], dense_z[..., -1] = high_y, high_z
        return self._closed(positions, dense_y.reshape(len(y), -1), dense_z.reshape(len(y), -1))

    def _points(self, x: Floats) -> tuple[Floats, Floats, Flags]:
        """Where each section meets the lines, from keel to deck: y, z and corner, (sections, lines)."""
        lines = self.lines
        edge_y, edge_z = lines.edges(x)
        keel_y, keel_z, deck_y, deck_z = edge_y[:, :1], edge_z[:, :1], edge_y[:, -1:], edge_z[:, -1:]
        rows = lines.shaping_waterlines
        heights = lines.heights[rows]

        # A waterline that has left the hull gathers on the keel or the deck edge.
        below, above = heights <= keel_z + lines.tolerance, heights >= deck_z - lines.tolerance
        water_y = np.where(below, keel_y, np.where(above, deck_y, lines.half_breadths(x, rows)))
        water_z = np.where(below, keel_z, np.where(above, deck_z, heights))
        nearest_edge = np.abs(heights[:, None] - edge_z[:, None, :]).min(axis=2)
        corner = lines.knuckles_at(x)[:, rows] | (nearest_edge < _CROWDED * lines.spacing[rows])

        def with_edges(edges: np.ndarray, waterlines: np.ndarray) -> np.ndarray:
            return np.concatenate([edges[:, :-1], waterlines, edges[:, -1:]], axis=1)

        z = with_edges(edge_z, water_z)
        order = np.arange(len(x))[:, None], np.argsort(z, axis=1, kind="stable")
        corner = with_edges(np.ones(edge_y.shape, bool), corner)
        return with_edges(edge_y, water_y)[order], z[order], corner[order]

    def _cut_at_profile(self, x: Floats, inside: Flags, low_z: Floats, high_z: Floats) -> None:
        """Shorten, in place, each stretch of a section that passes through the stem or the stern."""
        section, stretch = np.nonzero(inside[:, :-1] != inside[:, 1:])
        low_inside = inside[section, stretch]
        low, high = low_z[section, stretch], high_z[section, stretch]
        crossing = self.lines.profile_height(
            x[section], np.where(low_inside, low, high), np.where(low_inside, high, low)
        )
        low_z[section, stretch] = np.where(low_inside, low, crossing)
        high_z[section, stretch] = np.where(low_inside, crossing, high)

    def _closed(self, x: Floats, y: Floats, z: Floats) -> Body:
        """Add the flat of bottom and the deck, and drop points that repeat in every section."""
        y = np.where(y > self.lines.tolerance, y, 0.0)
        distinct = np.append(True, ((y[:, 1:] != y[:, :-1]) | (z[:, 1:] != z[:, :-1])).any(axis=0))
        y, z = y[:, distinct], z[:, distinct]
        deck_y = y[:, -1:] * np.linspace(1, 0, (_CAMBER_STRIPS if self._camber_curvature else 1) + 1)[1:]
        deck_z = z[:, -1:] + self._camber_curvature * (y[:, -1:] ** 2 - deck_y**2)
        return Body(
            x,
            np.concatenate([np.zeros((len(x), 1)), y, deck_y], axis=1),
            np.concatenate([z[:, :1], z, deck_z], axis=1),
            deck_edge=y.shape[1],
        )
