"""The best few trees of a sentence, by Lawler's method: the trees that are left are parted into
classes, each class is a matrix of allowed links, and one search finds the best of a class."""

import heapq
from array import array
from collections.abc import Iterable, Iterator
from itertools import count, islice
from typing import NamedTuple, TypeAlias

from syntautom.analysis.parsed import Parsed
from syntautom.analysis.table import table_links
from syntautom.automata.entries import Entry
from syntautom.automata.results import MOST_WORDS, Request, link_matrix
from syntautom.grammar.model import RELATIONS
from syntautom.pipeline import Pipeline
from syntautom.segmenter.segment import Segment

Matrix: TypeAlias = "array[int]"
ANY_RELATION = (1 << len(RELATIONS)) - 1
SPLIT = 1 << RELATIONS.index("split")
# Many trees differ in one scheme only, so more are looked at than are asked for.
_LOOKED_AT_FOR_EACH = 12


class Search(NamedTuple):
    """One sentence, ready to be parsed again and again."""

    pipeline: Pipeline
    segment: Segment
    entries: list[Entry]
    request: Request

    @classmethod
    def of(cls, pipeline: Pipeline, segment: Segment) -> "Search":
        return cls(pipeline, segment, pipeline.entries(segment.forms), pipeline.request)

    def everything(self) -> Matrix:
        return link_matrix(len(self.entries), ANY_RELATION)

    def best(self, allowed: Matrix) -> Parsed | None:
        return self.pipeline.search(self.segment, self.request._replace(allowed=allowed), self.entries)


def link_of(parsed: Parsed, word: int) -> tuple[int, int]:
    """The cell of a word's link in the matrix, and its relation's bit."""
    path, row = parsed.path, word * len(parsed.chosen)
    if word in path.fragments:
        return row + word, SPLIT
    return row + (path.heads[word] - 1 if path.heads[word] else word), 1 << path.relations[word]


def others(allowed: Matrix, parsed: Parsed, words: Iterable[int]) -> Iterator[Matrix]:
    """Disjoint classes, which together hold every allowed tree that differs at one of `words`."""
    size, same = len(parsed.chosen), allowed[:]
    for word in words:
        cell, relation = link_of(parsed, word)
        row = slice(word * size, (word + 1) * size)
        different = same[:]
        different[cell] &= ~relation
        if any(different[row]):
            yield different
        same[row] = array("Q", [0]) * size
        same[cell] = relation


def trees(search: Search, allowed: Matrix) -> Iterator[Parsed]:
    """Every allowed tree. Pruning may now and then bring a better one after a worse."""
    # A matrix is large, so a waiting class keeps only its parent and its place among the parent's.
    waiting: list[tuple[int, int, Parsed, Matrix, Parsed, int]] = []
    order, words = count(), range(len(search.entries))
    parsed = search.best(allowed)
    while parsed:
        yield parsed
        for place, narrower in enumerate(others(allowed, parsed, words)):
            if rival := search.best(narrower):
                heapq.heappush(waiting, (-rival.path.weight, next(order), rival, allowed, parsed, place))
        if not waiting:
            return
        _, _, parsed, allowed, parent, place = heapq.heappop(waiting)
        allowed = next(islice(others(allowed, parent, words), place, None))


def ranked(found: Iterable[Parsed], n: int) -> list[Parsed]:
    """The first `n` that differ from one another in both schemes, best first."""
    kept: list[Parsed] = []
    seen: set[tuple[int | str, ...]] = set()
    for parsed in found:
        heads, relations = table_links(parsed)
        views = {(*heads, *relations), (*parsed.path.heads, *parsed.path.relations)}
        if seen.isdisjoint(views):
            seen |= views
            kept.append(parsed)
            if len(kept) == n:
                break
    kept.sort(key=lambda parsed: -parsed.path.weight)
    return [parsed._replace(rank=rank) for rank, parsed in enumerate(kept, 1)]


def effort(n: int) -> int:
    """How many trees to look at for `n` distinct ones."""
    return min(n * _LOOKED_AT_FOR_EACH, 1 << 30)


def nbest(pipeline: Pipeline, segment: Segment, n: int) -> list[Parsed]:
    """Up to `n` distinct trees. An empty segment has one, and so has one too long for a single search."""
    if 0 < len(segment.forms) <= MOST_WORDS:
        search = Search.of(pipeline, segment)
        if found := ranked(islice(trees(search, search.everything()), effort(n)), n):
            return found
    return [pipeline.parse(segment)._replace(rank=1)]
