"""What the words and labels around a table of offsets mean, in English and Indonesian."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from shipstudio.formats.cells import Cell, Cells, is_ambiguous, number_in
from shipstudio.formats.units import LENGTHS, is_unit, length_unit, plain, without_length_unit

STATION = (
    r"\b(st|stn|sta|stations?|stasiun|frames?|fr|gading|gd|ord|ordinates?|sections?|sec|estacao)(?![a-z])"
)
POSITION = r"\b(x|pos|position|posisi|distance|dist|jarak|longitudinal|from)\b"
WATERLINE = r"\b(w\.?l|water ?lines?|la|ga|garis air|z|sarat|drau?[gf]h?t)(?![a-z])"
HEIGHT = r"\b(heights?|ht|tinggi|ketinggian|z|above)\b"
BREADTH = r"\b(half|breadths?|hb|lebar|y|beam|offsets?)\b"
FRAME = r"frame|gading|\bfr\b"
FROM_FP = r"\b(from|aft of|abaft|dari) (the )?(f\.?p\b|bow|stem|fore|forward|haluan)"
FRACTION = r"fraction|non.?dimension|ratio|\b[xyz] ?(/|over) ?\(?[lbtd]|%|percent|persen"

_NUMBER = r"[-+]?(?:\d+(?:[.,]\d+)*|[.,]\d+)(?:e[-+]?\d+)?"
_VULGAR = {"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "−": "-"}
_PERPENDICULAR = re.compile(r"\b([af])\.? ?p\b\.?")
_MIDSHIPS = r"\ba?mid ?ships?\b|[⊗¤]"
_BASELINE = re.compile(r"\b(b\.?l|base( ?line)?|(garis )?dasar)\b")
_DESIGN_WATERLINE = re.compile(r"\b([dlc]wl)(?![a-z])")
_PARTICULARS = {
    "waterline_spacing": r"(?:wl|water ?lines?) (?:spacing|interval)|jarak (?:antar )?(?:wl|garis air)",
    "station_spacing": r"station (?:spacing|interval)|jarak (?:antar )?(?:station|stasiun)",
    "frame_spacing": r"frame (?:spacing|interval)|jarak (?:antar )?gading",
    "spacing": r"hull spacing",
    "aft_end": r"cross-deck aft end",
    "fore_end": r"cross-deck fore end",
    "wet_deck_height": r"wet deck height",
    "camber": r"camber",
    "lpp": r"lpp|lbp|length b(?:etween perpendiculars|\.?p\.?)",
    "length": r"length(?: local)?|panjang(?: kapal)?|l(?=\s*[=:]|\t)",
    "beam": r"beam|breadth|lebar(?: kapal)?|b(?=\s*[=:]|\t)",
    "draft": r"draft|draught|sarat(?: air| kapal)?|t(?=\s*[=:]|\t)",
    "depth": r"depth|tinggi(?: kapal| geladak)?|h(?=\s*[=:]|\t)",
}
_STATEMENT = re.compile(
    r"(?<![\w/])(?P<other>(?:half|setengah|overall|waterline|total|extreme|air|1/2)[\s-])?(?:"
    + "|".join(f"(?P<{name}>{words})".replace(" ", r"\s") for name, words in _PARTICULARS.items())
    + r")\)?(?:\smou?lded)?(?P<between>(?:\s*(?:[(\[]\w{1,4}[)\]]|[=:]|\b(?:lpp|[lbthd])\b))*)"
    + rf"\s*(?P<value>{_NUMBER})(?![\d/])\s*(?P<unit>[a-z]*)"
)


@dataclass(frozen=True)
class StationLabel:
    values: tuple[float, ...]
    """Several for a row that stands for several stations; none for a bare AP, FP or midships."""
    perpendicular: str = ""
    named: bool = False
    unit: str | None = None
    of_length: bool = False


@dataclass(frozen=True)
class WaterlineLabel:
    value: float | None
    """None for a design waterline with no figure."""
    named: bool = False
    is_height: bool = False
    """Whether it says that it is a height, and not the waterline's number."""
    unit: str | None = None
    of_draft: bool = False
    is_design: bool = False
    is_letter: bool = False


def says(pattern: str, text: str) -> bool:
    return re.search(pattern, plain(text)) is not None


def _prepared(text: str) -> str:
    return plain(text[:80].translate(str.maketrans(_VULGAR)))


