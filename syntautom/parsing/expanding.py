"""Leaves an abbreviation the one meaning that its neighbours show."""

from typing import NamedTuple

from syntautom.automata.vocabulary import Surface, Vocabulary
from syntautom.base import spelling
from syntautom.base.conditions import Condition, read_condition
from syntautom.base.datafile import Value

_YEAR = "year_number"
_YEAR_DIGITS = 4


class _Context(NamedTuple):
    lemma: str
    neighbours: list[tuple[int, Condition]]  # each with its distance from the abbreviation


class Expander:
    def __init__(self, vocabulary: Vocabulary) -> None:
        words, self._vocabulary = vocabulary.morphology.words, vocabulary
        known = {*vocabulary.morphology.rules.properties, _YEAR}
        self._contexts: dict[str, list[_Context]] = {}
        self._narrowed: dict[tuple[str, str], Surface] = {}
        for short, lines in words.contexts.mapping().items():
            if not (words.forms.get(short) or words.forms[short.rstrip(".")]).by_user:
                self._contexts[short] = [_read(line, known) for line in lines.items()]
                if len(short.rstrip(".")) > 1:  # a lone capital is an initial
                    self._contexts[short.capitalize()] = self._contexts[short]
        self._forms = frozenset(self._contexts)

    def expand(self, forms: list[str], surfaces: list[Surface]) -> list[Surface]:
        if self._forms.isdisjoint(forms):
            return surfaces
        return [
            self._in_context(surfaces, word) if form in self._forms else surfaces[word]
            for word, form in enumerate(forms)
        ]

    def _in_context(self, surfaces: list[Surface], word: int) -> Surface:
        for lemma, neighbours in self._contexts[surfaces[word].form]:
            if all(each.holds(_properties(surfaces, word + step)) for step, each in neighbours):
                return self._meaning(surfaces[word].form, lemma)
        return surfaces[word]

    def _meaning(self, form: str, lemma: str) -> Surface:
        if (form, lemma) not in self._narrowed:
            self._narrowed[form, lemma] = self._vocabulary.build(
                form, lambda senses: [sense for sense in senses if sense.lemma == lemma] or senses
            )
        return self._narrowed[form, lemma]


def _read(line: Value, known: set[str]) -> _Context:
    lemma, _, pattern = line.text().partition(" if ")
    terms = pattern.split()
    if terms.count("_") != 1:
        line.fail("expected LEMMA if CONDITIONS, with one `_` among them")
    return _Context(
        lemma,
        [
            (step, read_condition(Value(term.replace("&", " "), line.file, line.line), known))
            for step, term in enumerate(terms, -terms.index("_"))
            if term != "_"
        ],
    )


def _properties(surfaces: list[Surface], word: int) -> set[str]:
    """All that a word may be. There is nothing beyond the sentence."""
    if not 0 <= word < len(surfaces):
        return set()
    key = spelling.fold(surfaces[word].cleaned.lower())
    found = {f"={key}", *([_YEAR] if key.isdigit() and len(key) == _YEAR_DIGITS else [])}
    for sense in surfaces[word].senses:
        found.update([f"={sense.key}"], *(reading.properties for reading in sense.bundle.readings))
    return found
