"""The optimiser's search: SLSQP from the design, differential evolution over the bounds, and SLSQP again.

Points are in the unit cube. Each is judged once, and those of one step are judged together, on all cores.
What is tried never depends on the number of cores.
"""

import math
import warnings
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

import numpy as np
from scipy import optimize

from shipstudio.geometry.curves import Floats
from shipstudio.model.studies import Optimisation
from shipstudio.studies.candidates import Candidate
from shipstudio.studies.outcomes import CheckKey, margin_ranges

JudgeAll = Callable[[Sequence[Mapping[str, float]]], list[Candidate]]

_DECIMALS = 4
# Wide enough to see past rounded offsets and plate sizes.
_PROBE = 0.01
# How far inside each limit the local search aims, as a share of that check's spread over the bounds:
# first far enough that the noise of a fitted hull cannot put her outside, and at the end closely.
_SAFELY, _CLOSELY = 4e-3, 2e-4
# What stands for a score or a margin that does not exist, in spreads.
_FAR = 10.0
_LOCAL_STEPS = 10


class _Spent(Exception):
    """This stage has had its share of the candidates."""


class Search:
    def __init__(self, study: Optimisation, judge_all: JudgeAll) -> None:
        self._study, self._judge_all = study, judge_all
        self._least, self._most = np.array([(v.least, v.most) for v in study.variables]).T
        self._tried: dict[tuple[float, ...], Candidate] = {}
        self._allowed = study.most_candidates
        self._spreads: dict[CheckKey, float] = {}
        self._score = 0.0, 1.0
        """The sample's least score, and its spread."""

    def run(self, start: Sequence[float]) -> list[Candidate]:
        """Every candidate in the order tried. `start` has the design's own values."""
        study, random = self._study, np.random.default_rng(self._study.seed)
        own = np.clip(np.nan_to_num(self._point(start), nan=0.5), 0, 1)
        sample = self._sample(random)[1:]
        self._measure(self._at([own, *sample]))
        if study.search == "global":
            self._stage(0.4, lambda: self._descend(own, _SAFELY))
            self._stage(0.8, lambda: self._explore(np.vstack([self._leader(), sample]), random))
        else:
            self._stage(0.6, lambda: self._descend(own, _SAFELY))
        self._stage(0.95, self._polish)
        self._stage(1.0, self._close_in)
        return list(self._tried.values())

    def _sample(self, random: np.random.Generator) -> Floats:
        """A Latin hypercube, without scipy.stats, which is slow to load."""
        count = max(8, min(5 * len(self._least), self._study.most_candidates // 8))
        strata = np.transpose([random.permutation(count) for _variable in self._least])
        return (strata + random.random(strata.shape)) / count

    def _stage(self, share: float, work: Callable[[], None]) -> None:
        self._allowed = round(share * self._study.most_candidates)
        with suppress(_Spent), warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="scipy")
            work()

    def _point(self, values: Sequence[float]) -> Floats:
        point: Floats = (np.array(values) - self._least) / (self._most - self._least)
        return point

    def _at(self, points: Sequence[Floats] | Floats) -> list[Candidate]:
        values = np.round(self._least + np.asarray(points) * (self._most - self._least), _DECIMALS)
        keys = [tuple(row) for row in np.clip(values, self._least, self._most).tolist()]
        new = [key for key in dict.fromkeys(keys) if key not in self._tried]
        if new and len(self._tried) + len(new) > self._allowed:
            raise _Spent
        names = [variable.name for variable in self._study.variables]
        judged = self._judge_all([dict(zip(names, key, strict=True)) for key in new])
        self._tried.update(zip(new, judged, strict=True))
        return [self._tried[key] for key in keys]

    def _measure(self, sample: Sequence[Candidate]) -> None:
        """The solvers see each quantity in units of its spread, so that rupiah and radians weigh alike."""
        ranges = margin_ranges(o for candidate in sample for o in candidate.outcomes if o.binds)
        self._spreads = {key: _spread(extent) for key, extent in ranges.items()}
        scores = [candidate.score for candidate in sample if not candidate.reason] or [0.0]
        self._score = min(scores), _spread(max(scores) - min(scores))

    def _numbers(self, candidate: Candidate) -> Floats:
        """The score, then the margins. The last stands for all that has no margin of its own."""
        outcomes = {outcome.key: outcome for outcome in candidate.outcomes}
        margins = [
            outcomes[key].margin / spread if key in outcomes else 1.0 if outcomes else math.nan
            for key, spread in self._spreads.items()
        ]
        others = bool(candidate.reason) or any(o.key not in self._spreads for o in candidate.failures)
        score = (candidate.score - self._score[0]) / self._score[1]
        # The allowance is for a value on its limit, which passes.
        rest = np.nan_to_num([*margins, -1.0 if others else 1.0], nan=-_FAR) + 1e-9
        return np.array([_FAR if candidate.reason else score, *rest])

    def _shortfall(self, candidate: Candidate) -> float:
        return 0.0 if candidate.feasible else 1e-12 - float(np.minimum(self._numbers(candidate)[1:], 0).sum())

    def _leader(self) -> Floats:
        """The best feasible point, or else the nearest to being feasible."""
        tried = self._tried
        return self._point(min(tried, key=lambda k: (self._shortfall(tried[k]), self._numbers(tried[k])[0])))

    def _slopes(self, point: Floats) -> Floats:
        steps = np.where(point + _PROBE <= 1, _PROBE, -_PROBE)
        here, *near = self._at([point, *(point + np.diag(steps))])
        changes = np.array([self._numbers(other) - self._numbers(here) for other in near])
        # A neighbour that cannot be computed says nothing about a slope.
        changes[[bool(other.reason) for other in near]] = 0
        slopes: Floats = changes.T / steps
        return slopes

    def _descend(self, start: Floats, inside: float) -> None:
        def numbers(point: Floats) -> Floats:
            return self._numbers(self._at([point])[0])

        # A check that nothing here moves cannot be steered by, and would only stall the solver.
        moves = np.abs(self._slopes(start)[1:]).max(axis=1) > 1e-6
        limits = {
            "type": "ineq",
            "fun": lambda point: numbers(point)[1:][moves] - inside,
            "jac": lambda point: self._slopes(point)[1:][moves],
        }
        optimize.minimize(
            lambda point: numbers(point)[0],
            start,
            jac=lambda point: np.ascontiguousarray(self._slopes(point)[0]),
            method="SLSQP",
            bounds=[(0, 1)] * len(start),
            constraints=[limits] if moves.any() else [],
            options={"maxiter": _LOCAL_STEPS, "ftol": 1e-4},
        )

    def _polish(self) -> None:
        """A step in cost can end a descent early, so start again for as long as that gains anything."""
        if not self._at([self._leader()])[0].feasible:
            self._descend(self._leader(), _SAFELY)
        before = None
        while before is None or np.abs(self._leader() - before).max() > _PROBE / 10:
            before = self._leader()
            self._descend(before, _CLOSELY)

    def _explore(self, population: Floats, random: np.random.Generator) -> None:
        """A small population soon gathers in one hollow, so fresh ones follow while candidates are left."""
        for _round in range(self._study.most_candidates // len(population)):
            self._evolve(population, random)
            population = self._sample(random)

    def _evolve(self, population: Floats, random: np.random.Generator) -> None:
        def each(measure: Callable[[Candidate], float], points: Floats) -> Floats:
            columns = np.reshape(points, (population.shape[1], -1))
            return np.array([measure(candidate) for candidate in self._at(columns.T)])

        def shortfalls(points: Floats) -> Floats:
            found = each(self._shortfall, points)
            return found[None] if np.ndim(points) == 2 else found

        optimize.differential_evolution(
            lambda points: each(lambda candidate: self._numbers(candidate)[0], points),
            [(0, 1)] * population.shape[1],
            constraints=optimize.NonlinearConstraint(shortfalls, -np.inf, 0),
            init=population,
            seed=random,
            maxiter=self._study.most_candidates,
            tol=0,
            atol=0.03,
            polish=False,
            updating="deferred",
            vectorized=True,
        )

    def _close_in(self) -> None:
        """Bisect from the best point towards the nearest better one that fails, as across a step in cost."""
        inside = self._leader()
        (best,) = self._at([inside])
        better = [self._point(key) for key, other in self._tried.items() if other.score < best.score]
        if not best.feasible or not better:
            return
        outside = min(better, key=lambda point: float(np.linalg.norm(point - inside)))
        for _step in range(6):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if self._at([middle])[0].feasible else (inside, middle)


def _spread(extent: float) -> float:
    return extent if extent > 1e-7 else 1.0