@lru_cache(maxsize=8192)
def station_label(cell: Cell) -> StationLabel | None:
    if isinstance(cell, float):
        return StationLabel((cell,))
    text = _prepared(cell)
    if (share := percentage(text)) is not None:
        return StationLabel((share,), named=True, of_length=True)
    # A station's number with its position after it, such as `St 3 (x = 9 m)`.
    if both := re.fullmatch(rf".*\w[ ,(]+(?:x ?= ?)?({_NUMBER} ?(?:m|mm|ft))\)?", text):
        text = both[1] if re.search(r"[(=]", text) else text
    mark = _PERPENDICULAR.search(text)
    rest, words = re.subn(rf"({STATION}|\bno\b|#|^s(?=\d))(\.|-(?=\d))?", " ", _PERPENDICULAR.sub(" ", text))
    rest = re.sub(rf"^x ?=?|{_MIDSHIPS}|[()\[\]=:]", " ", without_length_unit(rest))
    rest = " ".join(rest.split()).strip("/ ")
    values: tuple[float, ...] = ()
    if (number := number_in(rest)) is not None:
        values = (number,)
    elif part := re.fullmatch(r"(-?)(?:(\d+)[ -])?(\d+)/([1-9]\d*)", rest):
        values = ((-1 if part[1] else 1) * (int(part[2] or 0) + int(part[3]) / int(part[4])),)
    elif span := re.fullmatch(r"(\d{1,3}) ?(?:-|–|~|to|s/d|s\.d\.?) ?(\d{1,3})", rest):
        values = tuple(map(float, range(int(span[1]), int(span[2]) + 1)))
    elif re.fullmatch(r"\d+( ?[,;&] ?\d+)+", rest):
        values = tuple(map(float, re.findall(r"\d+", rest)))
    if not values and (rest or not (mark or re.search(_MIDSHIPS, text))):
        return None
    return StationLabel(
        values, mark[1] if mark else "", bool(words or mark) or len(values) > 1, length_unit(text)
    )


@lru_cache(maxsize=8192)
def waterline_label(cell: Cell) -> WaterlineLabel | None:
    if isinstance(cell, float):
        return WaterlineLabel(cell)
    if (number := number_in(cell)) is not None:
        return WaterlineLabel(number)
    text = re.sub(r"(?<=[a-y])[-.](?=\d)|(?<=[a-y]) - ", " ", _prepared(cell))
    text = re.sub(r"(?<=\d)'(?![ -]*\d)", " ft", text)
    text = re.sub(r"\b(a\.?b\.?l?|above (the )?(b\.?l|base( ?line)?))(?![a-z])\.?", " height ", text)
    if re.fullmatch(r"b\.?l\.? ?[1-9]\d?", text):
        return None  # A buttock line.
    numbers = [number_in(word) for word in re.findall(_NUMBER, text)]
    if len(numbers) == 2 and re.search(rf"\d.*{WATERLINE} ?\d+\)?$", text):
        numbers.reverse()  # The height comes before the waterline's number.
    is_design, is_base = bool(_DESIGN_WATERLINE.search(text)), bool(_BASELINE.search(text))
    rest = _BASELINE.sub(" ", _DESIGN_WATERLINE.sub(" ", without_length_unit(re.sub(_NUMBER, " ", text))))
    if length_unit(text) or "=" in text:
        rest = re.sub(r"(?<=wl )[a-z]\b", "", rest)
    rest = re.sub(rf"{WATERLINE}|{BREADTH}|\b(at|no|[dht]|height|tinggi)\b|[-=:.%@()\[\]/ ]", "", rest)
    if rest or None in numbers or len(numbers) > 2 or not (numbers or is_design or is_base):
        return None
    value = numbers[-1] if numbers else 0.0 if is_base else None
    if value is not None and "%" in text:
        value /= 100
    unit, of_draft = length_unit(text), bool(re.search(r"\d ?(t\b|%)", text))
    is_height = bool(unit) or of_draft or len(numbers) == 2 or says(r"=|\b(z|height|tinggi)(?![a-z])", text)
    return WaterlineLabel(value, not unit or says(WATERLINE, text), is_height, unit, of_draft, is_design)


def percentage(text: str) -> float | None:
    """`45%` as 0.45."""
    number = number_in(text[:-1].strip()) if text.endswith("%") else None
    return None if number is None else number / 100


