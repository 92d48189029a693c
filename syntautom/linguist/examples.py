"""Saved examples: sentences with the links and readings that they must have. They change no parse."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from syntautom.base.datafile import Value
from syntautom.errors import DataError, InputError
from syntautom.lexicons import items_of
from syntautom.linguist.wishes import Wish, read_link, read_reading
from syntautom.parsing.pipeline import Pipeline
from syntautom.segmenter.segment import Segment
from syntautom.trees.drawing.words import text_of

SECTION = "examples"
_UD, _TOKENS = "ud", "tokens"
_BAR = re.compile(r"\|(?!\w+=)")  # but not one between features


class Example(NamedTuple):
    segment: Segment
    wishes: list[Wish]
    value: Value

    def breaks(self, pipeline: Pipeline) -> Iterator[DataError]:
        parsed = pipeline.parse(self.segment)
        for wish in self.wishes:
            if not wish.holds(parsed):
                cause = f"the example is broken: {wish.found(parsed)}; expected {wish.wanted(parsed)}"
                yield DataError(cause, self.value.file, self.value.line)


def written(pipeline: Pipeline, segment: Segment, wish: Wish) -> str:
    """Its tokens are spelled out only if the segmenter would cut the sentence otherwise."""
    text = text_of(segment)
    as_tokens = pipeline.segmenter.line(text).forms != segment.forms
    flags = [_UD] * wish.in_ud + [_TOKENS] * as_tokens
    return " ".join([*flags, str(wish), "|", " ".join(segment.forms) if as_tokens else text])


def read(value: Value, pipeline: Pipeline) -> Example:
    """`[ud] [tokens] WORD:HEAD[:RELATION]… WORD=LEMMA[:POS]… | SENTENCE`"""
    demands, text = [*_BAR.split(value.text(), 1), ""][:2]
    words = [word for word in demands.split() if word not in (_UD, _TOKENS)]
    if not (words and text.strip()):
        value.fail("expected links, `|` and a sentence, such as `3:2:dat | SENTENCE`")
    segmenter, scheme = pipeline.segmenter, _UD if _UD in demands.split() else None
    segment = segmenter.tokens(text.split()) if _TOKENS in demands.split() else segmenter.line(text.strip())
    try:
        wishes: list[Wish] = [
            read_reading(word.replace("=", ":", 1), len(segment.forms))
            if "=" in word
            else read_link(word, len(segment.forms), pipeline.grammar, scheme)
            for word in words
        ]
    except InputError as error:
        value.fail(error.cause)
    return Example(segment, wishes, value)


def problems(pipeline: Pipeline) -> Iterator[DataError]:
    """Each of the pipeline's examples that is miswritten or broken."""
    for value in items_of(pipeline.overlays, SECTION):
        try:
            yield from read(value, pipeline).breaks(pipeline)
        except DataError as error:
            yield error
