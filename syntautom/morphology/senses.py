"""What the dictionary and the analyzer say of a word."""

from typing import NamedTuple

from syntautom.morphology.bundles import Bundle

Tag = frozenset[str]  # OpenCorpora's grammemes


class Entry(NamedTuple):
    """A word of the dictionary, with the places in its paradigm that a form may fill."""

    lemma: str
    paradigm: int
    places: tuple[int, ...]


class Sense(NamedTuple):
    lemma: str  # in lower case, as the dictionary has it
    key: str  # the lemma with its optional letters folded
    paradigm: int  # -1 for a word that has none
    bundle: Bundle
    weight: float = 0  # the price of reading the word as a misspelling

    @property
    def headword(self) -> tuple[str, str]:
        """Under which the valence lists know it."""
        return self.key, self.bundle.word_class
