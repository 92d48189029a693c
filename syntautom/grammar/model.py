"""The grammar as the rule files state it, checked and with its names resolved."""

from collections.abc import Iterator, Set
from dataclasses import dataclass
from typing import NamedTuple

from syntautom.base import tagset
from syntautom.base.conditions import Condition

LEFT, RIGHT = 0, 1
SIDES = ("left", "right")
TOP = "Top"  # the one property of *Top*
# `split` is the relation of a fragment to *Top*. It is no relation of UD, and the network never scores it.
RELATIONS = (*tagset.RELATIONS, "split")
AGREEMENTS = ("case", "number_gender")
# How the table rearranges a link; see `trees/table.py`.
ROLES = ("none", "subject", "object", "infinitive", "close", "copula", "numeral", "conjunct", "coordinator",
         "punctuation", "aside", "address")  # fmt: skip


class Place(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class MarkTest(NamedTuple):
    """Bit sets over a phrase's marks, of which the first eight are its filled slots."""

    every: int = 0
    some: int = 0
    none: int = 0

    def holds(self, marks: int) -> bool:
        return (
            marks & self.every == self.every
            and not marks & self.none
            and bool(marks & self.some or not self.some)
        )


class Mark(NamedTuple):
    name: str
    bit: int
    once: bool
    needs: int
    source: Condition | None  # a word that gives this mark to its own phrase and to its head's


@dataclass(frozen=True, slots=True)
class Link:
    name: str
    number: int
    place: Place
    groups: tuple[str, ...]
    table: str
    relations: tuple[str, ...]
    sides: tuple[int, ...]
    head: Condition
    dependent: Condition
    calls: tuple[str, ...]
    agree: tuple[str, ...]
    head_test: MarkTest
    dependent_test: MarkTest
    slot: str | None
    favours: str | None
    sets: int
    weight: float
    share: float
    role: str
    lifts: tuple[str, ...]
    through: tuple[str, ...]
    swapped: str | None  # the relation that the network is asked about, with two words exchanged


class Transition(NamedTuple):
    link: int
    target: int
    weight: float
    place: Place
    to_previous: bool = False


@dataclass(slots=True)
class State:
    name: str
    transitions: list[Transition]
    returns: bool = False
    resumes: int = -1  # for a shallow state that returns, the pushdown state that takes over


class Function(NamedTuple):
    name: str
    place: Place
    head: Condition
    scope: int
    starts: tuple[int, int]
    shallow_start: int  # -1 where it has no shallow groups
    links: tuple[frozenset[int], frozenset[int]]  # those that it can make, on each side
    examples: tuple[str, ...]
    is_shipped: bool  # or redefines a shipped one


class FragmentPattern(NamedTuple):
    """A word of the table: its own properties, and the relations of its dependents."""

    word: Condition
    children: Condition


class TopRules(NamedTuple):
    lexical: Condition
    joined_by: tuple[str, ...]
    classes: list[tuple[str, FragmentPattern]]
    existential: list[tuple[str, FragmentPattern]]
    noun_group: frozenset[str]
    neighbours: list[tuple[str, FragmentPattern]]
    clauses: frozenset[str]
    stops: Condition
    dividers: Condition
    unlike: list[frozenset[str]]


@dataclass(slots=True)
class Grammar:
    conditions: dict[str, Condition]
    marks: list[Mark]
    links: list[Link]
    states: list[State]
    functions: list[Function]  # in the order in which they are tried
    units: dict[str, Link]
    top: TopRules
    asked: frozenset[str]  # every property that some condition names

    def widen(self, properties: Set[str]) -> set[str]:
        """The properties, with the names of the conditions that they meet."""
        found = set(properties)
        for name, condition in self.conditions.items():
            if condition.holds(found):
                found.add(name)
        return found

    def function_of(self, widened: Set[str]) -> Function:
        return next(self._functions_for(widened))

    def callable_as(self, widened: Set[str]) -> set[str]:
        """The names by which a link may call a word's function. A user's answers for the one it displaces."""
        names = set()
        for function in self._functions_for(widened):
            names.add(function.name)
            if function.is_shipped:
                break
        return names

    def _functions_for(self, widened: Set[str]) -> Iterator[Function]:
        is_top = TOP in widened
        return (
            function
            for function in self.functions
            if function.head.holds(widened) and is_top == (TOP in function.head.names)
        )
