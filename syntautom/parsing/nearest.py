"""Asks the automaton for the reachable tree that is nearest to an annotated one."""

from collections.abc import Sequence

from syntautom.automata.results import UNLIMITED, Request, Wanted, Width, link_matrix
from syntautom.automata.widths import DEFAULT
from syntautom.grammar.model import RELATIONS

_MAIN = [name.partition(":")[0] for name in RELATIONS]
# For each relation, all that differ from it in their subtype alone.
_SAME = [sum(1 << number for number, other in enumerate(_MAIN) if other == main) for main in _MAIN]
_PUNCTUATION = RELATIONS.index("punct")

_REWARD = 40_000
_WIDTHS = (
    Width(
        margin=2000,
        reading_margin=3000,
        most_readings=4,
        most_heads=3,
        most_items=12,
        beam=2 * _REWARD,
        enough=10_000,
        steps=2_000_000,
        any_split=False,
    ),
    Width(
        margin=6000,
        reading_margin=25_000,
        most_readings=12,
        most_heads=5,
        most_items=40,
        beam=2 * _REWARD,
        steps=20_000_000,
    ),
    DEFAULT[-1],
)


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
        widths=_WIDTHS,
        rewarded=rewarded,
        reward=_REWARD,
        offer_rewarded=True,
        revising=None,
        rereading_price=UNLIMITED,
        rewarded_readings=readings,
    )
