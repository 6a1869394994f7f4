"""A made-up language with no Latin letters, in which any English word that shows was never translated."""

import re
import string
from contextlib import contextmanager
from functools import cache
from unittest import mock

from shipstudio import translation
from tests.language.catalogue import marked_texts

_CYRILLIC = str.maketrans(string.ascii_letters, 2 * "абцдефгхийклмнопщрстувшжыз")
_WORD = re.compile(r"(?<![\w/])[A-Za-z][a-z]{2,}(?![\w/])")
# The same in every language: units and functions.
_UNIVERSAL = {"rpm", "rad", "sin", "cos", "tan", "min", "max", "log", "lux", "xlsx", "csv"}


@contextmanager
def pseudo_language():
    """It stands in for Indonesian."""
    made_up = {
        text: "".join(p if p[:1] == "{" else p.translate(_CYRILLIC) for p in re.split(r"(\{.*?\})", text))
        for text in marked_texts()
    }
    translation._from_english.cache_clear()
    translation._templates.cache_clear()
    with mock.patch.object(translation, "_catalogue", lambda code: made_up):
        yield
    translation._from_english.cache_clear()
    translation._templates.cache_clear()


@cache
def _english():
    words = {word for text in marked_texts() for word in _WORD.findall(re.sub(r"\{.*?\}", "", text))}
    return {word for word in words if word.islower()} - _UNIVERSAL


def _texts_in(value):
    if isinstance(value, str):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from _texts_in(item)
    elif hasattr(type(value), "model_fields"):
        for name, field in type(value).model_fields.items():
            # A choice is stored as an English key, which must not be shown.
            if not (field.json_schema_extra or {}).get("choices"):
                yield from _texts_in(getattr(value, name))


def in_english(texts, *users_own):
    """Those with an English word, other than in the names and notes that these designs or rows hold."""
    own = {line for text in _texts_in(users_own) for line in text.splitlines() if line}
    theirs = re.compile("|".join(rf"(?<!\w){re.escape(t)}(?!\w)" for t in sorted(own, key=len, reverse=True)))
    return sorted(
        text for text in set(texts) if _english() & {w.lower() for w in _WORD.findall(theirs.sub("", text))}
    )
