from collections.abc import Callable

from syntautom.automata.vocabulary import Entry
from syntautom.morphology.analyzer import Morphology
from syntautom.trees.chosen import Chosen, Inflection

class Chooser:
    def __init__(
        self, morphology: Morphology, kind: type[Chosen], inflect: Callable[[str, frozenset[str]], Inflection]
    ) -> None: ...
    def all(self, entries: list[Entry], codes: list[int]) -> list[Chosen]: ...
    def one(self, entry: Entry, code: int) -> Chosen: ...
