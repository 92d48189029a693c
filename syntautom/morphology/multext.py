"""The positional MULTEXT-East tag of a reading, as `rules/formats/multext.yaml` spells it."""

from collections.abc import Collection
from functools import cache

from syntautom.base import datafile
from syntautom.base.conditions import ALWAYS, Condition, read_condition
from syntautom.base.resources import RULES

_RESIDUAL = "X"


class Multext:
    def __init__(self, known: Collection[str]) -> None:
        """`known` holds the properties that a condition may name."""
        file = datafile.load(RULES / "formats" / "multext.yaml", ("positions", "categories"))
        positions = {
            name: [(letter, read_condition(value, known)) for letter, value in letters.mapping().items()]
            for name, letters in file["positions"].mapping().items()
        }
        self._categories: list[tuple[Condition, list[list[tuple[str, Condition]]]]] = [
            (read_condition(value, known), [positions.get(name, [(name, ALWAYS)]) for name in tag.split()])
            for tag, value in file["categories"].mapping().items()
        ]
        conditions = [condition for letters in positions.values() for _, condition in letters]
        conditions += [condition for condition, _ in self._categories]
        self.asked = frozenset(name for condition in conditions for name in condition.names)
        self._spelled = cache(self._spell)

    def tag(self, properties: frozenset[str]) -> str:
        return self._spelled(properties & self.asked)

    def _spell(self, properties: frozenset[str]) -> str:
        for condition, positions in self._categories:
            if condition.holds(properties):
                return "".join([_letter(letters, properties) for letters in positions]).rstrip("-")
        return _RESIDUAL


def _letter(letters: list[tuple[str, Condition]], properties: frozenset[str]) -> str:
    for letter, condition in letters:
        if condition.holds(properties):
            return letter
    return "-"
