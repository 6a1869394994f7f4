"""A page as SVG, at the size of its paper."""

from itertools import groupby
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from shipstudio.drawings.lettering import CAPITAL, one_line
from shipstudio.drawings.page import Page
from shipstudio.drawings.shapes import Circle, Plain, Polygon, Text

_ANCHORS = {"left": "start", "centre": "middle", "right": "end"}


def svg_bytes(page: Page) -> bytes:
    width, height = page.paper.width, page.paper.height
    root = Element(
        "svg",
        {
            "xmlns": "http://www.w3.org/2000/svg",
            "width": f"{width:g}mm",
            "height": f"{height:g}mm",
            "viewBox": f"0 0 {width:g} {height:g}",
            "font-family": "Arial, 'Liberation Sans', Helvetica, sans-serif",
            "stroke-linejoin": "round",
            "stroke-linecap": "round",
        },
    )
    SubElement(root, "title").text = one_line(page.title)
    SubElement(root, "rect", width=f"{width:g}", height=f"{height:g}", fill="#ffffff")
    for layer, shapes in groupby(page.shapes, lambda shape: shape.layer):
        style = {"class": layer.name, "stroke": layer.colour, "stroke-width": f"{layer.weight:g}"}
        group = SubElement(root, "g", style, fill="none")
        if layer.dashes:
            group.set("stroke-dasharray", " ".join(f"{dash:g}" for dash in layer.dashes))
        for shape in shapes:
            _add(group, shape, height)
    indent(root, "")
    return tostring(root, "utf-8", xml_declaration=True)


def _add(group: Element, shape: Plain, top: float) -> None:
    if isinstance(shape, Text):
        x, y = f"{shape.position[0]:.3f}", f"{top - shape.position[1]:.3f}"
        style = {"font-size": f"{shape.height / CAPITAL:.3f}", "text-anchor": _ANCHORS[shape.align]}
        text = SubElement(
            group, "text", style, x=x, y=y, stroke="none", fill=shape.colour or shape.layer.colour
        )
        text.text = shape.text
        if shape.bold:
            text.set("font-weight", "bold")
        if shape.angle:
            text.set("transform", f"rotate({-shape.angle:g} {x} {y})")
    elif isinstance(shape, Circle):
        x, y = f"{shape.centre[0]:.3f}", f"{top - shape.centre[1]:.3f}"
        SubElement(group, "circle", cx=x, cy=y, r=f"{shape.radius:.3f}", fill=shape.fill or "none")
    else:
        points = " ".join(f"{x:.3f},{top - y:.3f}" for x, y in shape.points)
        if isinstance(shape, Polygon):
            SubElement(group, "polygon", points=points, fill=shape.fill or "none")
        else:
            SubElement(group, "polyline", points=points)
