"""The positional MULTEXT-East tag of a reading, as `rules/formats/multext.yaml` spells it."""

from collections.abc import Collection

from syntautom.base import datafile
from syntautom.base.conditions import ALWAYS, read_condition
from syntautom.base.matching import Conditions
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
        categories = {
            tag: read_condition(value, known) for tag, value in file["categories"].mapping().items()
        }
        self._categories = Conditions(categories.values())
        self._letters: list[tuple[Conditions, list[tuple[int, str]]]] = []
        self.asked = frozenset(name for condition in categories.values() for name in condition.names)
        for tag in categories:
            choices = [
                (place, letter, condition)
                for place, name in enumerate(tag.split())
                for letter, condition in positions.get(name, [(name, ALWAYS)])
            ]
            self._letters.append((Conditions(each[2] for each in choices), [each[:2] for each in choices]))
            self.asked = self.asked.union(*(each[2].names for each in choices))

    def tag(self, properties: frozenset[str]) -> str:
        """The first category that holds gives the positions, and the first letter that holds fills each."""
        for category in self._categories.holding(properties):
            conditions, letters = self._letters[category]
            found = dict([letters[number] for number in reversed(conditions.holding(properties))])
            return "".join([found.get(place, "-") for place in range(max(found, default=-1) + 1)]).rstrip("-")
        return _RESIDUAL
