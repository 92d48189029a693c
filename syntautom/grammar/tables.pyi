from collections.abc import Mapping

from syntautom.grammar.model import Grammar

class Tables:
    grammar: Grammar
    def __init__(self, grammar: Grammar, scales: Mapping[str, float]) -> None: ...
