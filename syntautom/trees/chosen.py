"""The reading that a word ends up with, in the forms in which it is printed."""

from typing import NamedTuple

from syntautom.morphology.lexemes import Sense
from syntautom.morphology.reading import Reading


class Inflection(NamedTuple):
    """Shared by all words with the same properties."""

    properties: frozenset[str]
    features: dict[str, str]
    attributes: tuple[str, ...]
    columns: str  # UPOS, XPOS and FEATS
    slashed: str  # the attributes as the table has them


class Chosen(NamedTuple):
    lemma: str
    inflection: Inflection
    sense: Sense
    reading: Reading
