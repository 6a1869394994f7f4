"""New hulls that meet their targets. The shapes are in `geometry`; here they are measured and adjusted."""

from shipstudio.errors import InputError
from shipstudio.geometry.barge_form import barge_table
from shipstudio.geometry.ship_form import STYLES, ship_table
from shipstudio.hydrostatics.form_fit import fit_fullness, floating, root
from shipstudio.model.forms import FormTargets
from shipstudio.model.hull import Catamaran, CrossDeck, Hull
from shipstudio.translation import _

# The `midship` that each shape may be given.
_SLACKEST = {"cargo": 0.8, "tug": 0.6, "barge": 0.9, "catamaran": 0.2}
_CM_AIM, _CM_ACCEPTED = 5e-5, 1e-3


def generate_hull(targets: FormTargets) -> Hull:
    """Raises `InputError`, naming the range that is within reach."""
    slackest, wanted = _SLACKEST[targets.hull_type], targets.midship_coefficient

    def midship_coefficient(midship: float) -> float:
        return floating(_hull(targets, 0.5, 0.5, midship)).value("cm")

    midship = root(lambda trial: midship_coefficient(trial) - wanted, slackest, 1.0, _CM_AIM)
    if abs(midship_coefficient(midship) - wanted) > _CM_ACCEPTED:
        message = _(
            "Midship coefficient Cm: {value:g} is out of reach; this form gives {least:.3f} to {most:.3f}"
        )
        raise InputError(
            message.format(value=wanted, least=midship_coefficient(slackest), most=midship_coefficient(1.0))
        )
    return fit_fullness(
        lambda aft, fore: _hull(targets, aft, fore, midship),
        targets.block_coefficient,
        targets.lcb_percent,
    )


def _hull(targets: FormTargets, aft: float, fore: float, midship: float) -> Hull:
    if targets.hull_type == "barge":
        shape, camber = barge_table(targets, aft, fore, midship), 0.0
    else:
        shape, camber = (
            ship_table(targets, aft, fore, midship),
            round(STYLES[targets.hull_type].camber * targets.beam, 3),
        )
    catamaran = None
    if targets.spacing is not None:
        cross_deck = CrossDeck(
            aft_end=shape.stations[0].x,
            fore_end=round(0.9 * targets.length, 3),
            wet_deck_height=round(targets.draft + 0.65 * (targets.depth - targets.draft), 3),
        )
        catamaran = Catamaran(spacing=targets.spacing, cross_deck=cross_deck)
    return Hull(
        length_between_perpendiculars=targets.length,
        design_draft=targets.draft,
        camber=camber,
        shape=shape,
        catamaran=catamaran,
    )
