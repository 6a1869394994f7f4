"""Holding the ship to the rules: freeboard, tonnage, equipment and strength."""

from shipstudio.gui.workspace import Place, Workspace, panel
from shipstudio.translation import N_

_SHEETS = ("measures", "section", "girder", "bending")

WORKSPACE = Workspace(
    "rules",
    N_("Rules"),
    400,
    (
        Place("freeboard", N_("Freeboard"), panel("panels.rule_pages:freeboard_page")),
        Place("tonnage", N_("Tonnage"), panel("panels.rule_pages:tonnage_page")),
        Place("equipment", N_("Anchors and chain"), panel("panels.rule_pages:equipment_page")),
        Place("plating", N_("Plating"), panel("panels.rule_pages:plating_page")),
        Place("section", N_("Midship section"), panel("panels.rule_pages:section_page")),
        Place("girder", N_("Hull girder"), panel("panels.rule_pages:girder_page")),
        Place("working", N_("Working"), panel("panels.working:WorkingPanel", _SHEETS)),
    ),
)
