"""How long the appendix takes, from design to file: python -m tests.benchmarks.appendix_speed"""

import tempfile
import timeit
from functools import partial
from pathlib import Path

import numpy as np

from shipstudio.formats.sources import SAMPLE_NAMES, open_source
from shipstudio.report.workbook import write_appendix
from tests.hulls import design_of, wigley

TARGET_S = 3


def main():
    designs = {name: open_source(name).design for name in SAMPLE_NAMES}
    designs["201 x 101 offsets"] = design_of(wigley(201, np.linspace(0, 10, 101)))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "appendix.xlsx"
        for name, design in designs.items():
            best = min(timeit.repeat(partial(write_appendix, design, path), number=1, repeat=3))
            print(f"{name:18} {best:5.2f} s (target {TARGET_S} s)  {path.stat().st_size / 1000:5.0f} kB")


if __name__ == "__main__":
    main()
