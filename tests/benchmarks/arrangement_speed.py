"""What the arrangement's checks add to an optimiser's candidate, which has 100 ms on each of two cores.

python -m tests.benchmarks.arrangement_speed
"""

from shipstudio.evaluation import arrangement
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source
from tests.benchmarks.rules_speed import timed

TARGET_MS = 10


def main():
    for name in ("push-boat", "coaster", "ferry", "barge", "dredger"):
        design, times = open_source(name).design, []
        for _repeat in range(15):
            # The hull and the choice of engines are other subjects' work.
            evaluation = Evaluation(design)
            arrangement.placing(evaluation)
            times.append(
                timed(arrangement.arrangement, evaluation) + timed(arrangement.safety_equipment, evaluation)
            )
        print(f"{name}: {min(times):.1f} ms (target {TARGET_MS})")


if __name__ == "__main__":
    main()
