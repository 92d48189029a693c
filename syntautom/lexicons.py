"""Opens the lexicon files that a user lays over the shipped ones."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from syntautom.base import datafile

SECTIONS = (
    "valences", "prepositions", "links", "readings", "terms", "examples", "words", "classes", "governs",
    "abbreviations", "phrases",
)  # fmt: skip
Overlay = dict[str, datafile.Value]


def load_overlays(paths: Iterable[str | PathLike[str]]) -> list[Overlay]:
    """Each stage reads its own sections; a later file overrides an earlier one."""
    return [datafile.load(Path(path), SECTIONS) for path in paths]


def items_of(overlays: Iterable[Overlay], section: str) -> list[datafile.Value]:
    """The members of a section that is a list, from each file in turn."""
    return [value for overlay in overlays if section in overlay for value in overlay[section].items()]
