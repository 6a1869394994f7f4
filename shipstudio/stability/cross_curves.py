"""Cross curves: KN at a range of displacements."""

import numpy as np

from shipstudio.errors import NotComputable
from shipstudio.geometry.curves import Floats
from shipstudio.sheets.sheet import Sheet
from shipstudio.stability.buoyancy import Buoyancy
from shipstudio.stability.righting import cross_levers
from shipstudio.translation import _

_HEELS = (5, 10, 15, 20, 30, 40, 50, 60, 75, 90)
_ROWS = 10


def standard_displacements(buoyancy: Buoyancy, density: float) -> tuple[Floats, Floats, Floats]:
    """Draughts from a light ship's to a little beyond the design draught, each with its mass and LCB."""
    vessel = buoyancy.vessel
    keel, design = vessel.lowest_point, vessel.hull.design_draft
    deepest = min(design + 0.15 * (design - keel), (design + vessel.lowest_deck_edge) / 2)
    drafts = keel + (deepest - keel) * np.linspace(0.15, 1, _ROWS)
    wet = buoyancy.enclosure.solid.immerse(drafts)
    if not wet.volume.all():
        raise NotComputable(_("The hull is clear of the water at the design draught."))
    return drafts, density * wet.volume, wet.centre[:, 0]


def cross_curve_sheet(buoyancy: Buoyancy, density: float) -> Sheet:
    drafts, masses, _centres = standard_displacements(buoyancy, density)
    levers = cross_levers(buoyancy, density, masses, np.array(_HEELS, float))
    sheet = Sheet("cross-curves", _("Cross curves"))
    sheet.note(_("KN with free trim, from even keel, for G on the baseline. GZ = KN − KG × sin(heel)."))
    if np.isnan(levers).any():
        sheet.warn(_("Where there is a dash, no equilibrium in trim was found."))
    table = sheet.table(_("KN"), _("Draught"), [f"{draft:.2f} m" for draft in drafts])
    mass = table.measured("W", _("Displacement"), masses, "t", decimals=1)
    columns = [
        table.measured(f"KN{heel}", f"{heel}°", kn, "m") for heel, kn in zip(_HEELS, levers.T, strict=True)
    ]
    sheet.chart(_("Cross curves"), mass, *columns, y_title=_("KN (m)"))
    return sheet
