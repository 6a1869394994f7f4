"""A new ship's tanks and holds, sized to what they must take, and her first load cases."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from shipstudio.concept.first_layout import Layout
from shipstudio.errors import InputError
from shipstudio.geometry.vessel import Vessel
from shipstudio.model.loads import COUNTED_KINDS, Load, LoadCase, LoadItem
from shipstudio.model.tanks import CONSUMABLES, CONTENTS, USUAL_DENSITY, Tank
from shipstudio.stability.spaces import Space, tank_spaces
from shipstudio.translation import _

_ROOM_TO_SPARE = 1.04
_DECK_CARGO_DENSITY = 1.0
_MOST_UNEVEN = 0.35


def first_tanks(layout: Layout, vessel: Vessel, needs: Mapping[str, float], cargo: float) -> tuple[Tank, ...]:
    """`needs` has the tonnes of each consumable. Their tanks follow one another from the engine room."""
    tanks, frame = [], layout.engine_room[1]
    for contents, mass in needs.items():
        tanks.append(_store(layout, vessel, contents, mass, frame))
        frame = round(tanks[-1].fore_end)
    holds = _holds(layout, vessel, cargo)
    return (*holds, *tanks, *(_ballast(layout, frame) if layout.kind == "cargo" else ()))


def _box(
    name: str, contents: str, ends: Sequence[int], sides: Sequence[float], levels: Sequence[float]
) -> Tank:
    """One that lies to starboard is mirrored."""
    return Tank.create(
        name=name,
        contents=contents,
        density=USUAL_DENSITY.get(contents, 1.0),
        placed_by="frames",
        aft_end=ends[0],
        fore_end=ends[1],
        port_side=round(sides[0], 2),
        starboard_side=round(sides[1], 2),
        bottom=round(levels[0], 2),
        top=round(levels[1], 2),
        mirrored=sides[0] >= 0,
    )


def _capacity(layout: Layout, vessel: Vessel, tank: Tank) -> float:
    return sum(space.capacity for space in tank_spaces(vessel, tank, layout.frames))


def _store(layout: Layout, vessel: Vessel, contents: str, mass: float, frame: int) -> Tank:
    targets, volume = layout.targets, _ROOM_TO_SPARE * mass / USUAL_DENSITY[contents]
    bottom = 0.0 if layout.kind in ("cargo", "push_boat") else 0.25 * targets.draft
    highest = layout.tank_top if layout.kind == "cargo" else 0.85 * targets.depth - bottom
    height = min(max(1.3 * (volume / 2) ** (1 / 3), 0.5), highest)
    widest = targets.beam * (0.8 if targets.spacing else 0.42)
    breadth = min(max(1.3 * math.sqrt(volume / 2 / height), 0.4), widest)
    inner = (targets.spacing - breadth) / 2 if targets.spacing else 0.0
    count = math.ceil(volume / (2 * breadth * height * layout.frames.spacing))
    while frame + count < layout.collision:
        sides, levels = (inner, inner + breadth), (bottom, bottom + height)
        tank = _box(_(CONTENTS[contents]), contents, (frame, frame + count), sides, levels)
        if _capacity(layout, vessel, tank) >= volume:
            return tank
        count += 1 + count // 20
    raise InputError(
        _("There is no room for the tanks that this range needs. Shorten the range, or slow her.")
    )


def _holds(layout: Layout, vessel: Vessel, cargo: float) -> list[Tank]:
    """Numbered from forward."""
    half, depth, holds = layout.beam / 2, layout.targets.depth, layout.holds[::-1]
    if layout.kind == "barge":
        area = 1.8 * half * layout.metres(holds[0][1] - holds[-1][0])
        levels = depth, depth + 1.2 * cargo / _DECK_CARGO_DENSITY / area
        boxes = [
            _box(_("Cargo {number}").format(number=number), "bulk", ends, (-0.9 * half, 0.9 * half), levels)
            for number, ends in enumerate(holds, 1)
        ]
        return [box.replace(trimmed=False, permeability=100) for box in boxes]
    return [
        _box(_("Hold {number}").format(number=number), "bulk", ends, (-half, half), (layout.tank_top, depth))
        for number, ends in enumerate(holds, 1)
    ]


def _ballast(layout: Layout, frame: int) -> list[Tank]:
    """In the peaks, and in what is left of the double bottom under each hold."""
    half, targets = layout.beam / 2, layout.targets
    free = [(max(aft, frame), fore) for aft, fore in layout.holds[::-1] if fore > frame]
    tanks = [
        _box(_("Ballast {number}").format(number=number), "ballast", ends, (0, half), (0, layout.tank_top))
        for number, ends in enumerate(free, 1)
    ]
    aft_peak = (0, layout.engine_room[0]), (-half, half), (0.7 * targets.draft, targets.depth)
    fore_peak = (layout.collision, layout.frame(1)), (-half, half), (0, targets.depth)
    return [*tanks, _box(_("Aft peak"), "ballast", *aft_peak), _box(_("Fore peak"), "ballast", *fore_peak)]


def stowed(holds: Sequence[Space], cargo: float, centre: float | None) -> dict[str, float]:
    """The tonnes in each hold: evenly, or rising towards one end so that the cargo's LCG nears `centre`."""
    if not holds:
        return {}
    shares = np.array([hold.capacity for hold in holds])
    shares /= shares.sum()
    if centre is not None:
        x = np.array([hold.filled(1.0).centre[0, 0] for hold in holds])
        arms = x - shares @ x
        steepest = _MOST_UNEVEN / np.abs(arms).max()
        shares *= 1 + arms * np.clip((centre - shares @ x) / (shares @ arms**2), -steepest, steepest)
    return {
        hold.tank.name: math.ceil(10 * cargo * share) / 10 for hold, share in zip(holds, shares, strict=True)
    }


