"""The shape of one hull's ends at a waterline, as resistance methods ask for it."""

import numpy as np

from shipstudio.geometry.curves import Floats
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.sections import immerse_sections, local_drafts

KEYS = ("entrance_angle_deg", "transom_area_m2", "bulb_area_m2", "bulb_height_m")


def measure_ends(vessel: Vessel, drafts: Floats, trim: float, stems: Floats) -> dict[str, Floats]:
    """One value per draught for each of `KEYS`. `stems` is where each waterline ends forward."""
    rows = [_measure(vessel, draft, trim, stem) for draft, stem in zip(drafts, stems, strict=True)]
    return dict(zip(KEYS, np.array(rows).T, strict=True))


def _measure(vessel: Vessel, draft: float, trim: float, stem: float) -> tuple[float, float, float, float]:
    body = vessel.half_hull
    sections = immerse_sections(body, local_drafts(vessel, body.x, draft, trim))
    transom = sections.area[0, 0]
    if np.isnan(stem):
        return np.nan, transom, np.nan, np.nan
    angle = _entrance_angle(body.x, sections.breadth[:, 0] / 2, stem)
    # Only hull under water ahead of the waterline's end is a bulb; a blunt bow is not.
    ahead = body.x > stem + 1e-6 * vessel.length_overall
    if not (sections.area[ahead, 0] > 1e-6 * sections.area.max()).any():
        return angle, transom, 0.0, np.nan
    bulb = immerse_sections(body.at(stem), local_drafts(vessel, stem, draft, trim))
    area = bulb.area[0, 0]
    return angle, transom, area, bulb.moment[0, 0] / area if area > 0 else np.nan


def _entrance_angle(x: Floats, half_breadth: Floats, stem: float) -> float:
    """The waterline's slope from Bwl/20 to 3 Bwl/20 off the centreline, which passes over a rounded stem."""
    afloat = (x < stem) & (half_breadth > 0)
    if not afloat.any():
        return np.nan
    x, half_breadth = x[afloat][::-1], half_breadth[afloat][::-1]
    at_stem = 0.0
    if len(x) > 1:
        # A barge's waterline still has breadth where it ends.
        slope = (half_breadth[1] - half_breadth[0]) / (x[0] - x[1])
        at_stem = float(np.clip(half_breadth[0] - slope * (stem - x[0]), 0, half_breadth[0]))
    widening = np.maximum.accumulate(np.append(at_stem, half_breadth))
    inner, outer = np.array([0.1, 0.3]) * widening[-1]
    forward, aft = np.interp([inner, outer], widening, np.append(stem, x))
    return float(np.degrees(np.arctan2(outer - inner, forward - aft)))
