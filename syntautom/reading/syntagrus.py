"""Reads the sentences and tokens of SynTagRus markup, as it arrives. No entity is ever resolved."""

import json
from collections.abc import Iterable, Iterator
from typing import NoReturn
from xml.parsers import expat

from syntautom.errors import InputError
from syntautom.segmenter.block import Block, pieces
from syntautom.segmenter.segment import Segment
from syntautom.segmenter.segmenter import Segmenter

_ROOTS = ("text", "body", "S")


def sentence_blocks(chunks: Iterable[str], source: str = "<text>") -> Iterator[Block]:
    """A block's text is JSON: each sentence's line, and the text between and within its words by turns."""
    reader = _Reader(source)
    for piece in pieces(chunks):
        reader.feed(piece)
        yield from reader.finished()
    if reader.has_begun:
        reader.feed("", last=True)
        yield from reader.finished()


def block_segments(block: Block, segmenter: Segmenter) -> Iterator[Segment]:
    for line, runs in json.loads(block.text):
        forms: list[str] = []
        spaces: list[bool] = []
        for place, run in enumerate(runs):
            if spaces and run[:1].isspace():
                spaces[-1] = True
            if not run.strip():
                continue
            if place % 2:
                words = _words(run)
                forms += words
                spaces += [True] * len(words)
            else:
                between = segmenter.line(run)
                forms += between.forms
                spaces += between.spaces
            if spaces:
                spaces[-1] = run[-1].isspace()
        if forms:
            yield segmenter.tokens(forms, [*spaces[:-1], True], 0, line)


def _words(run: str) -> list[str]:
    """A `W` may hold a fixed expression. A number with a space in it stays whole."""
    return run.split() if any(map(str.isalpha, run)) else [run.strip()]


class _Reader:
    def __init__(self, source: str) -> None:
        self.has_begun = False
        self._source = source
        self._sentences: list[tuple[int, list[str]]] = []
        self._runs: list[list[str]] = []  # of the open sentence; an even number while a word is open
        self._line, self._has_root, self._is_phantom = 1, False, False
        # The text has been decoded already, whatever its declaration says.
        parser = self._parser = expat.ParserCreate("utf-8")
        parser.buffer_text = parser.specified_attributes = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.EntityDeclHandler = parser.SkippedEntityHandler = self._refuse_entity

    def feed(self, text: str, last: bool = False) -> None:
        self.has_begun = self.has_begun or bool(text.strip())
        try:
            self._parser.Parse(text.encode(errors="surrogatepass"), last)
        except expat.ExpatError as error:
            cause = f"not well-formed XML: {expat.ErrorString(error.code)} at column {error.offset + 1}"
            raise InputError(cause, self._source, error.lineno) from None

    def finished(self) -> Iterator[Block]:
        sentences, self._sentences = self._sentences, []
        if sentences:
            yield Block(json.dumps(sentences, ensure_ascii=False), 0, sentences[0][0], self._source)

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if not self._has_root and name not in _ROOTS:
            self._fail(f"expected SynTagRus markup, which begins with <text>, found <{name[:40]}>")
        self._has_root = True
        if name == "S":
            if self._runs:
                self._fail("an <S> inside another; expected </S> before it")
            self._runs, self._line = [[]], self._parser.CurrentLineNumber
        elif name == "W":
            if len(self._runs) % 2 == 0:
                self._fail("a <W> inside another" if self._runs else "a <W> outside any <S>")
            self._runs.append([])
            self._is_phantom = attributes.get("NODETYPE") == "FANTOM"

    def _end(self, name: str) -> None:
        if name == "W":
            self._runs.append([])
            self._is_phantom = False
        elif name == "S":
            self._sentences.append((self._line, ["".join(run) for run in self._runs]))
            self._runs = []

    def _text(self, text: str) -> None:
        if self._runs and not self._is_phantom:
            self._runs[-1].append(text)

    def _refuse_entity(self, name: str, *_: object) -> None:
        self._fail(f"the entity {name[:40]!r} is not resolved; write its text in place")

    def _fail(self, cause: str) -> NoReturn:
        raise InputError(cause, self._source, self._parser.CurrentLineNumber)
