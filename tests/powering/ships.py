"""The published examples and cases, as designs whose hull values are typed in."""

from shipstudio.evaluation.catalogue import sheet_named
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.powering import Powering
from shipstudio.model.service import Service
from tests.hulls import design_of, wigley

WIGLEY = wigley()


def powered(speed, hull=WIGLEY, design=None, **powering):
    return design_of(
        hull, service=Service(speed=speed), powering=Powering.create(**powering), **(design or {})
    )


def sheet_of(design, name):
    return sheet_named(Evaluation(design), name)


def values(design, name):
    return {line.symbol: line.value for line in sheet_of(design, name).lines}


def example_1982(method="holtrop-1982", **powering):
    overrides = {
        "length": 205,
        "beam": 32,
        "draft_aft": 10,
        "draft_fore": 10,
        "volume": 37500,
        "wetted_area": 7381.45,
        "midship_coefficient": 0.98,
        "waterplane_coefficient": 0.75,
        "lcb": -0.75,
        "entrance_angle": 12.08,
        "transom_area": 16,
        "bulb_area": 20,
        "bulb_height": 4,
    }
    appendages = [{"name": "All", "area": 50, "form_factor": 1.5}]
    resistance = {"method": method, "stern_shape": 10, "overrides": overrides, "appendages": appendages}
    return powered(25, resistance=resistance, **powering)


def example_1984(speed, **powering):
    overrides = {
        "length": 50,
        "beam": 12,
        "draft_aft": 3.3,
        "draft_fore": 3.1,
        "volume": 900,
        "wetted_area": 584.9,
        "midship_coefficient": 0.78,
        "waterplane_coefficient": 0.8,
        "lcb": -4.5,
        "entrance_angle": 25,
        "transom_area": 10,
    }
    appendages = [{"name": "All", "area": 50, "form_factor": 3}]
    resistance = {"method": "holtrop-1984", "overrides": overrides, "appendages": appendages}
    return powered(speed, resistance=resistance, **powering)


def known_resistance(speed, force, **powering):
    resistance = {"method": "measured", "measured": [{"speed": speed, "resistance": force}]}
    return powered(speed, resistance=resistance, **powering)
