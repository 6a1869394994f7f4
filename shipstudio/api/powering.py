"""Resistance against speed."""

from collections.abc import Iterable
from typing import Any

from shipstudio.api.designs import warn
from shipstudio.api.hull import as_numbers
from shipstudio.evaluation import powering
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.design import Design


def resistance(
    design: Design, speeds: Iterable[float] | float | None = None, *, method: str | None = None
) -> list[dict[str, Any]]:
    """One row for each speed in knots, as `shipstudio resistance --json` prints it.

    By default the speeds are round ones to beyond the service speed, and the method is the design's.
    A resistance that the method cannot give is None.
    """
    evaluation = Evaluation(design)
    curve = powering.curve(evaluation, None if speeds is None else as_numbers("speeds", speeds), method)
    warn(powering.curve_warnings(evaluation, curve))
    return curve.rows()
