"""The resistance and propeller methods against their worked examples."""

from shipstudio.geometry.vessel import build_vessel
from shipstudio.powering import open_water
from shipstudio.powering.michell import Centreplane
from tests.powering.ships import WIGLEY, example_1982, example_1984, values
from tests.powering.test_holtrop import PRINTED_1982
from tests.powering.test_michell import WAVES, speeds
from tests.powering.test_propellers import at
from tests.validation.tables import compared

_COMPONENTS = {
    "k1": "form factor 1 + k1",
    "RF": "friction, kN",
    "RAPP": "appendages, kN",
    "RW": "waves, kN",
    "RA": "correlation, kN",
    "RT": "total, kN",
    "PE": "effective power, kW",
}
_PUBLISHED_FROUDES = (0.25, 0.267, 0.289, 0.316, 0.354, 0.408, 0.45)


def parts():
    yield "## Holtrop and Mennen 1982"
    yield "The paper's ship, 205 m at 25 kn, as transcribed in open implementations."
    yield compared("printed", _holtrop_1982())
    yield "## Holtrop 1984"
    yield "The paper's ship of 50 m, transcribed likewise."
    yield compared("printed", _holtrop_1984())
    yield "## Michell's integral"
    yield "The Wigley hull, from its table of offsets, against Peri's values as quoted in SeaCraft's notes."
    yield compared("published", _michell())
    yield "## Propellers"
    yield (
        "The check values were worked separately from the same polynomials, so they test only our copy and\n"
        "our arithmetic. Holtrop's example above is the published check."
    )
    yield compared("check value", _propellers())


def _holtrop_1982():
    propeller = {"screws": 1, "diameter": 8, "rpm": 99.564, "immersion": 5.8, "scale_correction": "roughness"}
    design = example_1982(propeller=propeller, margins={"shaft": 0.99, "gear": 1})
    hull, screw = values(design, "holtrop-1982"), values(design, "propulsion")
    return [
        *((name, str(PRINTED_1982[symbol]), hull[symbol]) for symbol, name in _COMPONENTS.items()),
        ("wake", "0.2584", screw["w"]),
        ("thrust deduction", "0.1747", screw["t"]),
        ("rotative efficiency", "0.9931", screw["etaR"]),
        ("blade area ratio", "0.7393", screw["AE"]),
        ("KT", "0.18802", screw["KT"]),
        ("KQ", "0.033275", screw["KQ"], "the printed KQ seems to lack the scale correction"),
        ("open-water efficiency", "0.6461", screw["eta0"]),
        ("shaft power, kW", "32621", screw["PS"]),
    ]


def _holtrop_1984():
    printed = {25: (475, 662), 27: (512, 715), 29: (539, 756), 31: (564, 807), 33: (590, 864), 35: (618, 925)}
    found = {speed: values(example_1984(speed), "holtrop-1984") for speed in printed}
    return [
        (f"{name} at {speed} kn, kN", str(forces[column]), found[speed][symbol])
        for column, (name, symbol) in enumerate((("waves", "RW"), ("total", "RT")))
        for speed, forces in printed.items()
    ]


def _michell():
    areas, _beside = Centreplane(build_vessel(WIGLEY), 6.25, 0).wave_areas(speeds(_PUBLISHED_FROUDES))
    return [
        (f"1000 Cw at Fn {froude}", f"{WAVES[froude]:.3f}", 1000 * area / 1487.91)
        for froude, area in zip(_PUBLISHED_FROUDES, areas, strict=True)
    ]


def _propellers():
    points = (
        ("B4-70, P/D 1.0, J 0.5", open_water.b_series(1.0, 0.70, 4), 0.5, "0.27103", "0.043433"),
        ("B3-50, P/D 0.6, J 0.3", open_water.b_series(0.6, 0.50, 3), 0.3, "0.14365", "0.015414"),
        ("B7-85, P/D 1.4, J 1.1", open_water.b_series(1.4, 0.85, 7), 1.1, "0.21828", "0.053230"),
        ("Ka 4-70 in 19A, P/D 1.0, J 0", open_water.ka_nozzle(1.0), 0, "0.5257", "0.04424"),
    )
    return [
        (f"{name}: {symbol}", reference, at(series, advance)[symbol])
        for name, series, advance, *references in points
        for symbol, reference in zip(("KT", "KQ"), references, strict=True)
    ]
