"""Candidates a second, the coaster's study and the push boat's optimisation, on two cores.

python -m tests.benchmarks.study_speed
"""

import time

from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source
from shipstudio.studies.runs import run_study
from shipstudio.studies.workers import Workers

CORES = 2


def candidates_a_second(design, count=100, **also):
    """Once the workers have started."""
    batch = [
        {"lpp_m": 30 + step / 100, "beam_m": 9.0, "depth_m": 3.7, "draft_m": 2.25, **also}
        for step in range(count)
    ]
    with Workers(Evaluation(design), design.studies.all[0], CORES) as pool:
        pool.judge(batch[:20], lambda done: None)
        start = time.perf_counter()
        pool.judge(batch, lambda done: None)
        return count / (time.perf_counter() - start)


def seconds(design):
    """With the start of the workers."""
    start = time.perf_counter()
    run = run_study(design, design.studies.all[0], workers=CORES)
    assert run.winner is not None
    return f"{time.perf_counter() - start:.1f} s for {len(run.candidates)} candidates"


def main():
    boat, coaster = (open_source(name).design for name in ("push-boat", "coaster"))
    print(f"push boat, scaled: {candidates_a_second(boat):.1f} candidates a second (target 20)")
    print(f"push boat, LCB moved too: {candidates_a_second(boat, lcb_percent=1.6):.1f} candidates a second")
    print(f"coaster's study: {seconds(coaster)} (target 3 s)")
    print(f"push boat's optimisation: {seconds(boat)} (target 30 s)")


if __name__ == "__main__":
    main()
