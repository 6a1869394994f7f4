"""Where a quantity takes given values on a grid of points: marching squares, all levels at once."""

import numpy as np

from shipstudio.geometry.curves import Floats, Indices


def contours(grid: Floats, axis: int, levels: Floats) -> list[list[Floats]]:
    """For each of the rising `levels`, the polylines (points, 3) on which coordinate `axis` has it.

    `grid` is (sections, points, 3).
    """
    width = grid.shape[1]
    nodes = grid.reshape(-1, 3)
    band = np.searchsorted(levels, grid[..., axis])
    section, point = np.nonzero(band[:-1] != band[1:])
    along = section * width + point
    section, point = np.nonzero(band[:, :-1] != band[:, 1:])
    up = section * width + point
    start, stop = np.concatenate([along, up]), np.concatenate([along + width, up + 1])
    # A square is named by its first node; each side lies between that square and this other one.
    other = np.concatenate([along - 1, up - width])

    first, second = band.ravel()[start], band.ravel()[stop]
    counts = np.abs(second - first)
    side = np.repeat(np.arange(len(start)), counts)
    level = np.arange(len(side)) + (np.minimum(first, second) - np.cumsum(counts) + counts)[side]
    low, high = nodes[start[side]], nodes[stop[side]]
    points = low + ((levels[level] - low[:, axis]) / (high[:, axis] - low[:, axis]))[:, None] * (high - low)

    # A level enters and leaves each square, so sorting by square sets joined crossings side by side.
    square = np.stack([start[side], other[side]], axis=1).ravel()
    slots = np.flatnonzero((square >= 0) & (square < len(nodes) - width) & (square % width != width - 1))
    slots = slots[np.argsort(level[slots // 2] * len(nodes) + square[slots], kind="stable")]
    partner = np.full(len(square), -1)
    partner[slots[::2]], partner[slots[1::2]] = slots[1::2], slots[::2]

    found: list[list[Floats]] = [[] for _level in levels]
    for chain in _chains(partner):
        found[level[chain[0]]].append(points[chain])
    return found


def _chains(partner: Indices) -> list[list[int]]:
    """Crossing `i` has slots `2 i` and `2 i + 1`, each joined to a `partner` slot or to nothing."""
    joined = partner.tolist()
    unseen = bytearray([1]) * (len(joined) // 2)
    chains = []

    def follow(slot: int) -> None:
        chain = []
        while slot >= 0:
            crossing = slot >> 1
            chain.append(crossing)
            if not unseen[crossing]:
                break
            unseen[crossing] = 0
            slot = joined[slot ^ 1]
        chains.append(chain)

    for loose_end in np.flatnonzero(partner < 0).tolist():
        if unseen[loose_end >> 1]:
            follow(loose_end)
    while (on_a_loop := unseen.find(1)) >= 0:
        follow(2 * on_a_loop)
    return chains
