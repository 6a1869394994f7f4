"""`shipstudio export`: a design in another program's format, chosen by the ending of the file's name."""

import argparse
from collections.abc import Callable
from pathlib import Path

from shipstudio.commands.base import Command, add_design, evaluate, warn
from shipstudio.errors import InputError
from shipstudio.evaluation.core import Evaluation


def _offsets(evaluation: Evaluation, arguments: argparse.Namespace) -> list[str]:
    from shipstudio.formats.hulls.exporter import export_hull

    return export_hull(evaluation.design, arguments.output)


# For each ending: what the file holds, and what writes it and gives the warnings.
_FORMATS: dict[str, tuple[str, Callable[[Evaluation, argparse.Namespace], list[str]]]] = {
    ".csv": ("offsets", _offsets),
    ".xlsx": ("offsets", _offsets),
    ".txt": ("DELFTship offsets", _offsets),
    ".gf": ("GHS geometry", _offsets),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_design(parser, json_output=False)
    formats = ", ".join(f"{ending} ({content})" for ending, (content, _write) in _FORMATS.items())
    parser.add_argument("-o", "--output", required=True, type=Path, metavar="FILE", help=formats)


def run(arguments: argparse.Namespace) -> int:
    output: Path = arguments.output
    if output.suffix.lower() not in _FORMATS:
        raise InputError(f"{output}: the name must end in one of {', '.join(_FORMATS)}")
    if output.resolve() == Path(arguments.design).resolve():
        raise InputError(f"{output}: the export would replace the file that it is made from")
    _content, write = _FORMATS[output.suffix.lower()]
    warn(write(evaluate(arguments), arguments))
    return 0


COMMAND = Command("export", "write the hull for another program", add_arguments, run)
