"""Finding room for boxes on a sheet."""

from collections.abc import Callable, Iterable, Sequence

from shipstudio.drawings.extents import Box

GAP = 4.0
Size = tuple[float, float]
# Boxes gather along the foot of the sheet, or up its right side.
_WAYS: tuple[Callable[[Box], Size], ...] = (
    lambda room: (room[1], -room[2]),
    lambda room: (-room[2], room[1]),
)


def free_rooms(area: Box, taken: Iterable[Box]) -> list[Box]:
    """Every largest rectangle of `area` that keeps a gap from what is taken. They overlap each other."""
    rooms = [area]
    for box in taken:
        left, bottom, right, top = box[0] - GAP, box[1] - GAP, box[2] + GAP, box[3] + GAP
        parts: set[Box] = set()
        for a, b, c, d in rooms:
            if left >= c or right <= a or bottom >= d or top <= b:
                parts.add((a, b, c, d))
            else:
                parts |= {(a, b, left, d), (right, b, c, d), (a, b, c, bottom), (a, top, c, d)}
        real = sorted(part for part in parts if part[2] > part[0] and part[3] > part[1])
        rooms = [part for part in real if not any(other != part and holds(other, part) for other in real)]
    return rooms


def holds(outer: Box, inner: Box) -> bool:
    return min(inner[0] - outer[0], inner[1] - outer[1], outer[2] - inner[2], outer[3] - inner[3]) > -1e-6


def pack(area: Box, taken: Box, sizes: Sequence[Size]) -> list[Box] | None:
    """A place for each size, in the order given, or None if they do not all fit."""
    # Most scales that are tried are far too large, and fail here at no cost.
    if any(width > area[2] - area[0] or height > area[3] - area[1] for width, height in sizes):
        return None
    for way in _WAYS:
        boxes: list[Box] = []
        for width, height in sizes:
            rooms = free_rooms(area, [taken, *boxes])
            fitting = [room for room in rooms if room[2] - room[0] >= width and room[3] - room[1] >= height]
            if not fitting:
                break
            _left, bottom, right, _top = min(fitting, key=way)
            boxes.append((right - width, bottom, right, bottom + height))
        else:
            return boxes
    return None
