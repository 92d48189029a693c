"""Puts the readings of a path into the forms in which they are printed."""

from collections.abc import Container
from functools import lru_cache, partial

from syntautom.base.conditions import Condition
from syntautom.base.tagset import PRINTED_RELATIONS, SUBTYPES
from syntautom.grammar.model import ROLES, Grammar, Link
from syntautom.morphology.multext import Multext
from syntautom.morphology.reading import Reading
from syntautom.morphology.senses import Sense
from syntautom.trees.chosen import Chooser, Inflection
from syntautom.trees.in_context import InContext
from syntautom.valence import lists
from syntautom.words.vocabulary import Vocabulary

_SUBTYPES = {name: PRINTED_RELATIONS.index(name) for name in SUBTYPES}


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
        self.context = InContext(vocabulary.morphology.rules.in_context)
        super().__init__(vocabulary.morphology, contested)
        # These are asked several times a sentence, so they get the cache that is written in C.
        self.widen = lru_cache(1 << 14)(grammar.widen)
        self.classes = lru_cache(1 << 14)(partial(_classes, grammar))

    def valence(self, sense: Sense) -> lists.Entry:
        return self.vocabulary.valences.lookup(*sense.headword, sense.bundle.is_transitive)

    def inflect(self, reading: Reading, properties: frozenset[str]) -> Inflection:
        rules, subtype = (
            self.vocabulary.morphology.rules,
            max([0, *map(_SUBTYPES.__getitem__, properties.intersection(SUBTYPES))]),
        )
        features, column = rules.features(properties)
        columns, in_context = (
            f"{reading.pos}\t{self.multext.tag(properties)}\t{column}",
            self.context.of_word(properties),
        )
        return Inflection(
            reading, properties, features, rules.attributes(properties), columns, subtype, in_context
        )


def _classes(grammar: Grammar, properties: frozenset[str]) -> list[tuple[str, Condition]]:
    """The classes that a fragment with such a head may have, each with what it asks of the children."""
    own = grammar.widen(properties)
    return [(name, each.children) for name, each in grammar.top.classes if each.word.holds(own)]


def _filled_slot(link: Link) -> str | None:
    unlisted = link.table if link.role in ("subject", "object") or link.table == "subj" else None
    return link.slot or link.favours or unlisted
