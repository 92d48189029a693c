from collections.abc import Callable

from syntautom.analysis.chosen import Chosen, Inflection
from syntautom.automata.entries import Entry
from syntautom.morphology.analyzer import Morphology

class Chooser:
    def __init__(
        self, morphology: Morphology, kind: type[Chosen], inflect: Callable[[str, frozenset[str]], Inflection]
    ) -> None: ...
    def all(self, entries: list[Entry], codes: list[int]) -> list[Chosen]: ...
    def one(self, entry: Entry, code: int) -> Chosen: ...
