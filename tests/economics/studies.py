"""The published studies' economics with their own quantities typed in, so that no hull or method enters."""

from shipstudio.evaluation.core import Evaluation
from shipstudio.model.economics import Economics
from shipstudio.model.service import Service
from tests.hulls import box, design_of


def line(name, group, rate, basis="typed", **more):
    return {"name": name, "group": group, "basis": basis, "rate": rate, **more}


def running(name, rate, basis="year", **more):
    return {"name": name, "basis": basis, "rate": rate, **more}


def evaluated(economics, speed=0, crew=0):
    service = Service(speed=speed, crew=crew)
    return Evaluation(design_of(box()).replace(economics=Economics.create(**economics), service=service))


PUSH_BOAT = {
    "exchange_rates": [{"name": "USD", "rate": 9000}],
    "lines": [line("Boat", "structure", 12_548.1e6)],
    "loan": {"share": 100, "interest": 16, "years": 10},
    "investment": {"view": "both", "life": 15, "discount_rate": 10},
    "operation": {
        "working_days": 336,
        "distance": 420,
        "port_days": 0,
        "whole_days": True,
        "payload": 6840,
        "fuel": {"price": 4300, "yearly": 2e6},
        "costs": [
            running("Crew", 240e6, rise=10, step=4),
            running("Repair", 251e6, rise=1, step=4),
            running("Insurance", 68.3e6, rise=1, step=2),
            running("Class", 20.4e6),
            running("Port", 22.4e6, rise=1, step=2),
        ],
        "revenue": {"method": "time_charter", "hire": 41_184, "currency": "USD", "rise": 10, "step": 2},
        "scenarios": [{"name": "Push boat"}, {"name": "Self-propelled barge", "waiting_days": 1}],
    },
}

FERRY = {
    "exchange_rates": [{"name": "USD", "rate": 14_067}],
    "lines": [
        line("Plate and electrodes", "structure", 1_592_223, currency="USD"),
        line("Outfit", "outfit", 98_902, currency="USD"),
        line("Machinery", "machinery", 70_700, currency="USD"),
        line("Profit", "additions", 30, "of_building"),
        line("Inflation", "additions", 6, "of_building"),
        line("Tax", "additions", 10, "of_building"),
        line("Start-up", "owner", 1_953_020_000),
        line("Yard extras", "owner", 0.5, "of_price"),
        line("Owner's supply", "owner", 1, "of_price"),
    ],
    "loan": {"kind": "flat", "share": 65, "interest": 13.5, "years": 10, "building_years": 1},
    "investment": {"view": "both", "life": 10, "discount_rate": 13.5},
    "operation": {
        "distance": 156.6,
        "port_days": 0.25,
        "whole_days": True,
        "fuel": {"price": 9600, "yearly": 1_640_025},
        "costs": [
            running("Maintenance", 10, "of_price"),
            running("Insurance", 2, "of_price"),
            running("Crew", 4e9),
            running("Water", 5.292e9),
        ],
        "revenue": {
            "method": "tickets",
            "seasons": [{"name": "High", "days": 142}, {"name": "Low", "days": 208}],
            "tickets": [
                {
                    "payload": name,
                    "season": season,
                    "count": count,
                    "crossings": legs,
                    "fare": fare,
                    "unit_mass": kg,
                }
                for name, counts, legs, fare, kg in (
                    ("Passengers", (65, 30), 2, 50_000, 85),
                    ("Cars", (12, 5), 2, 180_000, 1085),
                    ("Cargo, kg", (113_959.67, 34_187.901), 1, 1600, 1),
                )
                for season, count in zip(("High", "Low"), counts, strict=True)
            ],
        },
    },
}

DREDGER = {
    "lines": [
        line("Items", "structure", 13_075_181_976.80),
        line("Construction", "construction", 20, "of_items"),
        line("Labour", "construction", 20, "of_items"),
        line("Profit", "additions", 5, "of_building"),
        line("Inflation", "additions", 2, "of_building"),
        line("Tax", "additions", 10, "of_building"),
    ],
    "loan": {"kind": "flat", "share": 65, "base": "building", "interest": 9.6, "years": 10},
    "operation": {
        "working_days": 365,
        "dredging": {
            "area": 183.37,
            "thickness": 30,
            "hours": 24,
            "cutter": 1200,
            "flow": 3800,
            "concentration": 35,
            "water_depth": 50,
            "pipe_length": 115,
            "pipe_diameter": 660,
            "efficiency": 80,
            "pump_head": 40,
        },
        "fuel": {"price": 9600, "working_rate": 20},
        "costs": [
            running("Crew", 5e6, "crew_month"),
            running("Maintenance", 5, "of_building"),
            running("Insurance", 1, "of_building"),
        ],
        "scenarios": [
            {"name": "One ship"},
            {"name": "One ship, with repair", "repair_days": 14},
            {"name": "Two ships", "ships": 2},
        ],
    },
}

FREIGHTER = {
    "lines": [
        line("Steel", "structure", 1000, "steel_t", quantity=600),
        line("Tax", "additions", 10, "of_building"),
    ],
    "loan": {"share": 60, "interest": 8, "years": 6, "grace": 2},
    "investment": {"view": "equity", "life": 12, "discount_rate": 11, "residual": 15},
    "operation": {
        "distance": 480,
        "port_days": 2,
        "payload": 1000,
        "load_factor": 70,
        "fuel": {"price": 0.9, "yearly": 200_000, "rise": 3},
        "costs": [
            running("Handling", 1.5, "carried", rise=2, step=3),
            running("Upkeep", 4, "of_price"),
            running("Port", 500, "trip"),
        ],
        "revenue": {"method": "freight", "freight": 8.5, "rise": 5, "step": 2},
        "scenarios": [{"name": "As designed"}, {"name": "Two, dearer", "ships": 2, "price": 990_000}],
    },
    "currency": "USD",
}
"""Invented, to have every kind of input at once."""
