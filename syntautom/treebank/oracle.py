"""Asks the automaton for the reachable tree that is nearest to an annotated one."""

from syntautom.automata.results import UNLIMITED, Request, Wanted, Width, link_matrix
from syntautom.automata.widths import DEFAULT
from syntautom.grammar.model import RELATIONS
from syntautom.treebank.counting import count_key
from syntautom.treebank.gold import GoldTree
from syntautom.weights.frequencies import word_code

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


def toward(tree: GoldTree, request: Request, with_readings: bool = False) -> Request:
    """The annotated links are offered whatever their scores, and outweigh all else. Punctuation is free."""
    size = len(tree.forms)
    rewarded = link_matrix(size)
    for word, (head, relation) in enumerate(zip(tree.heads, tree.relations, strict=True)):
        if relation != _PUNCTUATION:
            rewarded[word * size + (head - 1 if head else word)] = _SAME[relation]
    readings = [
        Wanted(pos, case, word_code(count_key(lemma)))
        for (pos, case, *_), lemma in zip(tree.tags, tree.lemmas, strict=True)
    ]
    return request._replace(
        widths=_WIDTHS,
        rewarded=rewarded,
        reward=_REWARD,
        offer_rewarded=True,
        revising=None,
        rereading_price=UNLIMITED,
        rewarded_readings=readings if with_readings else (),
    )
