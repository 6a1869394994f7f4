"""Choosing the ballast for a load case."""

from contextlib import suppress

import numpy as np

from shipstudio.errors import NotComputable
from shipstudio.evaluation import hull, loading, powering
from shipstudio.evaluation.core import Evaluation
from shipstudio.geometry.curves import Floats
from shipstudio.model.criteria import USUAL_TRIM
from shipstudio.model.loads import Load, LoadCase
from shipstudio.translation import _

# Every combination of full and empty is tried, so only this many of the largest tanks take part.
_MOST_TANKS = 16
# The propeller's tip, in diameters above the baseline; and an indicative least draught forward, in Lpp.
_TIP, _FORWARD = 1.05, 0.02
_TRIM_AIMED_AT = 0.9


def ballasted(evaluation: Evaluation, case: LoadCase) -> LoadCase:
    """With the least ballast that covers the propeller and the forefoot, within the limit on trim.

    Each tank is full or empty, so that none has a free surface. If no choice does it all without
    passing the design draught, the nearest is taken. Raises `NotComputable`.
    """
    design, moments = evaluation.design, _ballast_moments(evaluation)
    if not moments:
        raise NotComputable(_("She has no ballast tank. Add one under Loading › Tanks."), ("tanks",))
    if case.coupled:
        raise NotComputable(_("Ballast is chosen only for a case without the barge."))
    dry = case.replace(loads=[load for load in case.loads if load.name not in moments])
    aboard, length = loading.loading(evaluation, dry), design.hull.length_between_perpendiculars
    names = sorted(moments, key=lambda name: -moments[name][0])[:_MOST_TANKS]
    full = (np.arange(2 ** len(names))[:, None] >> np.arange(len(names))) & 1
    unballasted = aboard.mass * np.array([1, *aboard.centre[:2]])
    mass, along, across = (unballasted + full @ np.array([moments[name] for name in names])).T
    draft, lcb, lcf, mtc = _level(evaluation, mass)
    trim = (mass * lcb - along) / (100 * mtc)
    limit, tip = design.criteria.trim or USUAL_TRIM, _TIP * _propeller_diameter(evaluation)
    basis = draft if limit.measured == "draft" else length
    allowed = limit.greatest * (1 if limit.measured == "metres" else basis / 100)

    tried = []
    for _round in range(3):
        aft = draft + trim * lcf / length
        shortfalls = (
            tip - aft,
            _FORWARD * length - (aft - trim),
            3 * (np.abs(trim) - _TRIM_AIMED_AT * allowed),
            1000 * (draft - max(0.998 * design.hull.design_draft, draft[0])),
            10 * (np.abs(across) - abs(across[0])) / mass,
        )
        best = int(np.lexsort((mass, np.maximum(shortfalls, 0).sum(axis=0).round(3)))[0])
        if best in tried:
            break
        tried.append(best)
        filled = [
            Load(name=name, amount=100) for name, is_full in zip(names, full[best], strict=True) if is_full
        ]
        case = dry.replace(loads=[*dry.loads, *filled])
        # Level hydrostatics only estimate a large trim, so all are corrected by what she really does.
        afloat = loading.condition(evaluation, case).upright
        draft = draft + (afloat.draft_at(float(lcf[best])) - draft[best])
        trim = trim + (afloat.trim - trim[best])
    return case


def _ballast_moments(evaluation: Evaluation) -> dict[str, Floats]:
    """For each tank or pair when full: its mass, and its moments about AP and the centreline."""
    found: dict[str, Floats] = {}
    for space in loading.spaces(evaluation):
        if space.tank.contents == "ballast" and space.capacity:
            moments = space.capacity * space.tank.density * np.array([1, *space.filled(1.0).centre[0, :2]])
            found[space.tank.name] = found.get(space.tank.name, 0) + moments
    return found


def _level(evaluation: Evaluation, mass: Floats) -> list[Floats]:
    """The draught, LCB, LCF and MTC at each displacement, on even keel."""
    table = hull.hydrostatics(
        evaluation, (np.linspace(0.1, 0.98, 12) * hull.vessel(evaluation).depth).tolist()
    )
    keys = ("draft_m", "lcb_m", "lcf_m", "mtc_tm_per_cm")
    return [np.interp(mass, table["displacement_t"], table[key]) for key in keys]


def _propeller_diameter(evaluation: Evaluation) -> float:
    """Zero if she has none, or it is not known."""
    with suppress(NotComputable):
        return next((line.value for line in powering.propulsion(evaluation).lines if line.symbol == "D"), 0.0)
    return 0.0
