from collections.abc import Container
from dataclasses import dataclass
from typing import NamedTuple

from syntautom.morphology.analyzer import Morphology
from syntautom.morphology.reading import Reading
from syntautom.morphology.senses import Sense
from syntautom.words.tokens import Token

@dataclass(frozen=True)
class Inflection:
    reading: Reading
    properties: frozenset[str]
    features: dict[str, str]
    attributes: tuple[str, ...]
    columns: str  # UPOS, XPOS and FEATS
    subtype: int = 0  # its relation, as a place in PRINTED_RELATIONS, if it has a subtype that the path lacks
    in_context: tuple[int, ...] = ()

class Chosen(NamedTuple):
    lemma: str
    inflection: Inflection
    sense: Sense
    reading: Reading
    code: int
    rivals: tuple[int, ...]  # the codes of the homonyms that could stand in its place

class Chooser:
    def __init__(self, morphology: Morphology, contested: Container[str]) -> None: ...
    def one(self, token: Token, code: int) -> Chosen: ...
    def every(self, token: Token) -> list[Chosen]: ...
