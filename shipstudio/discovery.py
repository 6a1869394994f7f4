"""Finding the parts of a package, so that adding a command, a sheet or a workspace is adding a file."""

import importlib
import pkgutil
from typing import Any


def collect(package: str, attribute: str) -> list[Any]:
    """The value of `attribute` in each module of `package` that defines it, by module name."""
    found = pkgutil.iter_modules(importlib.import_module(package).__path__)
    modules = [importlib.import_module(f"{package}.{name}") for name in sorted(info.name for info in found)]
    return [getattr(module, attribute) for module in modules if hasattr(module, attribute)]
