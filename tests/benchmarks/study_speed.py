"""Candidates a second, the coaster's study and the push boat's optimisation, on two cores.

python -m tests.benchmarks.study_speed
"""

import random
import time

from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source
from shipstudio.studies.candidates import judge
from shipstudio.studies.runs import run_study
from shipstudio.studies.workers import Workers

CORES = 2


def candidates_a_second(design, held=()):
    """Drawn at random from the bounds of her optimisation, once the workers have started."""
    study, parent, chance = design.studies.all[0], Evaluation(design), random.Random(1)
    free = [variable for variable in study.variables if variable.name not in held]

    def rate():
        batch = [{one.name: chance.uniform(one.least, one.most) for one in free} for _ in range(60)]
        start = time.perf_counter()
        judged = pool.judge(batch, lambda done: None)
        # One that cannot be built, with more draught than depth, takes no time and does not count.
        return sum(bool(candidate.outcomes) for candidate in judged) / (time.perf_counter() - start)

    with Workers(parent, study, CORES) as pool:
        judge(parent, study)
        rate()
        rates = sorted(rate() for _ in range(7))
    return (
        f"{rates[3]:.1f} candidates a second, the median of 7 rounds from {rates[0]:.1f} to {rates[-1]:.1f}"
    )


def seconds(design):
    """With the start of the workers."""
    start = time.perf_counter()
    run = run_study(design, design.studies.all[0], workers=CORES)
    assert run.winner is not None
    return f"{time.perf_counter() - start:.1f} s for {len(run.candidates)} candidates"


def main():
    boat, coaster = (open_source(name).design for name in ("push-boat", "coaster"))
    scaled, shifted = candidates_a_second(boat, held=["lcb_percent"]), candidates_a_second(boat)
    print(f"push boat, L, B, D and T varied: {scaled} (target 20)")
    print(f"push boat, LCB varied too: {shifted}")
    print(f"coaster's study: {seconds(coaster)} (target 3 s)")
    print(f"push boat's optimisation: {seconds(boat)} (target 30 s)")


if __name__ == "__main__":
    main()
