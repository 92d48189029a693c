"""The text of a web page, as a reader sees it."""

from collections.abc import Iterable, Iterator
from html.parser import HTMLParser

from syntautom.errors import InputError
from syntautom.reading.markup.passage import Gatherer, Passage
from syntautom.segmenter.block import pieces

_BLOCKS = frozenset(
    """address article aside blockquote body button caption center dd details dialog div dl dt fieldset
    figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr html legend li main nav ol option p pre section
    summary table tbody td tfoot th thead tr ul""".split()  # noqa: SIM905
)
_NO_TEXT = frozenset(
    """script style title template noscript iframe object svg math canvas select textarea pre code kbd samp
    rt""".split()  # noqa: SIM905
)
_NEVER_CLOSED = frozenset("area base br col embed hr img input link meta source track wbr".split())  # noqa: SIM905
_MAY_STAY_OPEN = frozenset("p li dd dt td th tr option rt".split())  # noqa: SIM905


class Page(HTMLParser):
    def __init__(self, source: str, gatherer: Gatherer) -> None:
        super().__init__()
        self._source, self._gatherer = source, gatherer
        self._hiding, self._depth = "", 0  # the element that is being left out, and how many are open
        self._first_line = 1

    def read(self, text: str) -> None:
        try:
            self.feed(text)
        except AssertionError as error:  # how the library reports a broken declaration
            raise InputError(f"not valid HTML: {error}", self._source, self._line()) from None

    def go_to(self, line: int) -> None:
        """What is read next is on this line of the file."""
        self._first_line = line - self.getpos()[0] + 1

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if self._hiding:
            self._depth += tag == self._hiding
            return
        if tag in _BLOCKS:
            self._gatherer.end_passage()
        elif tag == "br":
            self._gatherer.break_line()
        is_hidden = "hidden" in dict(attrs) and tag not in _NEVER_CLOSED | _MAY_STAY_OPEN
        if tag in _NO_TEXT or is_hidden:
            self._hiding, self._depth = tag, 1
            self._gatherer.leave_out()

    def handle_endtag(self, tag: str) -> None:
        # An inline element that was never closed must not hide the rest of the page.
        if self._hiding in ("code", "kbd", "samp", "rt") and tag in (*_BLOCKS, "ruby"):
            self._hiding = ""
        elif tag == self._hiding:
            self._depth -= 1
            self._hiding = tag if self._depth else ""
        if not self._hiding and tag in _BLOCKS:
            self._gatherer.end_passage()

    def handle_data(self, data: str) -> None:
        if not self._hiding:
            self._gatherer.add(data, self._line())

    def _line(self) -> int:
        return self._first_line + self.getpos()[0] - 1


def passages(chunks: Iterable[str], source: str, _: str) -> Iterator[list[Passage]]:
    gatherer = Gatherer()
    page = Page(source, gatherer)
    for piece in pieces(chunks):
        page.read(piece)
        yield gatherer.take()
    page.read("\n<p>")  # lets go of the last text, which might have been the start of an entity
    gatherer.end_passage()
    yield gatherer.take()
