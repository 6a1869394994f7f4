"""Resistance, propulsion and machinery."""

from shipstudio.errors import NotComputable
from shipstudio.evaluation.core import Evaluation, SheetSource
from shipstudio.model.design import Design
from shipstudio.powering.electric import electric_sheet
from shipstudio.powering.machinery import Machinery, machinery_sheet
from shipstudio.sheets.sheet import Sheet
from shipstudio.translation import _


def is_powered(design: Design) -> bool:
    return design.service.speed > 0 and design.powering.propeller.screws > 0


def has_machinery(design: Design) -> bool:
    """Whether the design has a `machinery` sheet."""
    return is_powered(design) or design.powering.has_generators


def propulsion(evaluation: Evaluation) -> Sheet:
    raise NotComputable(_("The power has not been computed yet."))


def electric_load(evaluation: Evaluation) -> Sheet:
    return evaluation.reuse(electric_sheet, evaluation.design.powering.electrical)


def machinery(evaluation: Evaluation) -> Machinery:
    """The chosen `engines` and `generators`, each None if the design has none. Raises `NotComputable`.

    Their count, rating, rpm, mass, consumption, price and service power are lines of the sheet named
    `machinery`, so a formula can use them: `machinery(evaluation).engines.total_mass`. If nothing in
    a catalogue is large enough, the largest stands in and a check fails. The lightship may call this.
    """
    design = evaluation.design
    return evaluation.reuse(
        machinery_sheet,
        propulsion(evaluation) if is_powered(design) else None,
        design.powering.engines,
        electric_load(evaluation) if design.powering.has_generators else None,
        design.powering.generators,
    )


SHEETS: tuple[SheetSource, ...] = ()
