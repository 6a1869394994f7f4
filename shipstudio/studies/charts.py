"""The plots of a run, as declarations."""

import math
from collections.abc import Sequence

from shipstudio.model.studies import Optimisation
from shipstudio.sheets.chart import Chart, Curve
from shipstudio.studies.inputs import Quantity
from shipstudio.studies.runs import Run
from shipstudio.studies.tables import figures, improvements, varied
from shipstudio.translation import _


def _title(quantity: Quantity) -> str:
    return f"{quantity.label} ({quantity.unit})" if quantity.unit else quantity.label


def run_chart(run: Run, key: str) -> Chart:
    """One of `figures(run)`: against the first variable, or for an optimisation in the order tried.

    Its curves are a line, then the infeasible, the feasible and the best candidates. Some may be empty.
    """
    figure, candidates = figures(run)[key], run.candidates
    y = [candidate.value(key) / figure.scale for candidate in candidates]
    if isinstance(run.study, Optimisation):
        x_title, x = _("Candidate"), [index + 1.0 for index in range(len(y))]
        steps = [index for index in improvements(run) if candidates[index].feasible]
        ends = [*steps[1:], len(y) - 1]
        corners = [(x[at], y[step]) for step, end in zip(steps, ends, strict=False) for at in (step, end)]
        line = Curve(_("Best so far"), [c[0] for c in corners], [c[1] for c in corners])
    else:
        first, *others = varied(run.parent, run.study)
        x_title, x = _title(first), [values[first.key] for values in run.variables]
        # One stretch of the line for each combination of the other inputs.
        stretches: dict[tuple[float, ...], list[tuple[float, float]]] = {}
        for values, point in zip(run.variables, zip(x, y, strict=True), strict=True):
            stretches.setdefault(tuple(values[other.key] for other in others), []).append(point)
        corners = [c for points in stretches.values() for c in (*sorted(points), (math.nan, math.nan))][:-1]
        line = Curve("", [c[0] for c in corners], [c[1] for c in corners], "guide")

    def points(name: str, indices: Sequence[int]) -> Curve:
        known = [index for index in indices if math.isfinite(y[index])]
        return Curve(name, [x[index] for index in known], [y[index] for index in known], "points")

    curves = [
        line,
        points(_("Infeasible"), [i for i, c in enumerate(candidates) if not c.feasible]),
        points(_("Feasible"), [i for i, c in enumerate(candidates) if c.feasible and i != run.best]),
        points(_("Best"), [] if run.best is None else [run.best]),
    ]
    return Chart(figure.label, x_title, _title(figure), curves)
