"""Marking and translating text.

`_("text")` translates now. `N_("text")` only marks text that is defined at import, such as a field's
label; pass it through `_` where it is shown. Put values in with `.format` and named fields.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache

from shipstudio.errors import InputError
from shipstudio.locations import RESOURCES

LANGUAGES = {"en": "English", "id": "Bahasa Indonesia"}

_language: ContextVar[str] = ContextVar("language", default="en")


@cache
def _catalogue(code: str) -> dict[str, str]:
    from babel.messages.pofile import read_po

    with (RESOURCES / "translations" / f"{code}.po").open("rb") as file:
        entries = [entry for entry in read_po(file) if entry.id and entry.string and not entry.fuzzy]
    return {str(entry.id): str(entry.string) for entry in entries}


def _(text: str) -> str:
    code = _language.get()
    return text if code == "en" else _catalogue(code).get(text, text)


def N_(text: str) -> str:
    return text


@contextmanager
def language(code: str) -> Iterator[None]:
    """Translate into another language within this block, on this thread alone."""
    if code not in LANGUAGES:
        raise InputError(
            _("language: '{code}' is not one of {known}").format(code=code, known=", ".join(LANGUAGES))
        )
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)
