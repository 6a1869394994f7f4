"""Upright hydrostatics."""

from collections.abc import Iterable
from numbers import Real

from shipstudio.api.designs import warn
from shipstudio.errors import InputError
from shipstudio.evaluation import hull
from shipstudio.evaluation.core import Evaluation
from shipstudio.hydrostatics.upright import draft_warnings
from shipstudio.model.design import Design


def as_numbers(name: str, values: Iterable[float] | float) -> list[float]:
    items = list(values) if isinstance(values, Iterable) else [values]
    if not all(isinstance(item, Real) for item in items):
        raise InputError(f"{name}: give a number or a list of numbers, not {values!r}")
    return [float(item) for item in items]


def hydrostatics(
    design: Design,
    drafts: Iterable[float] | float | None = None,
    *,
    trim: float = 0.0,
    density: float | None = None,
) -> list[dict[str, float | None]]:
    """One row for each draught amidships (m; default the design draught). `trim` is in m by the stern.

    A value that has no meaning, such as KB of a hull clear of the water, is None.
    """
    rows = as_numbers("drafts", design.hull.design_draft if drafts is None else drafts)
    table = hull.hydrostatics(Evaluation(design), rows, trim, density)
    warn(draft_warnings(table))
    return table.rows()
