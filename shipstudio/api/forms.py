"""Making a hull, and reshaping it. Lengths are in metres, and a catamaran's beam is one demihull's."""

from typing import Any

from shipstudio.evaluation import reshaping
from shipstudio.geometry.transformations import dimensions_of
from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.lackenby import fullness_of
from shipstudio.model.design import Design
from shipstudio.model.forms import FormTargets


def new_design(
    hull_type: str,
    *,
    lpp: float,
    beam: float,
    depth: float,
    draft: float,
    cb: float,
    cm: float,
    lcb_percent: float = 0.0,
    bulb: bool = False,
    waterline_beam: float | None = None,
    spacing: float | None = None,
) -> Design:
    """A "cargo", "tug", "barge" or "catamaran". LCB is % Lpp forward of midships; spacing is of centres."""
    targets = FormTargets.create(
        hull_type=hull_type,
        length=lpp,
        beam=beam,
        depth=depth,
        draft=draft,
        block_coefficient=cb,
        midship_coefficient=cm,
        lcb_percent=lcb_percent,
        bulb=bulb,
        waterline_beam=waterline_beam,
        spacing=spacing,
    )
    return reshaping.new_design(targets)


def scale_hull(
    design: Design,
    *,
    lpp: float | None = None,
    beam: float | None = None,
    depth: float | None = None,
    draft: float | None = None,
    spacing: float | None = None,
) -> Design:
    """What is left out is kept. `spacing` is measured as the design measures it."""
    changes = _given(length=lpp, beam=beam, depth=depth, draft=draft, spacing=spacing)
    return reshaping.reshape(design, dimensions=dimensions_of(build_vessel(design.hull)).replace(**changes))


def shift_hull(
    design: Design,
    *,
    cb: float | None = None,
    lcb_percent: float | None = None,
    keep_parallel_body: bool = False,
) -> Design:
    """Lackenby's method. What is left out is kept."""
    changes = _given(block_coefficient=cb, lcb_percent=lcb_percent, keep_parallel_body=keep_parallel_body)
    return reshaping.reshape(design, fullness=fullness_of(design.hull).replace(**changes))


def _given(**values: Any) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}
