import pytest

from shipstudio import api
from shipstudio.evaluation import concept
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.base import with_value
from shipstudio.model.concept import Proportions, RatioLimit


def checks(design, **proportions):
    if proportions:
        design = with_value(design, ("concept", "proportions"), Proportions(**proportions))
    return {check.name: check for check in concept.proportions(Evaluation(design)).checks}


def failing(design, **proportions):
    return {name: c.value.value for name, c in checks(design, **proportions).items() if c.status == "fail"}


@pytest.mark.parametrize("name", ["coaster", "push-boat", "barge", "dredger"])
def test_the_sample_is_within_its_limits(name):
    assert {check.status for check in checks(api.open_design(name)).values()} == {"pass"}


def test_the_ferry_is_too_shallow_for_her_beam_and_length():
    expected = {"B/D, most": 16 / 3.6, "Lwl/D, most": 44.7 / 3.6}
    assert failing(api.open_design("ferry")) == pytest.approx(expected, abs=0.002)


@pytest.mark.parametrize(("depth", "ratio"), [(6.7, 10.46), (6.6, 10.62)])
def test_the_coaster_deeper_variants_are_out_on_length_to_depth(depth, ratio):
    deeper = api.scale_hull(api.open_design("coaster"), depth=depth)
    assert failing(deeper) == pytest.approx({"Lpp/D, least": ratio}, abs=0.005)


def test_the_push_boat_length_is_the_bound_at_her_free_speed():
    design = api.open_design("push-boat")
    assert checks(design)["Fn on Lpp at free speed, most"].value.value == pytest.approx(0.45, abs=1e-5)
    assert list(failing(api.scale_hull(design, lpp=29.9))) == ["Fn on Lpp at free speed, most"]


def test_the_barge_limits_are_her_parents_extremes():
    found = checks(api.open_design("barge"))
    assert found["Lpp/B, least"].limit.value == pytest.approx(91.44 / 24.38)
    assert found["B/D, most"].limit.value == pytest.approx(26.85 / 4.9)


def test_a_typed_limit_replaces_the_type_limit_but_not_the_class_limit():
    own = [RatioLimit(ratio="L/D", most=25)]
    assert not failing(api.open_design("barge"), limits_from="cargo", limits=own).get("Lpp/D, most")
    assert "Lpp/D, most" in failing(api.open_design("barge"), limits=own, service_range="restricted")


def test_a_ratio_that_she_does_not_have_does_not_apply():
    found = checks(api.open_design("barge"), limits=[RatioLimit(ratio=r, most=1) for r in ("S/L", "Fn")])
    assert [check.status for check in found.values()] == ["not applicable"] * 2
