"""A morphological reading."""

from collections.abc import Set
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
        "whole_number",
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

_INFLECTION = frozenset({*CASES, *GENDERS, "sg", "pl"})
# All that `expand` looks at. Any other name passes through it unchanged.
SHAPING = _INFLECTION | DIRECTIVES | {*SUITS, *tagset.FORMS}
_WORD_CLASSES = {"ADJ": "adjective", "NOUN": "noun", "PROPN": "noun"}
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

    @property
    def word_class(self) -> str:
        """Under which the valence lists know its lemma."""
        is_verb = self.pos in ("VERB", "AUX") and self.form != "plain"
        return "verb" if is_verb else _WORD_CLASSES.get(self.pos, "predicative")

    def possible(self) -> frozenset[str]:
        """Every property that it has in some cell. This is what a link's conditions see."""
        return self.properties | self.in_any_cell()

    def in_any_cell(self) -> frozenset[str]:
        return in_cells(self.cells * self.numbered, self.cells, self.gender, self.pos)

    def at(self, cell: int) -> frozenset[str]:
        """Every property, once agreement has chosen a cell."""
        return self.properties | in_cells(self.numbered << cell, self.cells, self.gender, self.pos)


@cache
def in_cells(chosen: int, cells: int, gender: str, pos: str) -> frozenset[str]:
    """The numbers and genders of the chosen cells. A word that fits every singular may have no gender."""
    names = {"pl", gender} - {"none"} if chosen & PLURAL else set()
    if chosen & SINGULAR:
        names.add("sg")
        if pos in _GENDERED or cells & SINGULAR != SINGULAR:
            names.update(name for cell, name in enumerate(GENDERS) if chosen >> cell & 1)
    return frozenset(names)


def expand(pos: str, names: Set[str], lemma_form: frozenset[str] | None, origin: Origin) -> list[Reading]:
    """Makes a reading for each case among `names`."""
    rest = frozenset(names - SHAPING)
    return [Reading(*own, rest | more, lemma_form, origin) for own, more in _shapes(pos, SHAPING & names)]


@cache
def _shapes(
    pos: str, names: frozenset[str]
) -> list[tuple[tuple[str, str, str, int, bool, str], frozenset[str]]]:
    own = names - _INFLECTION if "uninflected" in names else names
    genders = [] if "any_gender" in own else [cell for cell, name in enumerate(GENDERS) if name in own]
    gender = GENDERS[genders[0]] if genders and pos in ("NOUN", "PROPN") else "none"
    any_case, is_singular, is_plural = "any_case" in own, "sg" in own, "pl" in own
    cells = (sum([1 << cell for cell in genders]) or SINGULAR) * (is_singular or not is_plural)
    cells |= PLURAL * (is_plural or not is_singular)
    numbered = is_singular or is_plural or any_case and pos != "NUM"
    form = next(filter(own.__contains__, tagset.FORMS), "plain")
    rest = own.difference(_INFLECTION, DIRECTIVES, () if pos in ("NOUN", "PROPN", "PRON") else SUITS) | {
        pos,
        form,
    }
    if pos in ("ADJ", "DET", "VERB", "NUM") and "acc" in own and not any_case:
        rest |= {suits for animacy, suits in SUITS.items() if animacy in own}
    cases = CASES if any_case else list(filter(own.__contains__, CASES))
    return [
        ((pos, case, form, cells, numbered, gender), rest | {case} - {"none"}) for case in cases or ["none"]
    ]
