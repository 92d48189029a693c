"""Finds the slots that a text misses, by parsing it once more as if every word had every slot."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from syntautom.automata.vocabulary import valence_class
from syntautom.linguist.valences.headwords import is_lemma
from syntautom.parsing.pipeline import Pipeline, Settings
from syntautom.parsing.variants import variant
from syntautom.segmenter.block import Block
from syntautom.trees.drawing.words import text_of
from syntautom.trees.parsed import Parsed
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import Entry, Valences
from syntautom.valence.slots import BITS, INS, slot_names, union
from syntautom.weights.factors import POINT

EXAMPLES = 3
_LEAST_GAIN = POINT  # any listed slot gains a little, even where the tree stays the same
_MOST_GAIN = 8 * POINT  # so that one odd sentence does not outweigh several plain ones
_EVERY_SLOT = union(BITS.values()) & ~INS  # an instrumental needs none


class Lack(NamedTuple):
    word: Headword
    slots: str  # one slot, or a combination of slots that the word has only apart


@dataclass
class Evidence:
    sentences: int = 0
    splits: int = 0  # the sentences that have fewer splits with the slot
    gain: int = 0
    examples: list[tuple[int, int, str]] = field(default_factory=list)

    def add(self, gain: int, mends_split: bool, text: str) -> None:
        self.sentences += 1
        self.splits += mends_split
        self.gain += gain
        self.examples = sorted({*self.examples, (-gain, len(text), text)})[:EXAMPLES]


class _Permissive(Valences):
    def __init__(self, valences: Valences) -> None:
        self._valences, self.lemmas = valences, valences.lemmas

    def lookup(self, lemma: str, word_class: str, transitive: bool = False) -> Entry:
        entry = self._valences.lookup(lemma, word_class, transitive)
        return entry._replace(combinations=(_EVERY_SLOT | entry.frame.slots,))


class Suggester:
    def __init__(self, settings: Settings) -> None:
        self.pipeline = Pipeline(settings)
        permissive = _Permissive(self.pipeline.vocabulary.valences)
        self._permissive = variant(Pipeline(settings, self.pipeline.weights), permissive)
        self._found: dict[Lack, Evidence] = {}

    def read(self, blocks: Iterable[Block], kind: str) -> None:
        for block in blocks:
            for free in self._permissive.parse_block(block, kind):
                if lacks := set(self._lacks(free)):
                    self._weigh(free, lacks)

    def ranked(self) -> list[tuple[Lack, Evidence]]:
        return sorted(self._found.items(), key=lambda item: (-item[1].gain, item[0]))

    def _weigh(self, free: Parsed, lacks: set[Lack]) -> None:
        real = self.pipeline.parse(free.segment)
        gain = min((free.path.weight - real.path.weight) // len(lacks), _MOST_GAIN)
        if gain >= _LEAST_GAIN:
            for lack in lacks:
                evidence = self._found.setdefault(lack, Evidence())
                evidence.add(gain, _splits(real) > _splits(free), text_of(free.segment))

    def _lacks(self, free: Parsed) -> Iterator[Lack]:
        filled: dict[int, int] = {}
        for head, rule in zip(free.path.heads, free.path.rules, strict=True):
            if slot := self.pipeline.grammar.links[rule].slot:
                filled[head - 1] = filled.get(head - 1, 0) | BITS[slot]
        for head, slots in filled.items():
            sense, reading = free.chosen[head].sense, free.chosen[head].reading
            entry = self.pipeline.describer.valence(sense)
            word = sense.key, valence_class(sense.bundle.readings[0])
            # A word that only a guess takes for a verb has no entry as one.
            is_headword = is_lemma(sense.key) and valence_class(reading) == word[1]
            if is_headword and all(slots & ~bits for bits in entry.combinations):
                missing = slot_names(slots & ~entry.frame.slots) or [
                    " ".join(slot_names(slots, entry.control))
                ]
                yield from (Lack(word, names) for names in missing)


def _splits(parsed: Parsed) -> int:
    return sum(parsed.chosen[word].reading.pos != "PUNCT" for word in parsed.path.fragments)


def sheet_rows(ranked: Iterable[tuple[Lack, Evidence]]) -> Iterator[list[str]]:
    """`valence import` reads the first three columns. The gain is whole, as Excel takes 12.5 for a date."""
    yield [
        "lemma",
        "class",
        "slot",
        "sentences",
        "splits",
        "gain",
        *(f"example {n + 1}" for n in range(EXAMPLES)),
    ]
    for (word, slots), evidence in ranked:
        counts = evidence.sentences, evidence.splits, round(evidence.gain / POINT)
        examples = [text for _, _, text in evidence.examples]
        yield [*word, slots, *map(str, counts), *examples, *[""] * (EXAMPLES - len(examples))]
