"""`shipstudio study`: run a variant study or an optimisation."""

import argparse
import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from shipstudio.commands.base import Command, add_design, evaluate, print_json, print_table, warn
from shipstudio.errors import InputError
from shipstudio.model.numbers import format_number
from shipstudio.model.studies import Optimisation
from shipstudio.progress import Progress

if TYPE_CHECKING:
    from shipstudio.studies.tables import Table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design(parser)
    parser.add_argument("name", nargs="?", metavar="NAME", help="the study to run; default: the first")
    parser.add_argument("--workers", type=int, metavar="N", help="how many cores to use; default: all")


@contextmanager
def progress_line() -> Iterator[Progress]:
    """One line on standard error, if that is a terminal. It is wiped at the end."""
    width = shutil.get_terminal_size().columns - 1

    def show(share: float, text: str) -> None:
        if sys.stderr.isatty():
            print(f"\r{text:{width}.{width}}\r", end="", file=sys.stderr, flush=True)

    try:
        yield show
    finally:
        show(1, "")


def _print(table: "Table") -> None:
    from shipstudio.studies.tables import amount_of

    rows = [[column.label for column in table.columns], [column.unit for column in table.columns]]
    for row in table.rows:
        cells = [
            cell if isinstance(cell, str) else amount_of(cell, column)
            for cell, column in zip(row, table.columns, strict=True)
        ]
        rows.append([c if isinstance(c, str) else format_number(c.value, c.decimals) for c in cells])
    print(f"\n{table.title}")
    sides = "".join("<" if column.decimals is None else ">" for column in table.columns)
    print_table([row for row in rows if any(row)], sides)


def run(arguments: argparse.Namespace) -> int:
    from shipstudio.studies import tables
    from shipstudio.studies.records import run_record
    from shipstudio.studies.runs import run_study, study_named
    from shipstudio.studies.verdicts import caveats, verdict

    design = evaluate(arguments).design
    try:
        study = study_named(design, arguments.name)
        with progress_line() as progress:
            made = run_study(design, study, progress, arguments.workers)
    except InputError as error:
        raise InputError(f"{arguments.design}: {error}") from error
    warn(made.winner.warnings if made.winner else ())
    if arguments.json:
        warn(caveats(made))
        print_json(run_record(made))
        return 0
    print(study.name, *verdict(made), sep="\n")
    is_search = isinstance(study, Optimisation)
    _print(tables.candidates_table(made, tables.improvements(made) if is_search else None))
    if (index := tables.shown_index(made)) is not None:
        for table in (tables.comparison_table(made, index), tables.checks_table(made, index, brief=True)):
            if table.rows:
                _print(table)
    if arguments.name is None and (others := [other.name for other in design.studies.all[1:]]):
        print("\nOther studies: " + "; ".join(others))
    return 0


COMMAND = Command("study", "run a variant study or an optimisation", add_arguments, run)
