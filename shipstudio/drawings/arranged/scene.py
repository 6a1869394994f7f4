"""What the views are drawn from, gathered once."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from shipstudio.arrangement.decks import Decks
from shipstudio.arrangement.items import Block
from shipstudio.drawings.arranged.layers import (
    LABELS,
    LETTERING,
    PAPER,
    TANK_FILLS,
    TANK_MARKS,
    TANKS,
    band,
    name_within,
)
from shipstudio.drawings.shapes import Circle, Plain, Polyline, Shape, Text
from shipstudio.evaluation import arrangement, loading
from shipstudio.evaluation.core import Evaluation
from shipstudio.geometry.curves import Floats
from shipstudio.model.design import Design
from shipstudio.model.places import DeckName, level_of
from shipstudio.stability.clipping import envelope
from shipstudio.stability.spaces import Space

# Fittings that need no number in the key.
_PLAIN = ("stairs", "bollard", "propeller", "rudder", "mast")


@dataclass(frozen=True, eq=False)
class Scene:
    design: Design
    decks: Decks
    blocks: Sequence[Block]
    spaces: Sequence[Space]

    @classmethod
    def of(cls, evaluation: Evaluation) -> "Scene":
        found = arrangement.decks(evaluation), arrangement.blocks(evaluation), loading.spaces(evaluation)
        return cls(evaluation.design, *found)

    @property
    def length(self) -> float:
        return self.decks.vessel.length_overall

    @property
    def keyed(self) -> list[Block]:
        """The items that are numbered on the plans."""
        return [block for block in self.blocks if block.item.symbol not in _PLAIN]

    @property
    def drawn_decks(self) -> list[DeckName]:
        """From the top down: those with anything on them but masts, and the main deck and the bottom."""
        placed = self.design.arrangement
        used = {each.deck for each in (*placed.rooms, *placed.safety.items, *placed.safety.escapes)}
        used |= {item.deck for item in placed.items if item.symbol != "mast"}
        used |= {d for d in self.decks.names if level_of(d) <= 0 or self.decks.standing_on(level_of(d))}
        return sorted(used, key=level_of, reverse=True)

    def stations(self, aft: float, fore: float) -> Floats:
        """Enough positions to follow the hull between two ends, with both sides of each step in a deck."""
        vessel = self.decks.vessel
        aft, fore = max(aft, vessel.extent[0]), min(fore, vessel.extent[1])
        ends = [end for body in vessel.starboard[1:] for end in (body.x[0], body.x[-1])]
        ends += [
            end for part in (*self.decks.houses, *self.decks.inner) for end in (part.aft_end, part.fore_end)
        ]
        x = np.unique([aft, fore, *vessel.half_hull.x, *np.add.outer(ends, (-1e-4, 0, 1e-4)).ravel()])
        return x[(x >= aft) & (x <= fore)]

    def tank_shapes(self, spaces: Sequence[Space], *, plan: bool, named: bool) -> list[Shape]:
        """The largest first, so that none hides another. A small one has its number in place of its name."""
        shapes: list[Shape] = []
        names: list[Shape] = []
        for space in sorted(spaces, key=lambda space: -space.capacity):
            tank, seen = space.tank, [envelope(body, plan=plan) for body in space.bodies]
            for x, low, high in (each for each in seen if len(each[0])):
                low, high = (-high, -low) if plan else (low, high)
                shapes += band(
                    TANKS,
                    x,
                    low,
                    high,
                    TANK_FILLS[tank.contents] if tank.is_liquid or not tank.trimmed else None,
                )
                if tank.is_liquid:
                    at = np.linspace(x[0], x[-1], 9)
                    lower, upper, share = np.interp(at, x, low), np.interp(at, x, high), np.linspace(0, 1, 9)
                    for way in (share, 1 - share):
                        line = (
                            upper[0] + way[0] * (lower[0] - upper[0]),
                            upper[-1] + way[-1] * (lower[-1] - upper[-1]),
                        )
                        shapes.append(
                            Polyline(TANK_MARKS, np.c_[at, np.clip(np.linspace(*line, 9), lower, upper)])
                        )
                middle, width = float(x[0] + x[-1]) / 2, float(x[-1] - x[0])
                bottom, top = float(np.interp(middle, x, low)), float(np.interp(middle, x, high))
                centre = middle, (bottom + top) / 2
                if named and width > self.length * len(tank.name) / 170:
                    names += name_within(tank.name, centre, width, top - bottom, self.length)
                elif named and (plan or min(width, top - bottom) > self.length / 60):
                    number = f"T{self.design.tanks.index(tank) + 1}"
                    names.append(Text(LABELS, centre, number, 0.8 * LETTERING, dispensable=True))
        return shapes + names


def balloon(number: int) -> list[Plain]:
    return [Circle(LABELS, (0, 0), 1.6, PAPER), Text(LABELS, (0, 0), str(number), 1.5)]
