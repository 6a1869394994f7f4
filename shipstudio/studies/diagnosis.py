"""Reading a run: what holds the best design where it is, or what stands in the way of any."""

import math
from collections.abc import Iterable

from shipstudio.model.studies import Optimisation
from shipstudio.studies.candidates import Candidate
from shipstudio.studies.outcomes import CheckKey, Outcome, margin_ranges
from shipstudio.studies.runs import Run

# A limit is reached within this share of the range that the run covered.
_REACHED = 0.01
# A run may stray so far from a tight limit that a share of its range is most of the limit itself.
_NEAR_LIMIT = 0.2


def binding_checks(run: Run) -> list[Outcome]:
    """Those that the best design only just passes, and that another candidate failed."""
    if (winner := run.winner) is None:
        return []
    failed = {o.key for other in run.candidates for o in other.failures}
    ranges = margin_ranges(run.outcomes)
    return [
        outcome
        for outcome in winner.outcomes
        # A count of faults is at its limit, none, in every sound design.
        if outcome.key in failed
        and outcome.margin <= _REACHED * ranges.get(outcome.key, 0)
        and (outcome.margin <= _NEAR_LIMIT * abs(outcome.limit) if outcome.limit else outcome.value)
    ]


def bounds_reached(study: Optimisation, candidate: Candidate) -> dict[str, bool]:
    """For each variable that is at a bound, whether it is the upper one."""
    shares = {v.name: (candidate.inputs[v.name] - v.least) / (v.most - v.least) for v in study.variables}
    return {name: share > 0.5 for name, share in shares.items() if min(share, 1 - share) <= _REACHED}


def conflicts(run: Run) -> list[list[CheckKey]]:
    """Sets of checks that no candidate passed together, each with none to spare."""
    failed = [{o.key for o in other.failures} for other in run.candidates if not other.reason]

    def excludes_all(keys: Iterable[CheckKey]) -> bool:
        return bool(failed) and all(not each.isdisjoint(keys) for each in failed)

    # The rarest failures are dropped first, which leaves the smallest sets.
    left = sorted(set().union(*failed), key=lambda key: (sum(key in each for each in failed), key))
    found = []
    while excludes_all(left):
        needed = left
        for key in left:
            if excludes_all(fewer := [other for other in needed if other != key]):
                needed = fewer
        found.append(needed)
        left = [key for key in left if key not in needed]
    return found


def nearest(run: Run) -> int | None:
    """The index of the candidate that misses her limits by least."""
    ranges = margin_ranges(run.outcomes)

    def shortfall(index: int) -> tuple[float, float]:
        candidate = run.candidates[index]
        missed = (-o.margin / (ranges.get(o.key) or math.inf) for o in candidate.failures)
        return round(sum(share if math.isfinite(share) else 10 for share in missed), 6), candidate.score

    return min((i for i, other in enumerate(run.candidates) if not other.reason), key=shortfall, default=None)
