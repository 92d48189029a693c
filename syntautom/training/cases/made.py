"""Hard cases made from easy ones, so that the network does not take what is usual for what must be."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, islice
from typing import NamedTuple

from syntautom.base.tagset import CASES, FORMS, GENDERS, NUMBERS
from syntautom.parsing.pipeline import Pipeline
from syntautom.training.cases.lists import long_lists
from syntautom.training.cases.nodes import (
    Node,
    children,
    elide,
    function_word,
    lower_first,
    nodes_of,
    span_of,
    tree_from,
)
from syntautom.treebank.gold import GoldTree, Tags

_LONGEST_SENTENCE, _LONGEST_PHRASE = 30, 8
_MOST_READ = 60_000  # sentences
_ARGUMENTS = ("nsubj", "nsubj:pass", "obj", "iobj", "obl", "xcomp")
_NOMINAL = ("NOUN", "PROPN", "PRON")
_UNLIKELY_READING = -2  # a rule's weight; such a reading is a way out, and no real ambiguity


class HardCases(NamedTuple):
    """How many sentences of each kind to make."""

    swapped: int = 0
    broken: int = 0
    gapped: int = 0
    listed: int = 0
    joints: Sequence[str] = (",",)  # what stands before a gapped clause: marks and conjunctions, with spaces
    dashes: Sequence[str] = ("",)  # what stands in the verb's place


def hard_cases(trees: Sequence[GoldTree], wanted: HardCases, pipeline: Pipeline, seed: int) -> list[GoldTree]:
    chance = random.Random(seed)
    easy = [tree for tree in trees if len(tree.forms) <= _LONGEST_SENTENCE and not tree.held_out]
    easy = chance.sample(easy, min(len(easy), _MOST_READ))

    def cases_of(node: Node) -> set[str]:
        readings = (reading for _, reading in pipeline.vocabulary.token(node.form).readings)
        return {own.case for own in readings if own.pos == node.pos and own.origin.weight > _UNLIKELY_READING}

    return [
        *islice(_swapped(easy, cases_of), wanted.swapped),
        *islice(_broken(easy, chance), wanted.broken),
        *islice(_gapped(easy, wanted, chance), wanted.gapped),
        *islice(long_lists([tree for tree in trees if not tree.held_out], chance), wanted.listed),
    ]


def _swapped(trees: list[GoldTree], cases_of: Callable[[Node], set[str]]) -> Iterator[GoldTree]:
    """The object before the verb and the subject after it, where the endings still tell them apart."""
    for nodes in map(nodes_of, trees):
        for verb, (subject, left), (thing, right) in _argument_pairs(nodes):
            if (
                (subject.relation, thing.relation) == ("nsubj", "obj")
                and left.stop <= nodes.index(verb)
                and not verb.relation.startswith("acl")
                and {subject.pos, thing.pos} <= {*_NOMINAL}
                and ("acc" not in cases_of(subject) or "nom" not in cases_of(thing) or _differ(verb, thing))
            ):
                had_capital = lower_first(nodes)
                order = (*range(left.start), *right, *range(left.stop, right.start), *left)
                moved = [nodes[place] for place in order] + nodes[right.stop :]
                if had_capital:
                    moved[0].form = moved[0].form[0].upper() + moved[0].form[1:]
                yield tree_from(moved)
                break


def _differ(one: Node, other: Node) -> bool:
    pairs = ({one.tag(category), other.tag(category)} - {"none"} for category in (NUMBERS, GENDERS))
    return any(len(pair) == 2 for pair in pairs)


def _broken(trees: list[GoldTree], chance: random.Random) -> Iterator[GoldTree]:
    """An attribute or a verb in a form that does not agree. The tree stays; the tags are the new form's."""
    forms: dict[tuple[str, int, int], dict[Tags, str]] = defaultdict(dict)
    for tree in trees:
        for form, lemma, tags in zip(tree.forms, tree.lemmas, tree.tags, strict=True):
            if form.islower():
                forms[lemma, tags[0], tags[2]][tags] = form
    for nodes in map(nodes_of, reversed(trees)):
        agreeing = [node for node in nodes if node.relation in ("amod", "det")]
        agreeing += [
            node.head for node in nodes if node.head and node.relation == "nsubj" and _is_verb(node.head)
        ]
        if agreeing and (node := chance.choice(agreeing)).form.islower():
            others = [
                Node(form, node.lemma, tags, node.relation)
                for tags, form in forms[node.lemma, node.tags[0], node.tags[2]].items()
                if form != node.form
            ]
            if others := [own for own in others if _differ(own, node) and own.tag(CASES) == node.tag(CASES)]:
                other = chance.choice(others)
                node.form, node.tags = other.form, other.tags
                yield tree_from(nodes)


def _gapped(trees: list[GoldTree], wanted: HardCases, chance: random.Random) -> Iterator[GoldTree]:
    """A clause, followed by two arguments of the same kinds that its verb has in another sentence."""
    waiting: dict[tuple[object, ...], tuple[list[Node], Node, Node]] = {}
    for nodes in map(nodes_of, trees):
        pairs = list(_argument_pairs(nodes))
        if not pairs:
            continue
        verb, (one, left), (other, right) = chance.choice(pairs)
        key = (verb.lemma, _kind(nodes, one), _kind(nodes, other))
        end = _clause_end(nodes, verb)
        if key not in waiting or end is None:
            lower_first(nodes)
            waiting[key] = [nodes[place] for place in (*left, *right)], one, other
            continue
        words, one, other = waiting.pop(key)
        one.head = other.head = copy = Node(verb.form, verb.lemma, verb.tags, "conj", verb)
        joint = [
            function_word(form, *(("CCONJ", "cc") if form.isalpha() else ("PUNCT", "punct")), copy)
            for form in chance.choice(wanted.joints).split()
        ]
        words.insert(len(span_of(words, one) or ()), copy)
        nodes[end:end] = joint + words
        elide(nodes, copy, [one, other], chance.choice(wanted.dashes))
        yield tree_from(nodes)


def _argument_pairs(nodes: list[Node]) -> Iterator[tuple[Node, tuple[Node, range], tuple[Node, range]]]:
    """A verb and two of its arguments with their places, the second of which follows it."""
    for verb in filter(_is_verb, nodes):
        phrases = [
            (node, span)
            for node in children(nodes, verb, *_ARGUMENTS)
            if node.pos != "VERB"
            and (span := span_of(nodes, node))
            and _is_plain(nodes[span.start : span.stop])
        ]
        for one, other in combinations(phrases, 2):
            if other[1].start > nodes.index(verb):
                yield verb, one, other


def _is_verb(node: Node) -> bool:
    return node.pos == "VERB" and node.tag(FORMS) in ("finite", "imperative", "short_participle")


def _is_plain(phrase: list[Node]) -> bool:
    return len(phrase) <= _LONGEST_PHRASE and "PUNCT" not in (phrase[0].pos, phrase[-1].pos)


def _kind(nodes: list[Node], node: Node) -> tuple[str, ...]:
    return node.relation, node.tag(CASES), *(child.lemma for child in children(nodes, node, "case"))


def _clause_end(nodes: list[Node], verb: Node) -> int | None:
    """Where a conjunct could be put in with no link crossing another."""
    if verb.relation == "conj" or verb.relation.startswith("acl") or children(nodes, verb, "conj"):
        return None
    last = [node for node in children(nodes, verb) if node.relation not in ("punct", "parataxis")][-1]
    span = span_of(nodes, last)
    return (
        span.stop
        if span and last.relation in _ARGUMENTS and _is_plain(nodes[span.start : span.stop])
        else None
    )
