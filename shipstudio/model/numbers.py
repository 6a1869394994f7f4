"""Numbers as people type them, and as they are shown."""

import math
import re

from shipstudio.errors import InputError
from shipstudio.translation import _

LONGEST_LIST = 10_000

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_GROUPED = re.compile(r"[+-]?\d{1,3}(?P<mark>[., ])\d{3}((?P=mark)\d{3})*(?P<fraction>(?!(?P=mark))[.,]\d*)?")
EITHER_WAY = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
"""A number whose mark could as well part thousands as decimals."""
_RUPIAH = re.compile(r"(?:rp\.?|idr)? ?([-+]?\d[\d., ]*?)(?:[.,]-)?", re.IGNORECASE)
_LONG = re.compile(r"(-?\d{5,})(\.\d*)?")
THIN_SPACE = "\u202f"


def parse_number(text: str) -> float:
    """Read a number with a decimal point or comma.

    A lone mark is always the decimal one, so `1,500` is 1.5. Thousands marks count only where
    they cannot be mistaken: `1 500`, `1.500,0`, `1,500,000`.
    """
    plain = " ".join(text.split()).replace("−", "-")
    grouped = _GROUPED.fullmatch(plain)
    if grouped and (grouped["fraction"] or grouped["mark"] == " " or plain.count(grouped["mark"]) > 1):
        plain = plain.replace(grouped["mark"], "")
    plain = plain.replace(",", ".")
    if not _NUMBER.fullmatch(plain) or not math.isfinite(float(plain)):
        raise InputError(_("'{text}' is not a number").format(text=" ".join(text.split())[:40]))
    return float(plain)


def without_rupiah_signs(text: str) -> str:
    """`Rp 16.000,-` as `16.000`. Any other text stays as it is."""
    found = _RUPIAH.fullmatch(" ".join(text.split()))
    return found[1] if found else text


def parse_amount(text: str, *, rupiah: bool = False) -> float:
    """Read a number that may well be in the thousands, such as a price.

    `16.000` is sixteen thousand in `rupiah`, which nobody writes to three decimals. Otherwise it is refused.
    """
    # Digits typed into a number on show leave its spaces in the wrong places.
    plain = text.replace(THIN_SPACE, "").strip().replace("−", "-")
    plain = without_rupiah_signs(plain) if rupiah else plain
    if not EITHER_WAY.fullmatch(plain):
        return parse_number(plain)
    whole = re.sub("[.,]", "", plain)
    if rupiah:
        return float(whole)
    message = _("'{text}' can be read in two ways: type {whole} for thousands, or {fraction} for decimals")
    raise InputError(message.format(text=plain, whole=whole, fraction=plain + "0"))


def exact_text(value: float) -> str:
    """With a decimal point that no reader can take for a thousands mark."""
    text = repr(value).removesuffix(".0")
    return text + "0" if EITHER_WAY.fullmatch(text) else text


def parse_list(text: str) -> list[float]:
    """Read `1,2,3`, or `start:stop:step` with the stop included. `1,5;2,5` allows decimal commas."""
    if ":" not in text:
        return [parse_number(part) for part in text.split(";" if ";" in text else ",")]
    parts = text.split(":")
    if len(parts) != 3:
        raise InputError(_("'{text}' is not start:stop:step").format(text=text))
    start, stop, step = (parse_number(part) for part in parts)
    if step == 0 or (stop - start) / step < 0:
        raise InputError(_("'{text}' never reaches its stop").format(text=text))
    steps = (stop - start) / step
    if steps >= LONGEST_LIST:
        raise InputError(_("'{text}' gives more than {most} values").format(text=text, most=LONGEST_LIST))
    return [round(start + index * step, 12) for index in range(math.floor(steps + 1e-9) + 1)]


def format_number(value: float | None, decimals: int) -> str:
    """Fixed decimals with a point; a dash where there is no value, and never `-0.000`."""
    if value is None or not math.isfinite(value):
        return "–"
    return f"{value:z.{decimals}f}"


def group_digits(text: str) -> str:
    """A number from 10 000 up with spaces between its thousands, which read the same in every country."""
    found = _LONG.fullmatch(text)
    return re.sub(r"(?<=\d)(?=(\d{3})+$)", THIN_SPACE, found[1]) + (found[2] or "") if found else text


def format_grouped(value: float | None, decimals: int) -> str:
    """For reading, not for files."""
    return group_digits(format_number(value, decimals))


def finite_or_none(value: float) -> float | None:
    """A value for JSON and scripts, which have no use for NaN."""
    return float(value) + 0.0 if math.isfinite(value) else None


def round_step(size: float) -> float:
    """The largest of 1, 2, 2.5 and 5 times a power of ten that is not above `size`."""
    decade = 10.0 ** math.floor(math.log10(size) + 1e-9)
    return max(step * decade for step in (1, 2, 2.5, 5) if step * decade <= size * (1 + 1e-8))
