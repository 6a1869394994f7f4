"""`shipstudio hydrostatics`: the hydrostatic table."""

import argparse

from shipstudio.commands.base import (
    Command,
    add_design,
    evaluate,
    number,
    number_list,
    print_json,
    print_table,
    warn,
)
from shipstudio.evaluation import hull
from shipstudio.hydrostatics.quantities import QUANTITIES
from shipstudio.hydrostatics.upright import draft_warnings
from shipstudio.model.numbers import format_number

_DRAFTS_ACROSS = 6


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design(parser)
    parser.add_argument(
        "--draft",
        type=number_list,
        metavar="LIST",
        help="draughts amidships in m, as 1,2,3 or start:stop:step (default: the design draught)",
    )
    parser.add_argument("--trim", type=number, default=0.0, metavar="M", help="trim by the stern in m")
    parser.add_argument("--density", type=number, metavar="T/M3", help="default: the design's water")


def run(arguments: argparse.Namespace) -> int:
    evaluation = evaluate(arguments)
    drafts = arguments.draft or [evaluation.design.hull.design_draft]
    table = hull.hydrostatics(evaluation, drafts, arguments.trim, arguments.density)
    warn(draft_warnings(table))
    if arguments.json:
        print_json(table.rows())
        return 0
    print(f"{evaluation.design.name or arguments.design}: water of {table.density:g} t/m³")
    for first in range(0, len(table), _DRAFTS_ACROSS):
        shown = slice(first, first + _DRAFTS_ACROSS)
        print()
        print_table(
            [
                [
                    q.label,
                    q.symbol,
                    q.unit,
                    *(format_number(value, q.decimals) for value in table[q.key][shown]),
                ]
                for q in QUANTITIES
            ],
            "<<<>",
        )
    return 0


COMMAND = Command("hydrostatics", "print the hydrostatic table", add_arguments, run)
