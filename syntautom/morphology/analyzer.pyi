from collections.abc import Sequence
from pathlib import Path

from syntautom.lexicons import Overlay
from syntautom.morphology.rules import ReadingRules
from syntautom.morphology.senses import Sense
from syntautom.morphology.spelled import Spelled
from syntautom.morphology.wordlists import Classes, Words

class Morphology:
    classes: Classes
    rules: ReadingRules
    words: Words
    def __init__(self, rule_folders: Sequence[Path] = (), overlays: Sequence[Overlay] = ()) -> None: ...
    def senses(self, word: Spelled) -> list[Sense]: ...
