"""Asks the automaton for the reachable tree that is nearest to an annotated one."""

from syntautom.automata.results import UNLIMITED, Request, Width, link_matrix
from syntautom.automata.widths import DEFAULT
from syntautom.grammar.model import RELATIONS
from syntautom.treebank.counting import count_key
from syntautom.treebank.gold import Tree
from syntautom.weights.frequencies import word_code

_MAIN = [name.partition(":")[0] for name in RELATIONS]
# For each relation, all that differ from it in their subtype alone.
_SAME = [sum(1 << number for number, other in enumerate(_MAIN) if other == main) for main in _MAIN]
_PUNCTUATION = RELATIONS.index("punct")

_REWARD = 40_000
_WIDTHS = (
    Width(2000, 3000, 4, 3, 12, 2 * _REWARD, UNLIMITED, 10_000, 2_000_000, False),
    Width(6000, 25_000, 12, 5, 40, 2 * _REWARD, UNLIMITED, UNLIMITED, 20_000_000, True),
    DEFAULT[-1],
)


def toward(tree: Tree, request: Request, with_readings: bool = False) -> Request:
    """The annotated links are offered whatever their scores, and outweigh all else. Punctuation is free."""
    size = len(tree.forms)
    rewarded = link_matrix(size)
    for word, (head, relation) in enumerate(zip(tree.heads, tree.relations, strict=True)):
        if relation != _PUNCTUATION:
            rewarded[word * size + (head - 1 if head else word)] = _SAME[relation]
    readings = [
        (tags[0], tags[1], word_code(count_key(lemma)))
        for tags, lemma in zip(tree.tags, tree.lemmas, strict=True)
    ]
    return request._replace(
        widths=_WIDTHS,
        rewarded=rewarded,
        reward=_REWARD,
        offer_rewarded=True,
        rewarded_readings=readings if with_readings else (),
    )
