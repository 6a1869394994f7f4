"""Gaps in the lines that would strike through lettering."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from shipstudio.drawings.extents import corners
from shipstudio.drawings.lettering import settled
from shipstudio.drawings.shapes import Plain, Polyline, Text

_CLEARANCE = 0.35


def with_gaps(shapes: Sequence[Plain]) -> list[Plain]:
    """On paper. A real gap, unlike a mask, also holds in CAD and on any fill."""
    if not any(shape.layer.gives_way for shape in shapes):
        return list(shapes)
    texts = [settled(shape) for shape in shapes if isinstance(shape, Text)]
    boxes = [np.add(corners(text), text.position) for text in texts if text.text]
    spans = [(box.min(axis=0) - _CLEARANCE, box.max(axis=0) + _CLEARANCE) for box in boxes]
    result: list[Plain] = []
    for shape in shapes:
        if not (isinstance(shape, Polyline) and shape.layer.gives_way):
            result.append(shape)
            continue
        first, last = np.min(shape.points, axis=0), np.max(shape.points, axis=0)
        along = int(np.argmax(last - first))
        level, start, stop = first[1 - along], first[along], last[along]
        gaps = [(low[along], high[along]) for low, high in spans if low[1 - along] < level < high[1 - along]]
        for before, after in [*sorted(gaps), (stop, stop)]:
            if (end := min(before, stop)) > start:
                points = [(level, at) if along else (at, level) for at in (start, end)]
                result.append(replace(shape, points=points))
            start = max(start, after)
    return result
