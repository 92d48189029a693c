"""What the dictionary and the analyzer say of a word."""

from typing import NamedTuple

from syntautom.morphology.reading import Reading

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
    bundle: "Bundle"
    weight: float = 0  # the price of reading the word as a misspelling


class Bundle:
    """The readings of one lemma for one form. Words that inflect alike share the very same object."""

    __slots__ = ("compiled", "inflections", "readings", "summary")

    def __init__(self, readings: tuple[Reading, ...]) -> None:
        self.readings = readings
        # Later stages keep here what they have made of the readings.
        self.compiled: object = None
        self.summary: object = None
        self.inflections: dict[int, object] = {}
