"""Every format is read back by a reader other than the code that wrote it."""

import subprocess
import sys
from io import BytesIO
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pypdf
import pytest
from PIL import Image

from shipstudio import api
from shipstudio.api.exchange import export_drawing
from shipstudio.drawings import lettering
from shipstudio.drawings.drawing import Drawing, View
from shipstudio.drawings.page import compose
from shipstudio.drawings.shapes import Layer, rectangle
from shipstudio.drawings.writers.png import png_bytes
from tests import hulls

SVG = "{http://www.w3.org/2000/svg}"
NAMES = ["<b>A & B</b> ]]>", "50%%d %%u %<x>%", r"\P{\H9x;A}\U+0041 ^J", "海王丸 Нева", "{nb} (a) =1+1"]


@pytest.fixture
def export(tmp_path):
    def write(ending, name="Test ship", **options):
        path = tmp_path / f"plan.{ending}"
        export_drawing(hulls.design_of(hulls.box(), name=name), path, **options)
        return path

    return write


def dxf_texts(path):
    found = ezdxf.readfile(path).modelspace().query("TEXT MTEXT")
    return [entity.plain_text() for entity in found]


@pytest.mark.parametrize(("unit", "code", "metre"), [("m", 6, 1), ("mm", 4, 1000)])
def test_dxf_is_full_size_on_layers_with_its_unit_set(export, unit, code, metre):
    document = ezdxf.readfile(export("dxf", unit=unit))
    assert document.units == code and not document.audit().has_errors

    def points(layer):
        lines = document.modelspace().query(f'LWPOLYLINE[layer=="{layer}"]')
        return [np.array(line.get_points("xy")) / metre for line in lines]

    profile = points("OUTLINE")[0]
    assert [*profile.min(axis=0), *profile.max(axis=0)] == pytest.approx([0, 0, 100, 10], abs=1e-5)
    assert np.ptp(np.vstack(points("STATIONS")), axis=0) == pytest.approx([20, 10])
    assert {"GRID", "WATERLINES", "BUTTOCKS", "SHEET-TITLE"} <= {layer.dxf.name for layer in document.layers}


def test_the_dxf_layout_shows_the_sheet_at_its_scale(export):
    path = export("dxf", paper="A2", unit="mm")
    viewport = ezdxf.readfile(path).paperspace("A2").viewports()[-1]
    assert f"1:{viewport.dxf.view_height / viewport.dxf.height:g}" in dxf_texts(path)


def test_svg_has_the_size_of_its_paper_and_the_stated_scale(export):
    root = ElementTree.parse(export("svg", paper="A3")).getroot()
    assert (root.get("width"), root.get("viewBox")) == ("420mm", "0 0 420 297")
    points = root.find(f"{SVG}g[@class='OUTLINE']/{SVG}polyline").get("points")
    length = np.ptp([float(point.split(",")[0]) for point in points.split()])
    assert f"1:{100_000 / length:.0f}" in [text.text for text in root.iter(f"{SVG}text")]


def test_pdf_has_the_size_of_its_paper_and_the_stated_scale(export):
    (page,) = pypdf.PdfReader(export("pdf", paper="A3")).pages
    assert np.array(page.mediabox[2:], float) * 25.4 / 72 == pytest.approx([420, 297], abs=0.01)
    # The first line drawn is the aft perpendicular, and the second the forward one.
    aft, fore = [float(at[0]) for at, operator in page.get_contents().operations if operator == b"m"][:2]
    assert f"1:{100_000 / ((fore - aft) * 25.4 / 72):.0f}" in page.extract_text()


@pytest.mark.parametrize("name", NAMES)
def test_a_users_text_stays_text_in_svg_and_dxf(export, name):
    assert name in [text.text for text in ElementTree.parse(export("svg", name)).iter(f"{SVG}text")]
    path = export("dxf", name)
    assert name in dxf_texts(path)
    assert not any(code in path.read_text("utf-8") for code in ("%%", "%<", "\\U+"))


@pytest.mark.parametrize("name", [*NAMES[:3], NAMES[4], "Pelayaran Ωκεανός Нева"])
def test_a_users_text_can_be_searched_in_the_pdf(export, name):
    if not lettering.can_be_lettered(name):
        pytest.skip("no font here has these letters")
    assert name in pypdf.PdfReader(export("pdf", name)).pages[0].extract_text()


def test_control_characters_break_no_file(export):
    name = "One\n0\nEOF\x00\x1btwo"
    assert "One 0 EOF two" in dxf_texts(export("dxf", name))
    assert "One 0 EOF two" in [
        text.text for text in ElementTree.parse(export("svg", name)).iter(f"{SVG}text")
    ]


def test_letters_that_the_pdf_cannot_show_are_warned_of(export):
    with pytest.warns(api.DesignWarning, match="cannot show"):
        export("pdf", "سفينة")


def test_a_computer_with_no_fonts_still_writes_a_pdf(tmp_path):
    script = (
        "import sys; from shipstudio.drawings import lettering; lettering._installed = lambda name: None\n"
        "from shipstudio.cli import main; main(['export', 'barge', '-o', sys.argv[1]])\n"
        "assert not {'PySide6', 'ezdxf'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script, tmp_path / "x.pdf"], check=True, capture_output=True)
    assert "Main particulars" in pypdf.PdfReader(tmp_path / "x.pdf").pages[0].extract_text()


def test_the_picture_has_a_shape_where_the_page_has_it():
    page = compose(
        Drawing("Title", "Ship", [View("Plan", [rectangle(Layer("INK"), 0, 0, 70, 10, "#ff0000")])])
    )
    image = np.array(Image.open(BytesIO(png_bytes(page, 840))))
    rows, columns = np.nonzero((image == (255, 0, 0)).all(axis=2))
    found = np.array([columns.min(), 594 - rows.max(), columns.max(), 594 - rows.min()]) / 2
    assert found == pytest.approx(page.shapes[0].points[[0, 2]].ravel(), abs=1)
