"""How long the appendix takes, from design to file: python -m tests.benchmarks.appendix_speed"""

import tempfile
import time
import timeit
from functools import partial
from pathlib import Path

import numpy as np

from shipstudio.evaluation.catalogue import all_checks
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import SAMPLE_NAMES, open_source
from shipstudio.report.workbook import write_appendix
from tests.hulls import design_of, wigley

TARGET_S = 3


def best(work):
    return min(timeit.repeat(work, timer=time.process_time, number=1, repeat=2))


def main():
    designs = {name: open_source(name).design for name in SAMPLE_NAMES}
    designs["201 x 101 offsets"] = design_of(wigley(201, np.linspace(0, 10, 101)))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "appendix.xlsx"
        for name, design in designs.items():
            afresh = best(partial(write_appendix, design, path))
            # The window has evaluated the checks already, for its summary strip.
            all_checks(known := Evaluation(design))
            in_window = best(partial(write_appendix, design, path, known=known))
            print(f"{name:18} {afresh:5.2f} s, from the window {in_window:5.2f} s (target {TARGET_S} s)")


if __name__ == "__main__":
    main()