def first_cases(
    layout: Layout,
    tanks: Sequence[Tank],
    items: Sequence[LoadItem],
    needs: Mapping[str, float],
    cargo: Mapping[str, float],
) -> tuple[LoadCase, ...]:
    """The first is the heaviest."""

    def stores(share: float) -> list[Load]:
        liquids = [
            Load(name=tank.name, amount=math.floor(500 * share * needs[tank.contents]) / 1000, unit="tonnes")
            for tank in tanks
            if tank.contents in CONSUMABLES
        ]
        return liquids + [Load(name=item.name, amount=100 * share) for item in items if item.kind == "stores"]

    def case(name: str, *loads: Load, coupled: bool = False) -> LoadCase:
        return LoadCase(name=name, loads=loads, coupled=coupled)

    payload = [Load(name=name, amount=mass, unit="tonnes") for name, mass in cargo.items()]
    payload += [Load(name=item.name, amount=100) for item in items if item.kind in COUNTED_KINDS]
    full, low = stores(1), stores(0.1)
    if layout.kind == "barge":
        half = [load.replace(amount=load.amount / 2) for load in payload]
        return case(_("Full load"), *payload), case(_("Half load"), *half), case(_("Empty"))
    if not payload:
        pushing = [case(_("Departure with the barge"), *full, coupled=True)] * (layout.kind == "push_boat")
        return case(_("Departure"), *full), case(_("Arrival"), *low), *pushing
    loaded = case(_("Full load, departure"), *payload, *full), case(_("Full load, arrival"), *payload, *low)
    # With her engines aft she trims by the stern already, so the aft peak stays empty.
    if ballast := [Load(name=t.name, amount=100) for t in tanks if t.contents == "ballast" and t.aft_end > 0]:
        return (
            *loaded,
            case(_("Ballast, departure"), *ballast, *full),
            case(_("Ballast, arrival"), *ballast, *low),
        )
    return *loaded, case(_("Empty, arrival"), *low)
