"""How likely each link is to be right, from what the search has already worked out."""

from collections.abc import Mapping
from math import exp, expm1, log, tanh
from operator import mul

from syntautom.trees.parsed import Parsed
from syntautom.weights.factors import CONFIDENCE_TERMS

_SUREST, _LEAST_LIKELY = -1e-4, -8.0  # log probabilities
_HIGH_ODDS = 3.0
_LEAST_DOUBT = 0.01


def terms(parsed: Parsed) -> list[tuple[float, ...]]:
    """For each word, the values of CONFIDENCE_TERMS. A doubtful sentence casts doubt on all its links."""
    scores = [min(max(score, _LEAST_LIKELY), _SUREST) for score in parsed.path.evidence]
    doubt = log(_LEAST_DOUBT + 1 - sum(map(exp, scores)) / max(len(scores), 1))
    odds = [score - log(-expm1(score)) for score in scores]
    return [(1, own, max(own - _HIGH_ODDS, 0), -doubt) for own in odds]


def chance(values: tuple[float, ...], scales: list[float]) -> float:
    return (1 + tanh(sum(map(mul, values, scales)) / 2)) / 2


def ud_confidences(parsed: Parsed, scales: Mapping[str, float]) -> list[float]:
    own = [scales.get(name, usual) for name, usual in CONFIDENCE_TERMS.items()]
    found = [chance(values, own) for values in terms(parsed)]
    for word in parsed.path.fragments:
        found[word] = 0.0  # the automaton made no such link; it is there to give UD its one root
    return found


def table_confidences(parsed: Parsed, heads: list[int], in_ud: list[float]) -> list[float]:
    """`heads` are the table's, from 0. A link that it has moved also rests on the link of its new head."""
    found = [0.5 if word in parsed.path.fragments else own for word, own in enumerate(in_ud)]
    return [
        own if head < 0 or head == above - 1 else min(own, found[head])
        for own, head, above in zip(found, heads, parsed.path.heads, strict=False)
    ]
