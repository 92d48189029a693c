"""The positional MULTEXT-East tag of a reading, as `rules/formats/multext.yaml` spells it."""

from collections.abc import Collection, Sequence
from functools import partial

from syntautom.base import datafile
from syntautom.base.conditions import ALWAYS, read_condition
from syntautom.base.matching import answering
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
        choices, self.asked = [], set[str]()
        for category, (tag, value) in enumerate(file["categories"].mapping().items()):
            choices.append(((category, -1, ""), read_condition(value, known)))
            for place, name in enumerate(tag.split()):
                choices += [
                    ((category, place, own), test) for own, test in positions.get(name, [(name, ALWAYS)])
                ]
        letters, conditions = zip(*choices, strict=True)
        self.asked.update(*[condition.names for condition in conditions])
        self.tag = answering(conditions, partial(_tag, letters))


def _tag(letters: Sequence[tuple[int, int, str]], numbers: list[int]) -> str:
    """The first category that holds gives the positions, and the first letter that holds fills each."""
    held = [letters[number] for number in numbers]
    first = next((category for category, place, _ in held if place < 0), None)
    found = {place: letter for category, place, letter in reversed(held) if category == first}
    return (
        "".join([found.get(place, "-") for place in range(max(found) + 1)]).rstrip("-")
        if found
        else _RESIDUAL
    )
