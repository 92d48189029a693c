"""A user's lines about words: government, pairs, readings and terms.

They are kept in hash tables by lemma, so that their number costs nothing while parsing.
"""

from collections.abc import Iterator, Sequence
from copy import copy
from threading import Lock

from cachetools import LRUCache

from syntautom.automata.results import Order
from syntautom.automata.vocabulary import Surface
from syntautom.base.datafile import Value
from syntautom.errors import DataError
from syntautom.lexicons import Overlay
from syntautom.parsing.lines import readings, terms
from syntautom.parsing.lines.links import group_orders, pair_orders, relation_sets
from syntautom.parsing.lines.profiles import Profile, Profiler
from syntautom.parsing.lines.syntax import TOP, LineReader, LinkLine, ReadingLine
from syntautom.trees.describer import Describer
from syntautom.valence.lists import user_government

_NOUNS = ("NOUN", "PROPN")


class Layer:
    """The lines of some lexicons."""

    def __init__(self, overlays: Sequence[Overlay], reader: LineReader, relations: dict[str, int]) -> None:
        self.government = user_government(overlays)
        self.pairs: dict[str, dict[str, list[tuple[LinkLine, Value]]]] = {}  # by head and by dependent
        self.readings: dict[str, list[tuple[ReadingLine, Value]]] = {}  # by form, the one to try first last
        self.terms: dict[str, list[terms.Term]] = {}  # by the first word
        for key, said in self.government.items():
            reader.word(key, next(iter(said.values()))[1])
        for value in _items(overlays, "links"):
            line = reader.link(value)
            self.pairs.setdefault(line.head, {}).setdefault(line.word, []).append((line, value))
        for reading, value in sorted(
            ((reader.reading(value), value) for value in _items(overlays, "readings")),
            key=lambda each: bool(each[0].place),
        ):
            self.readings.setdefault(reading.form, []).append((reading, value))
        lemmas: dict[str, set[str]] = {}
        for value in (*_items(overlays, "terms"), *_noun_phrases(overlays)):
            term = terms.read_term(value, relations)
            first = term.forms[0]
            for key in lemmas.get(first) or lemmas.setdefault(first, terms.lemmas_of(first)):
                self.terms.setdefault(key, []).append(term)
        self.keys = {*self.government, *self.pairs, *self.terms}


def _items(overlays: Sequence[Overlay], section: str) -> Iterator[Value]:
    return (value for overlay in overlays if section in overlay for value in overlay[section].items())


def _noun_phrases(overlays: Sequence[Overlay]) -> Iterator[Value]:
    """A listed phrase that is a noun counts as a term."""
    for group in _items(overlays, "phrases"):
        if (
            isinstance(group.content, dict)
            and "pos" in group.content
            and group.require("pos").text() in _NOUNS
        ):
            for form in group.require("forms").items():
                words = form.text().split()
                if 1 < len(words) <= terms.LONGEST_TERM and all(map(str.isalpha, words)):
                    yield form


class Lines:
    def __init__(self, overlays: Sequence[Overlay], describer: Describer, analyse: terms.Analyse) -> None:
        morphology, self._describer, self._analyse = describer.vocabulary.morphology, describer, analyse
        self.profiler, self._relations = (
            Profiler(morphology, describer.grammar),
            relation_sets(describer.grammar),
        )
        self._reader = LineReader(morphology.classes.names, self._relations)
        self._layers: list[Layer] = []
        self._reread: LRUCache[tuple[str, Value], Surface] = LRUCache(1 << 14)
        self._compiled: dict[Value, list[terms.TermWord]] = {}
        self._lock = Lock()
        self._add(overlays)

    def misspelt_classes(self) -> list[DataError]:
        morphology = self._describer.vocabulary.morphology
        used = {*self._reader.used_classes, *self._describer.grammar.asked, *morphology.rules.asked}
        return list(morphology.classes.misspelt(used))

    def plus(self, overlay: Overlay) -> "Lines":
        """These lines, with some more laid over them."""
        other = copy(self)
        other._add([overlay])
        return other

    def _add(self, overlays: Sequence[Overlay]) -> None:
        self._layers = [*self._layers, Layer(overlays, self._reader, self._relations)]
        self._ordering = [layer for layer in self._layers if layer.keys]
        self._reading = [layer for layer in self._layers if layer.readings]

    def reread(self, surfaces: list[Surface]) -> list[Surface]:
        """A line with a neighbour outranks one without, and a later line an earlier one."""
        if not self._reading:
            return surfaces
        words, found = self.profiler.all(surfaces), list(surfaces)
        for layer in self._reading:
            for word in [word for word, profile in enumerate(words) if profile.form in layer.readings]:
                for line, value in reversed(layer.readings[words[word].form]):
                    if readings.applies(line, words, word):
                        found[word] = self._surface(surfaces[word], line, value)
                        break
        return found

    def _surface(self, surface: Surface, line: ReadingLine, value: Value) -> Surface:
        with self._lock:
            if (surface.form, value) not in self._reread:
                self._reread[surface.form, value] = readings.reread(surface, line, value, self._describer)
            return self._reread[surface.form, value]

    def orders(self, surfaces: list[Surface]) -> Sequence[Order]:
        if not self._ordering:
            return ()
        words = self.profiler.all(surfaces)
        return [order for layer in self._ordering for order in self._orders(layer, words)]

    def _orders(self, layer: Layer, words: list[Profile]) -> Iterator[Order]:
        places: dict[str, list[int]] = {TOP: [-1]}
        prepositions: dict[str, list[int]] = {}
        for word, profile in enumerate(words):
            for key in profile.keys:
                places.setdefault(key, []).append(word)
            if profile.preposition:
                prepositions.setdefault(profile.preposition, []).append(word)
        for key in [key for key in places if key in layer.keys]:
            if prepositions and key in layer.government:
                for head in places[key]:
                    yield from group_orders(words, prepositions, head, key, layer.government[key])
            if key in layer.pairs:
                for other in sorted(layer.pairs[key].keys() & places.keys()):
                    for line, value in layer.pairs[key][other]:
                        yield from pair_orders(words, places, line, self._relations[line.relation], value)
            for term in layer.terms.get(key, ()):
                if term.value not in self._compiled:
                    self._compiled[term.value] = terms.compile_term(term, self._analyse, self._relations)
                for start in places[key]:
                    yield from terms.term_orders(words, start, self._compiled[term.value], term.value)
