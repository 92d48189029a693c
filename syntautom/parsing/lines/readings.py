"""Gives a word the reading that a user's line names."""

from collections.abc import Iterator
from itertools import groupby

from syntautom.base.datafile import Value
from syntautom.grammar.model import CELLS
from syntautom.morphology.reading import WRITTEN, Origin, expand
from syntautom.morphology.senses import Bundle, Sense
from syntautom.parsing.lines.profiles import Profile
from syntautom.parsing.lines.syntax import ReadingLine, has_features, key_of
from syntautom.trees.chosen import Chosen
from syntautom.trees.describer import Describer
from syntautom.words.tokens import Token

_DECLINED = ("NOUN", "PROPN", "PRON", "DET", "ADJ", "NUM")
_FAVOUR = 3.0


def applies(line: ReadingLine, words: list[Profile], word: int) -> bool:
    before = word > 0 and line.place != "before" and line.neighbour in words[word - 1].keys
    after = word + 1 < len(words) and line.place != "after" and line.neighbour in words[word + 1].keys
    return not line.place or before or after


def reread(form: str, line: ReadingLine, value: Value, describer: Describer) -> Token:
    """Where the form has no such lemma, it gets an entry of its own, with its readings under that one."""
    vocabulary, origin, wanted = (
        describer.vocabulary,
        Origin("line", 0, value.file, value.line),
        key_of(line.lemma),
    )
    token = vocabulary.token(form)
    fitting = [own for own in describer.every(token) if line.pos in ("", own.reading.pos)]
    fitting = [own for own in fitting if has_features(own, line.features)]
    named = [own for own in fitting if key_of(own.lemma) == wanted]
    if line.mark and named:
        return vocabulary.token(form, [*_favoured(named, origin), *token.senses])
    if narrowed := token.narrowed({own.code for own in named}.__contains__, origin):
        return vocabulary.shown_narrowed(narrowed)
    if line.features and not fitting:  # `valence check` reports it
        return token
    names = token.readings[0][1].properties & WRITTEN | vocabulary.morphology.classes.of(wanted)
    readings = [*dict.fromkeys(own.reading for own in fitting)] or expand(
        line.pos, names | {"any_case"} if line.pos in _DECLINED else names, None, origin
    )
    best = max(reading.origin.weight for reading in readings)
    renamed = tuple(
        each._replace(lemma_form=frozenset(), origin=origin._replace(weight=each.origin.weight - best))
        for each in readings
    )
    return vocabulary.token(form, [Sense(line.lemma.lower(), wanted, -1, Bundle(renamed))])


def _favoured(named: list[Chosen], line: Origin) -> Iterator[Sense]:
    """Copies of senses that have only these readings, and weigh more."""
    for sense, own in groupby(named, lambda each: each.sense):
        readings = tuple(
            reading._replace(
                cells=sum(1 << each.code % len(CELLS) for each in cells),
                origin=reading.origin._replace(file=line.file, line=line.line),
            )
            for reading, cells in groupby(own, lambda each: each.reading)
        )
        yield sense.changed(Bundle(readings), _FAVOUR)
