from shipstudio.economics.editing import typical_costs
from shipstudio.evaluation.catalogue import sheet_named
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.weights import Weights
from tests.hulls import box, design_of


def test_a_price_does_not_quietly_leave_out_engines_that_are_not_chosen_yet():
    design = typical_costs(design_of(box()).replace(weights=Weights(estimate=True)))
    assert any("no engines" in warning for warning in sheet_named(Evaluation(design), "cost").warnings)
