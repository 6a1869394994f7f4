"""Resistance curves, and the chain from a hull to its engines, against their targets.

python -m tests.benchmarks.power_speed
"""

from functools import partial

import numpy as np

from shipstudio.evaluation import hull, powering
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source
from shipstudio.model.base import with_value
from tests.benchmarks.stability_speed import best


def timed(design, work):
    """In ms. The hull is faired beforehand, but its form is measured each time."""
    faired = Evaluation(design)
    hull.solid(faired)
    hull.particulars(faired)
    return 1000 * best(lambda: work(Evaluation(design, faired)), 25)[0]


def main():
    coaster, ferry, boat = (open_source(name).design for name in ("coaster", "ferry", "push-boat"))
    speeds = np.linspace(2, 16, 40)
    for design, method, target in (
        (coaster, "holtrop-1984", 10),
        (coaster, "holtrop-1982", 10),
        (coaster, "van-oortmerssen", 10),
        (coaster, "henschke", 10),
        (ferry, "slender-body", 100),
        (ferry, "insel-molland", 100),
    ):
        figure = timed(design, partial(powering.curve, speeds=speeds, method=method))
        print(f"40 speeds by {method}: {figure:.1f} ms (target {target} ms)")
    with_series = with_value(coaster, ("powering", "propeller", "kind"), "b-series")
    for name, design in (("coaster", coaster), ("coaster, best B-series", with_series), ("ferry", ferry)):
        print(f"hull to engines, {name}: {timed(design, powering.machinery):.1f} ms")
    # An optimiser changes the boat and leaves the barge alone.
    first = Evaluation(boat)
    powering.machinery(first)
    deeper = with_value(boat, ("hull", "design_draft"), 2.2)
    figure = 1000 * best(lambda: powering.machinery(Evaluation(deeper, first)), 25)[0]
    print(f"hull to engines, push boat at a new draught, fairing included: {figure:.1f} ms")


if __name__ == "__main__":
    main()
