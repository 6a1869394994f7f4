"""The manual's pages. An address is a file's name, and perhaps a heading: `hull.md#fairing`."""

import re

from shipstudio.locations import MANUAL
from shipstudio.translation import _

INDEX = "index.md"


def read_page(name: str) -> str:
    try:
        return (MANUAL / name).read_text(encoding="utf-8")
    except OSError:
        return _("The page {name} is missing. Install ShipStudio again to restore it.").format(name=name)


def anchor(heading: str) -> str:
    """As GitHub makes it, so that one link serves there and here."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")


def contents() -> dict[str, dict[str, str]]:
    """For each part of the index, the title of each of its pages by name."""
    parts = (part.partition("\n") for part in read_page(INDEX).split("\n## ")[1:])
    return {
        heading: {name: title for title, name in re.findall(r"^\| \[(.+?)\]\((.+?)\)", rows, re.MULTILINE)}
        for heading, _newline, rows in parts
    }
