"""The icon and the installer's pictures, drawn from the program's SVG."""

import struct
from pathlib import Path

from PySide6.QtCore import QBuffer, QRectF
from PySide6.QtGui import QColor, QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from installers.windows.tools import ROOT

ICON_SIZES = (16, 20, 24, 32, 40, 48, 64, 256)


def icon() -> bytes:
    """An .ico file: a directory, then a PNG for each size."""
    pictures = [_png(_drawn(size, size, QRectF(0, 0, size, size), "transparent")) for size in ICON_SIZES]
    directory, offset = struct.pack("<3H", 0, 1, len(pictures)), 6 + 16 * len(pictures)
    for size, picture in zip(ICON_SIZES, pictures, strict=True):
        directory += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, len(picture), offset)
        offset += len(picture)
    return directory + b"".join(pictures)


def write_side_picture(path: Path) -> None:
    """For the first and last pages: twice NSIS's 164 x 314, to stay sharp on a scaled screen."""
    picture = _drawn(328, 628, QRectF(64, 110, 200, 200), "#dcebf7")
    picture.convertToFormat(QImage.Format.Format_RGB888).save(str(path))


def _drawn(width: int, height: int, place: QRectF, background: str) -> QImage:
    image = QImage(width, height, QImage.Format.Format_ARGB32)
    image.fill(QColor(background))
    with QPainter(image) as painter:
        QSvgRenderer(str(ROOT / "resources" / "icons" / "shipstudio.svg")).render(painter, place)
    return image


def _png(image: QImage) -> bytes:
    buffer = QBuffer()
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())
