"""One round of a new design: a hull fitted out for her requirement, with engines, tanks and load cases."""

import math
from dataclasses import replace
from functools import lru_cache

from shipstudio.concept import first_settings as settings
from shipstudio.concept.first_arrangement import first_arrangement
from shipstudio.concept.first_dimensions import barge_shape
from shipstudio.concept.first_layout import CREW_MASS, Layout
from shipstudio.concept.first_tanks import first_cases, first_tanks, stowed
from shipstudio.economics.editing import typical_costs
from shipstudio.errors import InputError
from shipstudio.evaluation import arrangement, deadweight, hull, loading, powering, rules, structure
from shipstudio.evaluation.core import Evaluation
from shipstudio.hydrostatics.generators import generate_hull
from shipstudio.model.base import with_value
from shipstudio.model.design import Design
from shipstudio.model.requirement import SHIP_TYPES
from shipstudio.model.service import CoupledBarge, Service
from shipstudio.powering.arithmetic import GRAVITY
from shipstudio.powering.tables import generic_engines
from shipstudio.sheets.check import Status
from shipstudio.translation import _

_FULLEST_HOLD = 0.98
_THICKEST_PLATE = 40


def fit_out(layout: Layout, previous: Evaluation | None) -> Evaluation:
    evaluation = Evaluation(_bare(layout), previous)
    if layout.kind == "tug":
        evaluation = _with_pull(evaluation, layout.requirement.bollard_pull)
    needs: dict[str, float] = {}
    provisions = 0.0
    if evaluation.design.weights.voyage is not None:
        sheet = deadweight.deadweight(evaluation)
        fuel, provisions = sheet["Wfuel"].value + sheet["Wdiesel"].value, sheet["Wprov"].value
        needs = {"diesel": fuel, "lube_oil": sheet["Wlube"].value, "fresh_water": sheet["Wwater"].value}
    cargo = 0.0
    if layout.holds:
        stores = sum(needs.values()) + provisions + layout.crew * CREW_MASS
        if (cargo := math.ceil(layout.requirement.deadweight - stores)) <= 0:
            raise InputError(_("The fuel and stores for this range take the whole deadweight."))
    design = evaluation.design.replace(
        tanks=first_tanks(layout, hull.vessel(evaluation), needs, cargo),
        load_items=layout.items(provisions),
        concept=settings.first_concept(layout, cargo),
    )
    evaluation = _loaded(Evaluation(design, evaluation), layout, needs, cargo, None)
    if cargo:
        # The cargo is shifted between the holds until G is over B.
        weights = loading.loading(evaluation, evaluation.design.load_cases[0]).weights
        rest = [weight for weight in weights if weight.kind != "bulk"]
        moment = (sum(w.mass for w in rest) + cargo) * hull.at_design_draft(evaluation).value("lcb_m")
        centre = (moment - sum(w.mass * w.centre[0] for w in rest)) / cargo
        evaluation = _loaded(evaluation, layout, needs, cargo, centre)
    return _strengthened(_arranged(evaluation, layout))


def _bare(layout: Layout) -> Design:
    requirement, kind, barge = layout.requirement, layout.kind, None
    if kind == "push_boat":
        barge = _barge(requirement.deadweight, requirement.water_density, requirement.greatest_draft)
    service = Service(
        speed=0 if kind == "barge" else requirement.speed,
        crew=layout.crew,
        passengers=requirement.passengers if kind == "ferry" else 0,
    )
    design = Design(
        name=_(SHIP_TYPES[kind]),
        water_density=requirement.water_density,
        hull=generate_hull(layout.targets),
        service=service,
        barge=barge,
        frames=layout.frames,
        houses=layout.houses(),
        openings=layout.openings(),
        criteria=settings.first_criteria(layout),
        powering=settings.first_powering(layout),
        weights=settings.first_weights(layout),
        rules=settings.first_rules(layout),
    )
    return typical_costs(design)


@lru_cache(maxsize=1)
def _barge(carried: float, density: float, greatest_draft: float | None) -> CoupledBarge:
    """A hopper barge, deeper than a deck barge, with her cargo below the deck."""
    shape = barge_shape(carried, density)
    shape = shape.at_draft(min(shape.draft, greatest_draft or math.inf))
    targets = replace(shape, depth=shape.draft + 0.09 * shape.beam).targets()
    return CoupledBarge(hull=generate_hull(targets), kg=round(0.55 * targets.depth, 2))


def _with_pull(evaluation: Evaluation, tonnes: float) -> Evaluation:
    """With the smallest engines that give both the speed and the bollard pull."""
    engines = powering.machinery(evaluation).engines
    assert engines is not None
    for engine in (engine for engine in generic_engines() if engine.power >= engines.power.value):
        design = with_value(evaluation.design, ("powering", "engines", "choice"), engine.name)
        evaluation = Evaluation(design, evaluation)
        if powering.performance(evaluation)["BP"].value >= tonnes * GRAVITY:
            return evaluation
    raise InputError(_("No engine in the catalogue gives this bollard pull."))


def _loaded(
    evaluation: Evaluation, layout: Layout, needs: dict[str, float], cargo: float, centre: float | None
) -> Evaluation:
    """A cargo ship's cargo is given the density at which it nearly fills her fullest hold."""
    design = evaluation.design
    holds = [space for space in loading.spaces(evaluation) if not space.tank.is_liquid]
    masses, tanks = stowed(holds, cargo, centre), design.tanks
    if holds:
        density = math.ceil(100 * max(masses[h.tank.name] / h.capacity for h in holds) / _FULLEST_HOLD) / 100
        tanks = tuple(
            tank
            if tank.is_liquid or (layout.kind == "barge" and density < tank.density)
            else tank.replace(density=density)
            for tank in tanks
        )
    cases = first_cases(layout, tanks, design.load_items, needs, masses)
    return Evaluation(design.replace(tanks=tanks, load_cases=cases), evaluation)


def _arranged(evaluation: Evaluation, layout: Layout) -> Evaluation:
    if not (machines := arrangement.chosen_machines(evaluation)):
        return evaluation
    engines, generators = (round(machines[symbol].count.value) for symbol in ("engine", "generator"))
    plan = first_arrangement(layout, arrangement.placing(evaluation), engines, generators)
    return Evaluation(evaluation.design.replace(arrangement=plan), evaluation)


def _strengthened(evaluation: Evaluation) -> Evaluation:
    """With thicker deck or bottom plating, where the hull girder asks for it."""
    while True:
        design, chosen = evaluation.design, structure.scantlings(evaluation).chosen
        for check in rules.girder(evaluation).checks:
            if check.status is Status.FAIL and check.computed:
                plate, ratio = chosen[str(check.decided_by[-1])].value, check.value.value / check.limit.value
                thicker = min(math.ceil(2 * plate * max(ratio, 1 / ratio)) / 2, _THICKEST_PLATE)
                design = with_value(design, check.decided_by, thicker)
        if design == evaluation.design:
            return evaluation
        evaluation = Evaluation(design, evaluation)
