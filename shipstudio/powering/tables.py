"""The coefficient tables and generic catalogues that ship with the program."""

import csv
from functools import cache

from shipstudio.locations import RESOURCES
from shipstudio.model.machinery import Engine, Generator

GENERIC_CURRENCY = "USD"


@cache
def table_rows(name: str, folder: str = "tables") -> list[dict[str, str]]:
    with (RESOURCES / folder / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def generic_engines() -> tuple[Engine, ...]:
    return tuple(Engine.create(**row) for row in table_rows("engines", "catalogues"))


@cache
def generic_generators() -> tuple[Generator, ...]:
    return tuple(Generator.create(**row) for row in table_rows("generators", "catalogues"))
