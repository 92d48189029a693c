from collections.abc import Sequence
from pathlib import Path

from syntautom.lexicons import Overlay
from syntautom.morphology.lexemes import Sense as Sense
from syntautom.morphology.lexemes import Spelled
from syntautom.morphology.reading import Reading
from syntautom.morphology.rules import ReadingRules
from syntautom.morphology.wordlists import Classes, Words

class Morphology:
    classes: Classes
    rules: ReadingRules
    words: Words
    def __init__(self, rule_folders: Sequence[Path] = (), overlays: Sequence[Overlay] = ()) -> None: ...
    def senses(self, word: Spelled) -> list[Sense]: ...
    def lemma(self, cleaned: str, sense: Sense, reading: Reading, properties: frozenset[str]) -> str: ...
