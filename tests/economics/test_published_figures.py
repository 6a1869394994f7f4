"""The money, transport and dredging figures of the five studies."""

import pytest
from pytest import approx

from shipstudio.economics.building import building_cost
from shipstudio.economics.finance import npv, rates_of_return
from shipstudio.economics.links import Links
from shipstudio.evaluation import economics
from shipstudio.evaluation.core import Evaluation
from shipstudio.model.base import with_value
from shipstudio.model.costs import CostLine, SteelRate
from tests.economics.studies import DREDGER, FERRY, PUSH_BOAT, evaluated

PRINTED_FLOWS = [879, 1286, 1286, 1707, 1706, 2199, 2198, 2711, 2711, 3307, 5903, 6526, 6526, 7247, 7247]
COASTER_CB = (0.8, 0.805, 0.81, 0.815, 0.82)
COASTER_STEEL = (629.71, 626.54, 623.37, 620.21, 617.06)
COASTER_ENGINES = (1032, 1032, 1032, 1032, 1065)


def test_push_boats_annuity():
    assert economics.loan(evaluated(PUSH_BOAT)).instalment.value == approx(2596.2e6, abs=0.05e6)


def test_push_boats_printed_flows_give_the_printed_npv_and_irr():
    assert npv(0.1, *PRINTED_FLOWS).value - 12_548.1 == approx(8245.7, abs=0.05)
    assert rates_of_return([-12_548.1, *PRINTED_FLOWS]) == approx([0.1668], abs=5e-5)


def test_stepped_escalation_gives_the_push_boats_flows():
    sheet = economics.appraisal(evaluated(PUSH_BOAT, speed=6)).sheet
    assert [flow / 1e6 for flow in sheet.column("CF").values[1:]] == approx(PRINTED_FLOWS, rel=7e-4)
    assert sheet["NPV"].value == approx(8245.7e6, rel=1e-3)
    assert sheet["IRR"].value == approx(16.68, abs=0.01)
    assert 7 < sheet["PB"].value < 8


def test_push_boat_makes_112_trips_and_a_waiting_barge_84():
    sheet = economics.scenarios(evaluated(PUSH_BOAT, speed=6))
    assert sheet.column("trips").values == [112, 84]
    assert sheet.column("Q").values == [766_080, 574_560]


def test_ferrys_price():
    # The study's three sums in dollars are rounded, by 0.57 USD in all.
    cost = economics.building_cost(evaluated(FERRY)).subtotals
    assert cost["building"].value == approx(24_783_600_332, rel=4e-7)
    assert cost["price"].value == approx(36_184_056_485, rel=4e-7)


def test_ferrys_year():
    year = economics.operating_year(evaluated(FERRY, speed=11.5))
    assert year["trips"].value == 350
    assert year.given.loan.instalment.value == approx(5_527_114_628, rel=4e-7)
    assert year["Cfuel"].value == 15_744_240_000
    assert year["Cyear"].value == approx(34_905_441_406, rel=4e-7)
    assert year["Revenue"].value == approx(39_804_210_926, rel=2e-8)


def test_ferry_is_not_feasible():
    appraisal = economics.appraisal(evaluated(FERRY, speed=11.5))
    sheet = appraisal.sheet
    assert sheet["Outlay"].value == approx(41_854_988_289, rel=4e-7)
    assert sheet.column("CF").values[1:] == approx([4_898_769_520] * 10, rel=1e-6)
    assert sheet["NPV"].value == approx(-15_795_898_598, rel=3e-6)
    assert (sheet["IRR"].value, sheet["PB"].value) == (approx(2.97, abs=0.005), approx(8.544, abs=5e-4))
    assert appraisal.verdict == "Not feasible"


def coaster_price(cb, steel, engine, rate, method):
    lines = [
        CostLine(name="Steel", group="structure", basis="steel_kg", rate=rate),
        CostLine(name="Bulb", group="structure", basis="of_lines", of="Steel", rate=0.5),
        CostLine(name="Engine", group="machinery", basis="installed_hp", rate=11e6),
    ]
    links = Links.of(steel=steel, cb=cb, installed_power=engine)
    return building_cost(lines, SteelRate(method=method), "Rp", (), links).subtotals["price"].value / 1e9


def test_coasters_table_with_the_rate_that_varies_with_cb():
    variants = zip(COASTER_CB, COASTER_STEEL, COASTER_ENGINES, strict=True)
    prices = [coaster_price(*variant, 16_000, "block") for variant in variants]
    assert prices == approx([25.343, 25.276, 25.208, 25.141, 25.561], abs=8e-4)


def test_coasters_table_with_the_studys_cut_of_3_per_cent_a_step():
    variants = enumerate(zip(COASTER_CB, COASTER_STEEL, COASTER_ENGINES, strict=True))
    prices = [coaster_price(*variant, 16_000 * 0.97**step, "fixed") for step, variant in variants]
    assert prices == approx([25.343, 24.990, 24.649, 24.319, 24.488], abs=6e-4)


def test_dredgers_price_and_year():
    year = economics.operating_year(evaluated(DREDGER, crew=10))
    assert year.given.cost.subtotals["building"].value == approx(18_305_254_767.52, abs=0.01)
    assert year.given.cost.subtotals["price"].value == approx(21_417_148_078, abs=0.5)
    assert year["Cyear"].value == approx(5_712_324_743.43, abs=0.01)


@pytest.mark.parametrize(
    ("cutter", "concentration", "hours", "days"),
    [(3800, 100, 14_476.6, 603.2), (1200, 35, 45_842.5, 1910.1), (1200, 20, 72_382.9, 3016.0)],
    ids=["as published, all the flow taken for soil", "the cutter limits", "the pump limits"],
)
def test_dredging_lasts_as_long_as_the_slower_of_cutter_and_pump_needs(cutter, concentration, hours, days):
    design, path = evaluated(DREDGER, crew=10).design, ("economics", "operation", "dredging")
    dredging = design.economics.operation.dredging.replace(cutter=cutter, concentration=concentration)
    evaluation = Evaluation(with_value(design, path, dredging))
    sheet = economics.dredging(evaluation)
    assert sheet["Vsoil"].value == approx(55_011_000)
    assert sheet["tDredge"].value == approx(hours, abs=0.05)
    assert economics.operating_year(evaluation)["tJob"].value == approx(days, abs=0.05)


def test_two_dredgers_halve_the_time_and_repair_lengthens_it():
    sheet = economics.scenarios(evaluated(DREDGER, crew=10))
    days, job = 55_011_000 / 1200 / 24, 5_712_324_743.43 * 55_011_000 / 1200 / 8760
    assert sheet.column("tJob").values == approx([days, days * 365 / 351, days / 2])
    idle = (5_712_324_743.43 - 20 * 8760 * 9600) * (days / 351 - days / 365)
    assert sheet.column("Cjob").values == approx([job, job + idle, job])
    assert sheet.column("Cunit").values[0] == approx(job / 55_011_000)


def test_dredgers_fuel_cannot_drive_her_pump():
    assert "too little" in economics.operating_year(evaluated(DREDGER, crew=10)).sheet.warnings[0]
