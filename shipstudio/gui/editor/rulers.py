"""The straight lines of a view (stations, waterlines and buttocks seen edge on) and their labels."""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QColor, QPainter

from shipstudio.geometry.handles import X, Y
from shipstudio.gui.editor.canvas import Canvas
from shipstudio.gui.editor.polylines import line_pen
from shipstudio.gui.editor.projections import BODY, PLAN
from shipstudio.gui.editor.scene import Scene
from shipstudio.gui.theme import colours
from shipstudio.model.offsets import station_name
from shipstudio.translation import _

Mark = tuple[float, str]


def paint_grid(painter: QPainter, view: Canvas) -> None:
    scene, paper, c = view.editing.scene, view.paper, colours()
    across, up = _marks(view)

    def level(at: float) -> QLineF:
        return QLineF(paper.left(), round(at), paper.right(), round(at))

    def upright(at: float) -> QLineF:
        return QLineF(round(at), 0, round(at), paper.bottom())

    painter.setPen(line_pen(c.border, alpha=60 if len(across) > 50 else 130))
    painter.drawLines([upright(at) for at, _text in across] + [level(at) for at, _text in up])
    origin = view.to_pixels([(0, 0), (scene.hull.length_between_perpendiculars, scene.hull.design_draft)])
    painter.setPen(line_pen(c.muted, alpha=170))
    painter.drawLines([level(origin[0, 1]), *map(upright, origin[: 1 if view.projection is BODY else 2, 0])])
    if view.projection is not PLAN:
        painter.setPen(line_pen(c.water))
        painter.drawLine(level(origin[1, 1]))
        text = _("DWL")
        width = painter.fontMetrics().horizontalAdvance(text)
        painter.drawText(QPointF(paper.right() - width - 2, origin[1, 1] - 3), text)


def paint_rulers(painter: QPainter, view: Canvas) -> None:
    paper, c, metrics = view.paper, colours(), painter.fontMetrics()
    painter.fillRect(QRectF(0, 0, paper.left(), view.height()), QColor(c.alternate))
    painter.fillRect(QRectF(0, paper.bottom(), view.width(), view.height()), QColor(c.alternate))
    painter.setPen(QColor(c.muted))
    across, up = _marks(view)
    baseline = view.height() - metrics.descent() - 1
    along = [
        (at, metrics.horizontalAdvance(text) + 6, text)
        for at, text in across
        if paper.left() <= at <= paper.right()
    ]
    for at, width, text in spaced(along):
        painter.drawText(QPointF(at - width / 2 + 3, baseline), text)
    upward = [(at, metrics.ascent() + 1, text) for at, text in up if 5 < at <= paper.bottom()]
    for at, _height, text in spaced(upward):
        painter.drawText(
            QPointF(paper.left() - 7 - metrics.horizontalAdvance(text), at + metrics.capHeight() / 2), text
        )


def spaced(labels: Iterable[tuple[float, int, str]]) -> list[tuple[float, int, str]]:
    """Of labels (middle, size, text), those that fit without touching. Earlier ones have first claim."""
    kept: list[tuple[float, int, str]] = []
    for label in labels:
        if all(abs(label[0] - at) >= (label[1] + size) / 2 for at, size, _text in kept):
            kept.append(label)
    return kept


def station_names(scene: Scene) -> list[tuple[int, str]]:
    """Number and name of each station: the perpendiculars first, then whole stations, then the others."""
    names = [station_name(x, scene.hull.length_between_perpendiculars) for x in scene.x.tolist()]
    return sorted(enumerate(names), key=lambda each: (each[1] not in ("AP", "FP", "10"), "." in each[1]))


def _marks(view: Canvas) -> tuple[list[Mark], list[Mark]]:
    """Pixels and text, along the bottom and up the side."""
    scene, projection = view.editing.scene, view.projection
    mirrored = [-each for each in scene.buttocks] if projection is BODY else []
    marks = []
    for direction, axis in enumerate(projection.axes):
        if axis == X:
            listed = [(float(scene.x[number]), name) for number, name in station_names(scene)]
        elif axis == Y:
            listed = [(0.0, _("CL")), *((y, f"{abs(y):.4g}") for y in (*scene.buttocks, *mirrored))]
        else:
            listed = [(height, f"{height:z.4g}") for height in scene.heights]
        values = np.array([value for value, _text in listed])
        pixels = view.to_pixels(values[:, None] * (1, 1))[:, direction].tolist()
        marks.append([(at, text) for at, (_value, text) in zip(pixels, listed, strict=True)])
    return marks[0], marks[1]
