from pytest import approx

from shipstudio.economics.editing import typical_costs
from shipstudio.evaluation.catalogue import sheet_named
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source


def test_labour_is_added_only_to_the_rate_that_is_for_material():
    sheet = sheet_named(Evaluation(typical_costs(open_source("coaster").design)), "cost")
    steel, outfit, machinery = (sheet[f"C{group}"].value for group in ("structure", "outfit", "machinery"))
    assert outfit > 0 and machinery > 0
    assert sheet["Cbuilding"].value == approx(1.4 * steel + outfit + machinery)
