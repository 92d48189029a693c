"""Puts the readings of a path into the forms in which they are printed."""

from functools import lru_cache
from threading import Lock

from cachetools import LRUCache, cached

from syntautom.automata.vocabulary import Vocabulary, valence_class
from syntautom.base.conditions import Condition
from syntautom.grammar.model import Grammar
from syntautom.morphology.analyzer import Sense
from syntautom.morphology.multext import Multext
from syntautom.trees.choosing import Chooser
from syntautom.trees.chosen import Inflection
from syntautom.valence import lists


class Describer(Chooser):
    def __init__(self, vocabulary: Vocabulary, grammar: Grammar) -> None:
        self.vocabulary, self.grammar = vocabulary, grammar
        self.slip_kinds = {link.number: link.slip for link in grammar.links if link.slip}
        # For each rule: 0, or the place of its kind of slip, from 1.
        self.slip_numbers = bytes((None, *grammar.slips).index(link.slip) for link in grammar.links)
        self.multext = Multext(vocabulary.morphology.rules.properties)
        vocabulary.morphology.classes.add_lemmas(self.multext.asked)
        inflect = cached(LRUCache(1 << 14), lock=Lock())(self._print)
        super().__init__(vocabulary.morphology, inflect)
        # These two are asked several times a sentence, so they get the cache that is written in C.
        self.widen = lru_cache(1 << 14)(grammar.widen)
        self.classes = lru_cache(1 << 14)(self._classes)

    def valence(self, sense: Sense) -> lists.Entry:
        first = sense.bundle.readings[0]
        return self.vocabulary.valences.lookup(
            sense.key, valence_class(first), "transitive" in first.properties
        )

    def _classes(self, properties: frozenset[str]) -> list[tuple[str, Condition]]:
        """The classes that a fragment with such a head may have, each with what it asks of the children."""
        own = self.widen(properties)
        return [(name, each.children) for name, each in self.grammar.top.classes if each.word.holds(own)]

    def _print(self, pos: str, properties: frozenset[str]) -> Inflection:
        rules = self.vocabulary.morphology.rules
        features = rules.features(properties)
        column = "|".join(f"{name}={value}" for name, value in features.items()) or "_"
        columns = f"{pos}\t{self.multext.tag(properties)}\t{column}"
        attributes = rules.attributes(properties)
        return Inflection(properties, features, attributes, columns, "/".join(attributes))
