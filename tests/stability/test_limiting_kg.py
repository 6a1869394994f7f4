"""The limiting KG against load cases floated at it, and against the metacentres of a box."""

from pytest import approx

from shipstudio.api import open_design
from shipstudio.evaluation import stability
from shipstudio.evaluation.core import Evaluation
from tests.hulls import box, table_of, twin_boxes
from tests.loaded import loaded_box
from tests.stability.test_criteria import checks


def test_she_passes_just_under_the_limiting_kg_and_fails_just_over_it():
    for limit in stability.limiting_kgs(Evaluation(loaded_box()))[3::3]:
        under, over = (checks(loaded_box(limit.displacement, limit.kg + by)) for by in (-0.02, 0.02))
        assert all(check.status == "pass" for check in under.values())
        assert over[limit.criterion].status == "fail"


def limiting_kg(design, displacement):
    """The row nearest to it."""
    return min(
        stability.limiting_kgs(Evaluation(design)), key=lambda row: abs(row.displacement - displacement)
    )


def test_a_narrow_band_of_gm_has_its_limiting_kg():
    band = [{"name": "GM", "limit": 0.3}, {"name": "GM", "relation": "most", "limit": 0.5}]
    limit = limiting_kg(loaded_box(criteria={"general": False, "own_limits": band}), 10_000)
    assert limit.kg == approx(limit.draft / 2 + 20**2 / (12 * limit.draft) - 0.3, abs=0.002)


def test_the_limiting_kg_finds_the_peak_as_finely_as_a_load_case_does():
    peak = {"name": "Peak", "quantity": "peak_angle", "limit": 12}
    options = {"hull": twin_boxes(), "criteria": {"general": False, "own_limits": [peak]}}
    limit = limiting_kg(loaded_box(**options), 340)
    near = (checks(loaded_box(limit.displacement, limit.kg + by, 20, **options)) for by in (-0.01, 0.01))
    assert [found["Peak"].status for found in near] == ["pass", "fail"]


def test_the_limiting_kg_of_a_ship_that_trims_as_she_heels_is_that_of_her_load_case():
    hull = open_design("dredger").hull
    limit = stability.limiting_kgs(Evaluation(loaded_box(hull=hull)))[-1]
    lcb = table_of(hull, limit.draft).value("lcb_m")
    near = (checks(loaded_box(limit.displacement, limit.kg + by, lcb, hull=hull)) for by in (0, 0.02))
    assert [found[limit.criterion].status for found in near] == ["pass", "fail"]


def test_a_pontoon_wider_than_she_is_long_is_limited_by_her_longitudinal_metacentre():
    criteria = {"general": False, "own_limits": [{"name": "GM", "limit": 0.15}]}
    limit = limiting_kg(loaded_box(hull=box(length=16), criteria=criteria), 1600)
    assert limit.kg == approx(limit.draft / 2 + 16**2 / (12 * limit.draft), abs=0.005)
