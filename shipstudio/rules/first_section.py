"""A midship section generated from the hull's own outline and the chosen plating."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np

from shipstudio.errors import NotComputable
from shipstudio.geometry.vessel import Vessel
from shipstudio.hydrostatics.sections import immerse_sections
from shipstudio.model.rules import Girder
from shipstudio.model.structure import InnerDeck, Member
from shipstudio.model.tanks import Point
from shipstudio.rules.plating import Scantlings
from shipstudio.stability.thinning import thinned
from shipstudio.translation import _
from shipstudio.weights.pieces import part_label

Strake = tuple[str, Point, Point]
"""A flat plate to starboard: its part, and its edges in the order that has the stiffened face on the left."""

# How far a flat plate may stand from the curved section, as a share of the depth.
_FLATNESS = 0.006
_NARROWEST = 0.005


def shell_strakes(vessel: Vessel) -> tuple[Strake, ...]:
    """Of the monohull, or of one side of a demihull about its own centreline."""
    middle = vessel.hull.length_between_perpendiculars / 2
    body, edge = vessel.half_hull.at([middle, middle]), vessel.half_hull.deck_edge
    strakes = []
    for is_deck, points in ((False, slice(edge + 1)), (True, slice(edge, None))):
        part = thinned(replace(body, y=body.y[:, points], z=body.z[:, points]), _FLATNESS * vessel.depth)
        for start, end in pairwise(zip(part.y[0].tolist(), part.z[0].tolist(), strict=True)):
            is_bottom = end[0] - start[0] > abs(end[1] - start[1]) and start[1] < vessel.hull.design_draft
            if start[0] + end[0] > 0 and math.dist(start, end) > _NARROWEST:
                strakes.append(("deck" if is_deck else "bottom" if is_bottom else "side", start, end))
    return tuple(strakes)


def lower_edge_of_side(strakes: tuple[Strake, ...]) -> float:
    return max(0.0, min((start[1] for part, start, _end in strakes if part == "side"), default=0.0))


def first_section(
    vessel: Vessel,
    shell: tuple[Strake, ...],
    decks: tuple[InnerDeck, ...],
    scantlings: Scantlings,
    girder: Girder,
) -> tuple[Member, ...]:
    strakes = [
        kept
        for strake in _strakes(vessel, shell, decks)
        if (kept := _beside(strake, girder.deck_opening / 2))
    ]
    parts = [part for part, _start, _end in strakes]
    if lacking := [part for part in dict.fromkeys(parts) if part not in scantlings.chosen]:
        message = _("The midship section needs a plating rule, or a plate thickness for: {parts}.")
        place = ("rules", "plating", "thickness", lacking[0])
        raise NotComputable(message.format(parts=", ".join(map(part_label, lacking))), place)
    members = []
    for index, (part, start, end) in enumerate(strakes):
        name = part_label(part)
        if parts.count(part) > 1:
            name += f" {parts[: index + 1].count(part)}"
        members += _members(name, start, end, scantlings.chosen[part].value, scantlings.spacing, girder)
    return tuple(members)


def _strakes(vessel: Vessel, shell: tuple[Strake, ...], decks: tuple[InnerDeck, ...]) -> list[Strake]:
    middle, centre = vessel.hull.length_between_perpendiculars / 2, vessel.hull.centre_spacing / 2
    strakes = [(part, (centre + a[0], a[1]), (centre + b[0], b[1])) for part, a, b in shell]
    if centre:
        strakes += [(part, (centre - b[0], b[1]), (centre - a[0], a[1])) for part, a, b in shell]
    for bridge in (body.at(middle) for body in vessel.starboard[1:]):
        points = list(zip(bridge.y[0].tolist(), bridge.z[0].tolist(), strict=True))
        strakes += [("wet_deck", points[0], points[1]), ("deck", points[-2], points[-1])]
    for deck in (deck for deck in decks if deck.aft_end <= middle <= deck.fore_end):
        half = float(immerse_sections(vessel.half_hull.at(middle), deck.height).breadth[0, 0]) / 2
        strakes.append((deck.kind, (centre + half, deck.height), (max(centre - half, 0.0), deck.height)))
    return strakes


def _beside(strake: Strake, opening: float) -> Strake | None:
    """What a hatch of this half-breadth leaves of it."""
    part, start, end = strake
    if part == "deck" and end[0] < opening:
        if start[0] <= opening:
            return None
        end = opening, float(np.interp(opening, (end[0], start[0]), (end[1], start[1])))
    return (part, start, end) if math.dist(start, end) > _NARROWEST else None


def _members(
    name: str, start: Point, end: Point, thickness: float, spacing: float, girder: Girder
) -> list[Member]:
    width, angle = math.dist(start, end), math.atan2(end[1] - start[1], end[0] - start[0])
    # A rectangle is the same when turned half round, and a deck reads better at 0° than at 180°.
    slope = round(90 - (90 - math.degrees(angle)) % 180, 1)

    def member(name: str, breadth: float, height: float, inset: float, **row: float) -> Member:
        y = (start[0] + end[0]) / 2 - inset * math.sin(angle)
        z = (start[1] + end[1]) / 2 + inset * math.cos(angle)
        sizes = {"breadth": round(breadth, 1), "height": height, "y": round(y, 4), "z": round(z, 4)}
        return Member.create(name=name, slope=slope, mirrored=True, **sizes, **row)

    members = [member(name, 1000 * width, thickness, 0.0)]
    web, count = girder.longitudinal_height, min(round(width / spacing), 1000)
    if web and count:
        row = {"count": count, "pitch": round(width / count, 3)}
        name = _("{plate} longitudinals").format(plate=name)
        members.append(member(name, girder.longitudinal_thickness, web, (web + thickness) / 2000, **row))
    return members
