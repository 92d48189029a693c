"""Puts the readings of a path into the forms in which they are printed."""

from collections.abc import Container
from functools import lru_cache

from syntautom.automata.compiled import valence_class
from syntautom.automata.vocabulary import Vocabulary
from syntautom.base.conditions import Condition
from syntautom.base.tagset import PRINTED_RELATIONS, SUBTYPES
from syntautom.grammar.model import ROLES, Grammar, Link
from syntautom.morphology.analyzer import Sense
from syntautom.morphology.multext import Multext
from syntautom.trees.choosing import Chooser
from syntautom.trees.chosen import Inflection
from syntautom.trees.in_context import InContext
from syntautom.valence import lists


class Describer(Chooser):
    def __init__(self, vocabulary: Vocabulary, grammar: Grammar, contested: Container[str]) -> None:
        self.vocabulary, self.grammar = vocabulary, grammar
        self.slip_kinds = {link.number: link.slip for link in grammar.links if link.slip}
        # For each rule: 0, or the place of its kind of slip, from 1.
        self.slip_numbers = bytes((None, *grammar.slips).index(link.slip) for link in grammar.links)
        self.role_numbers = bytes(ROLES.index(link.role) for link in grammar.links)
        self.table_relations = [link.table for link in grammar.links]
        self.filled_slots = list(map(_filled_slot, grammar.links))
        self.multext = Multext(vocabulary.morphology.rules.printed_properties)
        vocabulary.morphology.classes.add_lemmas(self.multext.asked)
        # These are asked several times a sentence, so they get the cache that is written in C.
        inflect = lru_cache(1 << 14)(self._inflect)
        self.context = InContext(vocabulary.morphology.rules.in_context, inflect)
        self._printing = self.multext.asked.union(vocabulary.morphology.rules.printing, SUBTYPES)
        self._printed = lru_cache(1 << 14)(self._print)
        super().__init__(vocabulary.morphology, inflect, contested)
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

    def _inflect(self, pos: str, properties: frozenset[str]) -> Inflection:
        """Words of many classes are printed alike."""
        features, attributes, columns, slashed, subtype = self._printed(pos, properties & self._printing)
        in_context = self.context.of_word(properties)
        return Inflection(properties, features, attributes, columns, slashed, in_context, subtype)

    def _print(
        self, pos: str, properties: frozenset[str]
    ) -> tuple[dict[str, str], tuple[str, ...], str, str, int]:
        rules = self.vocabulary.morphology.rules
        features, attributes = rules.features(properties), rules.attributes(properties)
        column = "|".join([f"{name}={value}" for name, value in features.items()]) or "_"
        subtype = max([PRINTED_RELATIONS.index(name) for name in SUBTYPES if name in properties], default=0)
        columns = f"{pos}\t{self.multext.tag(properties)}\t{column}"
        return features, attributes, columns, "/".join(attributes), subtype


def _filled_slot(link: Link) -> str | None:
    unlisted = link.table if link.role in ("subject", "object") or link.table == "subj" else None
    return link.slot or link.favours or unlisted
