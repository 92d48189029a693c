"""One analysis of one sentence. The table and Universal Dependencies are both views of it."""

from typing import NamedTuple

from syntautom.automata.results import Path
from syntautom.base.tagset import PRINTED_RELATIONS
from syntautom.segmenter.segment import Segment
from syntautom.trees.choosing import attributes_of
from syntautom.trees.chosen import Chosen
from syntautom.trees.describer import Describer


class Parsed(NamedTuple):
    segment: Segment
    chosen: list[Chosen]
    path: Path
    describer: Describer
    rank: int = 0  # its place, from 1, among the alternatives that were asked for

    @property
    def complete(self) -> bool:
        """Whether the automaton needed no split. Punctuation that is left over does not count."""
        return all(self.chosen[word].reading.pos == "PUNCT" for word in self.path.fragments)

    @property
    def grammatical(self) -> bool:
        """Whether it needed neither a split nor a slip."""
        return self.complete and self.describer.slip_kinds.keys().isdisjoint(self.path.rules)

    def slip(self, word: int) -> str | None:
        """What the word's link breaks, if it is a slip."""
        return self.describer.slip_kinds.get(self.path.rules[word])

    def ud_relation(self, word: int) -> str:
        """As it is printed, with a subtype that the path may lack."""
        return PRINTED_RELATIONS[self.chosen[word].inflection.subtype or self.path.relations[word]]

    def attributes(self, word: int) -> tuple[str, ...]:
        return attributes_of(self.chosen, self.path.heads, word)
