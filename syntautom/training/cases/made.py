"""Hard cases made from easy ones, so that the network does not take what is usual for what must be."""

import random
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from syntautom.base.tagset import CASES
from syntautom.linguist.rule_examples import sentences
from syntautom.parsing.pipeline import Pipeline
from syntautom.training.cases.clauses import (
    ARGUMENTS,
    argument_pairs,
    differ,
    inverted,
    is_plain,
    is_verb,
    swapped,
)
from syntautom.training.cases.lists import long_lists
from syntautom.training.cases.nodes import (
    Node,
    children,
    elide,
    function_word,
    lower_first,
    nodes_of,
    parsed_tree,
    span_of,
    tree_from,
)
from syntautom.treebank.gold import GoldTree, Tags

_LONGEST_SENTENCE = 30
_MOST_READ = 60_000  # sentences


class HardCases(NamedTuple):
    """How many sentences of each kind to make."""

    swapped: int = 0
    broken: int = 0
    gapped: int = 0
    listed: int = 0
    inverted: int = 0
    examples: int = 0  # how many times each example of a rule is taken
    joints: Sequence[str] = (",",)  # what stands before a gapped clause: marks and conjunctions, with spaces
    dashes: Sequence[str] = ("",)  # what stands in the verb's place


def hard_cases(trees: Sequence[GoldTree], wanted: HardCases, pipeline: Pipeline, seed: int) -> list[GoldTree]:
    chance = random.Random(seed)
    short = [tree for tree in trees if len(tree.forms) <= _LONGEST_SENTENCE and not tree.held_out]
    easy = chance.sample(short, min(len(short), _MOST_READ))
    return [
        *islice(swapped(easy, pipeline), wanted.swapped),
        *islice(_broken(easy, chance), wanted.broken),
        *islice(_gapped(easy, wanted, chance), wanted.gapped),
        *islice(long_lists([tree for tree in trees if not tree.held_out], chance), wanted.listed),
        *islice(inverted(chance.sample(short, len(short)), pipeline), wanted.inverted),
        *(list(_examples(pipeline)) * wanted.examples if wanted.examples else ()),
    ]


def _examples(pipeline: Pipeline) -> Iterator[GoldTree]:
    """So the network sees each construction of the grammar. The pipeline must pass `rules check`."""
    parses = (pipeline.parse(pipeline.segmenter.line(text)) for text in sentences(pipeline.grammar))
    return (parsed_tree(parsed) for parsed in parses if not parsed.path.fragments)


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
            node.head for node in nodes if node.head and node.relation == "nsubj" and is_verb(node.head)
        ]
        if agreeing and (node := chance.choice(agreeing)).form.islower():
            others = [
                Node(form, node.lemma, tags, node.relation)
                for tags, form in forms[node.lemma, node.tags[0], node.tags[2]].items()
                if form != node.form
            ]
            if others := [own for own in others if differ(own, node) and own.tag(CASES) == node.tag(CASES)]:
                other = chance.choice(others)
                node.form, node.tags = other.form, other.tags
                yield tree_from(nodes)


def _gapped(trees: list[GoldTree], wanted: HardCases, chance: random.Random) -> Iterator[GoldTree]:
    """A clause, followed by two arguments of the same kinds that its verb has in another sentence."""
    waiting: dict[tuple[object, ...], tuple[list[Node], Node, Node]] = {}
    for nodes in map(nodes_of, trees):
        pairs = list(argument_pairs(nodes))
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


def _kind(nodes: list[Node], node: Node) -> tuple[str, ...]:
    return node.relation, node.tag(CASES), *(child.lemma for child in children(nodes, node, "case"))


def _clause_end(nodes: list[Node], verb: Node) -> int | None:
    """Where a conjunct could be put in with no link crossing another."""
    if verb.relation == "conj" or verb.relation.startswith("acl") or children(nodes, verb, "conj"):
        return None
    last = [node for node in children(nodes, verb) if node.relation not in ("punct", "parataxis")][-1]
    span = span_of(nodes, last)
    return (
        span.stop if span and last.relation in ARGUMENTS and is_plain(nodes[span.start : span.stop]) else None
    )
