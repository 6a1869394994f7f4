"""Each drawing that the design has, on a page of its own."""

from dataclasses import replace
from functools import partial

from shipstudio.drawings.drawing import DrawingSource, drawing_sources
from shipstudio.drawings.lettering import can_be_lettered
from shipstudio.drawings.page import compose
from shipstudio.drawings.paper import Paper
from shipstudio.drawings.shapes import Text
from shipstudio.drawings.writers.png import png_bytes
from shipstudio.report.blocks import Block, Picture
from shipstudio.report.chapter import Appendix, Chapter
from shipstudio.sheets.sheet import Note
from shipstudio.translation import _

# The shape of the room on a landscape page, where it prints at about 250 dots to the inch.
_PAPER = Paper("", 330, 170, margin=1, lettering=1.6, to_scale=False)
_PIXELS = 2640
_FIRST_ORDER = 700


def _blocks(source: DrawingSource, appendix: Appendix) -> list[Block]:
    drawing = source.build(appendix.evaluation)
    # The optional tables, such as the offsets, are worksheets of the appendix already.
    page = compose(replace(drawing, tables=[table for table in drawing.tables if not table.optional]), _PAPER)
    blocks: list[Block] = [
        Picture(_("Reduced to fit the page: measure by the scale bar"), png_bytes(page, _PIXELS))
    ]
    if not all(can_be_lettered(shape.text) for shape in page.shapes if isinstance(shape, Text)):
        blocks.append(Note(_("Some letters cannot be shown rightly in this picture. SVG and DXF keep them.")))
    return blocks


CHAPTERS = tuple(
    Chapter(
        f"{source.name}-drawing",
        source.title,
        _FIRST_ORDER + at,
        partial(_blocks, source),
        source.applies,
        landscape=True,
    )
    for at, source in enumerate(drawing_sources())
)
