"""The table of offsets and the list of stations of DELFTship and FREE!ship."""

import re

import numpy as np

from shipstudio.errors import InputError
from shipstudio.formats.cells import number_in
from shipstudio.formats.hulls.grid_table import Offsets, fitting_ends, offsets_table
from shipstudio.formats.hulls.reading import Found, Reading, check_station_count
from shipstudio.formats.hulls.section_lists import Frame, check_size, section_list, unit_of, upwards
from shipstudio.geometry import regions
from shipstudio.geometry.curves import Floats
from shipstudio.model.offsets import LONGEST
from shipstudio.translation import _

_STATION = re.compile(r"^\s*Station\s*:?\s*(-?[\d.,]+)\s*$", re.MULTILINE | re.IGNORECASE)


def _number_lines(text: str) -> list[tuple[int, list[str]]]:
    lines = ((number, line.partition("//")[0].split()) for number, line in enumerate(text.split("\n"), 1))
    return [(number, words) for number, words in lines if words]


def _numbers(line: int, words: list[str]) -> list[float]:
    for word in words:
        if number_in(word) is None:
            raise InputError(_("line {line}: '{text}' is not a number").format(line=line, text=word[:40]))
    return [number_in(word) or 0.0 for word in words]


def is_offsets(text: str) -> bool:
    head = [words for _line, words in _number_lines(text[:3000])[:7]]
    is_counts = len(head) == 7 and all(len(words) == 1 and words[0].isdecimal() for words in head)
    return is_counts and all(words[0] in "01" for words in head[2:])


def is_stations(text: str) -> bool:
    return bool(_STATION.search(text[:5000])) and "number of segments" in text[:5000].lower()


def read_offsets(text: str, reading: Reading) -> Found:
    reading.layout = _("DELFTship table of offsets")
    lines = [(line, _numbers(line, words)) for line, words in _number_lines(text)]
    count, promised, has_deck, has_keel, has_aft, has_fore, has_flat = (
        int(row[0]) for _line, row in lines[:7]
    )
    check_station_count(promised)
    first = 11 + has_aft
    last = len(lines) - has_fore
    roles = ["deck z", "deck y"] * has_deck + ["keel z"] * has_keel + ["keel y"] * has_flat
    if last - first < max(promised - 1, 2):
        message = _("the file promises {count} stations and has {found}: it may be cut off")
        raise InputError(message.format(count=promised, found=max(last - first, 0)))
    for index, (line, row) in enumerate(lines[10:], 10):
        wanted = 1 + count + len(roles) if first <= index < last else count
        if len(row) != wanted:
            message = _("line {line} has {found} numbers where {count} are due: the file may be cut off")
            raise InputError(message.format(line=line, found=len(row), count=wanted))
    if last - first != promised:
        reading.note(
            _("The file promises {count} stations and has {found}.").format(
                count=promised, found=last - first
            )
        )

    rows = np.array([row for _line, row in lines[first:last]])
    unit = reading.unit(None, too_large_for_metres=bool(np.ptp(rows[:, 0]) > LONGEST))
    stated = {
        name: row[0] * unit
        for name, (_line, row) in zip(("lpp", "beam", "draft"), lines[7:10], strict=True)
        if row[0] > 0
    }
    rows *= unit
    sign, shift = reading.from_ap(rows[:, 0], stated.get("lpp"))
    offsets = Offsets(
        sign * rows[:, 0] + shift, np.array(lines[10][1]) * unit, np.abs(rows[:, 1 : 1 + count])
    )
    offsets.lines = dict(zip(roles, rows[:, 1 + count :].T, strict=True))
    if has_flat:
        offsets.lines["keel y"] = np.abs(offsets.lines["keel y"])
        reading.note(_("The flat of bottom was taken from the last column. Check the body plan."))
    if has_deck:
        _check_deck(offsets, reading)
    for given, side, index in ((has_aft, "aft", 11), (has_fore, "fore", -1)):
        if given:
            side = side if sign > 0 else {"aft": "fore", "fore": "aft"}[side]
            offsets.ends[side] = fitting_ends(offsets, side, sign * unit * np.array(lines[index][1]) + shift)
    return Found(offsets_table(offsets, reading)[0], stated)


