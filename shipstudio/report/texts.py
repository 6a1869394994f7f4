"""Making any text safe for each place in a workbook, so that it stays text and the file stays valid."""

import re
from collections.abc import Collection

_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LONGEST_WORKSHEET_NAME = 31
_LONGEST_IN_MARGIN = 90


def cell_text(text: str) -> str:
    plain = _UNPRINTABLE.sub(" ", text.replace("\r\n", "\n"))
    # XlsxWriter takes <r>…</r> for ready-made XML.
    return plain + " " if plain.startswith("<r>") else plain


def one_line(text: str) -> str:
    return " ".join(cell_text(text).split())


def chart_text(text: str) -> str:
    """XlsxWriter takes a title such as `Go!A1` for a reference, unless something follows the `!`."""
    return one_line(text).replace("!", "!\u200b")


def margin_text(text: str) -> str:
    """For a header or footer, where `&` starts a code and all parts together hold 255 characters."""
    line = one_line(text)
    for length in range(len(line), -1, -1):
        # XlsxWriter reads even an escaped &G as a picture, so bold is switched on and off in between.
        escaped = re.sub(r"&(?=[G\[])", "&&B&B", line[:length].replace("&", "&&"))
        if len(escaped.encode("utf-16-le")) <= 2 * _LONGEST_IN_MARGIN:
            break
    # The font comes last, or a name that starts with a digit would be read as part of the size.
    return '&9&"Calibri,Regular"' + escaped + ("…" if length < len(line) else "")


def worksheet_name(wanted: str, taken: Collection[str]) -> str:
    """A name that Excel accepts, cut between words, and unlike any that is `taken`."""
    plain = one_line(re.sub(r"[\[\]:*?/\\!\U00010000-\U0010ffff]", " ", wanted)).replace("'", "’") or "_"
    used = {name.lower() for name in taken} | {"history"}
    count = 1
    while True:
        ending = f" ({count})" if count > 1 else ""
        room = _LONGEST_WORKSHEET_NAME - len(ending)
        name = plain
        if len(name) > room:
            words = name[:room].rpartition(" ")[0]
            name = (words if len(words) > room // 2 else name[: room - 1]) + "…"
        if (name + ending).lower() not in used:
            return name + ending
        count += 1
