from collections.abc import Mapping

from syntautom.grammar.model import Grammar, Step

class Tables:
    steps: list[Step]
    grammar: Grammar
    def __init__(self, grammar: Grammar, scales: Mapping[str, float]) -> None: ...