def _check_deck(offsets: Offsets, reading: Reading) -> None:
    """DELFTship gives the highest point of each station, which on a decked model is no deck edge."""
    top = offsets.y[:, np.argmax(offsets.z)]
    heights = offsets.lines["deck z"]
    if np.count_nonzero(offsets.lines["deck y"] < 0.5 * top) > len(top) / 4 and (heights > 0).any():
        height = reading.options.depth or max(float(heights[heights > 0].min()), float(offsets.z.max()))
        offsets.lines.update({"deck y": top, "deck z": np.full(len(top), height)})
        message = _(
            "The file's deck line is not the deck edge. The sides were carried straight up from the top "
            "waterline to {height:.4g} m, so stability at large angles is only indicative."
        )
        reading.note(message.format(height=height), "depth")


def read_stations(text: str, reading: Reading) -> Found:
    reading.layout = _("DELFTship stations")
    _before, *parts = _STATION.split(text)
    check_station_count(len(parts) // 2)
    if "---" in text and not text.rstrip().endswith("---"):
        raise InputError(_("the last station has no end: the file may be cut off"))
    frames, left_out = [], 0
    for position, block in zip(parts[::2], parts[1::2], strict=True):
        pieces, knuckles = [], set()
        for segment in re.split(r"(?i)\bsegment\s+\d+", block)[1:]:
            rows = re.findall(r"(?m)^\s*(-?[\d.,]+)\s+(-?[\d.,]+)(.*)$", segment)
            points = [(number_in(y), number_in(z)) for y, z, _tag in rows]
            if any(None in point for point in points):
                raise InputError(_("station {x} has a point that is not a number").format(x=position))
            piece = np.array(points, float).reshape(-1, 2)
            piece[:, 0] = np.abs(piece[:, 0])
            knuckles |= {
                (y, z)
                for (y, z), row in zip(piece.tolist(), rows, strict=True)
                if "knuckle" in row[2].lower()
            }
            pieces += [piece] if len(piece) else []
        if pieces:
            outline, dropped = _hull_of(_chained(pieces))
            frames.append(Frame(number_in(position) or 0.0, outline, frozenset(knuckles)))
            left_out += dropped
    check_size(frames)
    if left_out:
        message = _(
            "{count} loose outlines on or above the deck, such as deckhouses and masts, were left out."
        )
        reading.note(message.format(count=left_out))
    return Found(section_list(frames, unit_of(frames, None, reading), reading, curved=False))


def _chained(pieces: list[Floats]) -> list[Floats]:
    """Segments that meet end to end away from the centreline are one line."""
    chains: list[Floats] = []
    for piece in pieces:
        for index in reversed(range(len(chains))):
            pairs = ((a, b) for a in (chains[index], chains[index][::-1]) for b in (piece, piece[::-1]))
            if pair := next(
                ((a, b) for a, b in pairs if a[-1, 0] > 0 and np.abs(a[-1] - b[0]).max() < 2e-3), None
            ):
                piece = np.vstack(pair)
                del chains[index]
        chains.append(piece)
    return chains


def _hull_of(pieces: list[Floats]) -> tuple[Floats, int]:
    """The station's one outline, and how many pieces above the deck it leaves out."""
    outlines = [upwards(piece) for piece in pieces]
    main = max(outlines, key=lambda points: np.trapezoid(*points.T))
    deck = main[main[:, 0] >= 0.6 * main[:, 0].max(), 1].max()
    kept = [
        points
        for points, piece in zip(outlines, pieces, strict=True)
        if points is main
        or piece[0, 0] == 0 == piece[-1, 0]
        or points[:, 1].min() < deck - 0.25 * np.ptp(main[:, 1])
    ]
    if len(kept) == 1 or all(points[0, 0] == 0 for points in kept):
        return np.vstack(sorted(kept, key=lambda points: points[0, 1])), len(outlines) - len(kept)
    rings = (np.vstack([(0, p[0, 1]), p, (0, p[-1, 1])]) if p is main else p for p in kept)
    return regions.outline_of(regions.joined(map(regions.region, rings)), main[:, 1]), len(outlines) - len(
        kept
    )
