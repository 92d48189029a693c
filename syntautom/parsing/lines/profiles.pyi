from syntautom.grammar.model import Grammar
from syntautom.morphology.analyzer import Morphology
from syntautom.words.tokens import Tokens

ALL_SENSES: int
ALL_CASES: int
CASE_BITS: dict[str, int]

class Profile:
    keys: dict[str, int]
    form: str
    preposition: str
    cases: int
    is_parting: bool
    is_number: bool
    def senses_of_class(self, word_class: str) -> int: ...

class Profiler:
    def __init__(self, morphology: Morphology, grammar: Grammar) -> None: ...
    def all(self, tokens: Tokens) -> list[Profile]: ...
