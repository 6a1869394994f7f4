"""Changing Cb and LCB by moving sections along the ship, after Lackenby (1950).

In each half, x runs from 0 amidships to 1 at the perpendicular, and the parallel body ends at p.
A section beyond p moves by c (1 - x)(x - p). Lackenby finds the two halves' c from the moments of the
sectional-area curve; here they are found with the integrator, so the faired hull itself meets the targets.
"""

import numpy as np

from shipstudio.errors import InputError
from shipstudio.geometry.curves import Floats
from shipstudio.geometry.fairing import Fairing
from shipstudio.geometry.transformations import Stretch, resampled, stretched
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.form_fit import fit_fullness, floating
from shipstudio.hydrostatics.sections import sectional_areas
from shipstudio.model.forms import Fullness
from shipstudio.model.hull import Hull
from shipstudio.model.offsets import OffsetsTable
from shipstudio.translation import _

# At c (1 - p) = 1, sections would pile up at one end of the shift.
_STRONGEST = 0.75
# A section within this share of the midship area belongs to the parallel body.
_PARALLEL = 2e-3


def fullness_of(hull: Hull) -> Fullness:
    """Raises `InputError` if the hull is clear of the water, or submerged, at its design draught."""
    table = floating(hull)
    if not np.isfinite(table.value("cb")):
        raise InputError(_("Design draught: the hull has no waterline there, so it has no Cb"))
    return Fullness.create(block_coefficient=table.value("cb"), lcb_percent=table.value("lcb_percent"))


def shift_hull(vessel: Vessel, wanted: Fullness) -> Hull:
    """Dimensions and the midship section stay. Raises `InputError`, naming the range within reach."""
    hull, shape = vessel.hull, vessel.hull.shape
    fullness_of(hull)
    half_length = hull.length_between_perpendiculars / 2
    parallel = _parallel_body(vessel) if wanted.keep_parallel_body else (0.0, 0.0)
    corners = [row.x for row in shape.stations if row.corner and 0 < row.x < 2 * half_length]
    # Between corners the shift is linear, so that a straight rake stays straight.
    x = (
        np.union1d(corners, [0, half_length, 2 * half_length])
        if corners
        else np.linspace(0, 2 * half_length, 401)
    )
    outwards = np.abs(x / half_length - 1)
    is_aft = x < half_length
    start = np.where(is_aft, *parallel)
    reach = np.maximum(outwards - start, 0) * (1 - outwards) / np.maximum(1 - start, 1e-9)

    def shifted(aft: float, fore: float) -> Hull:
        if aft == fore == 0.5:
            return hull
        shift: Floats = 2 * _STRONGEST * half_length * reach * np.where(is_aft, 0.5 - aft, fore - 0.5)
        if isinstance(shape, OffsetsTable) and isinstance(vessel.fairing, Fairing) and not corners:
            return hull.replace(shape=resampled(shape, vessel.fairing.lines, x, x + shift))
        move = Stretch(x=lambda at: round(at + float(np.interp(at, x, shift)), 6))
        return hull.replace(shape=stretched(shape, move))

    return fit_fullness(shifted, wanted.block_coefficient, wanted.lcb_percent)


def _parallel_body(vessel: Vessel) -> tuple[float, float]:
    """How far it reaches aft and forward of midships, in half-lengths."""
    half_length = vessel.hull.length_between_perpendiculars / 2
    x, area = sectional_areas(vessel, vessel.hull.design_draft)
    midship = np.interp(half_length, x, area)
    along, differs = x / half_length - 1, np.abs(area - midship) > _PARALLEL * midship

    def reach(outwards: Floats) -> float:
        first_different = np.min(outwards[differs & (outwards > 0)], initial=1.0)
        return float(np.max(outwards[outwards < first_different], initial=0.0))

    return reach(-along), reach(along)
