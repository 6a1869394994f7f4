"""Where the files that ship with the program are, and the tables among them."""

import csv
from functools import cache
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
# The wheel carries these folders inside the package; a checkout keeps them beside it.
_ROOT = _PACKAGE if (_PACKAGE / "samples").is_dir() else _PACKAGE.parent

RESOURCES = _ROOT / "resources"
SAMPLES = _ROOT / "samples"
MANUAL = _ROOT / "docs"


@cache
def table_rows(name: str, folder: str = "tables") -> list[dict[str, str]]:
    with (RESOURCES / folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
