"""Finds which readings may meet a condition, without looking at any word.

A shape is a part of speech, a form and a case, and a set of shapes is a number with a bit for each. Any other
property is unknown unless the condition settles it, so the answer can only be too wide.
"""

from collections.abc import Iterator, Set
from functools import reduce
from operator import or_
from typing import TYPE_CHECKING

from syntautom.base.conditions import Condition
from syntautom.base.tagset import CASES, FORMS, PARTS_OF_SPEECH
from syntautom.grammar.model import TOP, Core, Grammar
from syntautom.morphology.analyzer import Morphology

if TYPE_CHECKING:
    from syntautom.base.matching import Clause

Bounds = tuple[int, int]  # the shapes for which something may hold, and those for which it must


class Shapes:
    def __init__(self, grammar: Grammar, morphology: Morphology) -> None:
        rules, words = morphology.rules, morphology.words
        offers = {offer for rule in rules.dictionary + rules.tokens for offer in rule.offers}
        offers |= {(pos, names) for listed in words.forms.values() for _, pos, names in listed.readings}
        kinds = {frozenset({pos, *(names.intersection(FORMS) or ["plain"])}) for pos, names in offers}
        kinds |= {frozenset({pos, "plain"}) for pos in PARTS_OF_SPEECH}
        shapes = [frozenset({TOP}), *(kind | {case} for kind in kinds for case in CASES)]
        self._all, self._cores = (1 << len(shapes)) - 1, grammar.automaton.cores
        self._having = {
            name: sum(1 << number for number, shape in enumerate(shapes) if name in shape)
            for name in (TOP, *PARTS_OF_SPEECH, *FORMS, *CASES[1:])
        }
        # A condition that widens a class may hold of any word.
        self._named = {
            name: each for name, each in grammar.conditions.items() if name not in morphology.classes.names
        }
        self._found: dict[tuple[Clause, bool], list[Core]] = {}

    def cores(self, condition: Condition, displaced: bool = False) -> list[Core]:
        """Those that may head a word that meets it; with the shipped ones that a user's has `displaced`."""
        for clause in condition.clauses:
            if (clause, displaced) not in self._found:
                self._found[clause, displaced] = list(self._heading(clause, displaced))
        return [core for clause in condition.clauses for core in self._found[clause, displaced]]

    def _heading(self, clause: "Clause", displaced: bool) -> Iterator[Core]:
        true, false = self._settled(clause)
        lemmas = {name for name in true if name.startswith("=")}
        if true & false or len(lemmas) > 1:
            return
        known = dict.fromkeys(true, (self._all, self._all)) | dict.fromkeys(false, (0, 0))
        known |= {name: (bits, bits) for name, bits in self._having.items()}
        left = self._all
        for name, condition in self._named.items():
            may, must = self._bounds(condition.clauses, known, lemmas)
            left &= may if name in true else ~must if name in false else self._all
            known.setdefault(name, (may, must))
        left &= self._bounds((clause,), known, lemmas)[0]
        for core in self._cores:
            own = self._having[TOP] if TOP in core.head.names else ~self._having[TOP]
            may, must = self._bounds(core.head.clauses, known, lemmas)
            if left & own & may:
                yield core
            if core.function.is_shipped or not displaced:
                left &= ~(own & must)

    def _settled(self, clause: "Clause") -> tuple[set[str], set[str]]:
        """The properties that a word must have to meet it, and those that it must lack."""
        true, false = {name for choice in clause[1] if len(choice) == 1 for name in choice}, set(clause[0])
        for name, condition in reversed(self._named.items()):
            for forbidden, choices in condition.clauses:
                if name in true and len(condition.clauses) == 1:
                    true.update(*(choice for choice in choices if len(choice) == 1))
                    false |= forbidden
                elif name in false and len(choices) == 1 and not forbidden:
                    false |= choices[0]
        return true, false

    def _bounds(self, clauses: "tuple[Clause, ...]", known: dict[str, Bounds], lemmas: Set[str]) -> Bounds:
        def any_of(names: Set[str]) -> Bounds:
            found = [known.get(name, (0 if lemmas and name[0] == "=" else self._all, 0)) for name in names]
            return reduce(or_, (may for may, _ in found), 0), reduce(or_, (must for _, must in found), 0)

        some_may = some_must = 0
        for forbidden, choices in clauses:
            may, must = (self._all & ~bits for bits in reversed(any_of(forbidden)))
            for wider, narrower in map(any_of, choices):
                may, must = may & wider, must & narrower
            some_may, some_must = some_may | may, some_must | must
        return some_may, some_must
