"""Making many load cases at once."""

import math
from collections.abc import Mapping, Sequence
from itertools import product

from shipstudio.errors import InputError
from shipstudio.model.design import Design
from shipstudio.model.loads import ALWAYS_ABOARD, COUNTED_KINDS, ITEM_KINDS, FilledItem, Load, LoadCase
from shipstudio.model.tanks import CONSUMABLES, Tank
from shipstudio.stability.carried import filled_items
from shipstudio.translation import _

MOST_CASES = 200


def groups(design: Design) -> dict[str, list[Tank | FilledItem]]:
    """What is varied together. Without a group of its own, a thing goes with others of its kind."""
    found: dict[str, list[Tank | FilledItem]] = {}
    for item in filled_items(design):
        if item.group or item.kind not in ALWAYS_ABOARD:
            usual = _("Consumables") if item.kind == "stores" else _(ITEM_KINDS[item.kind])
            found.setdefault(item.group or usual, []).append(item)
    for tank in design.tanks:
        usual = {
            "ballast": _("Ballast"),
            "sewage": _("Sewage"),
            "liquid": _("Cargo"),
            "bulk": _("Cargo"),
        }.get(tank.contents, _("Consumables"))
        found.setdefault(tank.group or usual, []).append(tank)
    return found


def case_matrix(design: Design, levels: Mapping[str, Sequence[float]]) -> list[LoadCase]:
    """A case for each combination of the groups' `levels`, in per cent. Raises `InputError`."""
    if (count := math.prod(map(len, levels.values()))) > MOST_CASES:
        raise InputError(
            _("that makes {count} cases; the most is {most}").format(count=count, most=MOST_CASES)
        )
    members = groups(design)
    named = [group for group in levels if len(levels[group]) > 1] or list(levels)
    cases = []
    for combination in product(*(dict.fromkeys(each) for each in levels.values())):
        chosen = dict(zip(levels, combination, strict=True))
        name = ", ".join(f"{group} {chosen[group]:g} %" for group in named)
        loads = [_load(member, percent) for group, percent in chosen.items() for member in members[group]]
        cases.append(LoadCase.create(name=name[:110] or _("Lightship"), loads=loads))
    return cases


def departure_and_arrival(design: Design) -> list[LoadCase]:
    """Full cargo, with full stores and fuel, and with a tenth left (IS Code B 3.4.1). No ballast."""

    def percent(member: Tank | FilledItem, left: float) -> float:
        kind = member.contents if isinstance(member, Tank) else member.kind
        return (
            left if kind in (*CONSUMABLES, "stores") else {"ballast": 0, "sewage": 110 - left}.get(kind, 100)
        )

    carried: list[Tank | FilledItem] = [*filled_items(design), *design.tanks]
    return [
        LoadCase(name=name, loads=tuple(_load(member, percent(member, left)) for member in carried))
        for name, left in ((_("Departure"), 100), (_("Arrival"), 10))
    ]


def _load(member: Tank | FilledItem, percent: float) -> Load:
    load = Load.create(name=member.name, amount=percent)
    if isinstance(member, FilledItem) and member.kind in COUNTED_KINDS and percent not in (0, 100):
        # Half of 65 passengers is 33.
        return load.replace(unit="count", amount=math.floor(member.count * percent / 100 + 0.5))
    return load
