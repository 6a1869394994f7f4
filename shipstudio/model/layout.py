"""What stands on and opens into the hull: frames, houses and downflooding openings."""

from typing import Literal, Self

from pydantic import model_validator

from shipstudio.model.base import Model, field
from shipstudio.model.offsets import HIGHEST, LONGEST, WIDEST
from shipstudio.model.validation import require_length
from shipstudio.translation import N_


class Frames(Model):
    spacing: float = field(N_("Frame spacing"), "m", default=0.6, ge=0.05, le=10)
    origin: float = field(N_("Frame 0 from AP"), "m", default=0.0, ge=-LONGEST, le=LONGEST)

    def position(self, frame: float) -> float:
        return self.origin + frame * self.spacing

    def number(self, position: float) -> float:
        return (position - self.origin) / self.spacing


class House(Model):
    """One tier of a superstructure or deckhouse, on the centreline. It follows the deck's sheer and edge."""

    name: str = field(N_("Name"), min_length=1, max_length=80)
    kind: Literal["superstructure", "deckhouse"] = field(
        N_("Kind"),
        default="deckhouse",
        choices={"superstructure": N_("Superstructure"), "deckhouse": N_("Deckhouse")},
    )
    aft_end: float = field(N_("Aft end"), "m", ge=-LONGEST, le=LONGEST)
    fore_end: float = field(N_("Fore end"), "m", ge=-LONGEST, le=LONGEST)
    breadth: float | None = field(
        N_("Breadth"), "m", default=None, gt=0, le=2 * WIDEST, hint=N_("Leave blank for side to side")
    )
    base: float = field(
        N_("Base above deck"), "m", default=0.0, ge=0, le=HIGHEST, hint=N_("0 for the first tier")
    )
    height: float = field(N_("Height"), "m", gt=0, le=HIGHEST)
    buoyant: bool = field(
        N_("Buoyant"), default=False, hint=N_("Closed weathertight, so that it counts in the GZ curve")
    )

    @model_validator(mode="after")
    def _has_length(self) -> Self:
        require_length(self.aft_end, self.fore_end)
        return self

    def overlaps(self, other: "House") -> bool:
        along = min(self.fore_end, other.fore_end) - max(self.aft_end, other.aft_end)
        upward = min(self.base + self.height, other.base + other.height) - max(self.base, other.base)
        return min(along, upward) > 1e-6


class Opening(Model):
    """The lowest point of an opening that cannot be closed weathertight."""

    name: str = field(N_("Name"), min_length=1, max_length=80)
    x: float = field(N_("From AP"), "m", ge=-LONGEST, le=LONGEST)
    y: float = field(N_("To starboard"), "m", ge=-WIDEST, le=WIDEST)
    z: float = field(N_("Above base"), "m", ge=-HIGHEST, le=HIGHEST)
    mirrored: bool = field(N_("Both sides"), default=True)
