"""The five published ships by their printed particulars, and short ways to a sheet."""

from dataclasses import fields

from shipstudio.evaluation.catalogue import sheet_named
from shipstudio.evaluation.core import Evaluation
from shipstudio.sheets.formula import Constant
from shipstudio.weights.measures import Ship


def ship(length, beam, depth, draft, block, **others):
    """Whatever is not given is zero."""
    given = {"length": length, "beam": beam, "depth": depth, "draft": draft, "block": block, **others}
    return Ship(**{f.name: Constant(given.get(f.name, 0)) for f in fields(Ship) if f.name != "hulls"})


def push_boat(**others):
    return ship(29.9755, 9.1858, 3.8409, 2.1636, 0.7455, **others)


def sheet_of(design, name):
    return sheet_named(Evaluation(design), name)


def values(sheet, *symbols):
    return [sheet[symbol].value for symbol in symbols]


def verdicts(sheet):
    return {check.name: check.status.value for check in sheet.checks}
