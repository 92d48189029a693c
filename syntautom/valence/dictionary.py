"""What the morphological dictionary says about a headword."""

from functools import cache
from typing import Any, NamedTuple

import pymorphy3

from syntautom.valence.listfile import fold
from syntautom.valence.slots import WORD_CLASSES

_CLASS_OF = {
    **dict.fromkeys(("INFN", "VERB", "PRTF", "PRTS", "GRND"), "verb"),
    **dict.fromkeys(("ADJF", "ADJS", "COMP"), "adjective"),
    **dict.fromkeys(("PRED", "ADVB"), "predicative"),
    "NOUN": "noun",
}


class Reading(NamedTuple):
    lemma: str
    word_class: str
    grammemes: frozenset[str]


@cache
def _analyzer() -> Any:
    # With the dictionary as its only unit, the analyzer never guesses.
    return pymorphy3.MorphAnalyzer(units=[pymorphy3.units.DictionaryAnalyzer()])


def readings(form: str) -> list[Reading]:
    """The dictionary's readings of a form, likeliest first; none if it lacks the form."""
    if not form.replace("-", "").isalpha():
        return []
    return [
        Reading(fold(parse.normal_form), _CLASS_OF.get(str(parse.tag.POS), ""), parse.tag.grammemes)
        for parse in _analyzer().parse(form)
    ]


def word_classes(lemma: str) -> list[str]:
    """The classes in which `lemma` is a headword. A short neuter adjective is also a predicative."""
    found = set()
    for reading in readings(lemma):
        if reading.lemma == lemma or reading.grammemes >= {"ADJS", "masc"}:
            found.add(reading.word_class)
        if reading.grammemes >= {"ADJS", "neut"} or reading.grammemes & {"Prdx", "PRED", "COMP"}:
            found.add("predicative")
    return [word_class for word_class in WORD_CLASSES if word_class in found]


def verb_grammemes(lemma: str) -> frozenset[str]:
    """Aspect and transitivity of every verb with this infinitive; empty if there is none."""
    infinitives = [r.grammemes for r in readings(lemma) if "INFN" in r.grammemes and r.lemma == lemma]
    return frozenset().union(*infinitives)


def is_transitive(lemma: str) -> bool:
    return "tran" in verb_grammemes(lemma)
