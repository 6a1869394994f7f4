"""A GZ curve as a plain record, for JSON and scripts. The keys are public."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from shipstudio.errors import InputError
from shipstudio.geometry.curves import Floats
from shipstudio.model.numbers import finite_or_none
from shipstudio.stability.condition import Condition
from shipstudio.stability.righting import GzCurve
from shipstudio.translation import _

USUAL_HEELS = tuple(range(0, 91, 5))


def checked_heels(heels: Sequence[float]) -> Floats:
    angles = np.array(heels, float)
    if not len(angles) or not (np.abs(angles) <= 180).all():
        raise InputError(_("Heel: give one or more angles from -180 to 180 degrees"))
    return angles


def curve_record(condition: Condition, curve: GzCurve) -> dict[str, Any]:
    loading = condition.loading
    lcg, tcg, kg = loading.centre.tolist()
    return {
        "heel_deg": curve.heel.tolist(),
        "gz_m": [finite_or_none(lever) for lever in curve.gz],
        "trim_m": [finite_or_none(trim) for trim in condition.buoyancy.length * np.tan(curve.trim_angle)],
        "gm_m": condition.gm,
        "displacement_t": loading.mass,
        "lcg_m": lcg,
        "tcg_m": tcg,
        "kg_m": kg,
        "free_surface_correction_m": loading.correction,
    }
