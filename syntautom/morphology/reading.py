"""A morphological reading."""

from functools import cache
from typing import NamedTuple

from syntautom.base import tagset

CASES = tagset.CASES[1:]
GENDERS = tagset.GENDERS[1:]
# Agreement is the intersection of masks over four cells: the three singulars, and the plural.
SINGULAR, PLURAL, ANY_CELL = 0b0111, 0b1000, 0b1111
# What the way a token is written says about it.
WRITTEN = frozenset(
    {
        "capital",
        "unknown",
        "native",
        "foreign",
        "digits",
        "roman",
        "mention",
        "short_capitals",
        "mixed",
        "letter",
        "dotted",
        "mark",
        "sign",
    }
)
# A modifier has no animacy of its own, but its accusative may suit one kind of noun only.
SUITS = {"animate": "of_animate", "inanimate": "of_inanimate"}
LEFT_UNDECLINED = "left_undeclined"  # a property for a rule to give to a word whose ending it ignores
PLACES = ("anywhere", "opening", "mid_sentence", "beside_name")
# Words that widen or narrow a reading, and are no property of it.
DIRECTIVES = frozenset({"any_case", "any_gender", "uninflected"})


_GENDERED = ("ADJ", "DET", "PROPN")


class Origin(NamedTuple):
    """The rule that offers a reading."""

    name: str
    weight: float = 0
    file: str = ""
    line: int = 0
    place: int = 0  # where in a sentence it offers its readings, as a number among PLACES


class Reading(NamedTuple):
    pos: str
    case: str
    form: str
    cells: int
    numbered: bool  # whether it has a number at all; `cells` is full where it has not
    gender: str  # a noun's own gender, which stays in the plural
    properties: frozenset[str]  # all that a rule may ask about, but for number and gender
    lemma_form: frozenset[str] | None  # grammemes that pick the lemma from the paradigm; None: as typed
    origin: Origin

    def possible(self) -> frozenset[str]:
        """Every property that it has in some cell. This is what a link's conditions see."""
        if not self.numbered:
            return self.properties
        return self.properties | in_cells(self.cells, self.cells, self.gender, self.pos)

    def at(self, cell: int) -> frozenset[str]:
        """Every property, once agreement has chosen a cell."""
        if not self.numbered:
            return self.properties
        return self.properties | in_cells(1 << cell, self.cells, self.gender, self.pos)


@cache
def in_cells(chosen: int, cells: int, gender: str, pos: str) -> frozenset[str]:
    """The numbers and genders of the chosen cells. A word that fits every singular may have no gender."""
    names = {"pl", gender} - {"none"} if chosen & PLURAL else set()
    if chosen & SINGULAR:
        names.add("sg")
        if pos in _GENDERED or cells & SINGULAR != SINGULAR:
            names.update(name for cell, name in enumerate(GENDERS) if chosen >> cell & 1)
    return frozenset(names)
