"""Prepositional groups, and how a word's list of them is written."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import NamedTuple

from syntautom.base import datafile, tagset
from syntautom.base.datafile import Value, unknown
from syntautom.base.resources import LEXICON
from syntautom.errors import DataError
from syntautom.valence.listfile import ListFile, fold
from syntautom.valence.slots import NOTHING

SECTION = "prepositions"
MARKS = ALWAYS, NEVER, USUALLY = "always", "never", "usually"
CASES = tagset.CASES[1:]
_MOST_GROUPS = 63


class PrepositionalGroup(NamedTuple):
    preposition: str
    case: str

    def __str__(self) -> str:
        return f"{self.preposition}+{self.case}"


class Government(NamedTuple):
    """What a user says of a word: the groups that it takes, that it never does, and that it usually does."""

    taken: tuple[PrepositionalGroup, ...] = ()
    denied: tuple[PrepositionalGroup, ...] = ()
    usual: tuple[PrepositionalGroup, ...] = ()

    @classmethod
    def of(cls, marks: Mapping[PrepositionalGroup, str]) -> "Government":
        """A group with no mark is taken."""
        sides = (("", ALWAYS), (NEVER,), (USUALLY,))
        return cls(*(tuple(group for group, mark in marks.items() if mark in side) for side in sides))

    def marks(self) -> dict[PrepositionalGroup, str]:
        return {group: mark for side, mark in zip(self, MARKS, strict=True) for group in side}

    def amended(self, new: "Government") -> "Government":
        return Government.of(self.marks() | new.marks())

    def over(self, shipped: tuple[PrepositionalGroup, ...]) -> tuple[PrepositionalGroup, ...]:
        """The groups in force."""
        named = shipped + self.taken + self.usual
        return tuple(each for each in dict.fromkeys(named) if each not in self.denied)

    def written(self) -> list[str]:
        return [f"{mark} {group}".removeprefix(f"{ALWAYS} ") for group, mark in self.marks().items()]


class Inventory(NamedTuple):
    usual_forms: dict[str, str]  # for each other spelling of a preposition
    groups: tuple[PrepositionalGroup, ...]

    def usual(self, form: str) -> str:
        return self.usual_forms.get(form, form)

    def forms_of(self, preposition: str) -> list[str]:
        return [preposition, *(form for form, usual in self.usual_forms.items() if usual == preposition)]


@cache
def inventory() -> Inventory:
    file = datafile.load(LEXICON / "prepositions.yaml", ("variants", "groups"))
    variants = file["variants"].mapping().items()
    groups = tuple(PrepositionalGroup(*each.split("+")) for each in file["groups"].text().split())
    if len(groups) > _MOST_GROUPS:
        file["groups"].fail(f"expected at most {_MOST_GROUPS} groups")
    return Inventory({form: usual for usual, forms in variants for form in forms.text().split()}, groups)


def parse_group(written: str, file: str | None = None, line: int | None = None) -> PrepositionalGroup:
    preposition, _, case = fold(written).partition("+")
    if not preposition.replace("-", "").isalpha() or not case:
        raise DataError(f"expected a preposition, `+` and a case, found {written[:100]!r}", file, line)
    if case not in CASES:
        raise DataError(unknown("case", case, CASES), file, line)
    return PrepositionalGroup(inventory().usual(preposition), case)


def parse_marks(
    written: Iterable[str], file: str | None = None, line: int | None = None
) -> dict[PrepositionalGroup, str]:
    """Reads groups that are parted by spaces or commas. A mark holds for the one after it."""
    said: dict[PrepositionalGroup, str] = {}
    words = iter(" ".join(written).replace(",", " ").split())
    for word in words:
        mark = word.lower() if word.lower() in MARKS else ""
        group = parse_group(next(words, "") if mark else word, file, line)
        if (earlier := said.setdefault(group, mark)) != mark and {earlier, mark} != {"", ALWAYS}:
            one, other = (f"{each} {group}".strip() for each in sorted((earlier, mark)))
            raise DataError(f"`{one}` contradicts `{other}`", file, line)
    return said


def parse_government(written: Iterable[str], file: str | None = None, line: int | None = None) -> Government:
    return Government.of(parse_marks(written, file, line))


def read_government(value: Value, known: dict[str, Government]) -> Government:
    """`known` has what was read before: a long list says the same of many words."""
    text = (
        value.content if isinstance(value.content, str) else " ".join(each.text() for each in value.items())
    )
    if text not in known:
        known[text] = parse_government([text], value.file, value.line)
    return known[text]


def listed_groups(listed: ListFile, line: int) -> tuple[PrepositionalGroup, ...]:
    """Those on a line of a shipped list."""
    written, known = listed.fields(line)[0], _groups_by_name()
    try:
        return tuple([known[name] for name in written.split() if name != NOTHING])
    except KeyError:
        return parse_government([written], listed.file, line).taken


@cache
def _groups_by_name() -> dict[str, PrepositionalGroup]:
    return {str(group): group for group in inventory().groups}
