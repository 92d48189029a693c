from syntautom.grammar.tables import Tables
from syntautom.search.results import Request
from syntautom.weights.factors import Weights
from syntautom.words.tokens import Tokens

class Engine:
    def __init__(self, tables: Tables, weights: Weights) -> None: ...
    def solve(self, sentences: list[Tokens], request: Request) -> None: ...
