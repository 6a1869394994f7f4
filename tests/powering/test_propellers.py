import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from shipstudio.errors import NotComputable
from shipstudio.powering import open_water
from shipstudio.sheets.check import Status
from tests.hulls import box
from tests.powering.ships import known_resistance, powered, sheet_of, values

NO_WAKE = {"wake": 0, "thrust_deduction": 0, "rotative": 1}
NO_LOSSES = {"shaft": 1, "gear": 1, "service": 0, "engine_load": 100}


def at(series, advance):
    return {name: open_water.at_advance(polynomial, advance) for name, polynomial in series.items()}


def screw(force=100, engines=None, **propeller):
    return known_resistance(
        12,
        force,
        propeller={"screws": 1, **propeller},
        efficiencies=NO_WAKE,
        margins=NO_LOSSES,
        engines=engines or {},
    )


def engine_of(power):
    return {"catalogue": [{"name": "Only", "power": power, "rpm": 900, "mass": 1}]}


@pytest.mark.parametrize(
    ("blades", "area", "pitch", "advance", "thrust", "torque", "efficiency"),
    [
        (4, 0.70, 1.0, 0.0, 0.45474, 0.067538, 0),
        (4, 0.70, 1.0, 0.5, 0.27103, 0.043433, 0.4966),
        (4, 0.55, 0.8, 0.6, 0.12863, 0.019251, 0.6381),
        (3, 0.50, 0.6, 0.3, 0.14365, 0.015414, 0.4450),
        (5, 0.75, 1.2, 0.9, 0.19530, 0.040184, 0.6962),
        (7, 0.85, 1.4, 1.1, 0.21828, 0.053230, 0.7179),
    ],
)
def test_b_series_check_values(blades, area, pitch, advance, thrust, torque, efficiency):
    found = at(open_water.b_series(pitch, area, blades), advance)
    assert found == approx({"KT": thrust, "KQ": torque}, rel=5e-5)
    assert open_water.efficiency(advance, found["KT"], found["KQ"]) == approx(efficiency, abs=1e-4)


def test_the_reynolds_correction():
    found = at(open_water.reynolds_correction(1.0, 0.7, 4, 2e7), 0.5)
    assert found == approx({"KT": 0.000396, "KQ": -0.001091}, abs=1e-6)
    assert (
        values(screw(scale_correction="reynolds"), "propulsion")["PB"] < values(screw(), "propulsion")["PB"]
    )


@pytest.mark.parametrize(
    ("pitch", "advance", "thrust", "nozzle", "torque"),
    [
        (0.6, 0, 0.2336, 0.1098, 0.01577),
        (1.0, 0, 0.5257, 0.2688, 0.04424),
        (1.0, 0.4, 0.3068, 0.0870, 0.03844),
        (1.4, 0.8, 0.3155, 0.0348, 0.06701),
    ],
)
def test_nozzle_check_values(pitch, advance, thrust, nozzle, torque):
    assert at(open_water.ka_nozzle(pitch), advance) == approx(
        {"KT": thrust, "KTN": nozzle, "KQ": torque}, abs=6e-5
    )


@pytest.mark.parametrize("kind", ["b-series", "ka-nozzle"])
@pytest.mark.parametrize(
    "given",
    [
        {},
        {"diameter": 3},
        {"rpm": 200},
        {"pitch_ratio": 0.9},
        {"diameter": 3, "rpm": 170},
        {"rpm": 200, "pitch_ratio": 0.9},
    ],
)
def test_whatever_is_given_the_propeller_gives_the_thrust_within_the_draught(kind, given):
    found = values(screw(kind=kind, **given), "propulsion")
    assert found["KT"] * 1.025 * found["n"] ** 2 * found["D"] ** 4 == approx(100, rel=1e-4)
    assert 2 * math.pi * found["KQ"] * 1.025 * found["n"] ** 3 * found["D"] ** 5 == approx(
        found["PD"], rel=1e-4
    )
    assert found["D"] <= 0.7 * 6.25
    symbols = {"diameter": "D", "rpm": "N", "pitch_ratio": "PDratio"}
    assert {name: found[symbols[name]] for name in given} == given


@pytest.mark.parametrize(("given", "power"), [({"diameter": 3}, 2), ({"rpm": 200}, 4)])
def test_the_best_propeller_is_that_of_a_plain_search(given, power):
    speed = 12 * 1852 / 3600
    loading = 100 / 1.025 * (1 / (speed * 3) ** 2 if power == 2 else (200 / 60) ** 2 / speed**4)

    def efficiency(pitch):
        series = open_water.b_series(pitch, 0.55, 4)
        advance = brentq(lambda j: at(series, j)["KT"] - loading * j**power, 0, 1.1 * pitch)
        return open_water.efficiency(advance, *at(series, advance).values())

    best = max(map(efficiency, np.linspace(0.5, 1.4, 181)))
    assert values(screw(area_ratio=0.55, **given), "propulsion")["eta0"] == approx(best, abs=5e-5)


