"""Where things first go in a new ship: frames, bulkheads, houses, openings and what stands on deck."""

import math
from dataclasses import dataclass
from itertools import pairwise

from shipstudio.model.forms import FormTargets
from shipstudio.model.layout import Frames, House, Opening
from shipstudio.model.loads import LoadItem
from shipstudio.model.payload import TRAFFIC_KINDS, USUAL_TRAFFIC
from shipstudio.model.requirement import Requirement
from shipstudio.model.structure import Bulkhead, InnerDeck
from shipstudio.translation import _

TIER = 2.4
CREW_MASS = 0.17
# The engine room's ends, in shares of Lpp.
_ENGINE_ROOM = {"cargo": (0.06, 0.2), "tug": (0.3, 0.6), "push_boat": (0.3, 0.6), "ferry": (0.12, 0.3)}
_LONGEST_HOLD = 28
_SALOON_PER_PASSENGER = 1.3


@dataclass(frozen=True)
class Layout:
    """Positions along the ship are frame numbers."""

    requirement: Requirement
    targets: FormTargets

    @property
    def kind(self) -> str:
        return self.requirement.ship_type

    @property
    def frames(self) -> Frames:
        length = self.targets.length
        return Frames(spacing=0.5 if length < 45 else 0.6 if length < 100 else 0.7)

    @property
    def beam(self) -> float:
        return self.targets.beam + (self.targets.spacing or 0)

    @property
    def crew(self) -> int:
        if self.kind == "barge":
            return 0
        stewards = self.requirement.passengers // 50 if self.kind == "ferry" else 0
        return round(4 + self.targets.length / 8) + stewards

    def frame(self, share: float) -> int:
        return round(share * self.targets.length / self.frames.spacing)

    def metres(self, frame: int) -> float:
        return round(self.frames.position(frame), 3)

    @property
    def engine_room(self) -> tuple[int, int]:
        """A barge has only the aft peak's bulkhead, at both ends of it."""
        aft, fore = _ENGINE_ROOM.get(self.kind, (0.1, 0.1))
        return self.frame(aft), self.frame(fore)

    @property
    def collision(self) -> int:
        return self.frame(0.9 if self.kind == "barge" else 0.925)

    @property
    def tank_top(self) -> float:
        return round(max(0.35 + 0.045 * self.beam, 0.76), 2)

    @property
    def hatch_breadth(self) -> float:
        return round(0.55 * self.beam, 1) if self.kind == "cargo" else 0.0

    @property
    def holds(self) -> list[tuple[int, int]]:
        """From aft."""
        if self.kind not in ("cargo", "barge"):
            return []
        aft, fore = self.engine_room[1], self.collision
        count = max(math.ceil(self.metres(fore - aft) / _LONGEST_HOLD), 3 if self.kind == "barge" else 2)
        return list(pairwise(round(aft + (fore - aft) * step / count) for step in range(count + 1)))

    def bulkheads(self) -> tuple[Bulkhead, ...]:
        aft, fore = self.engine_room
        places = {aft: _("Aft peak")}
        if self.kind in ("tug", "push_boat"):
            places = {self.frame(0.1): _("Aft peak"), aft: _("Engine room aft")}
        places.setdefault(fore, _("Engine room"))
        between = [self.frame(0.62)] if self.kind == "ferry" else [end for _start, end in self.holds[:-1]]
        places |= {frame: _("Frame {number}").format(number=frame) for frame in between}
        places[self.collision] = _("Collision")
        return tuple(Bulkhead(name=name, x=self.metres(frame)) for frame, name in places.items())

    def decks(self) -> tuple[InnerDeck, ...]:
        if self.kind != "cargo":
            return ()
        aft, fore = self.metres(self.engine_room[1]), self.metres(self.collision)
        return (InnerDeck(name=_("Tank top"), height=self.tank_top, aft_end=aft, fore_end=fore),)

    def houses(self) -> tuple[House, ...]:
        length = self.targets.length
        if self.kind == "barge":
            return ()
        if self.kind == "ferry":
            start, end = self._saloon
            return self._tiers((_("Saloon"), start, end, 0.85), (_("Wheelhouse"), end - 0.12, end, 0.5))
        if self.kind != "cargo":
            middle = [(_("Second tier"), 0.55, 0.78, 0.55)] if self.kind == "push_boat" else []
            return self._tiers((_("Deckhouse"), 0.4, 0.78, 0.6), *middle, (_("Wheelhouse"), 0.6, 0.75, 0.45))
        cabins = [
            (_("Cabins {number}").format(number=n + 1), 0.05, 0.19, 0.75) for n in range(int(length // 45))
        ]
        poop, *upper = self._tiers((_("Poop"), 0, 0.2, 1), *cabins, (_("Wheelhouse"), 0.1, 0.19, 0.6))
        closed = {"kind": "superstructure", "breadth": None, "buoyant": True}
        bow = House(
            name=_("Forecastle"),
            aft_end=self.metres(self.frame(0.9)),
            fore_end=round(1.025 * length, 1),
            height=TIER,
        )
        return (poop.replace(**closed), *upper, bow.replace(**closed))

    def openings(self) -> tuple[Opening, ...]:
        if self.kind == "barge":
            return ()
        x = self.metres(self.frame(0.5) if self.kind in ("tug", "push_boat") else self.engine_room[1] - 2)
        z = round(self.targets.depth + TIER + 0.6, 2)
        return (Opening(name=_("Engine room vent"), x=x, y=round(0.2 * self.beam, 2), z=z),)

    def items(self, provisions: float) -> tuple[LoadItem, ...]:
        """The crew and their provisions, and what a ferry carries."""
        if not (houses := self.houses()):
            return ()
        house = houses[0].aft_end, houses[0].fore_end
        items = [
            self._item(_("Crew and effects"), "fixed", self.crew, CREW_MASS, house, 0),
            self._item(_("Provisions"), "stores", 1, round(provisions, 3), house, 0),
        ]
        if self.kind == "ferry":
            deck = house[1], 0.9 * self.targets.length
            for row, ends, height in zip(USUAL_TRAFFIC, (house, deck, deck), (0, 1.6, 2.6), strict=True):
                if count := getattr(self.requirement, row.kind):
                    name = _(TRAFFIC_KINDS[row.kind])
                    items.append(self._item(name, row.kind, count, row.unit_mass, ends, height))
        return tuple(items)

    @property
    def _saloon(self) -> tuple[float, float]:
        """Its ends in shares of Lpp: aft of the vehicles, or amidships if she has none."""
        floor = _SALOON_PER_PASSENGER * self.requirement.passengers + 3 * self.crew
        share = min(max(floor / (0.85 * self.beam * self.targets.length), 0.26), 0.8)
        start = 0.04 if self.requirement.cars or self.requirement.containers else 0.5 - share / 2
        return start, start + share

    def _tiers(self, *tiers: tuple[str, float, float, float]) -> tuple[House, ...]:
        """From the deck up: a name, the ends in shares of Lpp, and the breadth as a share of the beam."""
        return tuple(
            House(
                name=name,
                aft_end=self.metres(self.frame(aft)),
                fore_end=self.metres(self.frame(fore)),
                breadth=round(breadth * self.beam, 1),
                base=round(level * TIER, 1),
                height=TIER,
            )
            for level, (name, aft, fore, breadth) in enumerate(tiers)
        )

    def _item(
        self, name: str, kind: str, count: int, mass: float, ends: tuple[float, float], height: float
    ) -> LoadItem:
        return LoadItem.create(
            name=name,
            kind=kind,
            count=count,
            unit_mass=mass,
            lcg=round(sum(ends) / 2, 2),
            vcg=round(self.targets.depth + (height / 2 or 1), 2),
            length=round(ends[1] - ends[0], 2),
            height=height,
        )
