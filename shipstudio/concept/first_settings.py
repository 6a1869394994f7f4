"""The methods, rules and criteria that suit each type of new ship. All can be changed afterwards."""

from shipstudio.concept.first_dimensions import ferry_payload
from shipstudio.concept.first_layout import CREW_MASS, Layout
from shipstudio.model.concept import Comparison, Concept, Proportions
from shipstudio.model.criteria import Criteria, Crowding, Multihull, Towing, Weather
from shipstudio.model.machinery import Consumer, Electrical, Generators
from shipstudio.model.payload import Payload
from shipstudio.model.powering import Efficiencies, Powering, Propeller
from shipstudio.model.rules import Equipment, Freeboard, Girder, Plating, Rules, Tonnage
from shipstudio.model.structure import Thicknesses
from shipstudio.model.weights import MachineryWeight, Outfit, Steel, Voyage, Weights
from shipstudio.powering.arithmetic import GRAVITY
from shipstudio.translation import _

# The load line convention starts at 24 m, on a length a little short of Lpp.
_SHORTEST_FOR_ICLL = 26


def first_powering(layout: Layout) -> Powering:
    if layout.kind == "barge":
        return Powering()
    propellers = {
        "cargo": Propeller(screws=1),
        "ferry": Propeller(screws=2, diameter_limit=0.8),
        "tug": Propeller(screws=2, kind="ka-nozzle", diameter_limit=0.75),
        "push_boat": Propeller(screws=2, kind="ka-nozzle", diameter_limit=0.85),
    }
    passengers = layout.requirement.passengers if layout.kind == "ferry" else 0
    demand = round(0.06 * layout.targets.length * layout.beam + layout.crew + 0.1 * passengers)
    return Powering(
        propeller=propellers[layout.kind],
        efficiencies=Efficiencies(open_stern=layout.kind == "ferry"),
        generators=Generators(standby=1),
        electrical=Electrical(consumers=(Consumer(name=_("Ship's services (indicative)"), power=demand),)),
    )


def first_weights(layout: Layout) -> Weights:
    common = Weights(estimate=True, bulkheads=layout.bulkheads(), decks=layout.decks())
    if layout.kind == "barge":
        return common.replace(
            ship_type="other",
            steel=Steel(watson_k=0.03, block_correction=False),
            outfit=Outfit(method="katsoulis"),
            machinery=MachineryWeight(method="engines"),
        )
    aft, fore = map(layout.metres, layout.engine_room)
    plant = MachineryWeight(aft_end=aft, fore_end=fore)
    voyage = Voyage(
        distance=layout.requirement.distance, port_days=1, auxiliary_diesel=None, crew_mass=1000 * CREW_MASS
    )
    if layout.kind == "cargo":
        ship_type = "coaster" if layout.targets.length < 90 else "general_cargo"
        return common.replace(ship_type=ship_type, machinery=plant, voyage=voyage.replace(port_days=3))
    if layout.kind == "ferry":
        return common.replace(
            ship_type="ferry",
            steel=Steel(method="pieces"),
            outfit=Outfit(rate=0.08),
            machinery=plant.replace(method="two_groups", remainder=0.2),
            voyage=voyage.replace(port_days=0.5, water=15, provisions=1),
        )
    return common.replace(
        ship_type="tug",
        steel=Steel(height_factor=0.7),
        outfit=Outfit(rate=0.3),
        machinery=plant.replace(method="two_groups", remainder=0.69),
        voyage=voyage,
    )


def first_rules(layout: Layout) -> Rules:
    waters, is_barge = layout.requirement.waters, layout.kind == "barge"
    length = layout.targets.length
    is_international = waters == "sea" and length >= _SHORTEST_FOR_ICLL
    return Rules(
        freeboard=Freeboard(
            rule="icll" if is_international else "ncvs", unmanned=is_barge, sealed_deck=is_barge
        ),
        tonnage=Tonnage(),
        equipment=Equipment(river=waters == "river"),
        plating=_plating(layout),
        girder=Girder(
            deck_opening=layout.hatch_breadth,
            longitudinal_height=50 * max(round(length / 20) - 1, 2) if layout.holds else 0,
            longitudinal_thickness=max(round(length / 7), 10),
        ),
    )


def _plating(layout: Layout) -> Plating:
    """Parts that the rule does not size, and ships too long for any rule here, get indicative thicknesses."""
    length = layout.targets.length
    plating = Plating(service_factor={"sea": 1.0, "coast": 0.85, "river": 0.75}[layout.requirement.waters])
    if layout.kind == "ferry":
        thickness = Thicknesses(bulkhead=5, house_top=4)
        return plating.replace(rule="lloyds_ssc", house_material="aluminium", thickness=thickness)
    thickness = Thicknesses(bulkhead=8)
    if layout.houses():
        thickness = thickness.replace(house_front=8, house_side=6.5, house_aft=6.5, house_top=6.5)
    if layout.decks():
        thickness = thickness.replace(inner_bottom=9)
    if layout.kind == "barge" and 80 <= length <= 110:
        return plating.replace(rule="abs_barge", thickness=thickness)
    if length < 89:
        return plating.replace(rule="bki", thickness=thickness)
    shell = round(2 * (5.5 + 0.06 * length)) / 2
    return plating.replace(thickness=thickness.replace(bottom=shell + 1, side=shell, deck=shell))


def first_criteria(layout: Layout) -> Criteria:
    targets, requirement = layout.targets, layout.requirement
    if layout.kind == "barge":
        return Criteria(general=False, pontoon=True)
    if layout.kind == "ferry":
        return Criteria(
            general=False, multihull=Multihull(), crowding=Crowding() if requirement.passengers else None
        )
    if layout.kind == "cargo":
        keels = round(0.012 * targets.length * targets.beam, 1)
        return Criteria(weather=None if requirement.waters == "river" else Weather(keel_area=keels))
    if layout.kind == "push_boat":
        return Criteria(wide_hull=True)
    towing = Towing(
        bollard_pull=round(GRAVITY * requirement.bollard_pull, 1),
        point_x=round(0.36 * targets.length, 1),
        point_z=round(targets.depth + 1.1, 1),
        propeller_z=round(0.4 * targets.draft, 1),
    )
    return Criteria(towing=towing, wide_hull=targets.beam >= 2.5 * targets.depth)


def first_concept(layout: Layout, cargo: float) -> Concept:
    requirement = layout.requirement
    return Concept(
        payload=ferry_payload(requirement) if layout.kind == "ferry" else Payload(cargo=cargo),
        comparison=requirement.sized_comparison
        if requirement.dimensions_from != "estimates"
        else Comparison(),
        proportions=Proportions(limits_from=requirement.hull_type),
    )
