"""Designs from targets, and designs with their hull reshaped. Whatever must follow the hull does so here."""

from shipstudio.geometry.transformations import scale_hull
from shipstudio.geometry.vessel import build_vessel
from shipstudio.hydrostatics.generators import generate_hull
from shipstudio.hydrostatics.lackenby import shift_hull
from shipstudio.model.design import Design
from shipstudio.model.forms import HULL_TYPES, Dimensions, FormTargets, Fullness
from shipstudio.translation import _


def new_design(targets: FormTargets) -> Design:
    return Design(name=_(HULL_TYPES[targets.hull_type]), hull=generate_hull(targets))


def reshape(design: Design, dimensions: Dimensions | None = None, fullness: Fullness | None = None) -> Design:
    """Scaled, then shifted. Raises `InputError` with the cause."""
    hull = design.hull
    if dimensions is not None:
        hull = scale_hull(build_vessel(hull), dimensions)
    if fullness is not None:
        hull = shift_hull(build_vessel(hull), fullness)
    return design.replace(hull=hull)
