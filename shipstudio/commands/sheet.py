"""`shipstudio sheet`: a calculation sheet with its working, or the list of sheets."""

import argparse
from itertools import groupby
from typing import Any

from shipstudio.commands.base import Command, add_design, evaluate, print_json, print_table, warn
from shipstudio.commands.check import print_checks
from shipstudio.evaluation.catalogue import sheet_named, sheet_sources
from shipstudio.model.numbers import format_grouped
from shipstudio.sheets.check import Check
from shipstudio.sheets.records import sheet_records
from shipstudio.sheets.sheet import Heading, Line, Sheet, Table


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design(parser)
    parser.add_argument("name", nargs="?", metavar="NAME", help="the sheet; leave it out to list them")


def run(arguments: argparse.Namespace) -> int:
    evaluation = evaluate(arguments)
    if arguments.name is None:
        sources = sheet_sources(evaluation.design)
        if arguments.json:
            print_json([{"name": source.name, "title": source.title} for source in sources])
        else:
            print_table([[source.name, source.title] for source in sources], "<")
        return 0
    sheet = sheet_named(evaluation, arguments.name)
    warn(sheet.warnings)
    if arguments.json:
        print_json(sheet_records(sheet))
    else:
        _print_sheet(sheet)
    return 0


def _print_sheet(sheet: Sheet) -> None:
    print(sheet.title)
    for kind, group in groupby(sheet.blocks, type):
        blocks: list[Any] = list(group)
        if kind is Line:
            rows = [
                [n.label, n.symbol, n.working, format_grouped(n.value, n.decimals), n.unit, n.source]
                for n in blocks
            ]
            print_table(rows, "<<<><")
        elif kind is Check:
            print_checks(blocks)
        elif kind is Table:
            for table in blocks:
                _print_columns(table)
        else:
            for block in blocks:
                print(f"\n{block.text}" if kind is Heading else block.text)


def _print_columns(table: Table) -> None:
    print(f"\n{table.title}")
    columns = [[table.row_heading, "", *table.row_names]]
    columns += [[c.symbol, c.unit, *(format_grouped(v, c.decimals) for v in c.values)] for c in table.columns]
    print_table(list(zip(*columns, strict=True)), "<>")
    for column in table.columns:
        print(f"  {column.symbol}: {column.label}" + (f" = {column.working}" if column.working else ""))


COMMAND = Command("sheet", "print a calculation sheet, or list them", add_arguments, run)
