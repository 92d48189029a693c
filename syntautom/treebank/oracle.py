"""The request for the reachable tree that is nearest to a treebank's."""

from syntautom.parsing.nearest import nearest
from syntautom.search.results import Request, Wanted
from syntautom.treebank.counting import count_key
from syntautom.treebank.gold import GoldTree
from syntautom.weights.frequencies import word_code


def toward(tree: GoldTree, request: Request, with_readings: bool = False) -> Request:
    readings = [
        Wanted(pos, case, word_code(count_key(lemma)))
        for (pos, case, *_), lemma in zip(tree.tags, tree.lemmas, strict=True)
    ]
    return nearest(tree.heads, tree.relations, readings if with_readings else (), request)
