"""The reading that a word ends up with, in the forms in which it is printed."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

from syntautom.automata.entries import Entry, Vocabulary, valence_class
from syntautom.grammar.model import Grammar
from syntautom.morphology.analyzer import Sense
from syntautom.morphology.reading import Reading
from syntautom.valence import lists


class Inflection(NamedTuple):
    """Shared by all words with the same properties."""

    properties: frozenset[str]
    features: dict[str, str]
    attributes: tuple[str, ...]
    columns: str  # UPOS, XPOS and FEATS


class Chosen(NamedTuple):
    lemma: str
    inflection: Inflection
    sense: Sense
    reading: Reading


class Describer:
    def __init__(self, vocabulary: Vocabulary, grammar: Grammar) -> None:
        self.vocabulary, self.grammar = vocabulary, grammar
        self._lemma = vocabulary.morphology.lemma
        self._inflection = lru_cache(1 << 14)(self._inflect)
        self._by_properties = lru_cache(1 << 14)(self._print)
        self.widen = lru_cache(1 << 14)(grammar.widen)

    def all(self, entries: list[Entry], codes: list[int]) -> list[Chosen]:
        return [entry.analyses.get(code) or self.one(entry, code) for entry, code in zip(entries, codes)]  # noqa: B905

    def one(self, entry: Entry, code: int) -> Chosen:
        """`code` is as in `Path.readings`."""
        sense = entry.senses[code >> 10]
        reading = sense.bundle.readings[code >> 2 & 0xFF]
        inflection = self._inflection(reading, code & 3)
        lemma = self._lemma(entry.cleaned, sense, reading, inflection.properties)
        chosen = entry.analyses[code] = Chosen(unicodedata.normalize("NFC", lemma), inflection, sense, reading)
        return chosen

    def valence(self, sense: Sense) -> lists.Entry:
        first = sense.bundle.readings[0]
        return self.vocabulary.valences.lookup(sense.key, valence_class(first), "transitive" in first.properties)

    def _inflect(self, reading: Reading, cell: int) -> Inflection:
        return self._by_properties(reading.pos, reading.at(cell))

    def _print(self, pos: str, properties: frozenset[str]) -> Inflection:
        rules = self.vocabulary.morphology.rules
        features = rules.features(properties)
        column = "|".join(f"{name}={value}" for name, value in features.items()) or "_"
        return Inflection(properties, features, rules.attributes(properties), f"{pos}\t_\t{column}")
