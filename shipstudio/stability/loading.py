"""A load case as a list of weights."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from shipstudio.errors import NotComputable
from shipstudio.geometry.curves import Floats
from shipstudio.geometry.vessel import Vessel
from shipstudio.model.loads import Lightship, Load, LoadCase, LoadItem, Side
from shipstudio.stability.buoyancy import PlacedBarge
from shipstudio.stability.spaces import Space
from shipstudio.translation import _

# IS Code B 3.1.2: a tank this full counts as having no free surface.
NOMINALLY_FULL = 0.98


@dataclass(frozen=True)
class Weight:
    name: str
    kind: str
    """`lightship`, `barge`, an item's kind or a tank's contents."""
    mass: float
    centre: tuple[float, float, float]
    aft_end: float
    fore_end: float
    free_surface_moment: float = 0.0
    """In t·m."""
    side_view: tuple[float, float] | None = None
    """Its lowest and highest point, if the wind can reach it."""
    space: Space | None = None
    side: Side = "both"
    share: float = 1.0
    """How much of the item is on board, or how full the space is."""


@dataclass(frozen=True, eq=False)
class Loading:
    name: str
    weights: tuple[Weight, ...]
    shifting: bool = False
    """Whether liquids really move as she heels, rather than raising G by their moment."""

    @cached_property
    def mass(self) -> float:
        return math.fsum(weight.mass for weight in self.weights)

    @cached_property
    def centre(self) -> Floats:
        """With the liquids frozen as they lie upright."""
        return np.sum([np.multiply(w.mass, w.centre) for w in self.weights], axis=0) / self.mass

    @property
    def correction(self) -> float:
        """What free surfaces take from GM."""
        return math.fsum(weight.free_surface_moment for weight in self.weights) / self.mass

    @property
    def moving(self) -> list[Weight]:
        return [w for w in self.weights if self.shifting and w.free_surface_moment > 0]


def single_weight(mass: float, lcg: float, tcg: float, kg: float) -> Loading:
    """A ship known only by her displacement and centre of gravity."""
    name = _("{mass:g} t").format(mass=mass)
    return Loading(name, (Weight(_("Ship"), "lightship", mass, (lcg, tcg, kg), lcg, lcg),))


def typed_lightship(vessel: Vessel, lightship: Lightship) -> tuple[Weight, ...]:
    aft = vessel.extent[0] if lightship.aft_end is None else lightship.aft_end
    fore = vessel.extent[1] if lightship.fore_end is None else lightship.fore_end
    centre = lightship.lcg, lightship.tcg, lightship.vcg
    return (Weight(_("Lightship"), "lightship", lightship.mass, centre, aft, fore),)


def barge_weight(placed: PlacedBarge, density: float) -> Weight:
    if not placed.volume > 0:
        raise NotComputable(_("The barge is clear of the water at its design draught."))
    centre = placed.lcb, 0.0, placed.shift[1] + placed.barge.kg
    return Weight(_("Barge"), "barge", density * placed.volume, centre, *placed.extent)


def build_loading(
    case: LoadCase, always: tuple[Weight, ...], items: tuple[LoadItem, ...], spaces: tuple[Space, ...]
) -> Loading:
    """`always` is what the case has no say in: the lightship, and the barge if it is coupled."""
    known = {item.name for item in items} | {space.tank.name for space in spaces}
    for load in case.loads:
        if load.name not in known:
            raise NotComputable(_("There is no tank or item called '{name}'.").format(name=load.name))
    shifting = case.free_surface == "shift"
    weights = [
        *always,
        *(_item_weight(item, item_load(case, item)) for item in items),
        *(_contents(space, case.load_of(space.tank.name, space.side), shifting) for space in spaces),
    ]
    return Loading(case.name, tuple(w for w in weights if w is not None and w.mass > 0), shifting)


def item_load(case: LoadCase, item: LoadItem) -> Load:
    return case.load_of(item.name) or Load(name=item.name, amount=100 if item.kind == "fixed" else 0)


def item_share(item: LoadItem, load: Load) -> float:
    if load.unit == "sounding":
        raise NotComputable(_("'{name}' is not a tank, so it has no sounding.").format(name=item.name))
    full = {"percent": 100, "count": item.count, "tonnes": item.mass}[load.unit]
    return _share(item.name, load.amount, full, "t" if load.unit == "tonnes" else "")


def space_share(space: Space, load: Load) -> float:
    if load.amount == 0:
        return 0.0
    if not space.capacity:
        raise NotComputable(_("'{name}' is outside the hull, so it holds nothing.").format(name=space.name))
    if load.unit == "count":
        raise NotComputable(
            _("'{name}' is a tank: give per cent, tonnes or a sounding.").format(name=space.name)
        )
    if load.unit == "sounding":
        sounding = _share(space.name, load.amount, space.depth, "m") * space.depth
        return min(1.0, float(space.at_soundings(sounding).volume[0]) / space.capacity)
    full = 100 if load.unit == "percent" else space.capacity * space.tank.density
    return _share(space.name, load.amount, full, "t")


def _share(name: str, amount: float, full: float, unit: str) -> float:
    # The allowance lets a capacity be typed as it is shown, rounded.
    if amount > full + 0.005:
        message = _("'{name}' is full at {full}, so it cannot take {amount}.")
        figures = {"full": f"{full:.2f} {unit}".strip(), "amount": f"{amount:.2f} {unit}".strip()}
        raise NotComputable(message.format(name=name, **figures))
    return min(1.0, amount / full) if full else 0.0


def _item_weight(item: LoadItem, load: Load) -> Weight:
    share, reach, rise = item_share(item, load), item.length / 2, item.height / 2
    return Weight(
        item.name,
        item.kind,
        share * item.mass,
        (item.lcg, item.tcg, item.vcg),
        item.lcg - reach,
        item.lcg + reach,
        side_view=(item.vcg - rise, item.vcg + rise) if reach and rise else None,
        share=share,
    )


def _contents(space: Space, load: Load | None, shifting: bool) -> Weight | None:
    share = 0.0 if load is None else space_share(space, load)
    if share < 1e-9:
        return None
    tank, filling = space.tank, space.filled(share)
    aft, fore, bottom, top = space.bounds
    slack = shifting or share < NOMINALLY_FULL - 1e-12
    x, y, z = filling.centre[0].tolist()
    return Weight(
        space.name,
        tank.contents,
        share * space.capacity * tank.density,
        (x, y, z),
        aft,
        fore,
        free_surface_moment=float(filling.inertia[0]) * tank.density * slack,
        # An untrimmed space stands on deck: a tank's walls catch the wind, or a heap of cargo does.
        side_view=None if tank.trimmed else (bottom, top if tank.is_liquid else bottom + filling.sounding[0]),
        space=space,
        side=space.side,
        share=share,
    )
