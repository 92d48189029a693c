"""Asks the automaton for the reachable tree that is nearest to an annotated one."""

from collections.abc import Sequence

from syntautom.grammar.model import RELATIONS
from syntautom.search.results import Request, Wanted, link_matrix

_MAIN = [name.partition(":")[0] for name in RELATIONS]
# For each relation, all that differ from it in their subtype alone.
_SAME = [sum(1 << number for number, other in enumerate(_MAIN) if other == main) for main in _MAIN]
_PUNCTUATION = RELATIONS.index("punct")

_REWARD = 40_000


def nearest(
    heads: Sequence[int], relations: Sequence[int], readings: Sequence[Wanted], request: Request
) -> Request:
    """The annotated links are offered whatever their scores, and outweigh all else. Punctuation is free."""
    size = len(heads)
    rewarded = link_matrix(size)
    for word, (head, relation) in enumerate(zip(heads, relations, strict=True)):
        if relation != _PUNCTUATION:
            rewarded[word * size + (head - 1 if head else word)] = _SAME[relation]
    return request._replace(
        rewarded=rewarded,
        reward=_REWARD,
        offer_rewarded=True,
        rewarded_readings=readings,
        revises=False,
        rereads=False,
    )
