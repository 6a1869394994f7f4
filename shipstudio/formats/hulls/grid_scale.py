"""Whether a table's half-breadths are lengths or fractions, and in which unit."""

from collections.abc import Mapping

import numpy as np

from shipstudio.formats.hulls import headings
from shipstudio.formats.hulls.grid_axes import Scale
from shipstudio.formats.hulls.grid_search import Grid
from shipstudio.formats.hulls.headings import says
from shipstudio.formats.hulls.reading import UNIT_NAMES, Reading
from shipstudio.formats.units import LENGTHS, feet_inches_eighths, length_unit
from shipstudio.geometry.curves import Floats
from shipstudio.model.offsets import WIDEST
from shipstudio.translation import _


def read_scale(
    grid: Grid,
    titles: list[str],
    stated: Mapping[str, float],
    sizes: Floats,
    reading: Reading,
    missing: list[str],
) -> tuple[Scale, float]:
    """The scale, and the metres in each unit of the half-breadths. `sizes` are those that are not zero."""
    # Not the largest, which may be a slip.
    typical = float(np.quantile(sizes, 0.97, method="lower"))
    widest = float(sizes[sizes <= 1.25 * typical].max())
    corner, group = grid.title(grid.label_column), grid.group(min(grid.columns, default=0))
    on_waterlines = next(
        (label.unit for label in grid.waterlines(grid.heading) if label and label.unit), None
    )
    said = headings.unit_in_titles(titles if says(headings.WATERLINE, group) else [group, *titles])
    if any(feet_inches_eighths(grid.cells.text((row, c))) for row in grid.rows[:20] for c in grid.columns):
        said = "ft"
    has_positions = says(headings.POSITION, corner) and not says(headings.FRACTION, corner)
    called_fractions = says(headings.FRACTION, " ".join([group, corner, *titles]))
    whole = next((size for size in (0.5, 100) if size in (typical, widest)), 1)
    near_one = 0.8 < widest <= 1.02
    too_narrow = stated.get("beam", 0) > 3 or ("beam" not in stated and stated.get("lpp", 0) > 40)
    if grid.in_percent:
        whole = 0.5 if widest == 0.5 else 1
    if grid.in_percent or (
        reading.options.unit is None
        and not said
        and (
            (1 in (typical, widest) and not has_positions and not on_waterlines)
            or (called_fractions and (near_one or whole != 1))
            or (near_one and too_narrow and not has_positions)
            or (widest == whole and stated.get("beam", 0) > 3 and "spacing" not in stated)
        )
    ):
        reading.note(_("The half-breadths were read as fractions of the half-beam."), "unit")
        if "beam" not in stated:
            missing.append("beam")
        half_beam = stated.get("beam", 2) / 2
        return Scale(stated, 1.0, half_beam, True), half_beam / whole
    too_large = typical > WIDEST / 4
    # A unit on the labels is that of the offsets too, if the figures can be in it.
    is_plain = grid.cells.text((grid.heading, grid.label_column)).lower() == "x"
    hinted = on_waterlines or length_unit(corner) or ("m" if is_plain else None)
    if not said and hinted and (too_large == (hinted in ("mm", "cm")) or hinted in ("ft", "in")):
        said = hinted
    if not (said or reading.options.unit) and "beam" in stated:
        fitting = (u for u in ("ft", "in", "cm") if abs(2 * widest * LENGTHS[u] / stated["beam"] - 1) < 0.05)
        if said := next(fitting, None):
            message = _("No unit is given: the file was read in {unit}, which agrees with the beam.")
            reading.note(message.format(unit=_(UNIT_NAMES[said])), "unit")
    unit = reading.unit(None if said == "m" and too_large else said, too_large_for_metres=too_large)
    return Scale(stated, unit, typical * unit, False), unit
