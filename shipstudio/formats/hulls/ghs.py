"""GHS geometry files: always in feet, with x positive aft, and straight between their sections."""

import re
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from shipstudio.errors import InputError
from shipstudio.formats.cells import number_in
from shipstudio.formats.hulls.reading import Found, Reading, check_station_count
from shipstudio.formats.hulls.section_lists import Frame, check_size, check_symmetry, section_list
from shipstudio.formats.units import FOOT
from shipstudio.geometry import regions
from shipstudio.geometry.lofting import Lofting
from shipstudio.translation import _

_DISPLACER = 1
_STEP = 0.01
_Lines = list[tuple[int, str]]


@dataclass(frozen=True)
class _Component:
    frames: list[Frame]
    wholes: list[regions.Region]
    adds: bool


def is_geometry(text: str) -> bool:
    return re.search(r"(?m)^\*[ \t]*\n.*\n\s*\d+[ \t]*\n\s*[-+\d.eE]+ *, *\d+", text[:20_000]) is not None


def read_geometry(text: str, reading: Reading) -> Found:
    reading.layout = _("GHS geometry")
    records: dict[str, dict[str, _Lines]] = {"*": {}, "**": {}, "***": {}}
    lines = [
        (number, line.strip())
        for number, line in enumerate(text.split("\n"), 1)
        if line.strip() and line[0] != "\\"
    ]
    starts = [index for index, (_line, words) in enumerate(lines) if index and words.startswith("*")]
    if not any(lines[index][1].startswith("****") for index in starts):
        raise InputError(_("there is no closing line of four asterisks: the file may be cut off"))
    for start, end in pairwise(starts):
        if lines[start][1] in records and end > start + 1:
            records[lines[start][1]][_name(lines[start + 1][1])] = lines[start + 1 : end]

    names = []
    for part in records["***"].values():
        if _numbers(part, 2, 1)[0] == _DISPLACER:
            names += [_name(words) for _line, words in part[6 : 6 + int(_numbers(part, 5, 1)[0])]]
    if not names:
        raise InputError(_("the file has no part that displaces water"))
    if others := sum(_numbers(part, 2, 1)[0] != _DISPLACER for part in records["***"].values()):
        reading.note(_("{count} tanks and windage parts were left out.").format(count=others))
    components = [_component(name, records, reading) for name in names]
    frames = components[0].frames if len(components) == 1 else _combined(components, reading)
    if len(components) == 1:
        check_symmetry(components[0].wholes, reading)
    return Found(section_list(frames, FOOT, reading, bow_first=True, curved=False))


def _name(line: str) -> str:
    return line.partition("\\")[0].strip().upper()


def _numbers(record: _Lines, index: int, count: int) -> list[float]:
    line, words = record[min(index, len(record) - 1)]
    numbers = [
        number for word in re.split(r"[,\s]+", words)[:count] if (number := number_in(word)) is not None
    ]
    if index >= len(record) or len(numbers) < count:
        raise InputError(_("line {line}: {count} numbers are due here").format(line=line, count=count))
    return numbers


def _named(records: dict[str, _Lines], name: str) -> _Lines:
    if name not in records:
        raise InputError(_("'{name}' is used but never defined").format(name=name[:40]))
    return records[name]


def _component(name: str, records: dict[str, dict[str, _Lines]], reading: Reading) -> _Component:
    record = _named(records["**"], name)
    side, effectiveness, origin = _numbers(record, 1, 1)[0], _numbers(record, 2, 1)[0], _numbers(record, 3, 3)
    shape = _named(records["*"], _name(record[min(4, len(record) - 1)][1]))
    if abs(effectiveness) != 1:
        message = _("{name} has an effectiveness of {value:g}, which was taken as whole.")
        reading.note(message.format(name=name, value=effectiveness))
    count = int(_numbers(shape, 1, 1)[0])
    check_station_count(count)
    frames, wholes, at = [], [], 2
    for _section in range(count):
        x, size = _numbers(shape, at, 2)
        points = np.array([_numbers(shape, at + 1 + index, 2) for index in range(max(int(size), 1))])
        at += 1 + len(points)
        points[:, 1] += origin[2]
        if side == 0 and points[:, 0].min() >= 0:
            half = regions.region(np.vstack([(0, points[0, 1]), points, (0, points[-1, 1])]))
            whole = half | regions.moved(half, 0, mirror=True)
        else:
            whole = regions.region(points)
        wholes.append(regions.moved(whole, origin[1], mirror=side < 0))
        frames.append(
            Frame(x + origin[0], regions.outline_of(regions.starboard(wholes[-1]), points[:, 1]), corner=True)
        )
    check_size(frames)
    return _Component(frames, wholes, effectiveness > 0)


def _combined(components: list[_Component], reading: Reading) -> list[Frame]:
    """The union of the components, less those that deduct, at every section of any of them."""
    volumes = np.zeros(2)
    for component in components:
        areas = np.array([(whole.area, regions.starboard(whole).area) for whole in component.wholes])
        volumes += np.abs(np.trapezoid(areas, [frame.x for frame in component.frames], axis=0)) * (
            1 if component.adds else -1
        )
    if abs(2 * volumes[1] - volumes[0]) > 0.005 * abs(volumes[0]):
        reading.note(_("Port and starboard differ. The starboard side was used for both."))
    components = [
        component for component in components if any(f.points[:, 0].any() for f in component.frames)
    ]
    if not components:
        raise InputError(_("every half-breadth is zero, so there is no hull"))
    positions = [sorted(frame.x for frame in component.frames) for component in components]
    every = np.concatenate(positions)
    beyond = np.clip([(x[0] - _STEP, x[-1] + _STEP) for x in positions], every.min(), every.max())
    x = np.unique(np.round(np.append(every, beyond), 6))
    check_station_count(len(x))
    halves = [regions.joined([])] * len(x)
    for component, own in sorted(zip(components, positions, strict=True), key=lambda pair: not pair[0].adds):
        # Lofted on its own, from its first section, in the file's direction.
        local = [Frame(frame.x - own[0], frame.points, corner=True) for frame in component.frames]
        body = Lofting(
            section_list(local, FOOT, Reading(reading.options.create(baseline=0)), curved=False)
        ).sections((x - own[0]) * FOOT)
        for index, (y, z) in enumerate(zip(body.y, body.z, strict=True)):
            piece = regions.region(np.column_stack([y, z]) / FOOT)
            halves[index] = halves[index].union(piece) if component.adds else halves[index].difference(piece)
    heights = np.concatenate([frame.points[:, 1] for frame in components[0].frames])
    return [
        Frame(float(at), regions.outline_of(half.simplify(1e-6), heights), corner=True)
        for at, half in zip(x, halves, strict=True)
    ]
