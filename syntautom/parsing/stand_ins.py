"""Lets a user's phrase count: the network, which never met it, is shown a familiar phrase of its kind."""

from collections.abc import Iterable
from functools import cache, partial

from syntautom.automata.vocabulary import Surface, Vocabulary
from syntautom.base import datafile
from syntautom.base.resources import LEXICON
from syntautom.morphology.analyzer import Sense
from syntautom.segmenter.segment import SegmentUnit


@cache
def _stand_ins() -> dict[str, list[str]]:
    section = datafile.load(LEXICON / "stand-ins.yaml", ["stand_ins"])["stand_ins"]
    return {pos: value.text().split() for pos, value in section.mapping().items()}


def disguised(vocabulary: Vocabulary, surfaces: list[Surface], units: Iterable[SegmentUnit]) -> list[Surface]:
    """For the engine alone. Each word keeps its own readings, in their order."""
    shown = list(surfaces)
    for unit in units:
        if unit.by_user and (forms := _stand_ins().get(unit.pos)):
            for word in range(unit.first, unit.last + 1):
                shown[word] = vocabulary.build(forms[word > unit.first], partial(_senses_of, surfaces[word]))
    return shown


def _senses_of(surface: Surface, _: list[Sense]) -> list[Sense]:
    return list(surface.senses)
