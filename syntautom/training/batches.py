"""Turns annotated sentences into the arrays that the context network learns from."""

import random
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from syntautom.base import tagset
from syntautom.morphology.spelled import class_features, own_features, spell
from syntautom.treebank.gold import GoldTree
from syntautom.weights.store import Sections

Item = TypeVar("Item")
Rows = NDArray[np.int32]  # a row for each word, with these columns; a doubt is in per cent
FORM, HEAD, OTHER_HEAD, HEAD_DOUBT, OTHER_RELATION, RELATION_DOUBT, RELATION, TAGS = range(8)

_RAREST_FEATURE = 5
_MOST_FEATURES = 110_000
_WHOLE_WORDS = ("f", "l")  # how the features of a form and of a lemma begin
_BATCH_WORDS = 1100
# How often a sentence is shown as careless writers type it.
_NO_CAPITALS, _NO_COMMAS, _NO_STOP = 0.05, 0.04, 0.08
_REPLACED = 0.2
_REPLACEABLE = [tagset.PARTS_OF_SPEECH.index(name) for name in ("NOUN", "PROPN", "ADJ")]
_PUNCTUATION = tagset.RELATIONS.index("punct")


class FeatureIndex:
    """Numbers the forms, and the features that are common enough to learn. Feature 0 is nothing."""

    def __init__(
        self, trees: Sequence[GoldTree], start: Sections | None = None, vectors: Path | None = None
    ) -> None:
        counts = Counter(form for tree in trees for form in tree.forms)
        for form in list(counts):
            counts[form.lower()] += 0
        self.forms = {form: number for number, form in enumerate(counts)}
        self.lower = np.array([self.forms.get(form.lower(), own) for form, own in self.forms.items()])
        words = [spell(form) for form in counts]
        own, classes = (
            [own_features(word) for word in words],
            [sorted(class_features(word)) for word in words],
        )
        self.own_names, self.class_names = _commonest(own, counts), _commonest(classes, counts)
        if start:  # what it has learned keeps its numbers
            self.own_names = list(dict.fromkeys(start.lines("own.names") + self.own_names))
            self.class_names = list(dict.fromkeys(start.lines("class.names") + self.class_names))
        self.own, self.classes = _number(own, self.own_names), _number(classes, self.class_names)
        self.vectors = np.zeros((len(self.own_names) + 1, 1), np.float32)  # of the features that are words
        if vectors:
            from syntautom.training.vectors import WordVectors

            named = ([name[1:]] if name[:1] in _WHOLE_WORDS else [] for name in ("", *self.own_names))
            self.vectors = WordVectors(vectors).of_groups(list(named))

    def rows(self, tree: GoldTree) -> Rows:
        columns = zip(tree.forms, tree.heads, tree.relations, tree.tags, strict=True)
        rows = np.array(
            [(self.forms[form], head, 0, 0, 0, 0, relation, *tags) for form, head, relation, tags in columns],
            np.int32,
        )
        for column, doubts in ((OTHER_HEAD, tree.other_heads), (OTHER_RELATION, tree.other_relations)):
            for word, other, chance in doubts:
                rows[word, column : column + 2] = other, round(100 * chance)
        return rows


class Substitutes:
    """Puts other nouns and adjectives into a sentence, so that its shape is learned and not its words."""

    def __init__(self, sentences: Iterable[Rows]) -> None:
        words = np.concatenate([rows[1:] for rows in sentences])  # a first word's capital would mislead
        roles = _roles(words)
        order = np.argsort(roles, kind="stable")
        self._roles, self._forms = roles[order], words[order, FORM]

    def mix_into(self, stack: Rows, chance: np.random.Generator) -> None:
        chosen = np.isin(stack[..., TAGS], _REPLACEABLE) & (chance.random(stack.shape[:2]) < _REPLACED)
        chosen[:, 0] = False
        roles = _roles(stack[chosen])
        first, end = np.searchsorted(self._roles, roles), np.searchsorted(self._roles, roles, "right")
        stack[chosen, FORM] = self._forms[chance.integers(first, end)]


def _roles(words: Rows) -> NDArray[np.int64]:
    """One number for each word's relation and tags."""
    values = words[:, RELATION:] + 1
    return values @ 64 ** np.arange(values.shape[1], dtype=np.int64)


def _commonest(features: list[list[str]], forms: Counter[str]) -> list[str]:
    counts: Counter[str] = Counter()
    for names, count in zip(features, forms.values(), strict=True):
        for name in names:
            counts[name] += count
    ranked = [(name, count) for name, count in counts.most_common(_MOST_FEATURES) if name]
    return [name for name, count in ranked if count >= min(_RAREST_FEATURE, ranked[0][1])]


def _number(features: list[list[str]], kept: list[str]) -> Rows:
    numbers = {name: number for number, name in enumerate(kept, 1)}
    table = np.zeros((len(features), max(map(len, features))), np.int32)
    for row, names in zip(table, features, strict=True):
        row[: len(names)] = [numbers.get(name, 0) for name in names]
    return table


def shown_in_a_pass(
    sources: Sequence[list[Item]], shares: Sequence[float], chance: random.Random
) -> list[Item]:
    return [
        item
        for own, share in zip(sources, shares, strict=True)
        for item in own * int(share) + chance.sample(own, int(share % 1 * len(own)))
    ]


def stacked(
    sentences: list[Item], length_of: Callable[[Item], int], words: int, chance: random.Random
) -> list[list[Item]]:
    """Shuffled stacks of sentences of one length, which need no padding."""
    by_length: dict[int, list[Item]] = {}
    for sentence in chance.sample(sentences, len(sentences)):
        by_length.setdefault(length_of(sentence), []).append(sentence)
    stacks = []
    for length, group in by_length.items():
        size = max(words // length, 1)
        stacks += [group[start : start + size] for start in range(0, len(group), size)]
    chance.shuffle(stacks)
    return stacks


def batches(sentences: list[Rows], vocabulary: FeatureIndex, chance: random.Random) -> list[Rows]:
    rough = [_roughen(rows, vocabulary, chance) for rows in sentences]
    return [np.stack(stack) for stack in stacked(rough, len, _BATCH_WORDS, chance)]


def _roughen(rows: Rows, vocabulary: FeatureIndex, chance: random.Random) -> Rows:
    if chance.random() < _NO_CAPITALS:
        rows = rows.copy()
        rows[:, FORM] = vocabulary.lower[rows[:, FORM]]
    if chance.random() < _NO_COMMAS:
        rows = _without(rows, rows[:, FORM] == vocabulary.forms.get(",", -1))
    if chance.random() < _NO_STOP and rows[-1, RELATION] == _PUNCTUATION:
        rows = _without(rows, np.arange(len(rows)) == len(rows) - 1)
    return rows


def _without(rows: Rows, dropped: NDArray[np.bool_]) -> Rows:
    kept = np.concatenate(([True], ~dropped))
    if dropped.all() or not kept[rows[:, HEAD]].all():
        return rows
    rows = rows[~dropped]
    rows[:, HEAD_DOUBT] *= kept[rows[:, OTHER_HEAD]]
    rows[:, [HEAD, OTHER_HEAD]] = (np.cumsum(kept) - 1)[rows[:, [HEAD, OTHER_HEAD]]]
    return rows
