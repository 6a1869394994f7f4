"""What the views and the grid show of one hull, worked out once for all of them."""

from functools import cached_property

import numpy as np

from shipstudio.evaluation import hull
from shipstudio.evaluation.core import Evaluation
from shipstudio.geometry.curves import Flags, Floats
from shipstudio.geometry.drawn_lines import draw_lines, standard_levels, table_lines
from shipstudio.geometry.handles import Kind, X, Y, handles_of
from shipstudio.geometry.vessel import Vessel


class Scene:
    def __init__(self, vessel: Vessel, buttocks: tuple[float, ...]) -> None:
        self.vessel, self.hull, self.shape = vessel, vessel.hull, vessel.hull.shape
        self.lines = table_lines(vessel)
        self.handles = handles_of(self.shape, self.lines)
        self.x: Floats = self.handles.position[self.handles.of_kind(Kind.STATION), X]
        self.heights, self.buttocks = standard_levels(vessel)[0], buttocks
        self.drawn = draw_lines(vessel, (*self.heights, self.hull.design_draft), buttocks)

    @cached_property
    def bounds(self) -> Floats:
        """(2, 3): the least and greatest x, y and z of the hull and its handles."""
        body, points = self.vessel.half_hull, self.handles.position
        ends = [(body.x[0], 0, body.z.min()), (body.x[-1], body.y.max(), body.z.max())]
        everything = np.concatenate([points[self.handles.kind != Kind.WATERLINE], ends])
        return np.array([everything.min(axis=0), everything.max(axis=0)])

    @cached_property
    def aft_body(self) -> Flags:
        """Which stations go on the left of the body plan."""
        return self.x < self.hull.length_between_perpendiculars / 2 - 1e-9

    @cached_property
    def widest(self) -> float:
        return float(self.bounds[1, Y])


def scene_of(evaluation: Evaluation, settled: Evaluation | None = None) -> Scene:
    """During a drag the buttocks stay where they were in the `settled` hull."""
    buttocks = evaluation.reuse(standard_levels, hull.vessel(settled or evaluation))[1]
    return evaluation.reuse(Scene, hull.vessel(evaluation), buttocks)
