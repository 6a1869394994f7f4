"""Tanks and holds, in profile or in plan."""

from collections.abc import Sequence

import numpy as np

from shipstudio.drawings.arranged import layers
from shipstudio.drawings.arranged.layers import TANK_FILLS, TANK_MARKS, band, name_within
from shipstudio.drawings.arranged.scene import Scene
from shipstudio.drawings.shapes import Polyline, Shape, Text
from shipstudio.geometry.curves import Floats
from shipstudio.model.tanks import Tank
from shipstudio.stability.clipping import envelope
from shipstudio.stability.spaces import Space


def tank_shapes(scene: Scene, spaces: Sequence[Space], *, plan: bool, named: bool) -> list[Shape]:
    """The largest first, so that none hides another. A small one has its number in place of its name."""
    shapes: list[Shape] = []
    names: list[Shape] = []
    taken: list[tuple[float, float]] = []
    for space in sorted(spaces, key=lambda space: -space.capacity):
        tank, seen = space.tank, [envelope(body, plan=plan) for body in space.bodies]
        for x, low, high in (each for each in seen if len(each[0])):
            low, high = (-high, -low) if plan else (low, high)
            shapes += _outline(scene, tank, x, low, high, plan)
            middle, width = float(x[0] + x[-1]) / 2, float(x[-1] - x[0])
            bottom, top = float(np.interp(middle, x, low)), float(np.interp(middle, x, high))
            centre, letter = (middle, (bottom + top) / 2), scene.length / 170
            is_behind = not plan and any(
                abs(a - middle) < 8 * letter and abs(b - centre[1]) < 2 * letter for a, b in taken
            )
            if not named or is_behind:
                continue
            taken.append(centre)
            if width > letter * len(tank.name):
                names += name_within(tank.name, centre, width, top - bottom, scene.length)
            elif plan or min(width, top - bottom) > 3 * letter:
                number = f"T{scene.design.tanks.index(tank) + 1}"
                names.append(Text(layers.LABELS, centre, number, 0.8 * layers.LETTERING, dispensable=True))
    return shapes + names


def _outline(scene: Scene, tank: Tank, x: Floats, low: Floats, high: Floats, plan: bool) -> list[Shape]:
    """A tank is crossed, and a cargo space on deck has stanchions."""
    fill = TANK_FILLS[tank.contents] if tank.is_liquid or not tank.trimmed else None
    shapes = band(layers.TANKS if tank.trimmed else layers.HOUSES, x, low, high, fill)
    if tank.is_liquid:
        at = np.linspace(x[0], x[-1], 9)
        lower, upper = np.interp(at, x, low), np.interp(at, x, high)
        for ends in ((upper[0], lower[-1]), (lower[0], upper[-1])):
            shapes.append(Polyline(TANK_MARKS, np.c_[at, np.clip(np.linspace(*ends, 9), lower, upper)]))
    elif not (tank.trimmed or plan):
        posts = np.linspace(x[0], x[-1], round(45 * float(x[-1] - x[0]) / scene.length) + 2)[1:-1]
        shapes += [Polyline(TANK_MARKS, [(post, low[0]), (post, high[0])]) for post in posts]
    return shapes
