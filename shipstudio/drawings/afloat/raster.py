"""Triangles to pixels with a depth buffer, in numpy, so that the 3D view needs no graphics card.

A pixel is one integer that holds depth, label and shade, in that order. The greatest is the nearest, so one
`maximum` hides what is behind, and one step along a row carries depth and shade together.
"""

import numpy as np

from shipstudio.geometry.curves import Floats, Indices

DEPTH_SHIFT, LABEL_SHIFT, SHADE_SHIFT = 32, 18, 10
LABELS = 1 << (DEPTH_SHIFT - LABEL_SHIFT)
DEEPEST = 1 << 30
# Rows of triangles are filled in batches of about this many pixels, which stay in the processor's cache.
_BATCH = 100_000


def rasterise(corners: Floats, labels: Indices, width: int, height: int) -> Indices:
    """(height, width) pixels, 0 where nothing is drawn.

    `corners` is (triangles, 3, 4): column, row, nearness up to `DEEPEST`, and shade from 8 to 247.
    """
    pixels = np.zeros(height * width, np.int64)
    x, y = corners[..., 0].T, corners[..., 1].T
    rows = np.clip(np.ceil(y - 0.5), 0, height).astype(np.intp)
    area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])
    seen = (rows.max(axis=0) > rows.min(axis=0)) & (x.max(axis=0) > 0) & (x.min(axis=0) < width)
    kept = np.flatnonzero(seen & (np.abs(area) > 1e-6))
    order = np.argsort(y[:, kept], axis=0)
    (top, middle, bottom), rows = corners[kept, order].transpose(0, 2, 1), rows[order, kept]

    # Each triangle is an upper and a lower part, each between the long side and a short one.
    def slope(start: Floats, stop: Floats) -> Floats:
        return (stop - start) / np.maximum(stop[1] - start[1], 1e-12)

    long_side = slope(top, bottom)
    across = middle - top - long_side * (middle[1] - top[1])
    depth_step, shade_step = across[2:] / across[0]
    step = _packed(np.clip(depth_step, -DEEPEST, DEEPEST), np.clip(shade_step, -255, 255))
    for start, stop, first, last in ((top, middle, *rows[:2]), (middle, bottom, *rows[1:])):
        triangle, row = _runs(first, last - first)
        on_long = top[:, triangle] + long_side[:, triangle] * (row + 0.5 - top[1, triangle])
        on_short = start[0, triangle] + slope(start, stop)[0, triangle] * (row + 0.5 - start[1, triangle])
        left, right = (
            np.clip(np.ceil(edge(on_long[0], on_short) - 0.5), 0, width).astype(np.intp)
            for edge in (np.minimum, np.maximum)
        )
        filled = np.flatnonzero(right > left)
        triangle, left, on_long = triangle[filled], left[filled], on_long[:, filled]
        inward = left + 0.5 - on_long[0]
        values = _packed(
            on_long[2] + inward * depth_step[triangle], on_long[3] + inward * shade_step[triangle]
        )
        values += labels[kept[triangle]].astype(np.int64) << LABEL_SHIFT
        _fill(pixels, row[filled] * width + left, right[filled] - left, values, step[triangle])
    return pixels.reshape(height, width)


def _packed(depth: Floats, shade: Floats) -> Indices:
    return (np.rint(depth).astype(np.int64) << DEPTH_SHIFT) + np.rint(shade * (1 << SHADE_SHIFT)).astype(
        np.int64
    )


def _runs(starts: Indices, counts: Indices) -> tuple[Indices, Indices]:
    """Runs of consecutive numbers: which run each belongs to, and the number."""
    run = np.repeat(np.arange(len(counts)), counts)
    return run, np.arange(len(run)) + (starts - np.cumsum(counts) + counts)[run]


def _fill(pixels: Indices, starts: Indices, counts: Indices, values: Indices, steps: Indices) -> None:
    cuts = np.flatnonzero(np.diff(np.cumsum(counts) // _BATCH)) + 1
    for part in np.split(np.arange(len(counts)), cuts):
        run, along = _runs(np.zeros(len(part), np.intp), counts[part])
        np.maximum.at(pixels, starts[part][run] + along, values[part][run] + steps[part][run] * along)
