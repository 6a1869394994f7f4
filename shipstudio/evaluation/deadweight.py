"""The deadweight, and the weight against the displacement."""

from shipstudio.errors import NotComputable
from shipstudio.evaluation import hull, loading, weights
from shipstudio.evaluation.core import Evaluation, SheetSource
from shipstudio.evaluation.once import once
from shipstudio.model.design import Design
from shipstudio.sheets.sheet import Line, Sheet
from shipstudio.stability.loading import build_loading
from shipstudio.translation import N_
from shipstudio.weights.deadweight import carried_in, deadweight_sheet


def has_deadweight(design: Design) -> bool:
    return design.weights.estimate or design.weights.voyage is not None or design.weights.payload is not None


@once
def deadweight(evaluation: Evaluation) -> Sheet:
    """Its lines, in tonnes, include the payload `Wpay`, the fuel `Wfuel` and the total `DWT`."""
    design, spaces = evaluation.design, loading.spaces(evaluation)
    light: Line | float
    if weights.is_estimated(design):
        light = weights.lightship(evaluation)["LWT"]
    else:
        light = loading.lightship(evaluation)[0].mass
    loads, refusal = [], ""
    for case in design.load_cases:
        try:
            loads.append(evaluation.reuse(build_loading, case, (), loading.items(evaluation), spaces))
        except NotComputable as reason:
            refusal = refusal or f"{case.name}: {reason}"
    return evaluation.reuse(
        deadweight_sheet,
        design.weights,
        design.service,
        weights.plant(evaluation),
        spaces,
        carried_in(tuple(loads), refusal),
        light,
        hull.design_draft_working(evaluation)["Disp"],
    )


SHEETS = (SheetSource("deadweight", N_("Deadweight"), 420, deadweight, has_deadweight, inputs=("weights",)),)
