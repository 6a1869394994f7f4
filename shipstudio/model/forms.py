"""What is asked of a hull's form: the targets for a new one, new dimensions, or a new Cb and LCB."""

from typing import Any, Literal, Self

from pydantic import model_validator

from shipstudio.model.base import Model, field
from shipstudio.model.offsets import HIGHEST, LONGEST, WIDEST
from shipstudio.translation import N_, _

HullType = Literal["cargo", "tug", "barge", "catamaran"]
HULL_TYPES = {
    "cargo": N_("Cargo ship"),
    "tug": N_("Tug or push boat"),
    "barge": N_("Raked barge"),
    "catamaran": N_("Catamaran"),
}


def _block_coefficient() -> Any:
    hint = N_("On Lpp, the waterline beam of one hull and the design draught")
    return field(N_("Block coefficient Cb"), gt=0, le=2, decimals=4, hint=hint)


def _lcb_percent() -> Any:
    return field(N_("LCB forward of midships"), "% Lpp", ge=-50, le=50, decimals=2, hint=N_("Negative aft"))


def _beam(**limits: Any) -> Any:
    return field(N_("Beam B"), "m", hint=N_("Moulded. For a catamaran, that of one demihull."), **limits)


class FormTargets(Model):
    """The least dimensions keep offsets that are rounded to the millimetre fair."""

    hull_type: HullType = field(N_("Type"), choices=HULL_TYPES)
    length: float = field(N_("Length Lpp"), "m", ge=5, le=500)
    beam: float = _beam(ge=0.8, le=100)
    depth: float = field(N_("Depth D"), "m", gt=0, le=60)
    draft: float = field(N_("Design draught"), "m", ge=0.3, le=40)
    block_coefficient: float = _block_coefficient()
    midship_coefficient: float = field(N_("Midship coefficient Cm"), gt=0, le=1, decimals=4)
    lcb_percent: float = _lcb_percent()
    bulb: bool = field(N_("Bulbous bow"), default=False)
    waterline_beam: float | None = field(
        N_("Waterline beam"), "m", default=None, gt=0, hint=N_("Leave it blank for upright sides amidships")
    )
    spacing: float | None = field(
        N_("Hull spacing"), "m", default=None, gt=0, le=WIDEST, hint=N_("Centre to centre")
    )

    @model_validator(mode="after")
    def _is_a_ship(self) -> Self:
        if self.depth < 1.05 * self.draft:
            message = _("the depth must be at least {least:g} m, which is 5 % more than the draught")
            raise ValueError(message.format(least=1.05 * self.draft))
        if self.length < 2 * max(self.beam, self.depth):
            raise ValueError(_("the length must be at least twice the beam and twice the depth"))
        if self.waterline_beam is not None and not 0.7 * self.beam <= self.waterline_beam <= self.beam:
            message = _("the waterline beam must be from {least:g} to {most:g} m")
            raise ValueError(message.format(least=0.7 * self.beam, most=self.beam))
        if self.hull_type == "catamaran" and (self.spacing or 0) <= self.beam:
            raise ValueError(_("the hull spacing, centre to centre, must be more than the demihull's beam"))
        for name in ("bulb", "waterline_beam", "spacing"):
            if getattr(self, name) and name not in EXTRA_TARGETS[self.hull_type]:
                raise ValueError(
                    _("{what} does not apply to the type “{kind}”").format(
                        what=_(str(FormTargets.model_fields[name].title)), kind=_(HULL_TYPES[self.hull_type])
                    )
                )
        return self


EXTRA_TARGETS = {
    "cargo": ("bulb",),
    "tug": ("waterline_beam",),
    "barge": (),
    "catamaran": ("waterline_beam", "spacing"),
}
"""The targets that only some types have."""

_USUAL = {
    "cargo": (80, 13.5, 7, 5.2, 0.74, 0.985, 1.0),
    "tug": (26, 8.6, 4, 3, 0.56, 0.88, -0.5),
    "barge": (72, 20, 4.8, 3.6, 0.88, 0.995, -0.5),
    "catamaran": (36, 3.2, 3.6, 1.6, 0.52, 0.78, -4.0),
}


def usual_targets(hull_type: HullType) -> FormTargets:
    """A starting point for each type. It is indicative, and from no particular ship."""
    names = ("length", "beam", "depth", "draft", "block_coefficient", "midship_coefficient", "lcb_percent")
    values = dict(zip(names, _USUAL[hull_type], strict=True))
    return FormTargets.create(hull_type=hull_type, spacing=8 if hull_type == "catamaran" else None, **values)


class Dimensions(Model):
    length: float = field(N_("Length Lpp"), "m", gt=0, le=LONGEST)
    beam: float = _beam(gt=0, le=2 * WIDEST)
    depth: float = field(N_("Depth D"), "m", gt=0, le=HIGHEST)
    draft: float = field(N_("Design draught"), "m", gt=0, le=HIGHEST)
    spacing: float | None = field(
        N_("Hull spacing"),
        "m",
        default=None,
        gt=0,
        le=WIDEST,
        hint=N_("Measured as the design measures it: centre to centre, or as a clear gap"),
    )


class Fullness(Model):
    block_coefficient: float = _block_coefficient()
    lcb_percent: float = _lcb_percent()
    keep_parallel_body: bool = field(
        N_("Keep the parallel middle body"),
        default=False,
        hint=N_("Otherwise it grows as the hull fills out, and shrinks as it is made finer"),
    )
