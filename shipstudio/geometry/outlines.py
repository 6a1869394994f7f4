"""One section of a section list as a closed outline, with its deck edge and corners found."""

from dataclasses import dataclass

import numpy as np

from shipstudio.geometry.curves import Flags, Floats, cubic, end_rises

SHARP_TURN = np.radians(20)
_STEEPEST_DECK = np.tan(np.radians(25))
_CAMBER_STRIPS = 4


@dataclass(frozen=True, eq=False)
class Outline:
    points: Floats
    """(points, 2): y and z, from the keel to the middle of the deck."""
    girth: Floats
    """Rises from 0 to 1 along the shell, and from 1 to 2 across the deck."""
    sharp: Flags
    deck_edge: int


def turns(points: Floats) -> Floats:
    """The angle turned at each point, in radians: positive round a convex corner, zero at the ends."""
    step = np.diff(points, axis=0)
    before, after = step[:-1], step[1:]
    angles = np.zeros(len(points))
    cross = before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0]
    angles[1:-1] = np.arctan2(cross, (before * after).sum(axis=1))
    return angles


def without_repeats(points: Floats) -> Floats:
    return points[np.append(True, np.diff(points, axis=0).any(axis=1))]


def faired(points: Floats, knuckles: tuple[int, ...], strips: int) -> Floats:
    """A curve through the points, in about `strips` pieces, with a corner at each knuckle."""
    if len(points) < 3:
        return points
    smooth = points[:, 0] > 0
    smooth[list(knuckles)] = False
    rise = np.diff(points, axis=0).T
    start, end = end_rises(np.broadcast_to(np.hypot(*rise), rise.shape), rise, smooth[1:-1])
    steps = -(-strips // rise.shape[1])
    fraction = np.arange(steps) / steps
    dense = cubic(points.T[:, :-1, None], rise[..., None], start[..., None], end[..., None], fraction)
    return np.vstack([dense.reshape(2, -1).T, points[-1]])


def gap_in(points: Floats) -> tuple[float, float] | None:
    """The heights between which the section has no hull, as between a bulb and the bow above it."""
    wide = np.flatnonzero(points[:, 0] > 0)
    narrow = points[wide[0] : wide[-1]] if len(wide) else points[:0]
    heights = narrow[narrow[:, 0] == 0, 1]
    return (float(heights.min()), float(heights.max())) if len(heights) else None


def outline(points: Floats, camber_curvature: float, reach: tuple[float, float], strips: int) -> Outline:
    """`reach` is the heights to which the outline runs on along the centreline, if it stops short of them."""
    points = _closed(without_repeats(points), camber_curvature)
    if reach[0] < points[0, 1] and points[0, 0] == 0:
        points = np.vstack([(0, reach[0]), points])
    if reach[1] > points[-1, 1] and points[-1, 0] == 0:
        points = np.vstack([points, (0, reach[1])])
    edge = len(points) - 1 if reach[1] >= points[-1, 1] else _deck_edge(points)
    shell, shell_girth = _divided(points[: edge + 1], strips // 2)
    deck, deck_girth = _divided(points[edge:], 2)
    divided = np.vstack([shell, deck[1:]])
    girth = np.append(shell_girth, 1 + deck_girth[1:])
    return Outline(divided, girth, np.abs(turns(divided)) > SHARP_TURN, len(shell) - 1)


def _closed(points: Floats, camber_curvature: float) -> Floats:
    wide = np.flatnonzero(points[:, 0] > 0)
    if len(wide) == 0:
        return without_repeats(np.array([(0, points[:, 1].min()), (0, points[:, 1].max())]))
    points = points[max(wide[0] - 1, 0) : wide[-1] + 2]
    if len(points) > 2 and points[0, 0] > 0 and (points[0] == points[-1]).all():
        return points
    deck_y = points[-1, 0] * np.linspace(1, 0, (_CAMBER_STRIPS if camber_curvature else 1) + 1)
    deck_z = points[-1, 1] + camber_curvature * (points[-1, 0] ** 2 - deck_y**2)
    return without_repeats(np.vstack([(0, points[0, 1]), points, np.column_stack([deck_y, deck_z])]))


def _deck_edge(points: Floats) -> int:
    """The first corner from which the outline runs inboard, nearly level, never to come out so far again."""
    y, z = points.T
    step_y, step_z = np.diff(points, axis=0).T
    level = np.append((step_y < 0) & (np.abs(step_z) <= -_STEEPEST_DECK * step_y), False)
    outermost = y >= np.maximum.accumulate(y[::-1])[::-1]
    gap = gap_in(points)
    high = z >= (gap[1] if gap else z.min() + np.ptp(z) / 4)
    corners = np.flatnonzero(level & outermost & high & (turns(points) > 2 * SHARP_TURN))
    # A rounded gunwale has no corner: the deck starts where the outline levels out for good.
    steep = np.flatnonzero(~level[:-1])
    edge = int(corners[0]) if len(corners) else int(steep[-1]) + 1 if len(steep) else 0
    # The round top of a bulb is no deck.
    is_crown = edge > 0 and y[-1] == 0 and y[edge] < 0.4 * y.max() and turns(points)[edge] < np.pi / 4
    return len(points) - 1 if is_crown else edge


def _divided(points: Floats, strips: int) -> tuple[Floats, Floats]:
    """The line with its long sides cut up, and the share of its length at each point."""
    lengths = np.hypot(*np.diff(points, axis=0).T)
    if not lengths.sum() > 0:
        return points[[0, 0]], np.array([0.0, 1.0])
    counts = np.maximum(np.rint(lengths / lengths.sum() * strips), 1).astype(np.intp)
    side = np.repeat(np.arange(len(counts)), counts)
    fraction = (np.arange(len(side)) - (np.cumsum(counts) - counts)[side]) / counts[side]
    divided = np.vstack([points[side] + fraction[:, None] * (points[side + 1] - points[side]), points[-1]])
    girth = np.append(0, np.cumsum((lengths / counts)[side]))
    return divided, girth / girth[-1]
