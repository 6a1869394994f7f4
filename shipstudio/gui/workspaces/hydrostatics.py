"""Reading the upright hydrostatics."""

from shipstudio.gui.workspace import Place, Workspace, panel
from shipstudio.translation import N_

WORKSPACE = Workspace(
    "hydrostatics",
    N_("Hydrostatics"),
    150,
    (
        Place("hydrostatics", N_("Hydrostatics"), panel("panels.hydrostatic_table:HydrostaticTablePanel")),
        Place("bonjean", N_("Bonjean"), panel("panels.bonjean:BonjeanPanel")),
        Place(
            "working",
            N_("Working"),
            panel("panels.working:WorkingPanel", ("hydrostatics", "simpson", "particulars")),
        ),
    ),
)
