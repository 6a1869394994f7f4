"""How long drawings, meshes and 3D pictures take: python -m tests.benchmarks.drawing_speed"""

import os
import subprocess
import sys
import tempfile
import timeit
from functools import partial
from pathlib import Path

from shipstudio.drawings.afloat.rendering import Camera, Renderer
from shipstudio.drawings.afloat.scene import build_scene
from shipstudio.drawings.drawing import drawing_sources
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import SAMPLE_NAMES, open_source

TARGET_S = 2
# The size of the picture while it is dragged.
MOVING = (750, 333)


def best(work, repeat=3):
    return min(timeit.repeat(work, number=1, repeat=repeat))


def export(sample, path, *options):
    """The whole command, with Python's start."""
    command = [sys.executable, "-m", "shipstudio", "export", sample, "-o", path, *options]
    before = os.times()
    elapsed = best(partial(subprocess.run, command, check=True))
    processor = (sum(os.times()[2:4]) - sum(before[2:4])) / 3
    return f"{path.suffix} {elapsed:.2f} s" + (f" ({processor:.2f} s of processor)" if processor else "")


def main():
    with tempfile.TemporaryDirectory() as folder:
        # An installed program starts from compiled bytecode.
        os.environ.update(PYTHONDONTWRITEBYTECODE="", PYTHONPYCACHEPREFIX=folder)
        for sample in SAMPLE_NAMES:
            design = open_source(sample).design
            for source in drawing_sources():
                if source.applies(design):
                    paths = [Path(folder) / f"x.{ending}" for ending in ("pdf", "svg", "dxf")]
                    times = [export(sample, path, "--drawing", source.name) for path in paths]
                    print(f"{sample:10} {source.name:12} {'  '.join(times)}  (target {TARGET_S} s)")
            print(f"{sample:10} {'mesh':12} {export(sample, Path(folder) / 'x.stl')}")
            scene = build_scene(Evaluation(design), design.load_cases[0])
            solid, glass = (
                1000
                * best(partial(Renderer(scene, see_through=inside).picture, Camera(), *MOVING, "#ffffff"), 9)
                for inside in (False, True)
            )
            print(f"{sample:10} {'3D frame':12} {solid:.0f} ms, or {glass:.0f} ms seen inside")


if __name__ == "__main__":
    main()
