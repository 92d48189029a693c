"""What the morphological dictionary says about a headword."""

from functools import cache
from typing import NamedTuple

from syntautom.morphology.dictionary import shared_dictionary
from syntautom.valence.listfile import fold
from syntautom.valence.slots import WORD_CLASSES

_CLASS_OF = {
    **dict.fromkeys(("INFN", "VERB", "PRTF", "PRTS", "GRND"), "verb"),
    **dict.fromkeys(("ADJF", "ADJS", "COMP"), "adjective"),
    **dict.fromkeys(("PRED", "ADVB"), "predicative"),
    "NOUN": "noun",
}


class Homonym(NamedTuple):
    lemma: str
    word_class: str
    grammemes: frozenset[str]


def readings(form: str) -> list[Homonym]:
    """The dictionary's readings of a form, likeliest first; none if it lacks the form."""
    if not form.replace("-", "").isalpha():
        return []
    return [
        Homonym(fold(lemma), next((_CLASS_OF[name] for name in tag if name in _CLASS_OF), ""), tag)
        for lemma, tag in shared_dictionary().likeliest_first(form.lower())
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


def filed_under(lemma: str) -> str:
    """The dictionary keeps a verb's second infinitive under its first. Any other word is its own lemma."""
    found = readings(lemma)
    infinitives = [each.lemma for each in found if "INFN" in each.grammemes]
    return infinitives[0] if infinitives and all(each.lemma != lemma for each in found) else lemma


@cache
def other_infinitives(paradigm: int) -> tuple[int, ...]:
    """Their places in a paradigm."""
    tags = enumerate(shared_dictionary().tags(paradigm)) if paradigm >= 0 else ()
    return tuple(place for place, tag in tags if place and "INFN" in tag)
