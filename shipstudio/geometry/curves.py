"""Fair curves through offsets: piecewise cubics that never overshoot.

Slopes are those of the parabola through three neighbouring points, limited as in Steffen (1990),
"A simple method for monotonic interpolation in one dimension". Three points in line make a straight
run, which stays straight. Stretching either axis stretches the curve and nothing else, so a scaled
hull keeps its coefficients.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Indices = NDArray[np.intp]

# Slopes this alike count as in line, which allows for offsets rounded to the millimetre.
_IN_LINE = 2e-3


def end_rises(width: Floats, rise: Floats, smooth: Flags) -> tuple[Floats, Floats]:
    """The slope at the start and at the end of each interval, times its width.

    `width` and `rise` are (..., intervals); `smooth` is (..., intervals - 1), false at a corner.
    An interval of no width is a straight step with a corner at each end.
    """
    has_width = width > 1e-12
    span = np.where(has_width, width, 1.0)
    secant = rise / span
    smooth = smooth & has_width[..., :-1] & has_width[..., 1:]
    before, after = secant[..., :-1], secant[..., 1:]
    share = span[..., :-1] / (span[..., :-1] + span[..., 1:])
    change = after - before

    in_line = smooth & (np.abs(change) <= _IN_LINE * np.abs(after + before) / 2)
    straight = _at_start(in_line) | _at_end(in_line)

    slope = before + share * change
    slope = np.where(straight[..., :-1], before, np.where(straight[..., 1:], after, slope))
    most = np.where(before * after > 0, 2 * np.minimum(np.abs(before), np.abs(after)), 0.0)
    slope = np.clip(slope, -most, most)

    # A free end follows the parabola through its three nearest points, or the chord if there are two.
    start, end = secant.copy(), secant.copy()
    start[..., :-1] -= np.where(smooth, share * change, 0.0)
    end[..., 1:] += np.where(smooth, (1 - share) * change, 0.0)
    start[..., 1:] = np.where(smooth, slope, start[..., 1:])
    end[..., :-1] = np.where(smooth, slope, end[..., :-1])

    lowest, highest = np.minimum(3 * rise, 0.0), np.maximum(3 * rise, 0.0)
    return (
        np.where(straight, rise, np.clip(start * span, lowest, highest)),
        np.where(straight, rise, np.clip(end * span, lowest, highest)),
    )


def _at_start(joints: Flags) -> Flags:
    return np.concatenate([np.zeros((*joints.shape[:-1], 1), bool), joints], axis=-1)


def _at_end(joints: Flags) -> Flags:
    return np.concatenate([joints, np.zeros((*joints.shape[:-1], 1), bool)], axis=-1)


def cubic(first: Floats, rise: Floats, start: Floats, end: Floats, fraction: Floats) -> Floats:
    """The Hermite cubic from `first`, written so that a straight interval is exactly straight."""
    rest = 1 - fraction
    return first + fraction * (rise + rest * (rest * (start - rise) - fraction * (end - rise)))


class Curves:
    """A family of fair curves, each through its own points. Beyond its ends a curve keeps its end value."""

    def __init__(self, curve: ArrayLike, position: ArrayLike, value: ArrayLike, corner: ArrayLike) -> None:
        """Point `i` lies on curve number `curve[i]`. Of points that coincide, the first given counts."""
        numbers, positions = np.asarray(curve, np.intp), np.asarray(position, float)
        self._origin = positions.min()
        # Laid end to end along one axis, all curves are faired and searched in one pass.
        self._stride = 2 * float(np.ptp(positions)) or 1.0
        _, order = np.unique(np.round(self._key(numbers, positions), 10), return_index=True)
        numbers, positions = numbers[order], positions[order]
        values, corners = np.asarray(value, float)[order], np.asarray(corner, bool)[order]

        same_curve = np.append(np.diff(numbers) == 0, False)
        self._keys = self._key(numbers, positions)
        self._positions, self._values = positions, values
        self._width = np.where(same_curve, np.diff(positions, append=0.0), 0.0)
        self._rise = np.where(same_curve, np.diff(values, append=0.0), 0.0)
        self._start, self._end = end_rises(self._width, self._rise, ~corners[1:])
        self._first = np.searchsorted(numbers, np.arange(numbers[-1] + 1))
        self._last = np.append(self._first[1:], len(numbers)) - 1

    @classmethod
    def single(cls, position: ArrayLike, value: ArrayLike, corner: ArrayLike = False) -> "Curves":
        shape = np.shape(position)
        return cls(np.zeros(shape, np.intp), position, value, np.broadcast_to(corner, shape))

    def _key(self, curve: Indices, position: Floats) -> Floats:
        return curve + (position - self._origin) / self._stride

    def __call__(self, position: ArrayLike, curve: ArrayLike = 0) -> Floats:
        """Values at `position` on `curve`; the two broadcast against each other."""
        numbers, positions = np.asarray(curve, np.intp), np.asarray(position, float)
        index = np.searchsorted(self._keys, self._key(numbers, positions), side="right") - 1
        index = np.clip(index, self._first[numbers], self._last[numbers])
        width = self._width[index]
        fraction = np.clip((positions - self._positions[index]) / np.where(width > 0, width, np.inf), 0, 1)
        return cubic(self._values[index], self._rise[index], self._start[index], self._end[index], fraction)
