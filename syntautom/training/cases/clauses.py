"""Finds a verb's arguments, and turns its subject and object round."""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations

from syntautom.base.tagset import ANIMACIES, FORMS, GENDERS, NUMBERS, RELATIONS
from syntautom.parsing.pipeline import Pipeline
from syntautom.training.cases.nodes import Node, children, lower_first, nodes_of, span_of, tree_from
from syntautom.treebank.gold import GoldTree

ARGUMENTS = ("nsubj", "nsubj:pass", "obj", "iobj", "obl", "xcomp")
_BOTH = {RELATIONS.index("nsubj"), RELATIONS.index("obj")}
_LONGEST_PHRASE = 8
_NOMINAL = ("NOUN", "PROPN", "PRON")
_UNLIKELY_READING = -2  # a rule's weight; such a reading is a way out, and no real ambiguity


def swapped(trees: Iterable[GoldTree], pipeline: Pipeline) -> Iterator[GoldTree]:
    """The object before the verb and the subject after it, where the endings still tell them apart."""
    return _turned(trees, lambda *words: _endings_tell(pipeline, *words))


def inverted(trees: Iterable[GoldTree], pipeline: Pipeline) -> Iterator[GoldTree]:
    """The same where only their meanings do. Writers keep the order where it alone tells, as with people."""

    def meanings_tell(verb: Node, subject: Node, thing: Node) -> bool:
        are_things = all(own.pos == "NOUN" and own.tag(ANIMACIES) == "inanimate" for own in (subject, thing))
        return are_things and not _endings_tell(pipeline, verb, subject, thing)

    return _turned(trees, meanings_tell)


def _endings_tell(pipeline: Pipeline, verb: Node, subject: Node, thing: Node) -> bool:
    def can_be(node: Node, case: str) -> bool:
        return any(
            own.pos == node.pos and own.case == case and own.origin.weight > _UNLIKELY_READING
            for _, own in pipeline.vocabulary.token(node.form).readings
        )

    return not can_be(subject, "acc") or not can_be(thing, "nom") or differ(verb, thing)


def _turned(trees: Iterable[GoldTree], suits: Callable[[Node, Node, Node], bool]) -> Iterator[GoldTree]:
    for nodes in (nodes_of(tree) for tree in trees if _BOTH.issubset(tree.relations)):
        for verb, (subject, left), (thing, right) in argument_pairs(nodes):
            if (
                (subject.relation, thing.relation) == ("nsubj", "obj")
                and left.stop <= nodes.index(verb)
                and not verb.relation.startswith("acl")
                and {subject.pos, thing.pos} <= {*_NOMINAL}
                and suits(verb, subject, thing)
            ):
                had_capital = lower_first(nodes)
                order = (*range(left.start), *right, *range(left.stop, right.start), *left)
                moved = [nodes[place] for place in order] + nodes[right.stop :]
                if had_capital:
                    moved[0].form = moved[0].form[0].upper() + moved[0].form[1:]
                yield tree_from(moved)
                break


def argument_pairs(nodes: list[Node]) -> Iterator[tuple[Node, tuple[Node, range], tuple[Node, range]]]:
    """A verb and two of its arguments with their places, the second of which follows it."""
    for verb in filter(is_verb, nodes):
        phrases = [
            (node, span)
            for node in children(nodes, verb, *ARGUMENTS)
            if node.pos != "VERB"
            and (span := span_of(nodes, node))
            and is_plain(nodes[span.start : span.stop])
        ]
        for one, other in combinations(phrases, 2):
            if other[1].start > nodes.index(verb):
                yield verb, one, other


def is_verb(node: Node) -> bool:
    return node.pos == "VERB" and node.tag(FORMS) in ("finite", "imperative", "short_participle")


def is_plain(phrase: list[Node]) -> bool:
    return len(phrase) <= _LONGEST_PHRASE and "PUNCT" not in (phrase[0].pos, phrase[-1].pos)


def differ(one: Node, other: Node) -> bool:
    pairs = ({one.tag(category), other.tag(category)} - {"none"} for category in (NUMBERS, GENDERS))
    return any(len(pair) == 2 for pair in pairs)
