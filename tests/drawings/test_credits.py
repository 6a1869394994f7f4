import pytest

from shipstudio.drawings.drawing import drawing_sources
from shipstudio.drawings.page import compose
from shipstudio.drawings.paper import Paper
from shipstudio.drawings.shapes import Text
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source
from shipstudio.model.report import Report


@pytest.mark.parametrize("source", drawing_sources(), ids=lambda source: source.name)
def test_the_title_block_says_whose_work_it_is(source):
    report = Report(project="Thesis", author="A", institution="Yard")
    drawing = source.build(Evaluation(open_source("ferry").design.replace(report=report)))
    page = compose(drawing, Paper("A1", 841, 594, margin=10, lettering=2.5))
    assert {"Thesis", "A", "Yard"} <= {shape.text for shape in page.shapes if isinstance(shape, Text)}
