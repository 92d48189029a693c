"""Finds the slots and groups that a text misses, by parsing it as if every word had every slot."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from syntautom.linguist.valences.evidence import GroupTally, headword_at, is_plain
from syntautom.linguist.valences.headwords import is_lemma
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.segmenter.block import Block
from syntautom.trees.drawing.words import text_of
from syntautom.trees.parsed import Parsed
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import Entry, Valences
from syntautom.valence.prepositions import Government
from syntautom.valence.slots import BITS, INS, slot_names, union
from syntautom.weights.factors import POINT

EXAMPLES = 3
_LEAST_GAIN = POINT  # any listed slot gains a little, even where the tree stays the same
_MOST_GAIN = 8 * POINT  # so that one odd sentence does not outweigh several plain ones
_DOUBT = 10  # by this the gain is divided where a misparse could give the link
_TELLING_SHARE = 0.05
_EVERY_SLOT = union(BITS.values()) & ~INS  # an instrumental needs none


class Lack(NamedTuple):
    word: Headword
    slots: str  # a slot, a prepositional group, or a combination of slots that the word has only apart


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
        self._valences, self.lines, self.own_lemmas = valences, valences.lines, valences.own_lemmas
        self.obligatory = valences.obligatory

    def lookup(self, lemma: str, word_class: str, transitive: bool = False) -> Entry:
        entry = self._valences.lookup(lemma, word_class, transitive)
        return entry._replace(combinations=(_EVERY_SLOT | entry.frame.slots,))


class Suggester:
    def __init__(self, settings: Settings) -> None:
        self.pipeline = Pipeline(settings)
        permissive = _Permissive(self.pipeline.vocabulary.valences)
        self._permissive = self.pipeline.with_valences(permissive)
        self._found: dict[Lack, Evidence] = {}
        self._groups, self._with_groups = GroupTally(), dict[Lack, Evidence]()

    def read(self, blocks: Iterable[Block], kind: str) -> None:
        for block in blocks:
            for free in self._permissive.parse_block(block, kind):
                if lacks := dict(self._lacks(free)):
                    self._weigh(free, lacks)
                for word, group in self._groups.add(free):
                    self._with_groups.setdefault(Lack(word, str(group)), Evidence()).add(
                        0, False, text_of(free.segment)
                    )

    def ranked(self) -> list[tuple[Lack, Evidence]]:
        """Misprints come at a steady rate, so a slot counts for less as a small share of the uses."""
        found = []
        for lack, evidence in self._found.items():
            share = evidence.sentences / max(self._groups.uses[lack.word], 1)
            found.append(
                (lack, replace(evidence, gain=round(evidence.gain * min(share / _TELLING_SHARE, 1))))
            )
        valences = self.pipeline.vocabulary.valences
        for word, group, strength in self._groups.governed():
            said, lack = valences.user_groups(*word) or Government(), Lack(word, str(group))
            if is_lemma(word[0]) and group not in (*valences.lookup(*word).prepositions, *said.denied):
                found.append((lack, replace(self._with_groups[lack], gain=round(strength * _MOST_GAIN))))
        return sorted(found, key=lambda item: (-item[1].gain, item[0]))

    def _weigh(self, free: Parsed, lacks: dict[Lack, list[int]]) -> None:
        real = self.pipeline.parse(free.segment)
        gain = min((free.path.weight - real.path.weight) // len(lacks), _MOST_GAIN)
        for lack, fillers in lacks.items() if gain >= _LEAST_GAIN else ():
            entry = self.pipeline.describer.valence(free.chosen[free.path.heads[fillers[0]] - 1].sense)
            # The commonest misprint of all is a dropped preposition.
            is_dropped = any(group.case == lack.slots for group in entry.prepositions)
            is_telling = not (real.grammatical or is_dropped) and all(
                is_plain(free, each) for each in fillers
            )
            credit = _MOST_GAIN if is_telling else gain // _DOUBT
            self._found.setdefault(lack, Evidence()).add(
                credit, _splits(real) > _splits(free), text_of(free.segment)
            )

    def _lacks(self, free: Parsed) -> Iterator[tuple[Lack, list[int]]]:
        """Each with the words that fill it."""
        filled: dict[int, dict[int, int]] = {}
        for place, (head, rule) in enumerate(zip(free.path.heads, free.path.rules, strict=True)):
            if slot := self.pipeline.grammar.links[rule].slot:
                filled.setdefault(head - 1, {})[BITS[slot]] = place
        for head, fillers in filled.items():
            entry, slots = self.pipeline.describer.valence(free.chosen[head].sense), union(fillers)
            word = headword_at(free, head)
            if word and is_lemma(word[0]) and all(slots & ~bits for bits in entry.combinations):
                missing = [bit for bit in fillers if bit & ~entry.frame.slots]
                yield from ((Lack(word, slot_names(bit)[0]), [fillers[bit]]) for bit in missing)
                if not missing:
                    yield Lack(word, " ".join(slot_names(slots, entry.control))), list(fillers.values())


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
