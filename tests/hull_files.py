"""Hull files for the tests: the project's own, and meshes made on the spot."""

from pathlib import Path

import numpy as np

from shipstudio.formats.hulls.importer import import_files, interpret, source_from_text
from shipstudio.formats.hulls.reading import ImportOptions, Reading

FILES = Path(__file__).parent / "files"
PLAIN = (FILES / "plain_grid.csv").read_text()
ROWS = [line.split(",") for line in PLAIN.splitlines()]


def imported(*paths, **options):
    return import_files(paths, ImportOptions(**options))


def pasted(text, **options):
    return interpret(source_from_text(text, "Pasted"), Reading(ImportOptions(**options)))


def text_of(rows, separator=","):
    return "\n".join(separator.join(map(str, row)) for row in rows) + "\n"


def skin(points):
    """Triangles over a grid of points, (along, round, xyz)."""
    a, b, c, d = points[:-1, :-1], points[1:, :-1], points[1:, 1:], points[:-1, 1:]
    return np.concatenate([np.stack(corners, axis=2).reshape(-1, 3, 3) for corners in ((a, c, b), (a, d, c))])


def prism(ring, x=(0, 40)):
    """A section's outline in y and z, drawn along x. Its ends are open."""
    return skin(np.array([[(at, y, z) for y, z in ring] for at in x], float))


def wigley_mesh(along=41, up=13):
    """The starboard side of `hulls.wigley`, with no deck."""
    x, z = np.meshgrid(np.linspace(0, 100, along), np.append(np.linspace(0, 6.25, up), 10), indexing="ij")
    y = 5 * (1 - (x / 50 - 1) ** 2) * (1 - (1 - np.minimum(z, 6.25) / 6.25) ** 2)
    return skin(np.stack([x, y, z], axis=-1))


def write_mesh(path, triangles, file_type=None):
    import trimesh

    faces = np.arange(3 * len(triangles)).reshape(-1, 3)
    trimesh.Trimesh(triangles.reshape(-1, 3), faces, process=False).export(path, file_type)
    return path
