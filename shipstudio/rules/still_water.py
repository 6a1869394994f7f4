"""Weight, buoyancy, shear force and bending moment along a hull in still water.

Each load is known by how much of it lies aft of a position, and by that part's moment about the
position. Both are exact for the load's shape, so the curves need no fine grid to close.
"""

from dataclasses import dataclass

import numpy as np

from shipstudio.geometry.curves import Floats
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.sections import vessel_sections
from shipstudio.model.constants import GRAVITY
from shipstudio.stability.condition import Condition
from shipstudio.stability.loading import Weight
from shipstudio.weights.surfaces import HullSurface

_STRIPS = 100
_POINT = 1e-6


@dataclass(frozen=True, eq=False)
class StillWater:
    """Hogging is positive, and so is the shear force where weight exceeds buoyancy aft of the section."""

    name: str
    x: Floats
    weight: Floats
    """In t/m, the mean between each two positions."""
    buoyancy: Floats
    shear: Floats
    """In kN."""
    moment: Floats
    """In kN·m."""
    imbalance: float
    """The share of the buoyancy that had to be added or moved for the curves to close."""
    coupled: bool

    def mean_between(self, load: Floats, bounds: Floats) -> Floats:
        """`weight` or `buoyancy` over other intervals, in which a load at a point has a finite height."""
        running = np.append(0, np.cumsum(load * np.diff(self.x)))
        return np.diff(np.interp(bounds, self.x, running)) / np.diff(bounds)


def bend(vessel: Vessel, surface: HullSurface, condition: Condition) -> StillWater:
    """With a barge the curves end in what the coupling carries; without one, in zero."""
    weights = [weight for weight in condition.loading.weights if weight.kind != "barge"]
    coupled, rest = condition.buoyancy.barge is not None, condition.upright
    spans = np.array([_span(weight) for weight in weights])
    edges = np.linspace(*vessel.extent, _STRIPS + 1)
    middles = (edges[1:] + edges[:-1]) / 2
    drafts = rest.draft_at(0) - middles * np.tan(rest.trim_angle)
    measured = (
        condition.density * vessel_sections(vessel, middles, drafts[:, None]).area[:, 0] * np.diff(edges)
    )
    mass, lcg = condition.loading.mass, float(condition.loading.centre[0])
    # Strips miss a little volume; and when she trims, B is under G rather than at the same x.
    lifted = measured if coupled else _fitted(measured, middles, mass, lcg)

    # A load at a point shows as a step in the shear force between two positions close together.
    x = np.unique(np.concatenate([edges, spans[:, 0] - _POINT, spans[:, 1] + _POINT]).round(7))
    plating = np.diff(np.interp(edges, surface.edges, np.append(0, np.cumsum(surface.strips))))
    like_hull, others = np.zeros(_STRIPS), []
    for weight, span in zip(weights, spans, strict=True):
        if weight.kind == "lightship" and (weight.aft_end, weight.fore_end) == vessel.extent:
            strips = _fitted(plating, middles, weight.mass, weight.centre[0])
            if strips.min() >= 0:
                like_hull += strips
                continue
        others.append((*span, weight.mass, weight.centre[0]))
    down = _in_strips(x, edges, like_hull) + _in_trapezia(x, *np.reshape(others, (-1, 4)).T[..., None])
    up = _in_strips(x, edges, lifted)
    shear, moment = GRAVITY * (down - up)
    weighing, lifting = (np.diff(load[0]) / np.diff(x) for load in (down, up))
    imbalance = float(np.abs(lifted - measured).sum()) / mass
    return StillWater(condition.name, x, weighing, lifting, shear, moment, imbalance, coupled)


def _span(weight: Weight) -> tuple[float, float]:
    """Its extent, cut short where a triangle over the whole of it could not have its centre."""
    centre = weight.centre[0]
    aft, fore = centre - weight.aft_end, weight.fore_end - centre
    if min(aft, fore) < _POINT:
        return centre, centre
    return centre - min(aft, 2 * fore), centre + min(fore, 2 * aft)


def _fitted(shape: Floats, x: Floats, mass: float, centre: float) -> Floats:
    """`shape` scaled and tilted to have this sum and this centre."""
    share = shape / max(shape.sum(), 1e-300)
    lever = x - share @ x
    return mass * share * (1 + (centre - share @ x) * lever / max(float(share @ lever**2), 1e-300))


def _in_strips(x: Floats, edges: Floats, masses: Floats) -> Floats:
    """(2, positions): the mass aft of each position, and its moment about that position."""
    running = np.append(0, np.cumsum(masses))
    aft = np.interp(x, edges, running)
    # The strips' edges are among the positions, so the trapezoidal rule is exact.
    return np.array([aft, np.append(0, np.cumsum((aft[1:] + aft[:-1]) / 2 * np.diff(x)))])


def _in_trapezia(x: Floats, aft: Floats, fore: Floats, mass: Floats, centre: Floats) -> Floats:
    """The same for loads that vary linearly between their ends. The arguments are (loads, 1)."""
    length = np.maximum(fore - aft, 1e-9)
    tilt = np.where(fore > aft, 6 * ((centre - aft) / length - 0.5), 0)
    s = np.clip((x - aft) / length, 0, 1)
    share = s * (1 + tilt * (s - 1))
    lever = length * s**2 * (0.5 + tilt * (s / 3 - 0.5)) + np.maximum(x - aft - length, 0)
    return np.array([(mass * share).sum(axis=0), (mass * lever).sum(axis=0)])