def test_a_propeller_too_slow_for_the_thrust_gets_a_reason():
    with pytest.raises(NotComputable, match="at 20 rpm"):
        values(screw(rpm=20), "propulsion")


def test_too_little_blade_area_or_too_large_a_diameter_fails():
    def statuses(**given):
        return [check.status for check in sheet_of(screw(**given), "propulsion").checks]

    assert statuses() == [Status.PASS, Status.PASS]
    assert statuses(diameter=2, area_ratio=0.4) == [Status.FAIL, Status.PASS]
    assert statuses(diameter=5) == [Status.PASS, Status.FAIL]


def test_a_box_asks_for_its_wake():
    with pytest.raises(NotComputable, match="Enter the wake fraction"):
        values(powered(6, box(), propeller={"screws": 1}), "propulsion")
    assert values(powered(6, box(), propeller={"screws": 1}, efficiencies=NO_WAKE), "propulsion")["MCR"] > 0


def test_case_a_power_and_the_efficiency_that_no_propeller_has():
    design = known_resistance(
        6,
        271,
        design={"water_density": 1.0},
        propeller={"screws": 2, "kind": "typed", "diameter": 1.5},
        efficiencies={**NO_WAKE, "propulsive": 0.774},
        margins={"shaft": 1 / 1.03, "gear": 1, "service": 18, "engine_load": 100},
    )
    sheet = sheet_of(design, "propulsion")
    # The study adds its two percentages, and the chain multiplies them.
    assert sheet["PD"].value * 1.21 == approx(1309, rel=2e-3)
    assert sheet["MCR"].value == approx(1309 * 1.03 * 1.18 / 1.21, rel=2e-3)
    assert sheet["etaI"].value == approx(0.39, abs=0.002)
    assert sheet.checks[0].status is Status.WARNING
    assert "0.39" in sheet.warnings[-1]


def test_case_c_power():
    typed = {"screws": 1, "kind": "typed"}
    design = known_resistance(11, 79.8, propeller=typed, efficiencies={"propulsive": 0.45}, margins=NO_LOSSES)
    sheet = sheet_of(design, "propulsion")
    assert [sheet["MCR"].value, sheet["MCRhp"].value] == approx([1004, 1004 / 0.746], rel=1e-3)
    assert sheet.checks[0].status is Status.PASS


def test_case_e_power():
    design = known_resistance(
        2.57 * 3600 / 1852,
        39,
        propeller={"screws": 2, "kind": "typed"},
        efficiencies={"hull": 1.121035, "open_water": 0.56, "rotative": 0.95},
        margins={"engine_load": 100},
    )
    found = values(design, "propulsion")
    assert [found["PE"], found["MCR"]] == approx([100.23, 201.24], abs=0.005)


@pytest.mark.parametrize("kind", ["b-series", "typed"])
def test_with_resistance_as_speed_squared_the_speed_reached_goes_as_the_cube_root_of_power(kind):
    needed = values(screw(kind=kind), "propulsion")["MCR"]
    found = values(screw(kind=kind, engines=engine_of(1.5 * needed)), "performance")
    assert [found["Vtrial"], found["Vservice"]] == approx([12 * 1.5 ** (1 / 3)] * 2, rel=1e-4)


def test_gear_ratio_and_bollard_pull_by_hand():
    given = {"kind": "ka-nozzle", "diameter": 2.5, "pitch_ratio": 1.0}
    point = values(screw(**given), "propulsion")
    found = values(screw(**given, engines=engine_of(point["PB"])), "performance")
    assert found["gear"] == approx(900 / point["N"])
    torque = point["PB"] / (2 * math.pi * point["n"])
    assert found["BP"] == approx(0.95 * 0.5257 / 0.04424 * torque / 2.5, rel=1e-3)


def test_the_open_water_diagram_runs_from_the_bollard_to_the_end_of_thrust():
    sheet = sheet_of(screw(pitch_ratio=1.0, area_ratio=0.7), "performance")
    thrust = sheet.column("KT").values
    assert [thrust[0], thrust[10]] == approx([0.45474, 0.27103], abs=1e-5)
    assert 0 < thrust[-1] < 0.03
