"""`shipstudio check`: every check of a design."""

import argparse
from collections.abc import Sequence

from shipstudio.commands.base import Command, add_design, evaluate, print_json, print_table
from shipstudio.evaluation.catalogue import all_checks
from shipstudio.model.numbers import format_number
from shipstudio.sheets.check import Check, Status, worst_first
from shipstudio.sheets.records import check_record


def print_checks(checks: Sequence[Check]) -> None:
    rows = [["Status", "Group", "Check", "Case", "Value", "Limit", "Unit", "Source"]]
    for check in checks:
        value, limit = (format_number(term.value, check.decimals) for term in (check.value, check.limit))
        source = f"{check.source}  {check.remark}".strip()
        names = check.status.value, check.group, check.name, check.case
        rows.append([*names, value, f"{check.relation} {limit}", check.unit, source])
    print_table(rows, "<<<<>><")


def run(arguments: argparse.Namespace) -> int:
    checks = worst_first(all_checks(evaluate(arguments)))
    failures = sum(check.status is Status.FAIL for check in checks)
    if arguments.json:
        print_json([check_record(check) for check in checks])
    else:
        print_checks(checks)
        print(f"\n{failures} of {len(checks)} checks fail.")
    return 1 if failures else 0


COMMAND = Command("check", "print every check; exit with 1 if any fails", add_design, run)
