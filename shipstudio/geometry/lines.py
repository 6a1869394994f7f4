"""The lines that run along a table of offsets: keel, chines, deck edge, waterlines, stem and stern."""

import numpy as np
from numpy.typing import ArrayLike

from shipstudio.geometry.curves import Curves, Flags, Floats, Indices
from shipstudio.model.offsets import EdgePoint, OffsetsTable


class Lines:
    """Arrays are (stations, waterlines) or (stations, edges); edges are keel, chines, deck."""

    def __init__(self, table: OffsetsTable) -> None:
        stations, waterlines = table.stations, table.waterlines
        self.x = np.array([station.x for station in stations])
        self.heights = np.array([waterline.height for waterline in waterlines])
        self.tolerance = 1e-10 * float(self.heights[-1] - self.heights[0])
        gaps = np.diff(self.heights)
        self.spacing = np.minimum(np.append(gaps, np.inf), np.append(np.inf, gaps))
        self._ends = np.array([(line.aft_end, line.fore_end) for line in waterlines], float).T
        self.has_profile = not np.isnan(self._ends).all()
        self._corners = np.array([station.corner for station in stations])
        self._knuckles = np.zeros((len(stations), len(waterlines)), bool)
        for index, station in enumerate(stations):
            self._knuckles[index, list(station.knuckles)] = True

        cells = np.array([station.half_breadths for station in stations], float)
        self._beyond_ends = (self.x[:, None] <= self._ends[0]) | (self.x[:, None] >= self._ends[1])
        self._read_edges(table, cells)
        keel, deck = self._edge_z[:, :1], self._edge_z[:, -1:]
        between_edges = (self.heights > keel + self.tolerance) & (self.heights < deck - self.tolerance)
        self.shaping_waterlines: Indices = np.flatnonzero(
            between_edges.any(axis=0) & ~np.isnan(cells).all(axis=0)
        )
        """The waterlines that shape the sections between keel and deck."""

        is_edge = np.zeros(cells.shape, bool)
        is_edge[:, 0], is_edge[:, -1] = ~self._edge_given[:, 0], ~self._edge_given[:, -1]
        self.in_use: Flags = (between_edges | is_edge) & ~self._beyond_ends
        """Which cells of the table count. The others are outside the keel, deck, stem or stern."""
        on_edge = (np.abs(self.heights[:, None] - self._edge_z[:, None, :]) <= self.tolerance) & (
            np.abs(cells[..., None] - self._edge_y[:, None, :]) < 1e-3
        )
        self.ignored: Flags = (cells > 0) & ~self.in_use & ~on_edge.any(axis=2)
        """Cells that hold a breadth which the hull does not have."""

        self._draw_edges()
        self._draw_waterlines(self._filled(cells, between_edges), between_edges)
        if self.has_profile:
            self._draw_profiles()

    def edges(self, x: ArrayLike) -> tuple[Floats, Floats]:
        """Half-breadth and height of keel, chines and deck edge: (positions, edges) each."""
        count = self._edge_y.shape[1]
        values = self._edge_curves(np.asarray(x, float)[:, None], np.arange(2 * count))
        y, z = values[:, :count], values[:, count:]
        return y, np.clip(z, z[:, :1], np.maximum(z[:, :1], z[:, -1:]))

    def half_breadths(self, x: ArrayLike, waterlines: ArrayLike) -> Floats:
        """(positions, waterlines). It has a meaning only between the keel and the deck."""
        return self._waterline_curves(np.asarray(x, float)[:, None], waterlines)

    def knuckles_at(self, x: Floats) -> Flags:
        """A knuckle at a station reaches as far as its neighbours: (positions, waterlines)."""
        last = len(self.x) - 1
        aft = np.clip(np.searchsorted(self.x, x, side="right") - 1, 0, last)
        return self._knuckles[aft] | self._knuckles[np.clip(np.searchsorted(self.x, x), 0, last)]

    def inside_profile(self, x: Floats, z: Floats) -> Flags:
        return self.clearance(x, z) >= -self.tolerance

    def profile_height(self, x: Floats, inside: Floats, outside: Floats) -> Floats:
        """The height at which the stem or stern passes `x`, between a height inside it and one outside."""
        rows = np.arange(len(x))
        for _pass in range(2):
            heights = inside[:, None] + np.linspace(0, 1, 17) * (outside - inside)[:, None]
            clearance = self.clearance(x[:, None], heights)
            first_out = np.maximum(np.argmax(clearance < -self.tolerance, axis=1), 1)
            inside, outside = heights[rows, first_out - 1], heights[rows, first_out]
        within, beyond = np.maximum(clearance[rows, first_out - 1], 0), clearance[rows, first_out]
        return inside + (outside - inside) * within / np.maximum(within - beyond, 1e-300)

    def section_positions(self, strips: int) -> Floats:
        """About `strips` equal steps, and every place where a line starts, stops or turns."""
        ends = self._ends[~np.isnan(self._ends)]
        aft, forward = np.min(ends, initial=self.x[0]), np.max(ends, initial=self.x[-1])
        marks = np.unique([aft, *self.x, forward])
        step = (forward - aft) / strips
        # Where the hull overhangs an end station, a section just beyond keeps a transom there flat.
        just_beyond = np.clip([self.x[0] - 1e-4 * step, self.x[-1] + 1e-4 * step], aft, forward)
        even = _subdivided(marks, step)
        extra = np.sort(np.concatenate([ends, self._crossings, just_beyond]))
        extra = extra[np.diff(extra, prepend=-np.inf) > 1e-6 * step]
        after = np.clip(np.searchsorted(even, extra), 1, len(even) - 1)
        distance = np.minimum(extra - even[after - 1], even[after] - extra)
        return np.sort(np.concatenate([even, extra[distance > 1e-6 * step]]))

    def clearance(self, x: Floats, z: Floats) -> Floats:
        """The distance along the ship to the stem or the stern: negative outside them."""
        return np.minimum(x - self._profiles(z, 0), self._profiles(z, 1) - x)

    def _read_edges(self, table: OffsetsTable, cells: Floats) -> None:
        def pair(point: EdgePoint | None) -> tuple[float, float]:
            return (np.nan, np.nan) if point is None else (point.half_breadth, point.height)

        points = np.array([[pair(p) for p in (row.keel, *row.chines, row.deck)] for row in table.stations])
        self._edge_y, self._edge_z = points[..., 0], points[..., 1]
        self._edge_given = ~np.isnan(self._edge_y)
        for side in (0, -1):
            implied = ~self._edge_given[:, side]
            breadths = np.where(self._beyond_ends[:, side], 0.0, cells[:, side])
            blank = np.isnan(breadths) & ~self._runs_to_end(cells)[:, side]
            self._edge_y[implied, side] = np.where(blank, 0.0, breadths)[implied]
            self._edge_z[implied, side] = self.heights[side]

    def _runs_to_end(self, cells: Floats) -> Flags:
        """Blanks between a waterline's outermost offset and its given end: the line is faired over them."""
        given = ~np.isnan(cells)
        aft_of_all = ~np.logical_or.accumulate(given, axis=0)
        forward_of_all = ~np.logical_or.accumulate(given[::-1], axis=0)[::-1]
        has_end = ~np.isnan(self._ends)
        return ((aft_of_all & has_end[0]) | (forward_of_all & has_end[1])) & given.any(axis=0)

    def _draw_edges(self) -> None:
        count = self._edge_y.shape[1]
        values = np.concatenate([self._edge_y, self._edge_z], axis=1)
        station, curve = np.nonzero(~np.isnan(values))
        points = [np.stack([curve, self.x[station], values[station, curve], self._corners[station]])]
        # A waterline's end that falls where the keel or the deck passes its height lies on that line.
        side, row = np.nonzero(~np.isnan(self._ends))
        x, z = self._ends[side, row], self.heights[row]
        after = np.searchsorted(self.x, x)
        neighbours = np.clip([after - 1, after], 0, len(self.x) - 1)
        for edge in (0, count - 1):
            heights = self._edge_z[neighbours, edge]
            on = (heights.min(axis=0) <= z) & (z <= heights.max(axis=0))
            level = on & (heights[0] == heights[1])
            zero = np.zeros(on.sum())
            points.append(np.stack([zero + edge, x[on], zero, zero + 1]))
            points.append(np.stack([zero + count + edge, x[on], z[on], level[on]]))
        self._edge_curves = Curves(*np.concatenate(points, axis=1))

    def _filled(self, cells: Floats, between_edges: Flags) -> Floats:
        """The cells with blanks read off their sections, or zero. NaN remains where a line is faired over."""
        blank = np.isnan(cells)
        if not blank.any():
            return cells
        known = ~blank & self.in_use
        edge_z = np.where(self._edge_given, self._edge_z, np.nan)
        heights = np.concatenate([edge_z, np.where(known, self.heights, np.nan)], axis=1)
        lowest, highest = np.fmin.reduce(heights, axis=1), np.fmax.reduce(heights, axis=1)
        enclosed = (
            blank & between_edges & (self.heights > lowest[:, None]) & (self.heights < highest[:, None])
        )
        filled = np.where(blank, 0.0, cells)
        if enclosed.any():
            breadths = np.concatenate([self._edge_y, cells], axis=1)
            corners = np.concatenate([self._edge_given, self._knuckles], axis=1)
            at = np.nonzero(~np.isnan(heights))
            station, row = np.nonzero(enclosed)
            filled[enclosed] = Curves(at[0], heights[at], breadths[at], corners[at])(
                self.heights[row], station
            )
        return np.where(self._runs_to_end(cells), np.nan, filled)

    def _draw_waterlines(self, cells: Floats, between_edges: Flags) -> None:
        """Each passes through its offsets, and turns a corner wherever it meets an edge or its end."""
        side, row = np.nonzero(~np.isnan(self._ends))
        points = [np.stack([row, self._ends[side, row], np.zeros(len(row)), np.ones(len(row))])]

        on_edge = np.abs(self.heights[:, None] - self._edge_z[:, None, :]) <= self.tolerance
        station, row, edge = np.nonzero(
            on_edge & ~self._beyond_ends[..., None] & ~np.isnan(self._edge_y)[:, None, :]
        )
        points.append(np.stack([row, self.x[station], self._edge_y[station, edge], np.ones(len(row))]))

        station, row = np.nonzero(between_edges & ~self._beyond_ends & ~np.isnan(cells))
        points.append(np.stack([row, self.x[station], cells[station, row], self._corners[station]]))

        row, x, y = self._edge_crossings()
        keep = ~((x <= self._ends[0, row]) | (x >= self._ends[1, row]))
        self._crossings = x[keep]
        points.append(np.stack([row, x, y, np.ones(len(row))])[:, keep])

        self._waterline_points = np.concatenate(points, axis=1)
        unused = np.setdiff1d(np.arange(len(self.heights)), self._waterline_points[0])
        zero = np.zeros(len(unused))
        placeholders = np.stack([unused, zero + self.x[0], zero, zero])
        self._waterline_curves = Curves(*np.concatenate([self._waterline_points, placeholders], axis=1))

    def _edge_crossings(self) -> tuple[Indices, Floats, Floats]:
        """Waterline, position and half-breadth wherever an edge passes a waterline between stations."""
        above = self._edge_z[:, :, None] - self.heights
        side = np.sign(above) * (np.abs(above) > self.tolerance)
        station, edge, row = np.nonzero(side[:-1] * side[1:] < 0)
        aft, forward = self.x[station], self.x[station + 1]
        if len(row) == 0:
            return row, aft, aft
        rows, rising = np.arange(len(row)), side[station + 1, edge, row][:, None]
        height_curve = (edge + self._edge_y.shape[1])[:, None]
        for _pass in range(2):
            x = aft[:, None] + np.linspace(0, 1, 33) * (forward - aft)[:, None]
            past = (self._edge_curves(x, height_curve) - self.heights[row, None]) * rising
            first = np.maximum(np.argmax(past >= 0, axis=1), 1)
            aft, forward = x[rows, first - 1], x[rows, first]
        short, over = past[rows, first - 1], past[rows, first]
        crossing = aft - (forward - aft) * short / np.maximum(over - short, 1e-300)
        return row, crossing, self._edge_curves(crossing, edge)

    def _draw_profiles(self) -> None:
        """Position against height, for the stern (curve 0) and the stem (curve 1)."""
        row, x, y, _corner = self._waterline_points
        row = row.astype(np.intp)
        points = []
        for side, (outwards, end_station) in enumerate(((-1, self.x[0]), (1, self.x[-1]))):
            if np.isnan(self._ends[side]).all():
                points.append(np.array([[side], [self.heights[0]], [end_station], [0]]))
                continue
            ends = self._ends[side].copy()
            for index in np.flatnonzero(np.isnan(ends)):
                ends[index] = _closing_position(x[row == index], y[row == index], outwards, end_station)
            heights = self.heights
            deck_end = _closing_position(self.x, self._edge_y[:, -1], outwards, end_station)
            deck_height = np.interp(deck_end, self.x, self._edge_z[:, -1])
            if self._edge_given[:, -1].any() and not np.isnan(deck_end):
                keep = (heights < deck_height) | ~np.isnan(self._ends[side])
                heights, ends = np.append(heights[keep], deck_height), np.append(ends[keep], deck_end)
            known = ~np.isnan(ends)
            zero = np.zeros(known.sum())
            points.append(np.stack([zero + side, heights[known], ends[known], zero]))
        self._profiles = Curves(*np.concatenate(points, axis=1))


def _closing_position(x: Floats, y: Floats, outwards: int, end_station: float) -> float:
    """Where a line with no given end comes to the centreline for good; NaN if it never leaves it."""
    if not (y > 0).any():
        return np.nan
    along = x * outwards
    beyond = along[(along > along[y > 0].max()) & (y == 0)]
    return float(beyond.min() * outwards) if len(beyond) else end_station


def _subdivided(marks: Floats, step: float) -> Floats:
    # Neighbouring strips are triangulated in opposite senses, so an even count favours neither end.
    lengths = np.diff(marks)
    counts = np.where(lengths < step / 2, 1, 2 * np.ceil(lengths / (2 * step) - 1e-6)).astype(np.intp)
    interval = np.repeat(np.arange(len(counts)), counts)
    within = np.arange(counts.sum()) - (np.cumsum(counts) - counts)[interval]
    return np.append(marks[interval] + lengths[interval] * within / counts[interval], marks[-1])
