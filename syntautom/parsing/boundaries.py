"""The parser's choice at a doubtful sentence boundary."""

import unicodedata

from syntautom.base.tagset import RELATIONS
from syntautom.trees.parsed import Parsed
from syntautom.weights.factors import POINT

_LOOSE = {RELATIONS.index(name) for name in ("root", "parataxis", "list", "punct", "conj")}
_CLEARLY_BETTER = 0.4 * POINT


def ends_sentence(whole: Parsed, first: Parsed, rest: Parsed) -> bool:
    """Whether the two halves are better off apart: nothing tight links them, or they weigh more so."""
    if first.path.weight + rest.path.weight > whole.path.weight + _CLEARLY_BETTER:
        return True
    # A dash after a stop is itself a loose link: it joins the author's words, or the parts of a reference.
    if unicodedata.category(rest.segment.forms[0][0]) == "Pd":
        return False
    boundary = len(first.chosen)
    links = enumerate(zip(whole.path.heads, whole.path.relations, strict=True))
    across = {relation for word, (head, relation) in links if (word < boundary) != (head <= boundary)}
    return across <= _LOOSE
