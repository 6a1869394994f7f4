"""A page as PDF: lines stay lines, and text can be searched."""

from contextlib import nullcontext
from pathlib import Path

from fpdf import FPDF

from shipstudio import __version__
from shipstudio.drawings.lettering import ACROSS, CAPITAL, one_line, runs, text_width
from shipstudio.drawings.page import Page
from shipstudio.drawings.shapes import Circle, Layer, Polygon, Polyline, Text

_POINTS_PER_MM = 72 / 25.4


def pdf_bytes(page: Page) -> bytes:
    pdf = FPDF(unit="mm", format=(page.paper.width, page.paper.height))
    pdf.set_title(one_line(page.title))
    pdf.set_creator(f"ShipStudio {__version__}")
    pdf.set_auto_page_break(False)
    # Otherwise "{nb}" in a user's text would become the number of pages.
    pdf.alias_nb_pages(None)  # type: ignore[arg-type]
    pdf.add_page()
    layer: Layer | None = None
    with pdf.local_context(stroke_join_style="ROUND", stroke_cap_style="ROUND"):
        for shape in page.shapes:
            if isinstance(shape, Text):
                _write(pdf, shape)
                continue
            if shape.layer != layer:
                layer = shape.layer
                pdf.set_draw_color(layer.colour)
                pdf.set_line_width(layer.weight)
                pdf.set_dash_pattern(*layer.dashes[:2])
            _draw(pdf, shape)
    return bytes(pdf.output())


def _draw(pdf: FPDF, shape: Polyline | Polygon | Circle) -> None:
    fill = None if isinstance(shape, Polyline) else shape.fill
    if fill:
        pdf.set_fill_color(fill)
    style = "DF" if fill else "D"
    if isinstance(shape, Circle):
        pdf.circle(shape.centre[0], pdf.h - shape.centre[1], shape.radius, style)
    else:
        points = [(x, pdf.h - y) for x, y in shape.points]
        pdf.polyline(points, polygon=isinstance(shape, Polygon), style=style)


def _write(pdf: FPDF, text: Text) -> None:
    x, y = text.position[0], pdf.h - text.position[1]
    pdf.set_text_color(text.colour or text.layer.colour)
    with pdf.rotation(text.angle, x, y) if text.angle else nullcontext():
        x -= ACROSS[text.align] * text_width(text.text, text.height, text.bold)
        for file, part in runs(text.text, text.bold):
            family = Path(file).stem.lower() + "-embedded" if file else "helvetica"
            if file and family not in pdf.fonts:
                pdf.add_font(family, fname=file)
            pdf.set_font(family, size=text.height / CAPITAL * _POINTS_PER_MM)
            pdf.text(x, y, part)
            x += text_width(part, text.height, text.bold)
