"""Finds the best tree that meets a caller's constraints.

The automaton can only be told which readings and UD links it may use. So every tree that it finds is
checked, and one that fails is replaced by narrower searches, of which the best is taken up first.
"""

import heapq
import sys
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from functools import partial
from itertools import count, islice
from typing import NamedTuple

from syntautom.errors import ConstraintError
from syntautom.grammar.model import Link, relation_bits
from syntautom.parsing.alternatives import ANY_RELATION, Matrix, Search, link_of
from syntautom.parsing.constraints import (
    Constraint,
    FixReading,
    ForbidLink,
    RequireLink,
    Unit,
    checks,
    readings,
)
from syntautom.parsing.constraints.shapes import Shape, restricted, table_shapes, ud_shape, unit_shapes
from syntautom.parsing.pipeline import Pipeline
from syntautom.segmenter.segment import Segment
from syntautom.trees.parsed import Parsed
from syntautom.trees.structure import Structure
from syntautom.trees.table import table_links
from syntautom.words.tokens import Tokens

# A caller asks for what the weights do not favour, so the search starts wide, and wider if it finds no tree.
# With the margins go how many failing trees are taken up: in all, and for each constraint.
_LADDERS = (((8000, 16_000), (30, 6)), ((64_000, 64_000), (3, 1)))
_RARE = -2  # a link rule priced so low is too rare to explain a case


class _Branch(NamedTuple):
    tokens: Tokens
    allowed: Matrix
    shaped: frozenset[int]  # the constraints for which a shape has been chosen


class ConstrainedSearch(Search):
    def __init__(self, pipeline: Pipeline, segment: Segment, constraints: Sequence[Constraint]) -> None:
        super().__init__(pipeline, segment)
        self.constraints, self.repairs = constraints, _LADDERS[0][1]
        self.link_rules: dict[int, list[Link]] = {}  # for some words, the only rules that may link them
        self.searches_left = sys.maxsize  # for a caller who would rather have no tree than wait
        for fixed in constraints:
            if isinstance(fixed, FixReading):
                self._fix(fixed)

    def everything(self) -> Matrix:
        allowed, size = super().everything(), len(self.tokens)
        for link in self.constraints:
            if isinstance(link, RequireLink) and link.scheme == "ud":
                allowed = restricted(allowed, size, ud_shape(link)) or allowed
            elif isinstance(link, ForbidLink) and link.scheme == "ud":
                relations = (
                    relation_bits(link.relation) if link.relation else ANY_RELATION & ~relation_bits("split")
                )
                allowed[(link.word - 1) * size + (link.head or link.word) - 1] &= ~relations
        for word, rules in self.link_rules.items():
            relations = relation_bits(*(relation for rule in rules for relation in rule.relations))
            for cell in range(word * size, (word + 1) * size):
                allowed[cell] &= relations
        return allowed

    def best(self, allowed: Matrix) -> Parsed | None:
        waiting: list[tuple[int, int, _Branch, Parsed]] = []
        order = count()
        branches: Iterable[_Branch] = [_Branch(self.tokens, allowed, frozenset())]
        for _ in range(self.repairs[0] + self.repairs[1] * len(self.constraints)):
            for branch in islice(branches, self.searches_left):
                self.searches_left -= 1
                request = self.request._replace(allowed=branch.allowed)
                if found := self.pipeline.search(self.segment, request, branch.tokens):
                    heapq.heappush(waiting, (-found.weight, next(order), branch, found))
            if not waiting:
                return None
            _, _, branch, parsed = heapq.heappop(waiting)
            if not (broken := self._broken(parsed)):
                return parsed
            branches = self._repairs(branch, parsed, *broken)
        return next((parsed for *_, parsed in sorted(waiting) if not self._broken(parsed)), None)

    def widened(self) -> Iterator["ConstrainedSearch"]:
        if self.pipeline.settings.exhaustive:
            yield self
            return
        for (first, last), repairs in _LADDERS:
            search = copy(self)
            search.request, search.repairs = (
                self.request._replace(first_margin=first, last_margin=last),
                repairs,
            )
            yield search

    def heeding_cases(self, parsed: Parsed) -> "ConstrainedSearch | None":
        """The network does not know of a fixed case, and may keep its own link by a rule that ignores case.

        This search has such a word take a link that its case accounts for. None if there is no such word.
        """
        search, links, widen = copy(self), self.pipeline.grammar.links, parsed.describer.widen
        search.link_rules = {}
        for word in (
            each.word - 1
            for each in self.constraints
            if isinstance(each, FixReading) and "Case" in each.features
        ):
            if not _is_regular(links[parsed.path.rules[word]]) or word in parsed.path.fragments:
                reading = parsed.chosen[word].reading
                own, caseless = widen(reading.possible()), widen(reading.possible() - {reading.case})
                search.link_rules[word] = [
                    link
                    for link in links
                    if _is_regular(link)
                    and link.dependent.holds(own)
                    and ("case" in link.agree or not link.dependent.holds(caseless))
                ]
        return search if search.link_rules else None

    def _fix(self, fixed: FixReading) -> None:
        token, describer = self.tokens[fixed.word - 1], self.pipeline.describer
        narrower = readings.narrowed(
            token, describer, partial(readings.fits, fixed=fixed, describer=describer)
        )
        if narrower is None:
            raise ConstraintError(
                f"{checks.name(fixed.word, self.segment.forms)} cannot be read as "
                f"{checks.wanted_reading(fixed)}; its readings are: {readings.offered(token, describer)}"
            )
        self.tokens[fixed.word - 1] = narrower

    def _broken(self, parsed: Parsed) -> tuple[int, int] | None:
        """The first constraint that the tree breaks, and a word at fault."""
        structure = Structure(parsed)
        for number, constraint in enumerate(self.constraints):
            if (word := _at_fault(constraint, structure)) is not None:
                return number, word
            if isinstance(constraint, FixReading):
                rules = self.link_rules.get(constraint.word - 1)
                if rules is not None and structure.links[constraint.word - 1] not in rules:
                    return number, constraint.word - 1
        return None

    def _repairs(self, branch: _Branch, parsed: Parsed, number: int, word: int) -> Iterator[_Branch]:
        constraint, size = self.constraints[number], len(self.tokens)
        shapes: Iterable[Shape] | None = None
        if isinstance(constraint, Unit):
            shapes = unit_shapes(constraint, size)
        elif isinstance(constraint, RequireLink) and constraint.scheme == "table":
            shapes = table_shapes(constraint, size, self.pipeline.grammar)
        if shapes is not None and number not in branch.shaped:
            for shape in shapes:
                if allowed := restricted(branch.allowed, size, shape):
                    yield _Branch(branch.tokens, allowed, branch.shaped | {number})
            return
        in_table = only_relation = False
        if isinstance(constraint, RequireLink | ForbidLink) and constraint.scheme == "table":
            in_table = True
            only_relation = bool(constraint.relation) and constraint.head == table_links(parsed)[0][word]
        cell, relation = link_of(parsed, word)
        allowed = branch.allowed[:]
        allowed[cell] &= 0 if in_table and not only_relation else ~relation
        if any(allowed[word * size : (word + 1) * size]):
            yield branch._replace(allowed=allowed)
        if (
            in_table and (head := parsed.path.heads[word] - 1) >= 0
        ):  # the table moves a word for its head's sake
            cell, relation = link_of(parsed, head)
            allowed = branch.allowed[:]
            allowed[cell] &= ~relation
            if any(allowed[head * size : (head + 1) * size]):
                yield branch._replace(allowed=allowed)
        if only_relation:  # the table's relation depends on the reading, so that may be what is wrong
            wrong = parsed.chosen[word].reading
            tokens = branch.tokens.copy()
            if other := readings.narrowed(tokens[word], parsed.describer, lambda own: own.reading != wrong):
                tokens[word] = other
                yield branch._replace(tokens=tokens)


