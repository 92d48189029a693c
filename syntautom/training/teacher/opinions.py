"""Asks the teacher about sentences, and lets the automaton make trees of its answers."""

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

from syntautom.base.tagset import RELATIONS
from syntautom.parsing.pipeline import Pipeline
from syntautom.training.teacher.network import Teacher
from syntautom.treebank.gold import OTHER_HEADS, OTHER_RELATIONS, GoldTree
from syntautom.treebank.oracle import toward
from syntautom.trees.formats import conllu
from syntautom.trees.parsed import Parsed

# The parser and the teacher err in different places, so each of the parser's links gets this much.
_PARSERS_VOTE = 1.0
_LEAST_PRINTED = 0.05


class Opinion(NamedTuple):
    tree: GoldTree  # each word's likeliest link and tags; the links need not make a tree
    heads: Tensor  # probabilities by word and head; a word's own place is the root
    relations: Tensor  # probabilities by word and relation, with its likeliest head


@torch.no_grad()
def opinions(teacher: Teacher, parses: Sequence[Parsed], encoded: Sequence[Tensor]) -> list[Opinion]:
    found: dict[int, Opinion] = {}
    order = sorted(range(len(parses)), key=lambda number: len(encoded[number]))
    for _, group in groupby(order, lambda number: len(encoded[number])):
        stack = list(group)
        own = _of_stack(teacher, [parses[number] for number in stack], [encoded[number] for number in stack])
        found.update(zip(stack, own, strict=True))
    return [found[number] for number in range(len(parses))]


def _of_stack(teacher: Teacher, parses: list[Parsed], encoded: list[Tensor]) -> list[Opinion]:
    reading = teacher([parsed.segment.forms for parsed in parses], encoded)
    places = torch.arange(len(encoded[0]))
    given = torch.tensor([parsed.path.heads for parsed in parses])
    given = torch.where(given == 0, places, given - 1)
    heads = (reading.heads + _PARSERS_VOTE * functional.one_hot(given, len(places))).softmax(-1)
    best = heads.argmax(-1)
    votes = functional.one_hot(torch.tensor([parsed.path.relations for parsed in parses]), len(RELATIONS))
    relations = (
        teacher.relations(reading, best) + _PARSERS_VOTE * votes * (given == best)[..., None]
    ).softmax(-1)
    columns = zip(
        parses,
        torch.stack([scores.argmax(-1) for scores in reading.tags], -1).tolist(),
        torch.where(best == places, 0, best + 1).tolist(),
        relations.argmax(-1).tolist(),
        strict=True,
    )
    trees = [
        GoldTree(parsed.segment.forms, [own.lemma for own in parsed.chosen], list(map(tuple, tags)), *links)
        for parsed, tags, *links in columns
    ]
    return list(map(Opinion, trees, heads, relations))


def decoded(pipeline: Pipeline, parsed: Parsed, opinion: Opinion) -> Parsed:
    """The tree that keeps the most of the teacher's links, among those that the grammar allows."""
    request = toward(opinion.tree._replace(lemmas=[""] * len(parsed.chosen)), pipeline.request, True)
    return pipeline.search(parsed.segment, request) or parsed


def printed(parsed: Parsed, opinion: Opinion) -> str:
    """CoNLL-U, with the teacher's doubts in MISC."""
    lines = conllu.render(parsed).rstrip("\n").split("\n")
    size, sure = len(parsed.chosen), 0.0
    rows = [line.split("\t") for line in lines[-size:]]
    for word, (row, head, chances) in enumerate(
        zip(rows, parsed.path.heads, opinion.heads.tolist(), strict=True)
    ):
        sure += chances[head - 1 if head else word]
        if row[7] == "punct":
            continue
        names = [str(place + 1) if place != word else "0" for place in range(size)]
        doubts = _doubts(OTHER_HEADS, names, chances, row[6])
        if head == opinion.tree.heads[word]:
            own = RELATIONS[parsed.path.relations[word]]
            doubts += _doubts(OTHER_RELATIONS, RELATIONS, opinion.relations[word].tolist(), own)
        row[9] = "|".join(sorted(doubts + [item for item in row[9].split("|") if item != "_"])) or "_"
    return "\n".join([*lines[:-size], f"# confidence = {sure / size:.2f}", *map("\t".join, rows), "", ""])


def _doubts(key: str, names: Sequence[str], chances: list[float], chosen: str) -> list[str]:
    others = [
        pair for pair in zip(chances, names, strict=True) if pair[0] >= _LEAST_PRINTED and pair[1] != chosen
    ]
    listed = ",".join(f"{name}:{chance:.2f}" for chance, name in sorted(others, reverse=True))
    return [f"{key}={listed}"] if others else []
