from dataclasses import dataclass

from syntautom.morphology.reading import Reading

class Bundle:
    readings: tuple[Reading, ...]
    word_class: str
    is_transitive: bool
    def __init__(self, readings: tuple[Reading, ...], extra: frozenset[str] = ...) -> None: ...

@dataclass(frozen=True)
class Sense:
    lemma: str  # in lower case, as the dictionary has it
    key: str  # the lemma with its optional letters folded
    paradigm: int  # -1 for a word that has none
    bundle: Bundle
    weight: float = 0  # the price of reading the word as a misspelling, or the favour of a user's line
    @property
    def headword(self) -> tuple[str, str]: ...  # under which the valence lists know it
    def changed(self, bundle: Bundle | None = None, weight: float | None = None) -> Sense: ...
