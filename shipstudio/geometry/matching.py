"""Which point of one section runs on to which point of the next.

Neighbours are aligned by dynamic time warping, on the height, breadth and direction of their sides, so
a chine runs to a chine and a bulb to a bulb however their points are numbered.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from shipstudio.geometry.curves import Floats, Indices
from shipstudio.geometry.outlines import SHARP_TURN, Outline, turns

# Against a difference in height, which counts 1: sections differ in breadth by nature.
_BREADTH_WEIGHT = 0.1
_DIRECTION_WEIGHT = 0.3
_CORNER_REWARD = 0.05
# The alignment is a staircase. Keeping one step in this many, and every corner, smooths it.
_STRIDE = 4
_EVENNESS = 0.02


def aligned(outlines: Sequence[Outline]) -> tuple[Floats, int]:
    """The outlines with equal numbers of points, none moved or lost: (2, sections, points); the deck edge."""
    places = _common_places(outlines)
    counts = np.array([len(place) for place in places])
    every = np.concatenate(places)
    column = _columns(every, np.cumsum(counts) - 1)
    centres = np.bincount(column, every) / np.bincount(column)
    wanted = np.tile(centres, (len(places), 1))
    section = np.repeat(np.arange(len(places)), counts)
    points = np.concatenate([outline.points for outline in outlines]).T
    # Laid end to end, all outlines are interpolated at once.
    wanted += 4 * np.arange(len(places))[:, None]
    grid = np.stack([np.interp(wanted, every + 4 * section, values) for values in points])
    grid[:, section, column] = points
    return grid, int(column[outlines[0].deck_edge])


def _common_places(outlines: Sequence[Outline]) -> list[Floats]:
    """Each point's place on the girth of the middle section, carried there from neighbour to neighbour."""
    middle = len(outlines) // 2
    places = [outline.girth for outline in outlines]
    for index in (*range(middle + 1, len(outlines)), *range(middle - 1, -1, -1)):
        inner = index - 1 if index > middle else index + 1
        places[index] = np.interp(
            _girth_on(outlines[inner], outlines[index]), outlines[inner].girth, places[inner]
        )
    return places


def _columns(places: Floats, last_points: Indices) -> Indices:
    """The fewest columns, in order of place, such that no section has two points in one."""
    order = np.argsort(places, kind="stable")
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    following = np.append(rank[1:], 0)
    following[last_points] = len(order)
    first_repeat = np.minimum.accumulate(following[order][::-1])[::-1]
    # Points in the very same place are one corner, and stay together.
    first_equal = np.append(np.searchsorted(places[order], places[order]), len(order))
    starts = np.zeros(len(order), np.intp)
    start = 0
    while start < len(order):
        starts[start] = 1
        end = first_repeat[start]
        start = first_equal[end] if first_equal[end] > start else end
    return (np.cumsum(starts) - 1)[rank]


@lru_cache(maxsize=4096)
def _girth_on(known: Outline, other: Outline) -> Floats:
    """For each point of `other`, the girth of its counterpart on `known`."""
    first, second = _warp(known.points[: known.deck_edge + 1], other.points[: other.deck_edge + 1])
    corners = known.sharp[first] & other.sharp[second]
    pinned = [0]
    for step in np.flatnonzero(corners):
        inside = first[step] < known.deck_edge and second[step] < other.deck_edge
        if inside and first[step] > first[pinned[-1]] and second[step] > second[pinned[-1]]:
            pinned.append(int(step))
    pinned.append(len(first) - 1)
    there, here = np.append(known.girth[first], 2), np.append(other.girth[second], 2)
    pinned.append(len(first))
    kept = np.union1d(pinned, np.arange(0, len(first), _STRIDE))
    kept = np.union1d(kept, np.flatnonzero(other.sharp[second]))
    even = np.interp(other.girth, here[pinned], there[pinned])
    girth = even + (1 - _EVENNESS) * (np.interp(other.girth, here[kept], there[kept]) - even)
    girth[second[pinned[:-1]]] = there[pinned[:-1]]
    return girth


def _warp(first: Floats, second: Floats) -> tuple[Indices, Indices]:
    """The cheapest walk along both lines at once, as the point reached on each at every step."""
    size = max(float(np.ptp(np.vstack([first, second])[:, 1])), 1e-9)

    def sides(points: Floats) -> tuple[Floats, Floats, Floats]:
        step = np.diff(points, axis=0)
        length = np.hypot(*step.T) + 1e-12
        return (points[:-1] + step / 2) / size, step / length[:, None], length / length.sum()

    (middle, direction, length), (other_middle, other_direction, other_length) = sides(first), sides(second)
    apart = (middle[:, None] - other_middle) ** 2
    cost = _BREADTH_WEIGHT * apart[..., 0] + apart[..., 1]
    # A stem has no direction to match: the hull closes on it along its waterlines.
    off_centre = np.outer(middle[:, 0] > 0, other_middle[:, 0] > 0)
    cost += _DIRECTION_WEIGHT * (1 - direction @ other_direction.T) * off_centre + 1e-9
    # A side that passes while the other line waits at a point is compared with both sides of that point.
    beside, above = np.pad(cost, ((0, 0), (1, 1)), mode="edge"), np.pad(cost, ((1, 1), (0, 0)), mode="edge")
    down = (beside[:, :-1] + beside[:, 1:]) / 2 * length[:, None]
    across = (above[:-1] + above[1:]) / 2 * other_length
    both = cost * (length[:, None] + other_length)
    bend, other_bend = turns(first)[1:], turns(second)[1:]
    alike = np.minimum.outer(np.abs(bend), np.abs(other_bend)) * (np.outer(bend, other_bend) > 0)
    both -= _CORNER_REWARD * np.where(alike > SHARP_TURN, alike, 0)
    along = np.pad(np.cumsum(across, axis=1), ((0, 0), (1, 0)))
    total = along.copy()
    for row in range(1, len(first)):
        best = total[row - 1] + down[row - 1]
        np.minimum(best[1:], total[row - 1, :-1] + both[row - 1], out=best[1:])
        total[row] = np.minimum.accumulate(best - along[row]) + along[row]

    row, column = len(first) - 1, len(second) - 1
    walk = [(row, column)]
    while row or column:
        moves = []
        if row and column:
            moves.append((total[row - 1, column - 1] + both[row - 1, column - 1], row - 1, column - 1))
        if row:
            moves.append((total[row - 1, column] + down[row - 1, column], row - 1, column))
        if column:
            moves.append((total[row, column - 1] + across[row, column - 1], row, column - 1))
        _cost, row, column = min(moves)
        walk.append((row, column))
    steps = np.array(walk[::-1])
    return steps[:, 0], steps[:, 1]
