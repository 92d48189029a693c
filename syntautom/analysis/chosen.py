"""The reading that a word ends up with, in the forms in which it is printed."""

from typing import NamedTuple

from cachetools.func import lru_cache

from syntautom.analysis.choosing import Chooser
from syntautom.automata.entries import Vocabulary, valence_class
from syntautom.grammar.model import Grammar
from syntautom.morphology.analyzer import Sense
from syntautom.morphology.multext import Multext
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


class Describer(Chooser):
    def __init__(self, vocabulary: Vocabulary, grammar: Grammar) -> None:
        self.vocabulary, self.grammar = vocabulary, grammar
        self.multext = Multext(vocabulary.morphology.rules.properties)
        vocabulary.morphology.classes.add_lemmas(self.multext.asked)
        super().__init__(vocabulary.morphology, Chosen, lru_cache(1 << 14)(self._print))
        self.widen = lru_cache(1 << 14)(grammar.widen)

    def valence(self, sense: Sense) -> lists.Entry:
        first = sense.bundle.readings[0]
        return self.vocabulary.valences.lookup(
            sense.key, valence_class(first), "transitive" in first.properties
        )

    def _print(self, pos: str, properties: frozenset[str]) -> Inflection:
        rules = self.vocabulary.morphology.rules
        features = rules.features(properties)
        column = "|".join(f"{name}={value}" for name, value in features.items()) or "_"
        columns = f"{pos}\t{self.multext.tag(properties)}\t{column}"
        return Inflection(properties, features, rules.attributes(properties), columns)
