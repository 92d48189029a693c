"""Reads a table of sentences whose gapped clauses are marked, as in AGRR-2019."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from syntautom.errors import InputError
from syntautom.reading.files import read_chunks
from syntautom.reading.lines import lines

_COLUMNS = ("text", "class", "cV", "V", "R1", "R2")
_SPAN = re.compile(r"([0-9]{1,6}):([0-9]{1,6})")


class Marked(NamedTuple):
    """Spans are of characters."""

    text: str
    is_gapped: bool
    verb: list[range]  # the one that is present
    gaps: list[int]  # where it is left out
    remnants: list[range]


def read_marked(path: Path) -> Iterator[Marked]:
    rows = (
        (number, line.split("\t")) for number, line in enumerate(lines(read_chunks(path)), 1) if line.strip()
    )
    number, names = next(rows, (1, []))
    names = [name.strip().strip('"') for name in names]
    for name in _COLUMNS:
        if name not in names:
            raise InputError(f"expected the tab-separated column {name!r}", str(path), number)
    for number, cells in rows:
        row = dict.fromkeys(names, "") | dict(zip(names, map(_unquoted, cells), strict=False))
        try:
            yield _marked(row)
        except ValueError as error:
            raise InputError(str(error), str(path), number) from None


def _unquoted(cell: str) -> str:
    """As a spreadsheet saves it. A sentence may also begin and end with quotes of its own."""
    inside = cell[1:-1]
    is_quoted = len(cell) > 1 and cell[0] == cell[-1] == '"' and '"' not in inside.replace('""', "")
    return inside.replace('""', '"') if is_quoted else cell


def _marked(row: dict[str, str]) -> Marked:
    if row["class"].strip() not in ("0", "1"):
        raise ValueError(f"expected the class 0 or 1, found {row['class'][:40]!r}")
    verb, gaps, first, second = (
        [_span(each, row["text"]) for each in row[name].split()] for name in _COLUMNS[2:]
    )
    return Marked(row["text"], row["class"].strip() == "1", verb, [gap.start for gap in gaps], first + second)


def _span(cell: str, text: str) -> range:
    found = _SPAN.fullmatch(cell)
    if not found or not int(found[1]) <= int(found[2]) <= len(text) + 1:
        raise ValueError(f"expected a span such as 2:10 within the text, found {cell[:40]!r}")
    return range(int(found[1]), int(found[2]))
