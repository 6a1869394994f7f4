"""Every sheet and every check of a design, from all subjects."""

import math
from functools import cache

from shipstudio.discovery import collect
from shipstudio.errors import InputError, NotComputable
from shipstudio.evaluation.core import Evaluation, SheetSource
from shipstudio.model.design import Design
from shipstudio.sheets.check import Check
from shipstudio.sheets.formula import Constant
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _


@cache
def _all_sources() -> list[SheetSource]:
    sources = [source for listed in collect("shipstudio.evaluation", "SHEETS") for source in listed]
    return sorted(sources, key=lambda source: source.order)


def sheet_sources(design: Design) -> list[SheetSource]:
    """The sheets that this design has, in report order."""
    return [source for source in _all_sources() if source.applies(design)]


def sheet_named(evaluation: Evaluation, name: str) -> Sheet:
    sources = sheet_sources(evaluation.design)
    for source in sources:
        if source.name == name.lower():
            return source.build(evaluation)
    known = ", ".join(source.name for source in sources)
    raise InputError(_("there is no sheet '{name}'; this design has {known}").format(name=name, known=known))


def all_checks(evaluation: Evaluation) -> list[Check]:
    """In report order. A sheet that cannot be computed stands as one failed check, with the reason."""
    checks = []
    for source in sheet_sources(evaluation.design):
        try:
            checks += source.build(evaluation).checks if source.has_checks else []
        except NotComputable as reason:
            nothing = Constant(math.nan)
            name = _("Could not be computed")
            checks.append(Check(_(source.title), name, nothing, ">=", nothing, note=str(reason)))
    return checks
