"""Offsets that look wrong, by the cell of the editor that holds each."""

from dataclasses import dataclass

from shipstudio.geometry.handles import Cell
from shipstudio.model.hull import Shape


@dataclass(frozen=True)
class Doubt:
    advice: str
    suggested: float | None


def doubts_in(shape: Shape) -> dict[Cell, Doubt]:
    return {}
