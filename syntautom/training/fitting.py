"""Fits the scales of all factors and the weights of all rules together, with the automaton as decoder.

It is an averaged perceptron: each step moves the weights from the tree that the automaton prefers toward
the best tree that the grammar can reach.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from math import sqrt

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.search.results import MOST_WORDS
from syntautom.treebank.gold import GoldTree, TrainingSet
from syntautom.treebank.oracle import toward
from syntautom.trees.parsed import Parsed
from syntautom.weights.factors import LINK_FACTORS, READING_FACTORS, WORD_FACTORS, Weights

_STEP_SENTENCES = 200
_MOST_OF_A_SOURCE = 700
_SCALE_RATE, _WORD_RATE, _RULE_RATE = 0.01, 0.03, 0.05
# Rules that differ in the table alone look alike to a treebank, so a written 0.5 between them must stand.
_MOST_FOR_A_RULE = 0.24
_ANCHOR = "head in context"  # only ratios matter to the decoder, and margins and costs are in its units
# An annotated tree that the model finds this unlikely is more often a slip of the annotation than a lesson.
_IMPLAUSIBLE = 12_000


def fit_scales(
    sources: Sequence[TrainingSet],
    settings: Settings,
    weights: Weights,
    epochs: int,
    seed: int,
    report: Callable[[str], None],
) -> Iterator[dict[str, float]]:
    """The averaged weights after each epoch. The trees should be new to the network and to the counts."""
    chance = random.Random(seed)
    usable = [[tree for tree in source.trees if len(tree.forms) <= MOST_WORDS] for source in sources]
    sums: dict[str, float] = defaultdict(float)
    squares: dict[str, float] = defaultdict(lambda: 4.0)
    steps = 0
    for epoch in range(epochs):
        trees = [
            tree
            for own, source in zip(usable, sources, strict=True)
            for tree in chance.sample(own, min(len(own), round(_MOST_OF_A_SOURCE * min(source.share, 2))))
        ]
        chance.shuffle(trees)
        right = words = 0
        for start in range(0, len(trees), _STEP_SENTENCES):
            pipeline = Pipeline(settings, weights)
            gradient: Counter[str] = Counter()
            for tree in trees[start : start + _STEP_SENTENCES]:
                right += _compare(pipeline, tree, gradient)
                words += len(tree.forms)
            _step(weights.scales, gradient, squares)
            steps += 1
            for name, value in weights.scales.items():
                sums[name] += value
        report(f"scales: epoch {epoch + 1} of {epochs}, {100 * right / max(words, 1):.1f}% of heads right")
        yield {name: total / steps for name, total in sorted(sums.items())} or weights.scales


def _compare(pipeline: Pipeline, tree: GoldTree, gradient: Counter[str]) -> int:
    """Adds one sentence's lesson, and returns how many of its heads came out right."""
    segment = pipeline.segmenter.tokens(tree.forms)
    request = pipeline.request._replace(details=True, path_only=True)
    found = pipeline.search(segment, request)
    wanted = pipeline.search(segment, toward(tree, request, with_readings=True))
    if found is None or wanted is None:
        return 0
    lesson = _features(wanted)
    lesson.subtract(_features(found))
    if (
        -1000 * sum(value * pipeline.weights.scales.get(name, 0) for name, value in lesson.items())
        < _IMPLAUSIBLE
    ):
        gradient.update(lesson)
    return sum(head == gold for head, gold in zip(found.path.heads, tree.heads, strict=True))


def _features(parsed: Parsed) -> Counter[str]:
    details, links = parsed.path.details, parsed.describer.grammar.links
    assert details is not None
    features: Counter[str] = Counter()
    for option, chosen in zip(details.options, parsed.chosen, strict=True):
        features.update(dict(zip(READING_FACTORS, details.nodes[option.dependent].factors, strict=True)))
        features.update(dict(zip(LINK_FACTORS, option.factors, strict=True)))
        features.update(
            {f"link {links[rule].name}" for rule in (option.rule, option.inner) if not option.split}
        )
        features[f"reading {chosen.reading.origin.name}"] += 1
    return features


def _step(scales: dict[str, float], gradient: Counter[str], squares: dict[str, float]) -> None:
    """AdaGrad. No factor may count against a path: pruning relies on it."""
    for name, value in sorted(gradient.items()):
        if name != _ANCHOR and value:
            squares[name] += value * value
            is_factor = name in READING_FACTORS or name in LINK_FACTORS
            rate = _WORD_RATE if name in WORD_FACTORS else _SCALE_RATE if is_factor else _RULE_RATE
            moved = scales.get(name, 0) + rate * value / sqrt(squares[name])
            scales[name] = (
                max(moved, 0) if is_factor else min(max(moved, -_MOST_FOR_A_RULE), _MOST_FOR_A_RULE)
            )
