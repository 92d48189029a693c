"""What a user's lines may ask of a written word. It is worked out once, and kept on the surface word."""

from collections.abc import Mapping
from typing import NamedTuple

from syntautom.automata.vocabulary import Surface, valence_class
from syntautom.base import tagset
from syntautom.grammar.model import Grammar
from syntautom.morphology.analyzer import Bundle, Morphology
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.parsing.lines.syntax import key_of
from syntautom.valence import dictionary
from syntautom.valence.lists import ANY
from syntautom.valence.prepositions import inventory

ALL_SENSES = (1 << 32) - 1
ALL_CASES = 0xFF
CASE_BITS = {case: 1 << number for number, case in enumerate(tagset.CASES)}


class Profile(NamedTuple):
    keys: dict[str, int]  # each name that a line may call the word by, with the bit set of its senses
    form: str
    cases: int
    preposition: str  # its usual spelling, if it may be one
    is_parting: bool
    is_number: bool


class _Summary(NamedTuple):
    """The same of one bundle of readings, which many words share."""

    kinds: tuple[str, ...]
    cases: int
    is_parting: bool


class Profiler:
    def __init__(self, morphology: Morphology, grammar: Grammar) -> None:
        self._grammar, self._classes = grammar, morphology.classes.names
        self._printed: Mapping[str, str] = {
            lemma: key_of(printed) for lemma, (_, printed) in morphology.words.lemmas.items()
        }
        self._usual = inventory().usual

    def all(self, surfaces: list[Surface]) -> list[Profile]:
        return [surface.profile or self._of(surface) for surface in surfaces]  # type: ignore[misc]

    def _of(self, surface: Surface) -> Profile:
        form = surface.cleaned.lower()
        form = form if form.isalpha() and "ё" not in form else key_of(form)
        keys: dict[str, int] = {}
        cases, bit = 0, 1
        for sense in surface.senses:
            summary: _Summary = sense.bundle.summary or self._sum_up(sense.bundle)  # type: ignore[assignment]
            for key in (sense.key, *summary.kinds):
                keys[key] = keys.get(key, 0) | bit
            if sense.key in self._printed:
                keys[self._printed[sense.key]] = keys[sense.key]
            for place in dictionary.other_infinitives(sense.paradigm):
                keys[key_of(shared_dictionary().form(sense.lemma, sense.paradigm, place))] = bit
            cases, bit = cases | summary.cases, bit << 1
        # A form that is no lemma of its own names the word in all its senses.
        keys.setdefault(form, ALL_SENSES)
        first: _Summary = surface.senses[0].bundle.summary  # type: ignore[assignment]
        preposition = self._usual(form) if f"{ANY} ADP" in keys else ""
        profile = Profile(keys, form, cases, preposition, first.is_parting, f"{ANY} NUM" in first.kinds)
        surface.profile = profile
        return profile

    def _sum_up(self, bundle: Bundle) -> _Summary:
        first = bundle.readings[0]
        kinds = {reading.pos for reading in bundle.readings} | (first.properties & self._classes)
        cases = sum({CASE_BITS[reading.case] for reading in bundle.readings})
        summary = _Summary(
            kinds=(*(f"{ANY} {kind}" for kind in kinds), f" {valence_class(first)}"),
            cases=ALL_CASES if cases & CASE_BITS["none"] else cases,
            is_parting=self._grammar.concord.parting.holds(self._grammar.widen(first.properties)),
        )
        bundle.summary = summary
        return summary


def senses_of_class(profile: Profile, word_class: str) -> int:
    """Those that the valence lists know under this class; all, if none is named."""
    return profile.keys.get(f" {word_class}", 0) if word_class else ALL_SENSES
