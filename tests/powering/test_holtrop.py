import pytest
from pytest import approx

from shipstudio.errors import NotComputable
from shipstudio.sheets.sheet import Kind
from tests.hulls import box, raked_barge
from tests.powering.ships import example_1982, example_1984, powered, sheet_of, values

PRINTED_1982 = {
    "Fn": 0.2868, "LR": 81.385, "c12": 0.5102, "c13": 1.030, "k1": 1.156, "Sest": 7381.45, "CF": 0.001390,
    "RF": 869.63, "RAPP": 8.83, "c7": 0.1561, "iEest": 12.08, "c1": 1.398, "c3": 0.02119, "c2": 0.7595,
    "c5": 0.9592, "m1": -2.1274, "m2": -0.17087, "lambda": 0.6513, "RW": 557.11, "PB": 0.6261, "Fni": 1.5084,
    "FnT": 5.433, "RTR": 0, "c4": 0.04, "RA": 221.98, "RT": 1793.26, "PE": 23063,
}  # fmt: skip


def test_the_1982_example_component_by_component():
    found = values(example_1982(), "holtrop-1982")
    assert {symbol: found[symbol] for symbol in PRINTED_1982} == approx(PRINTED_1982, rel=1e-3)
    assert found["RB"] == approx(0.049, abs=5e-4)
    assert found["CA"] == approx(0.000352, abs=1e-6)


def test_the_1982_ship_by_the_1984_formulas():
    design = example_1982("holtrop-1984", propeller={"screws": 1, "diameter": 8})
    found = values(design, "holtrop-1984") | values(design, "propulsion")
    expected = {"k1": 1.1851, "RW": 553.8, "RT": 1813.8, "w": 0.275, "t": 0.1984}
    assert {symbol: found[symbol] for symbol in expected} == approx(expected, rel=2e-3)


@pytest.mark.parametrize(
    ("speed", "humps", "waves", "appendages", "transom", "total"),
    [
        (25, 0.3279, 475, 21, 25, 662),
        (27, 0.1820, 512, 24, 16, 715),
        (29, 0.0409, 539, 28, 2, 756),
        (31, -0.0834, 564, 31, 0, 807),
        (33, -0.1876, 590, 35, 0, 864),
        (35, -0.2730, 618, 39, 0, 925),
    ],
)
def test_the_1984_example_component_by_component(speed, humps, waves, appendages, transom, total):
    found = values(example_1984(speed), "holtrop-1984")
    assert found["m4cosB"] == approx(humps, abs=5e-4)
    assert [found["RW"], found["RAPP"], found["RTR"]] == approx([waves, appendages, transom], abs=0.8)
    assert found["RT"] == approx(total, rel=2e-3)


def test_the_1984_examples_coefficients():
    found = values(example_1984(25), "holtrop-1984")
    printed = {
        "LR": 14.1728,
        "Sest": 584.9,
        "k1": 1.297,
        "c17": 1.4133,
        "m3": -2.0298,
        "c5": 0.7329,
        "lambda": 0.744,
    }
    assert {symbol: found[symbol] for symbol in printed} == approx(printed, rel=3e-4)


def test_between_the_branches_the_waves_are_blended_from_their_ends():
    assert values(example_1984(20), "holtrop-1984")["RW"] == approx(261.7, abs=0.2)


def test_the_1982_examples_propulsion():
    propeller = {
        "screws": 1,
        "diameter": 8,
        "rpm": 1.6594 * 60,
        "immersion": 5.8,
        "scale_correction": "roughness",
    }
    found = values(example_1982(propeller=propeller, margins={"shaft": 0.99, "gear": 1}), "propulsion")
    printed = {
        "CV": 0.001963, "c9": 14.5, "c11": 1.25, "CP1": 0.5477, "w": 0.2584, "t": 0.1747, "T": 2172.75,
        "AE": 0.7393, "etaR": 0.9931, "c075": 3.065, "tc": 0.03524, "dCD": 0.000956, "KT": 0.18802,
    }  # fmt: skip
    assert {symbol: found[symbol] for symbol in printed} == approx(printed, rel=1e-3)
    assert [found["KQ"], found["eta0"], found["PS"]] == approx([0.033275, 0.6461, 32621], rel=0.012)


def test_twin_screws_by_hand():
    design = example_1984(30, propeller={"screws": 2, "diameter": 3.231, "pitch_ratio": 1.136})
    found, size = values(design, "propulsion"), 3.231 / (12 * 3.2) ** 0.5
    assert found["t"] == approx(0.325 * 0.46875 - 0.1885 * size)
    assert found["w"] == approx((0.3095 + 10 * found["CV"]) * 0.46875 - 0.23 * size)
    assert found["etaR"] == approx(0.9737 + 0.111 * (0.46875 / 0.78 + 0.0225 * 4.5) - 0.06325 * 1.136)


def test_a_typed_hull_value_is_shown_as_an_override():
    sheet = sheet_of(example_1984(25), "resistance-hull")
    assert (sheet["L"].kind, sheet["ABT"].kind) == (Kind.OVERRIDE, Kind.MEASURED)
    assert "100.000" in sheet["L"].source


@pytest.mark.parametrize("method", ["holtrop-1982", "holtrop-1984"])
@pytest.mark.parametrize("hull", [box, raked_barge])
def test_a_barge_gets_a_reason(method, hull):
    with pytest.raises(NotComputable, match="Use a barge method"):
        sheet_of(powered(6, hull()), method)
