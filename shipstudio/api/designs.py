"""Opening and saving a design, and reading its sheets and checks."""

import os
import warnings
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from shipstudio.evaluation import catalogue
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.design_file import write_design
from shipstudio.formats.sources import open_source
from shipstudio.model.design import Design
from shipstudio.sheets.check import worst_first
from shipstudio.sheets.records import check_record, sheet_records


class DesignWarning(UserWarning):
    """What the command line prints on standard error."""


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        warnings.warn(message, DesignWarning, stacklevel=3)


def open_design(source: str | os.PathLike[str]) -> Design:
    """A `.ship` file, a sample's name, or a hull file that needs no options."""
    opened = open_source(source)
    warn(opened.warnings)
    return opened.design


def save_design(design: Design, path: str | os.PathLike[str]) -> None:
    """Write a `.ship` file. If that fails, the file that was there is untouched."""
    write_design(design, Path(path))


def sheet_names(design: Design) -> list[str]:
    return [source.name for source in catalogue.sheet_sources(design)]


def sheet(design: Design, name: str) -> list[dict[str, Any]]:
    """The lines of a calculation sheet: symbol, label, value, unit, formula, source, kind."""
    found = catalogue.sheet_named(Evaluation(design), name)
    warn(found.warnings)
    return sheet_records(found)


def check(design: Design) -> list[dict[str, Any]]:
    """Every check, failures first: group, name, case, value, limit, unit, status, source, and more."""
    return [check_record(found) for found in worst_first(catalogue.all_checks(Evaluation(design)))]
