"""The text of a Markdown file: CommonMark with tables, footnotes and front matter."""

from collections.abc import Iterable, Iterator

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.footnote import footnote_plugin
from mdit_py_plugins.front_matter import front_matter_plugin
from mdit_py_plugins.tasklists import tasklists_plugin

from syntautom.reading.markup.html import Page
from syntautom.reading.markup.passage import Gatherer, Passage, whole_text

_LEFT_OUT = ("code_inline", "image", "footnote_ref")


def passages(chunks: Iterable[str], source: str, _: str) -> Iterator[list[Passage]]:
    reader = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    reader.use(front_matter_plugin).use(footnote_plugin).use(tasklists_plugin)
    gatherer, line = Gatherer(), 1
    for token in reader.parse(whole_text(chunks, source)):
        line = token.map[0] + 1 if token.map else line
        if token.type in ("inline", "html_block"):
            page = Page(source, gatherer)
            page.go_to(line)
            if token.type == "html_block":
                page.read(token.content + "<p>")
            else:
                _add_inline(token.children or [], page, gatherer)
            gatherer.end_passage()
    yield gatherer.take()


def _add_inline(tokens: list[Token], page: Page, gatherer: Gatherer) -> None:
    for token in tokens:
        if token.type == "html_inline":
            page.read(token.content)
        elif token.type in ("text", "softbreak"):
            page.handle_data(token.content if token.type == "text" else " ")
        elif token.type == "hardbreak":
            gatherer.break_line()
        elif token.type in _LEFT_OUT:
            gatherer.leave_out()
