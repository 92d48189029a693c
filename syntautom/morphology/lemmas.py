"""The letter case of a lemma, and the lemmas that the treebanks write otherwise than the dictionary."""

from collections.abc import Collection, Set
from typing import NamedTuple

from syntautom.base import spelling
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.datafile import Value

LONGEST_ACRONYM = 5
_UNDECLINED = frozenset({"indeclinable", "abbreviation", "organization"})


class Correction(NamedTuple):
    condition: Condition
    beginnings: tuple[str, ...]  # of the forms that it is for
    lemma: str


def read_corrections(section: Value, properties: Collection[str]) -> dict[str, list[Correction]]:
    return {
        lemma: [
            Correction(
                read_condition(item.mapping(("if", "begins", "lemma")).get("if"), properties),
                tuple(item.mapping()["begins"].text().split()) if "begins" in item.mapping() else ("",),
                item.require("lemma").text(),
            )
            for item in value.items()
        ]
        for lemma, value in section.mapping().items()
    }


def corrected(lemma: str, corrections: list[Correction], typed: str, properties: Set[str]) -> str:
    key = spelling.fold(typed.lower())
    fitting = (each for each in corrections if key.startswith(each.beginnings))
    return next((each.lemma for each in fitting if each.condition.holds(properties)), lemma)


def recased(lemma: str, typed: str, properties: Set[str]) -> str:
    """The lemma of a word that is typed with a capital past its first letter, or with a hyphen."""
    is_name = "PROPN" in properties
    if typed.isupper() and "-" not in typed:
        is_short, is_same = len(typed) < LONGEST_ACRONYM, lemma == typed.lower()
        if is_name and is_short and len(typed) > 1 or is_same and not _UNDECLINED.isdisjoint(properties):
            return typed
        return lemma.capitalize() if is_name else lemma
    parts, models = lemma.split("-"), typed.split("-")
    if len(parts) != len(models):
        return lemma.capitalize() if is_name else lemma
    found = []
    for part, model in zip(parts, models, strict=True):
        is_acronym = len(model) > 1 and model.isupper() and not typed.isupper()
        if part == model.lower() and (is_acronym or not spelling.is_native(model)):
            part = model
        elif is_name:
            part = part.capitalize() if model.isupper() else spelling.with_capitals(part, model)
        found.append(part)
    return "-".join(found).capitalize() if is_name and typed.islower() else "-".join(found)
