"""A view's place on a drawing: one scale for both directions, with zoom and pan."""

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QResizeEvent, QSinglePointEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from shipstudio.geometry.curves import Floats

ZOOM_STEP = 1.25
"""For one notch of the wheel, or one press of a key."""
ZOOM_KEYS = {Qt.Key.Key_Plus: ZOOM_STEP, Qt.Key.Key_Equal: ZOOM_STEP, Qt.Key.Key_Minus: 1 / ZOOM_STEP}


def pixel_at(event: QSinglePointEvent) -> Floats:
    return np.array([event.position().x(), event.position().y()])


def wheel_zoom(event: QWheelEvent) -> float:
    return float(ZOOM_STEP ** (event.angleDelta().y() / 120))


class ScaledView(QWidget):
    moved = Signal()
    """The user has zoomed or panned."""
    resized = Signal()

    def __init__(self, most_zoom: float) -> None:
        super().__init__()
        self._most_zoom = most_zoom
        self.scale = 1.0
        """Pixels to the metre."""
        self.centre = np.zeros(2)
        self.fitted = True

    @property
    def middle(self) -> Floats:
        """The pixel at which `centre` is drawn."""
        return np.array([self.width(), self.height()]) / 2

    def fitting_scale(self) -> float:
        raise NotImplementedError

    def to_pixels(self, metres: ArrayLike) -> Floats:
        return (np.asarray(metres) - self.centre) * (self.scale, -self.scale) + self.middle

    def to_metres(self, pixels: ArrayLike) -> Floats:
        return (np.asarray(pixels) - self.middle) / (self.scale, -self.scale) + self.centre

    def pan(self, pixels: Floats) -> None:
        self.centre, self.fitted = self.centre - pixels / (self.scale, -self.scale), False
        self.update()
        self.moved.emit()

    def zoom(self, factor: float, about: Floats) -> None:
        fixed, fitting = self.to_metres(about), self.fitting_scale()
        least, most = min(fitting / 4, self.scale), fitting * self._most_zoom
        self.scale = float(np.clip(self.scale * factor, least, most))
        self.pan(about - self.to_pixels(fixed))

    def follow(self, other: "ScaledView") -> None:
        """Keep in line with the view above or below."""
        self.scale, self.centre, self.fitted = other.scale, np.array([other.centre[0], self.centre[1]]), False
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(wheel_zoom(event), pixel_at(event))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()
