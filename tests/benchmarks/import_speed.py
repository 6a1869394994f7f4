"""How long hull files take to import, or to be refused: `python -m tests.benchmarks.import_speed`."""

import tempfile
import time
from contextlib import suppress
from pathlib import Path

import numpy as np

from shipstudio.errors import InputError
from tests.hull_files import imported, text_of, wigley_mesh, write_mesh


def report(what, path, target):
    times = []
    for _run in range(3):
        start = time.perf_counter()
        with suppress(InputError if "refused" in what else ()):
            imported(path)
        times.append(time.perf_counter() - start)
    print(f"{what:50}{min(times):6.2f} s   target {target} s")


def main():
    side = wigley_mesh(251, 100)
    mesh = np.concatenate([side, side * (1, -1, 1)])
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for title, file, kind in (
            ("binary STL", "a.stl", "stl"),
            ("text STL", "b.stl", "stl_ascii"),
            ("OBJ", "c.obj", "obj"),
        ):
            report(f"{len(mesh):,} triangles, {title}", write_mesh(folder / file, mesh, kind), 3)
        count = 2_000_001
        (folder / "d.stl").write_bytes(bytes(80) + count.to_bytes(4, "little") + bytes(50 * count))
        report(f"{count:,} triangles, refused", folder / "d.stl", 2)
        for stations in (2001, 50_000, 100_000):
            rows = [
                ["x", *range(20)],
                *([x / 200, *(round(1 + x / 9973 + z / 7, 4) for z in range(20))] for x in range(stations)),
            ]
            (folder / "e.csv").write_text(text_of(rows))
            report(f"{stations:,} stations, refused", folder / "e.csv", 2)


if __name__ == "__main__":
    main()
