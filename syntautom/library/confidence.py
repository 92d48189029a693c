"""How far each link is ahead of its best rival: the best tree that lacks it."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from syntautom.automata.results import MOST_WORDS
from syntautom.parsing.alternatives import Search, link_of, near
from syntautom.parsing.constraints import Constraint
from syntautom.parsing.constraints.solver import solve
from syntautom.parsing.pipeline import Pipeline, cut
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_links
from syntautom.weights.factors import POINT

_SCALE = 1.5 * POINT  # the margin that multiplies the odds by e
# A rival in UD may print the same link in the table, and then the next one is sought.
_RIVALS_OF_A_WORD = 3


class Confidences(NamedTuple):
    table: list[float]
    ud: list[float]


def confidences(pipeline: Pipeline, parsed: Parsed, constraints: Sequence[Constraint] = ()) -> Confidences:
    size = len(parsed.chosen)
    if size > MOST_WORDS:
        starts = range(0, size, MOST_WORDS)
        pieces = [pipeline.parse(cut(parsed.segment, start, start + MOST_WORDS)) for start in starts]
        parts = [confidences(pipeline, piece) for piece in pieces]
        found = Confidences(
            *([each for part in scheme for each in part] for scheme in zip(*parts, strict=True))
        )
    elif constraints:
        found = _against_rivals(solve(pipeline, parsed.segment, constraints)[0], parsed)
    else:
        found = _against_rivals(Search(pipeline, parsed.segment), parsed)
    for word in parsed.path.fragments:
        found.ud[word] = 0.0  # the automaton made no such link; it is there to give UD its one root
    return found


def _links(parsed: Parsed) -> tuple[list[tuple[int, object]], list[tuple[int, object]]]:
    path = parsed.path
    return list(zip(*table_links(parsed), strict=True)), list(zip(path.heads, path.relations, strict=True))


def _against_rivals(search: Search, parsed: Parsed) -> Confidences:
    """A rival found for one word counts against every link that it lacks."""
    own, words = _links(parsed), range(len(parsed.chosen))
    margins = [[math.inf for _ in words] for _ in own]
    for word in words:
        for rival in _rivals(search, parsed, word):
            margin, links = parsed.path.weight - rival.path.weight, _links(rival)
            for least, ours, theirs in zip(margins, own, links, strict=True):
                for other in words:
                    if ours[other] != theirs[other] and margin < least[other]:
                        least[other] = margin
            if all(least[word] <= margin for least in margins):
                break
    return Confidences(*([(1 + math.tanh(margin / _SCALE / 2)) / 2 for margin in each] for each in margins))


def _rivals(search: Search, parsed: Parsed, word: int) -> Iterator[Parsed]:
    allowed, size = near(search.everything(), parsed, word), len(parsed.chosen)
    for _ in range(_RIVALS_OF_A_WORD):
        cell, relation = link_of(parsed, word)
        allowed[cell] &= ~relation
        if not any(allowed[word * size : (word + 1) * size]) or not (rival := search.best(allowed)):
            return
        yield rival
        parsed = rival
