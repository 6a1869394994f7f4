"""A column headed only `Sheer`, which some tables fill with heights and others with half-breadths."""

from collections.abc import Container

import numpy as np

from shipstudio.formats.hulls import headings
from shipstudio.formats.hulls.grid_table import Offsets
from shipstudio.formats.hulls.headings import says
from shipstudio.formats.hulls.reading import Reading
from shipstudio.geometry.curves import Floats
from shipstudio.translation import _


def is_bare_sheer(title: str, group: str) -> bool:
    is_qualified = says(f"{headings.HEIGHT}|{headings.BREADTH}", f"{title} {group}")
    return says("sheer|gunwale", title) and not is_qualified and headings.length_in(title) is None


def place_sheer(
    title: str, breadths: Floats, heights: Floats, roles: Container[str], offsets: Offsets, reading: Reading
) -> None:
    """Adds it to the deck's lines as the one of `breadths` and `heights` that fits, or else leaves it out."""
    is_breadth = "deck y" not in roles and (
        "deck z" in roles or _follows_the_top_waterline(breadths, offsets)
    )
    is_height = "deck z" not in roles and _lies_near_the_top(heights, offsets.z)
    if is_breadth and (not is_height or reading.options.depth):
        offsets.lines["deck y"] = breadths
        reading.note(_("'{text}' was read as half-breadths.").format(text=title))
    elif is_height and not is_breadth:
        offsets.lines["deck z"] = heights
        reading.note(_("'{text}' was read as heights.").format(text=title))
    else:
        message = _("These were left out of the hull: {names}.")
        reading.note(message.format(names=title), "depth" if is_breadth else "")


def _follows_the_top_waterline(breadths: Floats, offsets: Offsets) -> bool:
    known = ~np.isnan(breadths)
    sheer, hull = breadths[known], np.nan_to_num(offsets.y[known]).max(axis=1, initial=0)
    if not hull.any() or (hull.min() < 0.3 * hull.max() and sheer.min() > 0.6 * sheer.max()):
        return False
    return bool(np.median(np.abs(sheer - hull)) < 0.25 * hull.max())


def _lies_near_the_top(heights: Floats, waterlines: Floats) -> bool:
    """A sheer given as its rise above the lowest point of the deck does not."""
    sheer, top = heights[~np.isnan(heights)], waterlines.max()
    return bool(len(sheer) and sheer.min() > 0.5 * max(top, sheer.max()) and sheer.min() < 3 * top)
