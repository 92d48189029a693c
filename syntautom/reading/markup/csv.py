"""One column of a table whose cells are parted by commas, semicolons, tabs or bars."""

import csv
import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from syntautom.errors import InputError
from syntautom.reading.markup.passage import MOST_CHARACTERS, Passage
from syntautom.segmenter.block import pieces

_DELIMITERS = ";\t,|"
_MOST_ABOVE_HEADER = 10
_ROWS_AT_ONCE = 200
_LINE = re.compile(r"[^\r\n]*(?:\r*\n|\r+(?=[^\r\n]))")


def passages(chunks: Iterable[str], source: str, field: str) -> Iterator[list[Passage]]:
    csv.field_size_limit(max(csv.field_size_limit(), MOST_CHARACTERS))
    lines = _lines(chunks)
    top = list(islice(lines, _MOST_ABOVE_HEADER))
    if not any(map(str.strip, top)):
        return
    above, delimiter, names = _header(top, field, source)
    records = _records(chain(top[above:], lines), above, delimiter, names, field, source)
    while some := list(islice(records, _ROWS_AT_ONCE)):
        yield some


def _records(
    lines: Iterable[str], above: int, delimiter: str, names: list[str], field: str, source: str
) -> Iterator[Passage]:
    rows = csv.reader(lines, delimiter=delimiter, strict=True, skipinitialspace=True)
    column, line = names.index(field.casefold()), above + 1
    try:
        for cells in rows:
            if len(names) == 1:  # nothing shows the delimiter, so it may be a mark of the text
                cells = [f"{delimiter} ".join(cells).removesuffix(f"{delimiter} ")]
            if any(map(str.strip, cells[len(names) :])):
                cause = (
                    f"expected {len(names)} cells, found {len(cells)}; quote a text that has {delimiter!r}"
                )
                raise InputError(cause, source, line)
            if column < len(cells):
                others = (pair for pair in zip(names, cells, strict=False) if pair[0] != names[column])
                yield Passage(cells[column], line, tuple(pair for pair in others if all(pair)))
            line = above + rows.line_num + 1
    except csv.Error as error:
        raise InputError(
            f"not valid CSV: {error}; is a quote left open, or not doubled?", source, line
        ) from None


def _header(top: list[str], field: str, source: str) -> tuple[int, str, list[str]]:
    """The number of lines up to and with the header, its delimiter and its names. A title may stand above."""
    for number, line in enumerate(top, 1):
        for delimiter in _DELIMITERS:
            if field.casefold() in (names := [name.casefold() for name in _names(line, delimiter)]):
                return number, delimiter, names
    first = next(line for line in top if line.strip() and not line.startswith("sep="))
    found = ", ".join(
        repr(name[:30]) for name in max((_names(first, each) for each in _DELIMITERS), key=len)[:20]
    )
    raise InputError(f"expected a column {field!r}, found {found}; name one with --text-field", source, 1)


def _names(line: str, delimiter: str) -> list[str]:
    cells = next(csv.reader([line.rstrip("\r\n")], delimiter=delimiter, skipinitialspace=True), [])
    return [cell.strip() for cell in cells]


def _lines(chunks: Iterable[str]) -> Iterator[str]:
    """With their ends, which a quoted cell keeps."""
    unfinished: list[str] = []
    for piece in pieces(chunks):
        unfinished.append(piece)
        if "\n" in piece or "\r" in piece:
            text, end = "".join(unfinished), 0
            while found := _LINE.match(text, end):
                yield found[0]
                end = found.end()
            unfinished = [text[end:]]
    if last := "".join(unfinished):
        yield last
