"""Makes long lists of short ones. In a long list, one wrong choice of the first member costs every other."""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import sqrt

from syntautom.base.tagset import CASES, FORMS, RELATIONS
from syntautom.training.cases.nodes import Node, children, nodes_of, span_of, tree_from
from syntautom.treebank.gold import GoldTree

_CONJUNCT = RELATIONS.index("conj")
_LONGEST_SENTENCE, _LONGEST_MEMBER, _FEWEST_ROWS = 40, 4, 8
_ADDED = (3, 25)

# A sentence, the first member of a row in it, and the places of its second member.
_Row = tuple[GoldTree, int, range]


def long_lists(trees: Sequence[GoldTree], chance: random.Random) -> Iterator[GoldTree]:
    """New members come from rows of the same kind. A rare kind is taken more often than its share."""
    by_kind: dict[tuple[str, ...], list[_Row]] = defaultdict(list)
    for tree in trees:
        if tree.relations.count(_CONJUNCT) > 1 and len(tree.forms) <= _LONGEST_SENTENCE:
            for kind, row in _rows(tree):
                by_kind[kind].append(row)
    kinds = [rows for rows in by_kind.values() if len(rows) >= _FEWEST_ROWS]
    weights = [sqrt(sqrt(len(rows))) for rows in kinds]
    while kinds:
        (rows,) = chance.choices(kinds, weights)
        tree, first, second = chance.choice(rows)
        nodes = nodes_of(tree)
        head = nodes[first]
        for other, other_first, member in chance.choices(rows, k=chance.randint(*_ADDED)):
            own = nodes_of(other)
            for node in own[member.start : member.stop]:
                node.head = head if node.head is own[other_first] else node.head
            nodes[second.stop : second.stop] = own[member.start : member.stop]
        yield tree_from(nodes)


def _rows(tree: GoldTree) -> Iterator[tuple[tuple[str, ...], _Row]]:
    nodes = nodes_of(tree)
    for first, node in enumerate(nodes):
        members = children(nodes, node, "conj")
        span = span_of(nodes, members[0]) if len(members) > 1 else None
        if span and len(span) <= _LONGEST_MEMBER and span.start > first:
            yield _kind(nodes, members[0], nodes[span.start]), (tree, first, span)


def _kind(nodes: list[Node], member: Node, opening: Node) -> tuple[str, ...]:
    marks = [child.form.lower() for child in children(nodes, member, "case", "cc")]
    sign = "" if opening.form[0].isalnum() else opening.form[0]
    return member.pos, member.tag(CASES), member.tag(FORMS), sign, *marks
