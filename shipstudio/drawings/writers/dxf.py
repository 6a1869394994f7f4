"""A page as DXF: full size in model space, and the sheet at its scale in a layout.

The origin is that of the first view, so a profile has its own x and z as coordinates.
"""

import re
from io import StringIO

import ezdxf
import numpy as np
from ezdxf.document import Drawing
from ezdxf.enums import MTextEntityAlignment, TextEntityAlignment
from ezdxf.layouts import Modelspace
from ezdxf.lldxf.const import VALID_DXF_LINEWEIGHTS

from shipstudio.drawings.page import MASKS, Page
from shipstudio.drawings.shapes import Circle, Layer, Polygon, Polyline, Text, placed
from shipstudio.formats.units import LENGTHS

_UNIT_CODES = {"m": 6, "cm": 5, "mm": 4, "ft": 2, "in": 1}
_FONTS = {False: ("LETTERING", "arial.ttf"), True: ("LETTERING-BOLD", "arialbd.ttf")}
# What a CAD program would read as a code: %%d, %<field>%, \U+00B0, ^J.
_CODE = re.compile(r"%[%<]|[\\^]")


def dxf_bytes(page: Page, unit: str = "m") -> bytes:
    document = ezdxf.new("R2013", units=_UNIT_CODES[unit])
    factor = page.scale / 1000 / LENGTHS[unit]
    corner = -factor * page.origins[0][0], -factor * page.origins[0][1]
    for name, font in _FONTS.values():
        document.styles.add(name, font=font)
    space = document.modelspace()
    for shape in placed((shape for shape in page.shapes if shape.layer is not MASKS), corner, factor):
        if shape.layer.name not in document.layers:
            _add_layer(document, shape.layer, factor)
        if isinstance(shape, Text):
            _write(space, shape, factor)
        else:
            _draw(space, shape)

    paper = page.paper
    far = corner[0] + factor * paper.width, corner[1] + factor * paper.height
    middle = (corner[0] + far[0]) / 2, (corner[1] + far[1]) / 2
    space.reset_extents((*corner, 0), (*far, 0))
    document.set_modelspace_vport(1.05 * factor * paper.height, middle)
    document.layouts.rename("Layout1", paper.name)
    sheet, size = document.paperspace(paper.name), (paper.width, paper.height)
    sheet.page_setup(size=size, margins=(0, 0, 0, 0), units="mm")
    sheet.add_viewport((size[0] / 2, size[1] / 2), size, middle, factor * paper.height)
    # Dashes are measured in model space. The header and each layout have a switch for that.
    document.header["$PSLTSCALE"] = sheet.dxf.layout_flags = 0
    stream = StringIO()
    document.write(stream)
    return stream.getvalue().encode("utf-8")


def _true_colour(colour: str) -> int:
    return int(colour[1:], 16)


def _add_layer(document: Drawing, layer: Layer, factor: float) -> None:
    weight = min(VALID_DXF_LINEWEIGHTS, key=lambda valid: abs(valid - 100 * layer.weight))
    added = document.layers.add(layer.name, lineweight=weight)
    # A dark layer keeps colour 7, which is white on a dark screen and black on paper.
    if max(bytes.fromhex(layer.colour[1:])) > 0x50:
        added.dxf.true_color = _true_colour(layer.colour)
    if layer.dashes:
        dashes = [factor * dash * (-1) ** at for at, dash in enumerate(layer.dashes)]
        document.linetypes.add(layer.name, [factor * sum(layer.dashes), *dashes])
        added.dxf.linetype = layer.name


def _draw(space: Modelspace, shape: Polyline | Polygon | Circle) -> None:
    on_layer = {"layer": shape.layer.name}
    if not isinstance(shape, Polyline) and shape.fill:
        hatch = space.add_hatch(dxfattribs=on_layer)
        if shape.fill != "#000000":
            hatch.dxf.true_color = _true_colour(shape.fill)
        if isinstance(shape, Circle):
            hatch.paths.add_edge_path().add_arc(shape.centre, shape.radius)
        else:
            hatch.paths.add_polyline_path(np.round(shape.points, 6).tolist())
    if isinstance(shape, Circle):
        space.add_circle(shape.centre, shape.radius, on_layer)
    else:
        line = space.add_lwpolyline([], close=isinstance(shape, Polygon), dxfattribs=on_layer)
        # All at once, with no widths or bulges: adding points singly copies the list each time.
        line.lwpoints.set(np.pad(np.round(shape.points, 6), ((0, 0), (0, 3))))
        line.set_flag_state(128, bool(shape.layer.dashes))  # dashes run on through the vertices


def _write(space: Modelspace, text: Text, factor: float) -> None:
    style: dict[str, object] = {
        "layer": text.layer.name,
        "style": _FONTS[text.bold][0],
        "rotation": text.angle,
    }
    if text.colour and text.colour != "#000000":
        style["true_color"] = _true_colour(text.colour)
    side = {"left": "LEFT", "centre": "CENTER", "right": "RIGHT"}[text.align]
    if _CODE.search(text.text):
        entity = space.add_mtext(_escaped(text.text), style | {"char_height": factor * text.height})
        entity.set_location(text.position, attachment_point=MTextEntityAlignment[f"BOTTOM_{side}"])
    else:
        line = space.add_text(text.text, dxfattribs=style | {"height": factor * text.height})
        line.set_placement(text.position, align=TextEntityAlignment[side])


def _escaped(text: str) -> str:
    """For MTEXT, where a group's braces can part the characters of a code."""
    escapes = {"\\": "{\\\\}", "{": "\\{", "}": "\\}", "%": "{%}", "^": "^ "}
    return "".join(escapes.get(letter, letter) for letter in text)
