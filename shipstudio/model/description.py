"""A design's description: the words for the appendix's cover, and then notes that are not printed."""

import re

RULE = "---"
"""A line that starts so begins the notes."""


def cover_and_notes(description: str) -> tuple[str, str]:
    """The notes come with their rule."""
    rule = re.search(f"^{RULE}", description, re.MULTILINE)
    start = rule.start() if rule else len(description)
    return description[:start].strip(), description[start:]


def with_cover(description: str, cover: str) -> str:
    before, notes = cover_and_notes(description)
    return description if cover.strip() == before else f"{cover.strip()}\n{notes}".strip()
