"""Parses a sentence again, with one link forced to be made by one rule."""

from array import array
from collections.abc import Collection, Iterable, Mapping

from syntautom.grammar.model import Link, relation_bits
from syntautom.linguist.explain.question import Route, RouteStep
from syntautom.morphology.reading import Reading
from syntautom.parsing.alternatives import ANY_RELATION
from syntautom.parsing.pipeline import Pipeline
from syntautom.search.results import link_matrix
from syntautom.segmenter.segment import Segment
from syntautom.trees.parsed import Parsed
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import USER_SOURCE, Entry, Valences
from syntautom.valence.slots import Frame
from syntautom.words.tokens import Token

# A forced link may leave the words beneath it none but unlikely heads.
_MARGIN = 32_000


class Amended(Valences):
    """The lists in force, as they would be after the user had edited one entry."""

    def __init__(self, valences: Valences, word: Headword, frame: Frame, favoured: bool = True) -> None:
        self._valences, self._word, self._frame, self._favoured = valences, word, frame, favoured
        self.obligatory = valences.obligatory
        self.lines, self.own_lemmas = valences.lines, valences.own_lemmas | {word[0]}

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


def forced(
    pipeline: Pipeline,
    segment: Segment,
    route: Route,
    rule: Link,
    relations: Iterable[str],
    readings: Mapping[int, Collection[Reading]],
) -> Parsed | None:
    """`readings` are all that some words may have, so that those are not pruned."""
    word, size, tokens = route.step.word, segment.size, pipeline.words(segment)
    for place, own in readings.items():
        tokens[place] = _with_readings(tokens[place], own)
    allowed, wanted = link_matrix(size, ANY_RELATION), link_matrix(size)
    required = [(route.step, relations)]
    if route.beside:
        required.append((route.beside, [name for each in route.beside.rules for name in each.relations]))
    for step, names in required:
        allowed[step.word * size : (step.word + 1) * size] = array("Q", [0]) * size
        allowed[_cell(step, size)] = wanted[_cell(step, size)] = relation_bits(*names)
    request = pipeline.request._replace(allowed=allowed, rewarded=wanted, offer_rewarded=True, details=True)
    request = request._replace(reserved_word=word, reserved_rule=rule.number)
    if not request.exhaustive:
        request = request._replace(first_margin=_MARGIN, last_margin=_MARGIN)
    parsed = pipeline.search(segment, request, tokens)
    return parsed if parsed and parsed.path.rules[word] == rule.number else None


def _cell(step: RouteStep, size: int) -> int:
    return step.word * size + (step.word if step.head < 0 else step.head)


def _with_readings(token: Token, readings: Collection[Reading]) -> Token:
    return token.narrowed(lambda code: token.at(code)[1] in readings) or token
