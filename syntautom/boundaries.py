"""The parser's choice at a doubtful sentence boundary."""

from syntautom.analysis.parsed import Parsed
from syntautom.weights.factors import UNIT
from syntautom.weights.layout import RELATIONS

_LOOSE = {RELATIONS.index(name) for name in ("root", "parataxis", "list", "punct", "conj")}


def ends_sentence(whole: Parsed, first: Parsed, rest: Parsed) -> bool:
    """Whether the two halves are better off apart: nothing tight links them, or they weigh more so."""
    boundary = len(first.chosen)
    links = enumerate(zip(whole.path.heads, whole.path.relations, strict=True))
    across = {relation for word, (head, relation) in links if (word < boundary) != (head <= boundary)}
    return across <= _LOOSE or first.path.weight + rest.path.weight > whole.path.weight + 2 * UNIT
