"""The text of a FictionBook file, without its description, its pictures and the marks of its notes."""

from collections.abc import Iterable, Iterator
from html.entities import name2codepoint

from syntautom.reading.markup.passage import Gatherer, Passage
from syntautom.reading.xml import XmlReader
from syntautom.segmenter.block import pieces

_INLINE = frozenset({"a", "strong", "emphasis", "style", "strikethrough", "sub", "sup", "code", "image"})
_NO_TEXT = frozenset({"description", "binary", "stylesheet", "code"})


class _Book(XmlReader):
    def __init__(self, source: str) -> None:
        super().__init__(source)
        self.gatherer = Gatherer()
        self._depth = self._hidden_from = 0
        self._in_notes = False
        # Many books use the entities of HTML without declaring them.
        self.parser.UseForeignDTD(True)
        self.parser.SkippedEntityHandler = self._entity
        self.parser.buffer_text = False  # so that each piece of text has its line

    def start(self, name: str, attributes: dict[str, str]) -> None:
        name = name.rpartition(":")[2]
        if not self._depth and name != "FictionBook":
            self.fail(f"expected FB2, which begins with <FictionBook>, found <{name[:40]}>")
        self._depth += 1
        self._part(name)
        if name == "body":
            self._in_notes = attributes.get("name") == "notes"
        is_mark = name == "a" and attributes.get("type") == "note" or name == "title" and self._in_notes
        if not self._hidden_from and (name in _NO_TEXT or is_mark):
            self._hidden_from = self._depth
            self.gatherer.leave_out()

    def end(self, name: str) -> None:
        if self._hidden_from == self._depth:
            self._hidden_from = 0
        self._depth -= 1
        if name.rpartition(":")[2] == "v":
            self.gatherer.add(" ", self.parser.CurrentLineNumber)
        self._part(name.rpartition(":")[2])

    def text(self, text: str) -> None:
        if not self._hidden_from:
            self.gatherer.add(text, self.parser.CurrentLineNumber)

    def _part(self, name: str) -> None:
        """A sentence runs on from one line of verse to the next."""
        if name not in _INLINE and name != "v":
            self.gatherer.end_passage()

    def _entity(self, name: str, _: bool) -> None:
        if name not in name2codepoint:
            self.refuse_entity(name)
        self.text(chr(name2codepoint[name]))


def passages(chunks: Iterable[str], source: str, _: str) -> Iterator[list[Passage]]:
    book = _Book(source)
    for piece in pieces(chunks):
        book.feed(piece if book.has_begun else piece.lstrip())
        yield book.gatherer.take()
    if book.has_begun:
        book.feed("", last=True)
        yield book.gatherer.take()
