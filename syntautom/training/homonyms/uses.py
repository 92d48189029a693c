"""Counts how lemmas are used in parsed text, and sets aside the words that have rival lemmas."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from sys import intern
from typing import NamedTuple, TypeVar

from syntautom.base import spelling
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.parsing.pipeline import Pipeline
from syntautom.trees.chosen import Chosen
from syntautom.trees.cues import cues_of
from syntautom.trees.homonyms import fits_links, name_of
from syntautom.trees.parsed import Parsed

Cell = tuple[str, ...]  # the part of speech, and then the inflection
Kind = frozenset[str]  # lexemes of one kind are taken to use their cells alike

_INFLECTION = ("sg", "pl", "fst", "sec", "trd", "pst")
_OF_KIND = frozenset({"perf", "anim", "Pltm", "Sgtm"})
_SAMPLED = 8  # one word in this many shows what is usual
_GOLD_TIMES = 2


Key = TypeVar("Key")


class Tally(dict[Key, float]):
    """A counter of fractions."""

    def __missing__(self, key: Key) -> float:
        return 0

    def add(self, keys: Iterable[Key], times: float) -> None:
        for key in keys:
            self[key] += times


class Doubt(NamedTuple):
    lemmas: tuple[tuple[str, Kind], ...]
    cell: Cell
    cues: list[str]
    times: float


def contested_lemmas(pipeline: Pipeline, forms: Iterable[str]) -> frozenset[str]:
    """Those that share one of these forms with another lemma of their part of speech."""
    found: set[str] = set()
    for form in forms:
        by_pos = defaultdict(set)
        for sense in pipeline.vocabulary.token(form).senses:
            for reading in sense.bundle.readings if sense.paradigm >= 0 else ():
                if "unknown" not in reading.properties:
                    by_pos[reading.pos, reading.form, reading.case].add(sense.lemma)
        found.update(*(lemmas for lemmas in by_pos.values() if len(lemmas) > 1))
    return frozenset(found)


class Uses:
    def __init__(self) -> None:
        self.cells: dict[str, Tally[Cell]] = defaultdict(Tally)  # of a lemma, where it is certain
        self.cues: dict[str, Tally[str]] = defaultdict(Tally)
        self.doubts: list[Doubt] = []
        self.usual_cells: dict[tuple[str, Kind], Counter[Cell]] = defaultdict(Counter)
        self.usual_cues: dict[Cell, Counter[str]] = defaultdict(Counter)
        self.optional_letters: Counter[bool] = Counter()  # whether a lemma's optional letter was typed
        self._words = 0

    def add(self, pipeline: Pipeline, parsed: Parsed, share: float, gold: Sequence[str] = ()) -> None:
        """`gold` holds a treebank's lemmas, which settle the doubts."""
        for word, own in enumerate(parsed.chosen):
            self._words += 1
            is_sampled, is_contested = (
                self._words % _SAMPLED == 0,
                own.sense.lemma in pipeline.homonyms.lemmas,
            )
            if own.sense.paradigm < 0 or parsed.slip(word) or not (is_sampled or is_contested):
                continue
            cell, cues = cell_of(own), cues_of(parsed, word)
            if is_sampled:
                self._sample(own, parsed.segment.forms[word], cell, cues)
            if not is_contested:
                continue
            rivals = [parsed.describer.one(pipeline.words(parsed.segment)[word], code) for code in own.rivals]
            fitting = [own, *(rival for rival in rivals if fits_links(parsed, word, rival))]
            if gold:
                wanted = spelling.fold(gold[word].lower())
                fitting = [each for each in (own, *rivals) if spelling.fold(each.lemma.lower()) == wanted]
            if len(fitting) == 1:
                times = share * (_GOLD_TIMES if gold and rivals else 1)
                self.cells[name_of(fitting[0])][cell] += times
                self.cues[name_of(fitting[0])].add(cues, times)
            elif fitting:
                lemmas = sorted((name_of(each), kind_of(each)) for each in fitting)
                self.doubts.append(Doubt(tuple(lemmas), cell, list(map(intern, cues)), share))

    def _sample(self, own: Chosen, form: str, cell: Cell, cues: list[str]) -> None:
        self.usual_cells[cell[0], kind_of(own)][cell] += 1
        self.usual_cues[cell].update(cues)
        if has_optional_letter(own.sense.lemma) and spelling.fold(form) == own.sense.key and not own.rivals:
            self.optional_letters[has_optional_letter(form)] += 1


def has_optional_letter(word: str) -> bool:
    return spelling.fold(word) != word


def cell_of(own: Chosen) -> Cell:
    return *own.reading[:3], *filter(own.inflection.properties.__contains__, _INFLECTION)


def kind_of(own: Chosen) -> Kind:
    return shared_dictionary().tag(own.sense.paradigm, 0) & _OF_KIND
