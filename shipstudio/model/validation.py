"""What the validators of several models require. Each raises `ValueError`, as pydantic expects."""

from collections import Counter
from collections.abc import Collection, Iterable

from shipstudio.translation import _


def require_choice(value: str, choices: Collection[str]) -> None:
    if value not in choices:
        raise ValueError(
            _("'{text}' is not one of {known}").format(text=value[:40], known=", ".join(choices))
        )


def require_distinct(names: Iterable[str], message: str = "") -> None:
    """`message` is translated, and has the field `name`."""
    for name, count in Counter(names).items():
        if count > 1:
            raise ValueError((message or _("the name '{name}' is used twice")).format(name=name))


def require_length(aft_end: float, fore_end: float) -> None:
    if fore_end <= aft_end:
        raise ValueError(_("the fore end must be forward of the aft end"))


def require_breadth(port_side: float, starboard_side: float) -> None:
    if starboard_side <= port_side:
        raise ValueError(_("the starboard side must be to starboard of the port side"))
