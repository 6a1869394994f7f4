"""`shipstudio report`: the Excel appendix."""

import argparse
from pathlib import Path

from shipstudio.commands.base import Command, add_design, evaluate, warn
from shipstudio.translation import LANGUAGES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design(parser, json_output=False)
    parser.add_argument(
        "-o", "--output", required=True, type=Path, metavar="X.xlsx", help="the workbook to write"
    )
    parser.add_argument("--language", choices=list(LANGUAGES), default="en", help="default: en")


def run(arguments: argparse.Namespace) -> int:
    from shipstudio.report.workbook import write_appendix

    warn(write_appendix(evaluate(arguments).design, arguments.output, arguments.language))
    print(f"Wrote {arguments.output}")
    return 0


COMMAND = Command("report", "write the Excel appendix", add_arguments, run)
