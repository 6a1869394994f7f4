"""The design: every input there is. An edit makes a new one."""

from shipstudio.model.base import Model, field
from shipstudio.model.hull import Hull
from shipstudio.translation import N_

SEA_WATER = 1.025


class Design(Model):
    name: str = field(N_("Name"), default="", max_length=200)
    description: str = field(N_("Description"), default="", max_length=10_000, multiline=True)
    water_density: float = field(N_("Water density"), "t/m³", default=SEA_WATER, ge=0.5, le=2)
    shell_thickness: float = field(
        N_("Mean shell thickness"),
        "mm",
        default=0.0,
        decimals=1,
        ge=0,
        le=200,
        hint=N_("Adds wetted area × thickness to the displacement with shell"),
    )
    hull: Hull = field(N_("Hull"))
