"""The best few trees of a sentence, by Lawler's method: the trees that are left are parted into
classes, each class is a matrix of allowed links, and one search finds the best of a class."""

import heapq
import sys
from array import array
from collections.abc import Iterator
from itertools import count, islice
from typing import TypeAlias

from syntautom.grammar.model import RELATIONS
from syntautom.parsing.pipeline import Pipeline
from syntautom.search.results import MOST_WORDS, link_matrix
from syntautom.segmenter.segment import Segment
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_links

Matrix: TypeAlias = "array[int]"
ANY_RELATION = (1 << len(RELATIONS)) - 1
SPLIT = 1 << RELATIONS.index("split")
# Many trees differ in one scheme only, so more are looked at than are asked for.
_LOOKED_AT_FOR_EACH = 12
_LONG, _NEAR = 80, 12


class Search:
    """One sentence, ready to be parsed again and again."""

    def __init__(self, pipeline: Pipeline, segment: Segment) -> None:
        self.pipeline, self.segment, self.request = pipeline, segment, pipeline.request
        self.tokens = pipeline.words(segment)

    def everything(self) -> Matrix:
        return link_matrix(len(self.tokens), ANY_RELATION)

    def best(self, allowed: Matrix) -> Parsed | None:
        return self.pipeline.search(self.segment, self.request._replace(allowed=allowed), self.tokens)


def link_of(parsed: Parsed, word: int) -> tuple[int, int]:
    """The cell of a word's link in the matrix, and its relation's bit."""
    path, row = parsed.path, word * parsed.segment.size
    if word in path.fragments:
        return row + word, SPLIT
    return row + (path.heads[word] - 1 if path.heads[word] else word), 1 << path.relations[word]


def near(allowed: Matrix, parsed: Parsed, word: int) -> Matrix:
    """In a very long sentence, only the trees that keep the links of words far from this one."""
    size = parsed.segment.size
    if size <= _LONG:
        return allowed
    narrower = link_matrix(size)
    for other in range(size):
        if abs(other - word) <= _NEAR or other + 1 == parsed.path.heads[word]:
            narrower[other * size : (other + 1) * size] = allowed[other * size : (other + 1) * size]
        else:
            cell, relation = link_of(parsed, other)
            narrower[cell] = relation
    return narrower


def others(allowed: Matrix, parsed: Parsed) -> Iterator[tuple[int, Matrix]]:
    """Parts the other allowed trees into classes, by the first word at which they differ."""
    size, same = parsed.segment.size, allowed[:]
    for word in range(size):
        cell, relation = link_of(parsed, word)
        row = slice(word * size, (word + 1) * size)
        different = same[:]
        different[cell] &= ~relation
        if any(different[row]):
            yield word, different
        same[row] = array("Q", [0]) * size
        same[cell] = relation


def trees(search: Search) -> Iterator[Parsed]:
    """Every allowed tree. Pruning may now and then bring a better one after a worse."""
    # A matrix is large, so a waiting class keeps only its parent and the word at which they part.
    waiting: list[tuple[int, int, Parsed, Matrix, Parsed, int]] = []
    order = count()
    allowed = search.everything()
    parsed = search.best(allowed)
    while parsed:
        yield parsed
        for word, narrower in others(allowed, parsed):
            if rival := search.best(near(narrower, parsed, word)):
                heapq.heappush(waiting, (-rival.weight, next(order), rival, allowed, parsed, word))
        if not waiting:
            return
        _, _, parsed, allowed, parent, first = heapq.heappop(waiting)
        allowed = next(narrower for word, narrower in others(allowed, parent) if word == first)


def ranked(search: Search, n: int) -> list[Parsed]:
    """The best `n` trees that differ from one another in both schemes, best first."""
    kept: list[Parsed] = []
    seen: set[tuple[object, ...]] = set()
    for parsed in islice(trees(search), min(n * _LOOKED_AT_FOR_EACH, sys.maxsize)):
        heads, relations = table_links(parsed)
        views = {(*heads, *relations), (*parsed.path.heads, *parsed.path.relations)}
        if seen.isdisjoint(views):
            seen |= views
            kept.append(parsed)
            if len(kept) == n:
                break
    kept.sort(key=lambda parsed: -parsed.weight)
    for rank, parsed in enumerate(kept, 1):
        parsed.rank = rank
    return kept


def nbest(pipeline: Pipeline, segment: Segment, n: int) -> list[Parsed]:
    """Up to `n` distinct trees. An empty segment has one, and so has one too long for a single search."""
    found = ranked(Search(pipeline, segment), n) if 0 < segment.size <= MOST_WORDS else []
    found = found or [pipeline.parse(segment)]
    found[0].rank = 1
    return found
