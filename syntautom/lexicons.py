"""Opens the lexicon files that a user lays over the shipped ones."""

from collections.abc import Iterable, Sequence
from os import PathLike
from pathlib import Path

from syntautom.base import datafile

SECTIONS = (
    "valences", "prepositions", "links", "readings", "terms", "examples", "words", "classes", "governs",
    "abbreviations", "phrases", "obligatory",
)  # fmt: skip
Overlay = dict[str, datafile.Value]


def load_overlays(paths: Iterable[str | PathLike[str]]) -> list[Overlay]:
    """Each stage reads its own sections; a later file overrides an earlier one."""
    return [datafile.load(Path(path), SECTIONS) for path in paths]


def listed_terms(terms: Sequence[str]) -> list[Overlay]:
    """A lexicon of terms that come from a program. Their places in the list stand for lines."""
    values = [datafile.Value(term, "terms", line) for line, term in enumerate(terms, 1)]
    return [{"terms": datafile.Value(values, "terms", 1)}] if terms else []


def items_of(overlays: Iterable[Overlay], section: str) -> list[datafile.Value]:
    """The members of a section that is a list, from each file in turn."""
    return [value for overlay in overlays if section in overlay for value in overlay[section].items()]
