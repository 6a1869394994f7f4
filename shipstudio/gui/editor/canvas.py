"""A view's place on the drawing: one scale for both directions, with zoom, pan and fit."""

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QRectF, Signal
from PySide6.QtGui import QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from shipstudio.geometry.curves import Floats
from shipstudio.geometry.handles import Kind
from shipstudio.gui.editor.editing import Editing
from shipstudio.gui.editor.projections import Projection

_WHEEL_NOTCH = 1.25
_FIT_MARGIN = np.array([60.0, 14.0])


class Canvas(QWidget):
    moved = Signal()
    """The user has zoomed or panned."""
    resized = Signal()

    def __init__(self, editing: Editing, projection: Projection) -> None:
        super().__init__()
        self.editing, self.projection = editing, projection
        self.scale = 1.0
        """Pixels to the metre."""
        self.centre = np.zeros(2)
        self.fitted = True
        self.setMinimumSize(160, 84)
        self._lay_out()

    def _lay_out(self) -> None:
        metrics = self.fontMetrics()
        left = metrics.horizontalAdvance("00.00") + 14
        self.paper = QRectF(left, 0, self.width() - left, self.height() - metrics.height() - 6)
        """The part within the rulers, which run up the left and along the bottom."""
        self._middle = np.array([self.paper.center().x(), self.paper.center().y()])

    def to_pixels(self, metres: ArrayLike) -> Floats:
        return (np.asarray(metres) - self.centre) * (self.scale, -self.scale) + self._middle

    def to_metres(self, pixels: ArrayLike) -> Floats:
        return (np.asarray(pixels) - self._middle) / (self.scale, -self.scale) + self.centre

    def handle_pixels(self) -> Floats:
        """(handles, 2). Those of stations and waterlines sit on the rulers."""
        scene, paper = self.editing.scene, self.paper
        pixels = self.to_pixels(self.projection.places(scene))
        pixels[scene.handles.kind == Kind.STATION, 1] = paper.bottom()
        pixels[scene.handles.kind == Kind.WATERLINE, 0] = paper.left()
        return pixels

    def fitting_scale(self) -> float:
        size = np.maximum(np.ptp(self.projection.bounds(self.editing.scene), axis=0), 1e-6)
        room = np.array([self.paper.width(), self.paper.height()]) - _FIT_MARGIN - (0, self._headroom)
        return float((np.maximum(room, 20) / size).min())

    def height_at(self, scale: float) -> float:
        """The pixels that the whole hull needs at `scale`, with the ruler and the title."""
        size = float(np.ptp(self.projection.bounds(self.editing.scene)[:, 1]))
        return size * scale + self.height() - self.paper.height() + self._headroom + _FIT_MARGIN[1]

    def shows_all(self) -> bool:
        corners = self.to_pixels(self.projection.bounds(self.editing.scene)).tolist()
        return all(self.paper.contains(x, y) for x, y in corners)

    def fit(self, scale: float) -> None:
        self.scale, self.fitted = scale, True
        self.centre = self.projection.bounds(self.editing.scene).mean(axis=0)
        self.centre[1] += self._headroom / 2 / scale
        self.update()

    def pan(self, pixels: Floats) -> None:
        self.centre = self.centre - pixels / (self.scale, -self.scale)
        self._moved()

    def zoom(self, factor: float, about: ArrayLike) -> None:
        fixed, fitting = self.to_metres(about), self.fitting_scale()
        self.scale = float(np.clip(self.scale * factor, min(fitting / 4, self.scale), fitting * 2000))
        self.centre = self.centre + fixed - self.to_metres(about)
        self._moved()

    def follow(self, other: "Canvas") -> None:
        """Keep stations in line with those of the view above or below."""
        self.scale, self.centre, self.fitted = other.scale, np.array([other.centre[0], self.centre[1]]), False
        self.update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(
            _WHEEL_NOTCH ** (event.angleDelta().y() / 120), (event.position().x(), event.position().y())
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()
        self.resized.emit()

    @property
    def _headroom(self) -> int:
        """Room for the title."""
        return self.fontMetrics().height()

    def _moved(self) -> None:
        self.fitted = False
        self.update()
        self.moved.emit()
