"""Arrangements on the box 100 x 20 x 10, with frames a metre apart."""

from shipstudio.evaluation import arrangement
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.arrangement import Arrangement, Item, Room
from shipstudio.model.layout import House
from tests.loaded import loaded_box

HOUSE = House(name="House", aft_end=10, fore_end=30, breadth=12, height=2.5)
TIER = House(name="Tier", aft_end=14, fore_end=24, breadth=8, base=2.5, height=2.5)


def item(symbol="box", x=50, size=(2, 2, 2), **options):
    sizes = dict(zip(("length", "breadth", "height"), size or (), strict=False))
    return Item(**{"name": symbol, "symbol": symbol, "x": x, **sizes, **options})


def room(name="Room", x=(10, 20), y=(-5, 5), **options):
    return Room(name=name, aft_end=x[0], fore_end=x[1], port_side=y[0], starboard_side=y[1], **options)


def arranged(*items, rooms=(), clearances=None, safety=None, **options):
    laid_out = Arrangement(items=items, rooms=rooms, clearances=clearances or {}, safety=safety or {})
    return loaded_box(**{"frames": {"spacing": 1}, "arrangement": laid_out, **options})


def placing(design):
    return arrangement.placing(Evaluation(design))


def checks(design, sheet=arrangement.arrangement):
    return {check.name: check for check in sheet(Evaluation(design)).checks}
