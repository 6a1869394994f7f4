"""The lines of the building cost, and which of them each percentage is taken of."""

from collections.abc import Sequence
from graphlib import CycleError, TopologicalSorter
from typing import Literal, Self

from pydantic import model_validator

from shipstudio.model.base import Model, field
from shipstudio.model.money import MOST_MONEY, currency_field, money
from shipstudio.model.validation import require_choice
from shipstudio.translation import N_, _

GROUPS = {
    "structure": N_("Structure"),
    "outfit": N_("Outfit"),
    "machinery": N_("Machinery"),
    "electrical": N_("Electrical"),
    "equipment": N_("Special equipment"),
    "construction": N_("Construction and labour"),
    "additions": N_("Profit, inflation and tax"),
    "owner": N_("Owner's costs"),
}
# Each subtotal is the sum of this many groups, from the first.
SUBTOTALS = {"items": 5, "building": 6, "price": 7, "total": 8}

BASES = {
    "typed": N_("Typed quantity"),
    "steel_t": N_("Steel, t"),
    "steel_kg": N_("Steel, kg"),
    "outfit_t": N_("Outfit, t"),
    "machinery_t": N_("Machinery, t"),
    "lightship_t": N_("Lightship, t"),
    "installed_kw": N_("Installed power, kW"),
    "installed_hp": N_("Installed power, hp"),
    "engine_prices": N_("% of engines' list price"),
    "generator_prices": N_("% of generators' list price"),
    "persons": N_("Persons on board"),
    "crew": N_("Crew"),
    "passengers": N_("Passengers"),
    "of_lines": N_("% of named lines"),
    "of_items": N_("% of all items"),
    "of_building": N_("% of building cost"),
    "of_price": N_("% of price"),
}
STEEL_RATES = {
    "fixed": N_("Fixed"),
    "block": N_("Varies with Cb"),
    "danckwardt": N_("Danckwardt"),
}


class CostLine(Model):
    name: str = field(N_("Name"), min_length=1, max_length=120)
    group: str = field(N_("Group"), default="outfit", choices=GROUPS)
    basis: str = field(N_("Basis"), default="typed", choices=BASES, hint=N_("What the rate is multiplied by"))
    quantity: float | None = field(
        N_("Quantity"),
        default=None,
        decimals=0,
        ge=0,
        le=MOST_MONEY,
        hint=N_("Leave blank for the design's, or for a lump sum. On a linked line it is an override."),
    )
    unit: str = field(N_("Unit"), default="", max_length=16, hint=N_("Of a typed quantity"))
    rate: float = money(
        N_("Unit price"), hint=N_("Or the percentage. A discount is negative."), least=-MOST_MONEY
    )
    currency: str = currency_field()
    of: str = field(N_("Of lines"), default="", max_length=2000, hint=N_("Their names, parted by semicolons"))

    @property
    def is_share(self) -> bool:
        """Whether it is a percentage of other lines."""
        return self.basis.startswith("of_")

    @property
    def is_percentage(self) -> bool:
        return self.is_share or self.basis.endswith("_prices")

    @property
    def named_lines(self) -> list[str]:
        return list(dict.fromkeys(name.strip() for name in self.of.split(";") if name.strip()))

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        require_choice(self.group, GROUPS)
        require_choice(self.basis, BASES)
        if self.is_percentage and self.quantity is not None:
            raise ValueError(_("a percentage has no quantity; type it as the unit price"))
        if self.named_lines and self.basis != "of_lines":
            raise ValueError(_("only a percentage of named lines can name other lines"))
        return self


class SteelRate(Model):
    """How the rate of every line that is linked to the steel follows the design."""

    method: Literal["fixed", "block", "danckwardt"] = field(
        N_("Steel rate"), default="fixed", choices=STEEL_RATES
    )
    reference_cb: float = field(N_("Cb (Lwl) at which the rate holds"), default=0.8, gt=0, le=1)
    slope: float = field(
        N_("Rise for a finer hull"),
        default=0.33,
        decimals=2,
        ge=-1,
        le=5,
        hint=N_("Rate × (1 + rise × (reference Cb − Cb))"),
    )
    reference_mass: float = field(
        N_("Steel at which the rate holds"),
        "t",
        default=1000.0,
        decimals=0,
        gt=0,
        le=1e6,
        hint=N_("Rate × (steel / this)^−0.125. With 1 t, the rate is Danckwardt's constant."),
    )


def groups_in(subtotal: str) -> list[str]:
    return list(GROUPS)[: SUBTOTALS[subtotal]]


def shares_in_order(lines: Sequence[CostLine]) -> dict[int, list[int]]:
    """The rows that are percentages, each after those that it needs, with the rows that it is taken of."""
    rows = {line.name.strip(): row for row, line in enumerate(lines)}
    bases: dict[int, list[int]] = {}
    for row, line in enumerate(lines):
        if line.basis == "of_lines":
            for name in line.named_lines:
                if name not in rows:
                    message = _("'{line}' is a percentage of '{name}', but there is no such line")
                    raise ValueError(message.format(line=line.name, name=name))
            bases[row] = [rows[name] for name in line.named_lines]
        elif line.is_share:
            groups = groups_in(line.basis.removeprefix("of_"))
            bases[row] = [at for at, other in enumerate(lines) if other.group in groups]
    try:
        return {row: bases[row] for row in TopologicalSorter(bases).static_order() if row in bases}
    except CycleError as error:
        circle = " → ".join(lines[row].name for row in reversed(error.args[1]))
        message = _("a line cannot be a percentage of a sum that it is part of: {circle}")
        raise ValueError(message.format(circle=circle)) from error
