from collections.abc import Mapping, Sequence

from syntautom.segmenter.phrases import Phrase
from syntautom.segmenter.rules import Rules

class Automaton:
    def __init__(self, rules: Rules, phrases: Mapping[str, Sequence[Phrase]]) -> None: ...
