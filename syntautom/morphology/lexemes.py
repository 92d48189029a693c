"""What the dictionary and the analyzer say of a word."""

from typing import NamedTuple

from syntautom.morphology.bundles import Bundle as Bundle

Tag = frozenset[str]  # OpenCorpora's grammemes


class Lexeme(NamedTuple):
    """A lemma, with the places that the word may have in one paradigm."""

    lemma: str
    paradigm: int
    places: tuple[int, ...]


class Spelled(NamedTuple):
    cleaned: str  # in its own letter case
    key: str
    shape: str
    known: bool
    lexemes: list[Lexeme]


class Sense(NamedTuple):
    lemma: str  # in lower case, as the dictionary has it
    key: str  # the lemma with its optional letters folded
    paradigm: int  # -1 for a word that has none
    bundle: Bundle
    weight: float = 0  # the price of reading the word as a misspelling
