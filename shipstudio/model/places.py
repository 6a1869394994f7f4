"""How rooms, items and safety equipment say where they are: by deck, so that they follow it."""

from typing import Any, Literal

from shipstudio.model.base import field
from shipstudio.model.offsets import LONGEST, WIDEST
from shipstudio.translation import N_

DeckName = Literal[
    "bottom", "lower_2", "lower_1", "main",
    "upper_1", "upper_2", "upper_3", "upper_4", "upper_5", "upper_6", "upper_7", "upper_8",
]  # fmt: skip
DECKS: dict[DeckName, str] = {
    "bottom": N_("Bottom"),
    "lower_2": N_("Lower deck 2"),
    "lower_1": N_("Lower deck 1"),
    "main": N_("Main deck"),
    "upper_1": N_("Upper deck 1"),
    "upper_2": N_("Upper deck 2"),
    "upper_3": N_("Upper deck 3"),
    "upper_4": N_("Upper deck 4"),
    "upper_5": N_("Upper deck 5"),
    "upper_6": N_("Upper deck 6"),
    "upper_7": N_("Upper deck 7"),
    "upper_8": N_("Upper deck 8"),
}
"""From the bottom up."""


def level_of(deck: DeckName) -> int:
    """0 for the main deck, 1 for the top of the first tier of houses, and negative within the hull."""
    names = list(DECKS)
    return names.index(deck) - names.index("main")


def on_deck() -> Any:
    hint = N_("Upper deck 1 is the top of the first tier of houses; lower deck 1 is the highest inner deck")
    return field(N_("Deck"), default="main", choices={str(name): DECKS[name] for name in DECKS}, hint=hint)


def along_ship(label: str) -> Any:
    return field(label, "m", decimals=2, ge=-LONGEST, le=LONGEST)


def across_ship(label: str) -> Any:
    return field(label, "m", default=0.0, decimals=2, ge=-WIDEST, le=WIDEST, hint=N_("Positive to starboard"))
