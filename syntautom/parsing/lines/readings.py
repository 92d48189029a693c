"""Gives a word the reading that a user's line names."""

from syntautom.automata.vocabulary import Surface
from syntautom.base.datafile import Value
from syntautom.morphology.analyzer import Sense
from syntautom.morphology.bundles import Bundle
from syntautom.morphology.expansion import expand
from syntautom.morphology.reading import WRITTEN, Origin, Reading
from syntautom.parsing.lines.profiles import Profile
from syntautom.parsing.lines.syntax import ReadingLine, key_of
from syntautom.trees.describer import Describer

_DECLINED = ("NOUN", "PROPN", "PRON", "DET", "ADJ", "NUM")


def applies(line: ReadingLine, words: list[Profile], word: int) -> bool:
    before = word > 0 and line.place != "before" and line.neighbour in words[word - 1].keys
    after = word + 1 < len(words) and line.place != "after" and line.neighbour in words[word + 1].keys
    return not line.place or before or after


def reread(surface: Surface, line: ReadingLine, value: Value, describer: Describer) -> Surface:
    """Where the word has no such lemma, its readings are put under that one."""
    origin, wanted = Origin("line", 0, value.file, value.line), key_of(line.lemma)
    own: list[Sense] = []
    others: list[Reading] = []
    for number, sense in enumerate(surface.senses):
        kept: list[Reading] = []
        for place, reading in enumerate(sense.bundle.readings):
            if line.pos in ("", reading.pos):
                chosen = describer.at(surface, number, place, reading.cells.bit_length() - 1)
                (kept if key_of(chosen.lemma) == wanted else others).append(reading)
        if kept:
            own.append(sense._replace(bundle=_bundle(kept, origin)))
    if not own:
        written = surface.senses[0].bundle.readings[0].properties & WRITTEN
        names = written | describer.vocabulary.morphology.classes.of(wanted)
        others = others or expand(
            line.pos, names | {"any_case"} if line.pos in _DECLINED else names, None, origin
        )
        renamed = [reading._replace(lemma_form=frozenset()) for reading in others]
        own = [Sense(line.lemma.lower(), wanted, -1, _bundle(renamed, origin))]
    return describer.vocabulary.build(surface.cleaned, lambda _: own, shows_narrowing=True)


def _bundle(readings: list[Reading], origin: Origin) -> Bundle:
    """Each keeps the price of its rule, less the least among them."""
    best = max(reading.origin.weight for reading in readings)
    return Bundle(
        tuple(each._replace(origin=origin._replace(weight=each.origin.weight - best)) for each in readings)
    )
