"""The English names by which a saved study knows its checks, and the words that such names are made of.

`python -m tests.studies.check_names` adds new ones to the record.
"""

import ast
from pathlib import Path
from typing import get_args

from shipstudio.concept.proportions import ratio_name
from shipstudio.discovery import collect
from shipstudio.evaluation.catalogue import all_checks
from shipstudio.evaluation.core import Evaluation
from shipstudio.formats.sources import open_source
from shipstudio.model.concept import Ratio, RatioLimit
from shipstudio.model.structure import Thicknesses
from shipstudio.model.tanks import CONSUMABLES, CONTENTS
from shipstudio.studies.outcomes import identity
from shipstudio.weights.pieces import part_label
from tests.hulls import box, design_of
from tests.language.catalogue import PACKAGE, is_call

FILES = Path(__file__).parents[1] / "files"
RECORD = FILES / "check_names.txt"
# The arguments that hold a group or a name, for each function that makes a check.
_MAKERS = {"check": slice(0, 2), "Check": slice(0, 2), "require": slice(0, 1), "not_applicable": slice(1, 3)}


def _of_released_designs():
    for path in sorted((FILES / "versions" / "1").glob("*.ship")):
        for check in all_checks(Evaluation(open_source(path).design)):
            yield "check " + ": ".join(identity((check.group, check.name)))


def _in_the_source():
    """For the checks that none of those designs has."""
    for path in PACKAGE.rglob("*.py"):
        source = path.read_text(encoding="utf-8")
        if not any(f"{maker}(" in source for maker in _MAKERS):
            continue
        for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
            maker = getattr(call.func, "attr", getattr(call.func, "id", None))
            for argument in call.args[_MAKERS.get(maker, slice(0))]:
                for node in ast.walk(argument):
                    if is_call(node, "_") and isinstance(node.args[0], ast.Constant):
                        yield f"words {node.args[0].value}"


def _from_lists():
    yield from (f"plating {part_label(part)}" for part in Thicknesses.model_fields)
    yield from (f"contents {CONTENTS[contents]}" for contents in CONSUMABLES)
    yield from (f"ratio {ratio_name(RatioLimit(ratio=ratio))}" for ratio in get_args(Ratio))
    # A sheet that cannot be computed stands as a check in a group of its own.
    sources = (source for listed in collect("shipstudio.evaluation", "SHEETS") for source in listed)
    yield from (f"sheet {source.title}" for source in sources if source.has_checks)
    nothing_to_weigh = design_of(box()).replace(load_cases=[{"name": "Light"}])
    yield from (f"words {check.name}" for check in all_checks(Evaluation(nothing_to_weigh)))


def names():
    return {*_of_released_designs(), *_in_the_source(), *_from_lists()}


def recorded():
    return set(RECORD.read_text(encoding="utf-8").splitlines())


if __name__ == "__main__":
    RECORD.write_text("".join(f"{name}\n" for name in sorted(recorded() | names())), encoding="utf-8")
