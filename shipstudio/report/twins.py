"""Values that several sheets each take from the design. In the workbook, the first stands for them all."""

from shipstudio.sheets.sheet import Line

# Each group is one quantity, as `sheet.symbol`. The sheets do not refer to one another for these, since
# each would then be computed again whenever the other changed.
_GROUPS = (
    "form-estimates.V proportions.V passengers.V multihull.V resistance-hull.V deadweight.V plating.V",
    "deadweight.passengers tonnage.N safety.pax",
    "deadweight.crew safety.crew",
    "particulars.Lpp resistance-hull.Lpp arrangement.L",
    "particulars.B freeboard.B",
    "particulars.D freeboard.Dm",
    "particulars.T resistance-hull.TA resistance-hull.TF",
    "particulars.s resistance-hull.s",
    "hydrostatics.Lwl resistance-hull.L",
    "hydrostatics.Bwl resistance-hull.B",
    "hydrostatics.Cm resistance-hull.CM",
    "hydrostatics.Cwp resistance-hull.CWP",
    *(f"hydrostatics.{symbol} resistance-hull.{symbol}" for symbol in ("Vol", "S", "iE", "AT", "ABT", "hB")),
    *(f"slender-body.{symbol} insel-molland.{symbol}" for symbol in ("Cw", "tau")),
    *(f"henschke.{symbol} barge-resistance.{symbol}" for symbol in ("f", "p")),
)
_GROUP_OF = {member: group for group in _GROUPS for member in group.split()}


class Twins:
    """Is shown the lines of one workbook, in report order."""

    def __init__(self) -> None:
        self._first: dict[str, Line] = {}

    def earlier(self, line: Line) -> Line | None:
        """The line that holds this one's value already, if this one has no formula of its own."""
        group = _GROUP_OF.get(f"{line.sheet}.{line.symbol}")
        if group is None:
            return None
        first = self._first.setdefault(group, line)
        # A trimmed hull, for one, has other values than the upright one.
        same = first.unit == line.unit and abs(first.value - line.value) <= 1e-12 * abs(line.value)
        return first if same and first is not line and line.formula is None else None
