"""Goes through the tests that a rule puts to two words, and finds the first that no readings pass."""

from collections.abc import Callable, Iterable, Iterator
from enum import IntEnum
from itertools import product
from typing import NamedTuple

from syntautom.grammar import model
from syntautom.grammar.model import CELLS, LEFT, PERSONS, RIGHT, SIDES, Function, Grammar, Link, MarkTest
from syntautom.linguist.naming import cells_name
from syntautom.morphology.reading import ANY_CELL, CASES, SUITS, Reading
from syntautom.valence.slots import BITS
from syntautom.words.tokens import Tokens


class Stage(IntEnum):
    """How far a rule gets."""

    SIDE = 0
    HEAD = 1
    STATES = 2
    DEPENDENT = 3
    CASE = 4
    CELL = 5
    ANIMACY = 6
    PERSON = 7
    PARTING = 8
    PASSED = 9


class SeenReading(NamedTuple):
    """A reading as the rules see it."""

    reading: Reading | None  # None for *Top* and for a listed phrase
    properties: set[str]
    function: Function
    cases: tuple[str, ...]
    cells: int
    persons: tuple[str, ...]
    animacies: tuple[str, ...]


class Fit(NamedTuple):
    stage: Stage
    pairs: list[tuple[SeenReading, SeenReading]]  # the heads and dependents that got that far


_AGREEMENTS: dict[Stage, tuple[str, Callable[[SeenReading], Iterable[str]]]] = {
    Stage.CASE: ("case", lambda seen: seen.cases),
    Stage.CELL: ("number and gender", lambda seen: cells_name(seen.cells).split("|")),
    Stage.ANIMACY: ("animacy", lambda seen: seen.animacies),
    Stage.PERSON: ("person", lambda seen: seen.persons),
}


def candidates(grammar: Grammar, tokens: Tokens) -> list[list[SeenReading]]:
    """Those of each word, and last those of *Top*."""

    def make(reading: Reading | None, own: frozenset[str], cases: tuple[str, ...]) -> SeenReading:
        widened = grammar.widen(own)
        cells = reading.cells if reading else ANY_CELL
        persons = tuple(person for person in PERSONS if person in own)
        persons = persons or (PERSONS[-1:] if grammar.concord.third_person.holds(widened) else PERSONS)
        animacies = tuple(name for name, suits in SUITS.items() if own & {name, suits}) or tuple(SUITS)
        function = grammar.function_of(widened)
        return SeenReading(reading, widened, function, cases or CASES, cells, persons, animacies)

    found = [[make(each, each.possible(), _cases(each)) for _, each in token.readings] for token in tokens]
    for unit in tokens.units:
        if unit.pos:
            found[unit.first].append(make(None, frozenset({unit.pos, "plain"}), unit.cases))
    return [*found, [make(None, frozenset({model.TOP}), ())]]


def _cases(reading: Reading) -> tuple[str, ...]:
    if reading.case != "none":
        return (reading.case,)
    return tuple(case for case in CASES if reading.pos == "ADP" and f"governs_{case}" in reading.properties)


def fit(grammar: Grammar, rule: Link, words: list[list[SeenReading]], word: int, head: int) -> Fit:
    side = RIGHT if word > head else LEFT
    in_unit = rule in grammar.units.values()
    between = words[min(word, head) + 1 : max(word, head)]
    is_parted = any(grammar.concord.parting.holds(each[0].properties) for each in between)

    def stage(above: SeenReading, own: SeenReading) -> Stage:
        if side not in rule.sides:
            return Stage.SIDE
        if not rule.head.holds(above.properties):
            return Stage.HEAD
        if rule.number not in above.function.links[side] and not in_unit:
            return Stage.STATES
        is_called = not rule.calls or not grammar.callable_as(own.properties).isdisjoint(rule.calls)
        if not rule.dependent.holds(own.properties) or not is_called:
            return Stage.DEPENDENT
        if "case" in rule.agree and set(above.cases).isdisjoint(own.cases):
            return Stage.CASE
        above, own = _guised(above, rule.head_as), _guised(own, rule.dependent_as)
        as_predicate = "predicate" in rule.agree and grammar.concord.predicates.holds(above.properties)
        if ("number_gender" in rule.agree or as_predicate) and not above.cells & own.cells:
            return Stage.CELL
        if "animacy" in rule.agree and set(above.animacies).isdisjoint(own.animacies):
            return Stage.ANIMACY
        if as_predicate and set(above.persons).isdisjoint(own.persons):
            return Stage.PERSON
        return Stage.PASSED if rule.parted in (None, is_parted) else Stage.PARTING

    stages = [(stage(*pair), pair) for pair in product(words[head], words[word])]
    furthest = max(reached for reached, _ in stages)
    return Fit(furthest, [pair for reached, pair in stages if reached == furthest])


def _guised(seen: SeenReading, names: tuple[str, ...]) -> SeenReading:
    cells = sum(1 << number for number, cell in enumerate(CELLS) if cell in names)
    persons = tuple(person for person in PERSONS if person in names)
    return seen._replace(cells=cells or seen.cells, persons=persons or seen.persons)


def obstacle(rule: Link, found: Fit) -> str:
    """Why a rule did not pass."""
    heads, dependents = zip(*found.pairs, strict=True)
    if found.stage == Stage.SIDE:
        return f"the dependent must stand on the {SIDES[rule.sides[0]]}"
    if found.stage == Stage.HEAD:
        return f"the head must be `{rule.head.text}`"
    if found.stage == Stage.STATES:
        return f"no state of {heads[0].function.name} makes this link on that side"
    if found.stage == Stage.DEPENDENT:
        demands = [f"be `{rule.dependent.text}`"] * bool(rule.dependent.text)
        demands += [f"head a {' or '.join(rule.calls)}"] * bool(rule.calls)
        return f"the dependent must {' and '.join(demands)}"
    if found.stage == Stage.PARTING:
        return f"punctuation must {'' if rule.parted else 'not '}stand between the two words"
    what, values = _AGREEMENTS[found.stage]
    above, own = (
        "|".join(dict.fromkeys(value for each in side for value in values(each)))
        for side in (heads, dependents)
    )
    return f"no agreement in {what}: the head has {above}, the dependent {own}"


def demands(grammar: Grammar, rule: Link) -> Iterator[str]:
    """What a rule asks of whole phrases, which only the search can test."""
    bits = BITS | {mark.name: mark.bit for mark in grammar.marks}

    def names(marks: int) -> list[str]:
        return [name for name, bit in bits.items() if marks & bit]

    def written(test: MarkTest) -> str:
        terms = (*names(test.every), "|".join(names(test.some)), *(f"-{name}" for name in names(test.none)))
        return " ".join(filter(None, terms))

    for whose, test in (("dependent", rule.dependent_test), ("head", rule.head_test)):
        if any(test):
            yield f"`{written(test)}` in the {whose}'s phrase"
    if "relative" in rule.agree:
        yield "a relative word that agrees with the head"
    for mark in grammar.marks:
        if rule.sets & mark.bit and mark.needs:
            yield f"`{'|'.join(names(mark.needs))}` in the head's phrase"
