from syntautom.grammar.tables import Tables
from syntautom.search.results import Candidate, Stage
from syntautom.words.tokens import Tokens

def stages(
    tables: Tables, tokens: Tokens, rule: int, word: int, head: int
) -> list[tuple[Stage, Candidate, Candidate]]: ...
