"""Bring the catalogues up to date with the source: `python -m tests.language.catalogue`.

New texts are added with blank translations, at the top of the file, and texts no longer used are dropped.
"""

import ast
from functools import cache
from pathlib import Path

from babel.messages.pofile import read_po, write_po

import shipstudio
from shipstudio.locations import RESOURCES
from shipstudio.translation import LANGUAGES

PACKAGE = Path(shipstudio.__file__).parent
TRANSLATED = [code for code in LANGUAGES if code != "en"]


def catalogue_path(code):
    return RESOURCES / "translations" / f"{code}.po"


@cache
def modules():
    paths = sorted(PACKAGE.rglob("*.py"))
    return {path.relative_to(PACKAGE).as_posix(): ast.parse(path.read_bytes()) for path in paths}


def is_call(node, *names):
    return isinstance(node, ast.Call) and getattr(node.func, "id", None) in names


@cache
def marked_texts():
    """Each text, and a place where it stands."""
    return {
        node.args[0].value: f"{name}:{node.lineno}"
        for name, tree in modules().items()
        for node in ast.walk(tree)
        if is_call(node, "_", "N_") and isinstance(node.args[0], ast.Constant)
    }


def update(path, texts):
    """Gives the texts that still need a translation."""
    with path.open("rb") as file:
        catalogue = read_po(file)
    old = {entry.id: entry for entry in catalogue if entry.id}
    for text in old:
        catalogue.delete(text)
    done = {text for text in texts if text in old and old[text].string and not old[text].fuzzy}
    for text in sorted(texts, key=lambda text: (text in done, text)):
        entry = catalogue[text] = old.get(text) or catalogue.add(text, "")
        # Babel takes the "% o" of "% of price" for a placeholder, which editors would then insist on.
        entry.flags &= {"fuzzy"}
    with path.open("wb") as file:
        write_po(file, catalogue, width=0, no_location=True)
    return sorted(set(texts) - done)


if __name__ == "__main__":
    for code in TRANSLATED:
        missing = update(catalogue_path(code), marked_texts())
        for text in missing:
            print(f"{marked_texts()[text]}: {text!r}")
        print(f"{catalogue_path(code)}: {len(missing)} of {len(marked_texts())} texts to translate")
