"""Parses a sentence again, with one link forced to be made by one rule."""

from array import array
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import partial

from syntautom.automata.results import Width, link_matrix
from syntautom.automata.vocabulary import Surface
from syntautom.base.conditions import Condition
from syntautom.grammar.model import RELATIONS, Grammar, Link
from syntautom.linguist.explain.question import Route, RouteStep
from syntautom.morphology.analyzer import Sense
from syntautom.morphology.bundles import Bundle
from syntautom.morphology.reading import Reading
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.variants import variant
from syntautom.segmenter.segment import Segment
from syntautom.trees.parsed import Parsed
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import USER_SOURCE, Entry, Valences
from syntautom.valence.slots import Frame

# The property of the forced word, which every other rule is made to refuse. No rule file can name it.
_FORCED = "the forced word"
_ANY_RELATION = (1 << len(RELATIONS)) - 1

# A forced link may leave the words beneath it none but unlikely heads.
_WIDEST = Width(
    margin=40_000,
    reading_margin=12_000,
    most_readings=8,
    most_heads=16,
    most_items=24,
    beam=20_000,
    steps=4_000_000,
)


class Amended(Valences):
    """The lists in force, as they would be after the user had edited one entry."""

    def __init__(self, valences: Valences, word: Headword, frame: Frame, favoured: bool = True) -> None:
        self._valences, self._word, self._frame, self._favoured = valences, word, frame, favoured
        self.lemmas = valences.lemmas.plus([word[0]])

    def lookup(self, lemma: str, word_class: str, transitive: bool = False) -> Entry:
        entry = self._valences.lookup(lemma, word_class, transitive)
        if (lemma, word_class) != self._word:
            return entry
        added = entry.added | self._favoured * (self._frame.slots & ~entry.frame.slots)
        return entry._replace(
            combinations=self._frame.combinations,
            control=self._frame.control,
            source=USER_SOURCE,
            added=added,
            removed=entry.removed & ~self._frame.slots,
        )


class Prober:
    def __init__(self, pipeline: Pipeline, segment: Segment) -> None:
        self.pipeline, self.segment = pipeline, segment
        self.surfaces = pipeline.surfaces(segment.forms)

    def free(self, valences: Valences) -> Parsed | None:
        other = variant(self.pipeline, valences)
        surfaces = [
            other.vocabulary.build(surface.cleaned, partial(_renewed, surface, (), False))
            for surface in self.surfaces
        ]
        return other.search(self.segment, other.request, surfaces)

    def forced(
        self,
        route: Route,
        rule: Link,
        relations: Iterable[str],
        readings: Mapping[int, Collection[Reading]],
        valences: Valences,
    ) -> Parsed | None:
        """`readings` are all that some words may have, so that those are not pruned."""
        word, size = route.step.word, len(self.surfaces)
        other = variant(self.pipeline, valences, _reserved(self.pipeline.grammar, rule))
        surfaces = [
            other.vocabulary.build(
                surface.cleaned, partial(_renewed, surface, readings.get(place, ()), place == word)
            )
            for place, surface in enumerate(self.surfaces)
        ]
        allowed, wanted = link_matrix(size, _ANY_RELATION), link_matrix(size)
        required = [(route.step, relations)]
        if route.beside:
            required.append((route.beside, [name for each in route.beside.rules for name in each.relations]))
        for step, names in required:
            allowed[step.word * size : (step.word + 1) * size] = array("Q", [0]) * size
            bits = sum({1 << RELATIONS.index(name) for name in names})
            allowed[_cell(step, size)] = wanted[_cell(step, size)] = bits
        # No attempt is good enough to stop at: the forced link makes a poor guide of each word's best.
        widths = other.request.widths
        if not other.settings.exhaustive:
            widths = [*(width._replace(enough=-1) for width in widths[:-1]), _WIDEST, widths[-1]]
        request = other.request._replace(
            widths=widths, allowed=allowed, rewarded=wanted, offer_rewarded=True, details=True
        )
        parsed = other.search(self.segment, request, surfaces)
        return parsed if parsed and parsed.path.rules[word] == rule.number else None


def _cell(step: RouteStep, size: int) -> int:
    return step.word * size + (step.word if step.head < 0 else step.head)


def _reserved(grammar: Grammar, rule: Link) -> Grammar:
    def refusing(link: Link) -> Link:
        text, clauses = link.dependent
        stricter = tuple(clause._replace(forbidden=clause.forbidden | {_FORCED}) for clause in clauses)
        return link._replace(dependent=Condition(f"{text} -{_FORCED}", stricter))

    links = [link if link is rule else refusing(link) for link in grammar.links]
    return replace(grammar, links=links, asked=grammar.asked | {_FORCED})


def _renewed(surface: Surface, only: Collection[Reading], is_forced: bool, _: list[Sense]) -> list[Sense]:
    renewed = []
    for sense in surface.senses:
        readings = [each for each in sense.bundle.readings if not only or each in only]
        if is_forced:
            readings = [each._replace(properties=each.properties | {_FORCED}) for each in readings]
        if readings:
            renewed.append(sense._replace(bundle=Bundle(tuple(readings))))
    return renewed
