"""The ship's outline seen from the side, above and below the water."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipstudio.geometry.curves import Floats
from shipstudio.stability.buoyancy import Buoyancy
from shipstudio.stability.loading import Weight

_STRIPS = 200


@dataclass(frozen=True)
class LateralArea:
    area: float
    height: float
    """Of its centre, above the baseline."""


def lateral_areas(
    buoyancy: Buoyancy, weights: Sequence[Weight], draft_aft: float, slope: float
) -> tuple[LateralArea, LateralArea]:
    """Above and below the line `z = draft_aft - slope x`. What hides behind something else counts once."""
    parts = list(buoyancy.profile)
    parts += [
        (np.array([w.aft_end, w.fore_end]), np.full(2, w.side_view[0]), np.full(2, w.side_view[1]))
        for w in weights
        if w.side_view
    ]
    ends = [end for x, _low, _high in parts for end in (x[0], x[-1])]
    edges = np.union1d(np.linspace(min(ends), max(ends), _STRIPS), ends)
    middle, width = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
    low, high = (np.array([np.interp(middle, p[0], p[k], -1e9, -1e9) for p in parts]) for k in (1, 2))
    order = np.argsort(low, axis=0)
    low, high = np.take_along_axis(low, order, 0), np.maximum.accumulate(np.take_along_axis(high, order, 0))
    low[1:] = np.maximum(low[1:], high[:-1])
    water = draft_aft - slope * middle

    def measure(bottom: Floats, top: Floats) -> LateralArea:
        strips = (top - bottom) * width
        area = float(strips.sum())
        return LateralArea(area, float((strips * (top + bottom)).sum() / (2 * area)) if area else np.nan)

    above = measure(np.maximum(low, water), np.maximum(high, water))
    return above, measure(np.minimum(low, water), np.minimum(high, water))