def _is_regular(link: Link) -> bool:
    return not link.slip and link.weight > _RARE


def _at_fault(constraint: Constraint, structure: Structure) -> int | None:
    if isinstance(constraint, Unit):
        inside, heads = range(constraint.first - 1, constraint.last), structure.ud.heads
        tops = [
            word for word in inside if heads[word] not in inside or word in structure.parsed.path.fragments
        ]
        intruders = [word for word, head in enumerate(heads) if word not in inside and head in inside]
        return next(iter(tops[1:] + [word for word in intruders if heads[word] != tops[0]]), None)
    word = constraint.word - 1
    if isinstance(constraint, FixReading):
        parsed = structure.parsed
        return None if readings.fits(parsed.chosen[word], constraint, parsed.describer) else word
    tree = structure.ud if constraint.scheme == "ud" else structure.table
    present = tree.heads[word] + 1 == constraint.head and constraint.relation in (None, tree.relations[word])
    return None if present == isinstance(constraint, RequireLink) else word


def solve(pipeline: Pipeline, segment: Segment, constraints: Sequence[Constraint]) -> tuple[Search, Parsed]:
    """The best tree, and the search that found it."""
    checks.check(constraints, segment.forms, pipeline.grammar)
    if solution := _solution(pipeline, segment, constraints):
        return solution
    # Halving finds a constraint that cannot be added to those before it.
    possible, impossible = 0, len(constraints)
    while impossible - possible > 1:
        middle = (possible + impossible) // 2
        if _solution(pipeline, segment, constraints[:middle]):
            possible = middle
        else:
            impossible = middle
    culprit = constraints[possible]
    cause = f"no tree was found in which {checks.describe(culprit, segment.forms)}"
    if possible and _solution(pipeline, segment, [culprit]):
        earlier = "; ".join(checks.describe(each, segment.forms) for each in constraints[:possible])
        raise ConstraintError(f"{cause}, given that {earlier}")
    raise ConstraintError(f"{cause}: the grammar, the readings or the valence lists do not allow it")


def _solution(
    pipeline: Pipeline, segment: Segment, constraints: Sequence[Constraint]
) -> tuple[Search, Parsed] | None:
    for search in ConstrainedSearch(pipeline, segment, constraints).widened():
        if parsed := search.best(search.everything()):
            stricter = search.heeding_cases(parsed)
            if stricter and (regular := stricter.best(stricter.everything())):
                return stricter, regular
            return search, parsed
    return None
