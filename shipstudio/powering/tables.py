"""The generic catalogues that ship with the program."""

from functools import cache

from shipstudio.locations import table_rows
from shipstudio.model.machinery import Engine, Generator

GENERIC_CURRENCY = "USD"


@cache
def generic_engines() -> tuple[Engine, ...]:
    return tuple(Engine.create(**row) for row in table_rows("engines", "catalogues"))


@cache
def generic_generators() -> tuple[Generator, ...]:
    return tuple(Generator.create(**row) for row in table_rows("generators", "catalogues"))
