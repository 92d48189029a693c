"""Fits the confidence of links to how often they are right, by logistic regression."""

from collections.abc import Iterable
from operator import mul

from syntautom.base.tagset import RELATIONS
from syntautom.parsing.confidence import chance, terms
from syntautom.parsing.pipeline import Pipeline
from syntautom.search.results import MOST_WORDS
from syntautom.treebank.gold import GoldTree
from syntautom.weights.factors import CONFIDENCE_TERMS

_MAIN = [name.partition(":")[0] for name in RELATIONS]
_FEWEST_LINKS, _MOST_LINKS = 1000, 10_000
_SWEEPS = 150
# The held-out trees are mostly from one treebank, and another would label some of the surest links otherwise.
_DISPUTED = 0.01
_PRIOR = 10.0  # how firmly each scale is held to its usual value, which matters where the links are few


def calibrate(trees: Iterable[GoldTree], pipeline: Pipeline) -> dict[str, float]:
    """The scales, or none if the links are too few. The trees must be new to the network."""
    rows: list[tuple[float, ...]] = []
    right: list[bool] = []
    for tree in trees:
        if len(rows) < _MOST_LINKS and len(tree.forms) <= MOST_WORDS:
            parsed = pipeline.parse(pipeline.segmenter.tokens(tree.forms))
            for word, values in enumerate(terms(parsed)):
                wanted = tree.heads[word], _MAIN[tree.relations[word]]
                if wanted[1] != "punct" and word not in parsed.path.fragments:
                    rows.append(values)
                    right.append(wanted == (parsed.path.heads[word], _MAIN[parsed.path.relations[word]]))
    return (
        dict(zip(CONFIDENCE_TERMS, _fitted(rows, right), strict=True)) if len(rows) >= _FEWEST_LINKS else {}
    )


def _fitted(rows: list[tuple[float, ...]], right: list[bool]) -> list[float]:
    """Newton's steps, one scale at a time."""
    usual = list(CONFIDENCE_TERMS.values())
    scales, truths = usual[:], [each * (1 - _DISPUTED) for each in right]
    for _ in range(_SWEEPS):
        for place, column in enumerate(zip(*rows, strict=True)):
            chances = [chance(values, scales) for values in rows]
            slope = sum(map(mul, column, (truth - own for truth, own in zip(truths, chances, strict=True))))
            bend = sum(value * value * own * (1 - own) for value, own in zip(column, chances, strict=True))
            scales[place] += (slope - _PRIOR * (scales[place] - usual[place])) / (bend + _PRIOR)
    return scales
