from xml.etree import ElementTree

import ezdxf
import pypdf
import pytest
import trimesh

from shipstudio import api
from shipstudio.drawings.drawing import drawing_sources
from shipstudio.formats.sources import SAMPLE_NAMES
from tests import hulls

DRAWINGS = [
    (sample, source)
    for sample in SAMPLE_NAMES
    for source in drawing_sources()
    if source.applies(api.open_design(sample))
]


@pytest.mark.parametrize(("sample", "source"), DRAWINGS, ids=lambda value: getattr(value, "name", value))
def test_every_drawing_of_every_sample_reads_back(cli, tmp_path, sample, source):
    for ending in ("pdf", "svg", "dxf"):
        outcome = cli("export", sample, "-o", tmp_path / f"x.{ending}", "--drawing", source.name)
        assert (outcome.status, outcome.err) == (0, "")
    document = ezdxf.readfile(tmp_path / "x.dxf")
    assert not document.audit().has_errors
    for text in (
        pypdf.PdfReader(tmp_path / "x.pdf").pages[0].extract_text(),
        "".join(ElementTree.parse(tmp_path / "x.svg").getroot().itertext()),
        [entity.plain_text() for entity in document.modelspace().query("TEXT")],
    ):
        assert api.open_design(sample).name in text and source.title in text


def test_a_mesh_is_written_in_the_unit_asked_for(cli, saved, tmp_path):
    assert (
        cli("export", saved(hulls.design_of(hulls.box())), "-o", tmp_path / "X.STL", "--unit", "mm").status
        == 0
    )
    assert trimesh.load_mesh(tmp_path / "X.STL").extents == pytest.approx([100_000, 20_000, 10_000], abs=0.1)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["x.pdf", "--drawing", "safety"], "this design has none"),
        (["x.pdf", "--drawing", "line"], "not one of lines"),
        (["x.pdf", "--unit", "mm"], "--unit is only for"),
        (["x.stl", "--paper", "a3"], "--paper is only for"),
        (["missing/x.dxf"], "folder does not exist"),
    ],
)
def test_a_bad_request_gets_one_line_and_no_file(cli, saved, tmp_path, words, cause):
    outcome = cli("export", saved(hulls.design_of(hulls.box())), "-o", tmp_path / words[0], *words[1:])
    assert outcome.status == 2 and cause in outcome.err and outcome.err.count("\n") == 1
    assert not (tmp_path / words[0]).exists()
