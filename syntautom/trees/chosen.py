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
    in_context: tuple[int, ...] = ()  # the rules that may give it more properties in a tree
    subtype: int = 0  # its relation, as a place in PRINTED_RELATIONS, if it has a subtype that the path lacks


class Chosen(NamedTuple):
    lemma: str
    inflection: Inflection
    sense: Sense
    reading: Reading
    rivals: tuple[int, ...] = ()  # the codes of the homonyms that could stand in its place
