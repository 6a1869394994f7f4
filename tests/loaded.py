"""Loaded ships whose answers are known in closed form."""

from shipstudio.evaluation import loading
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.loads import Load, LoadCase
from shipstudio.model.tanks import Tank
from tests.hulls import box, design_of


def tank(name="Tank", x=(40, 60), y=(-5, 5), z=(0, 4), **options):
    ends = dict(
        zip(
            ("aft_end", "fore_end", "port_side", "starboard_side", "bottom", "top"), (*x, *y, *z), strict=True
        )
    )
    return Tank(**{"name": name, "permeability": 100, **ends, **options})


def case(name="Case", loads=None, **options):
    return LoadCase(name=name, loads=[Load(name=n, amount=a) for n, a in (loads or {}).items()], **options)


def loaded_box(mass=10_000, kg=6, lcg=50, tcg=0, hull=None, **options):
    """The box 100 x 20 x 10 in fresh water, where 10 000 t floats at 5 m with KM 9.1667 m."""
    lightship = {"mass": mass, "lcg": lcg, "tcg": tcg, "vcg": kg}
    return design_of(
        hull or box(), **{"water_density": 1, "lightship": lightship, "load_cases": [case()], **options}
    )


def afloat(design, index=0):
    return loading.condition(Evaluation(design), design.load_cases[index])