def letter_number(cell: Cell) -> int | None:
    """1 for `A` or `WL A`. The last letters are left to x, y and z."""
    found = re.fullmatch(r"(?i)(?:(?:w\.?l|ga|water ?line|garis air)[-. ]*)?([a-w])", str(cell))
    return ord(found[1].lower()) - ord("a") + 1 if found else None


def line_role(own: str, group: str) -> str | None:
    """For a column that is no waterline: `deck y`, `keel z`, `chine2 y`, `knuckles` and the like."""
    own, group = re.sub(r"^([yz])(?=deck|keel|chine)", r"\1 ", plain(own)), plain(group)
    if own in ("knuckles", "corner"):
        return own
    if re.search(r"flat of bottom|\bfob\b|half siding", own):
        return "keel y"
    if re.search(r"fore?c|akil|poop|kimbul|bulwark|kubu|cent(er|re)|\bcl\b|camber", own):
        return None
    lines = {
        "deck": r"deck|geladak|\bdek\b|sheer|gunwale",
        "keel": r"keel|lunas|contour|profile|rabbet",
        "chine": "chine",
    }
    line = next((name for name, words in lines.items() if re.search(words, own)), None)
    if line is None:
        return None
    measures = [
        axis for text in (own, group) for axis, words in (("z", HEIGHT), ("y", BREADTH)) if says(words, text)
    ]
    number = "".join(re.findall(r"\d", own)) if line == "chine" else ""
    return f"{line}{number} {measures[0] if measures else 'z' if line == 'keel' else 'y'}"


def length_in(text: str) -> float | None:
    """The metres in a heading such as `Deck (6.5 m)`."""
    found = re.search(rf"[(=] ?({_NUMBER}) ?(m|ft)\b", plain(text))
    return (number_in(found[1]) or 0) * LENGTHS[found[2]] if found else None


def row_role(text: str) -> str | None:
    """For a row that is no station: a multiplier for each waterline, or where each one ends."""
    roles = {
        "multiplier": r"^max\.? ?(bm|beam|breadth|half)",
        "aft": r"\b(stern|aft|buritan)\b",
        "fore": r"\b(stem|bow|fore|forward|fwd|haluan)\b",
    }
    return next((role for role, words in roles.items() if says(words, text)), None)


def particulars(lines: Iterable[str], unit: str | None = None) -> dict[str, float]:
    """Figures such as `Lpp = 41.4 m`, in metres. Each line has its cells joined by tabs."""
    found: dict[str, float] = {}
    for line in lines:
        for match in _STATEMENT.finditer("\t".join(map(plain, line[:2000].split("\t")))):
            value = number_in(match["value"])
            if value and not match["other"] and not re.search(r"oa|wl|max|ext", match["between"]):
                given = length_unit(match["unit"]) or length_unit(match["between"])
                if given == "mm" and is_ambiguous(match["value"]):
                    value *= 1000
                size = LENGTHS[given or ("ft" if unit == "ft" else "mm" if value > 500 else "m")]
                found.setdefault(next(name for name in _PARTICULARS if match[name]), value * size)
    if "length" in found:
        found.setdefault("lpp", found.pop("length"))
    return {name: value for name, value in found.items() if value > 0 or name.endswith("_end")}


def particulars_under(cells: Cells, row: int) -> str | None:
    """A row of names with one row of values beneath, and perhaps one of units, as a line of statements."""
    columns = [column for column in range(40) if cells.text((row, column))[:1].isalpha()]
    has_units = any(is_unit(cells.text((row + 1, column)).strip("()[]")) for column in columns)
    statements = []
    for column in columns:
        name, value = plain(cells.text((row, column))), cells.text((row + 1 + has_units, column))
        unit = length_unit(f"{name} {cells.text((row + 1, column))}") or ""
        if re.fullmatch(rf"{_NUMBER} ?[a-z]*", value):
            statements.append(f"{without_length_unit(name)}\t{without_length_unit(value)} {unit}")
    line = "\t;\t".join(statements)
    found = particulars([line])
    return line if len(found) > 1 or ("lpp" in found and says(r"\bl[pb]p\b", line)) else None


def unit_in_titles(lines: Iterable[str]) -> str | None:
    """The unit that titles and notes name, leaving aside those of particulars and other figures."""
    for line in lines:
        text = _STATEMENT.sub(" ", "\t".join(map(plain, line[:2000].split("\t"))))
        if unit := length_unit(re.sub(r"\d\s*[a-z]+|\bm\.? ?[vt]\b|\bm\.", " ", text)):
            return unit
    return None
