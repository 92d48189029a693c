"""A morphological reading, and how one is written in the data files."""

from collections.abc import Iterable, Iterator, Set
from typing import NamedTuple

from syntautom.weights import layout

CASES = layout.CASES[1:]
GENDERS = layout.GENDERS[1:]
# Agreement is the intersection of masks over four cells: the three singulars, and the plural.
SINGULAR, PLURAL, ANY_CELL = 0b0111, 0b1000, 0b1111
# What the way a token is written says about it.
WRITTEN = frozenset(
    {"capital", "unknown", "native", "foreign", "digits", "roman", "mixed", "letter", "dotted", "mark", "sign"}
)
# Words that widen or narrow a reading, and are no property of it.
DIRECTIVES = frozenset({"any_case", "any_gender", "uninflected"})
_INFLECTION = frozenset({*CASES, *GENDERS, "sg", "pl"})


class Origin(NamedTuple):
    """The rule that offers a reading."""

    name: str
    weight: float = 0
    file: str = ""
    line: int = 0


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

    def at(self, cell: int) -> frozenset[str]:
        """Every property, once agreement has chosen a cell."""
        if not self.numbered:
            return self.properties
        if 1 << cell == PLURAL:
            return self.properties | {"pl", self.gender} - {"none"}
        genderless = self.cells & SINGULAR == SINGULAR and not self.properties & {"ADJ", "DET", "PROPN"}
        return self.properties | ({"sg"} if genderless else {"sg", GENDERS[cell]})


def expand(
    pos: str, names: Set[str], lemma_form: frozenset[str] | None, origin: Origin
) -> Iterator[Reading]:
    """A reading for each case among `names`."""
    if "uninflected" in names:
        names = names - _INFLECTION
    genders = [] if "any_gender" in names else [gender for gender in GENDERS if gender in names]
    singular = sum(1 << GENDERS.index(gender) for gender in genders) or SINGULAR
    numbered = "sg" in names or "pl" in names
    cells = singular * ("sg" in names or not numbered) | PLURAL * ("pl" in names or not numbered)
    if pos != "NUM" and "any_case" in names:
        numbered = True
    gender = genders[0] if genders and pos in ("NOUN", "PROPN") else "none"
    form = next((form for form in layout.FORMS if form in names), "plain")
    rest = frozenset({pos, form, *(names - _INFLECTION - DIRECTIVES)})
    if pos not in ("NOUN", "PROPN", "PRON"):
        rest -= {"animate", "inanimate"}
    for case in [case for case in CASES if case in names or "any_case" in names] or ["none"]:
        properties = rest if case == "none" else rest | {case}
        yield Reading(pos, case, form, cells, numbered, gender, properties, lemma_form, origin)


def pack(readings: Iterable[Reading]) -> tuple[Reading, ...]:
    """Readings that differ in their cells alone become one."""
    packed: dict[object, Reading] = {}
    for reading in readings:
        key = reading[4:]  # the properties hold the part of speech, the case and the form
        same = packed.get(key)
        packed[key] = reading if same is None else same._replace(cells=same.cells | reading.cells)
    return tuple(packed.values())
