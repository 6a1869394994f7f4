import pytest

from shipstudio.evaluation.catalogue import all_checks
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.criteria import Criteria, TrimLimit
from shipstudio.model.loads import Lightship, LoadCase
from tests.hulls import box, design_of


@pytest.mark.parametrize(("share", "end"), [(0.45, "by the stern"), (0.55, "by the head")])
def test_too_much_trim_says_which_way(share, end):
    design = design_of(box())
    lightship = Lightship(mass=5000, lcg=share * design.hull.length_between_perpendiculars, vcg=3)
    criteria = Criteria(general=False, trim=TrimLimit())
    design = design.replace(lightship=lightship, load_cases=[LoadCase(name="Light")], criteria=criteria)
    assert end in next(check for check in all_checks(Evaluation(design)) if check.name == "Trim").remark
