"""The rows of the table, made safe to show."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from syntautom.segmenter.segment import Segment
from syntautom.trees.parsed import Parsed
from syntautom.trees.slips import in_words
from syntautom.trees.table import table_links
from syntautom.weights.factors import POINT

TOP = -1
# What XML forbids, and what would steer a terminal or turn the rest of a line around.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Shown(NamedTuple):
    form: str
    lemma: str
    head: int  # a position from 0, or TOP
    relation: str
    attributes: str
    is_mark: bool
    fragment: int  # the position of the word that hangs on *Top* above it
    is_split: bool  # it lies in a fragment other than the main one
    slip: str  # its kind and its cause, if the word's link is a slip


def shown_words(parsed: Parsed) -> list[Shown]:
    numbers, relations = table_links(parsed)
    heads = [number - 1 for number in numbers]
    tops = list(range(len(heads)))
    for word in from_the_top(heads):
        if heads[word] != TOP:
            tops[word] = tops[heads[word]]
    main = tops[parsed.path.heads.index(0)] if heads else TOP
    marks = [own.reading.pos == "PUNCT" for own in parsed.chosen]
    return [
        Shown(
            printable(parsed.segment.forms[word]),
            printable(own.lemma),
            heads[word],
            printable(relations[word]),
            f"/{'/'.join(parsed.attributes(word))}/",
            marks[word],
            tops[word],
            tops[word] != main and not marks[tops[word]],
            printable(f"{kind}: {in_words(parsed, word)}") if (kind := parsed.slip(word)) else "",
        )
        for word, own in enumerate(parsed.chosen)
    ]


def from_the_top(heads: Sequence[int]) -> list[int]:
    """Every position, each after its head."""
    below: list[list[int]] = [[] for _ in range(len(heads) + 1)]
    for word, head in enumerate(heads):
        below[head].append(word)
    order = below[TOP]
    for word in order:
        order += below[word]
    return order


def text_of(segment: Segment) -> str:
    spaced = (form + " " * space for form, space in zip(segment.forms, segment.spaces, strict=True))
    return printable("".join(spaced).rstrip())


def rank_note(parsed: Parsed) -> str:
    return f"rank = {parsed.rank}, weight = {parsed.path.weight / POINT:.3f}" if parsed.rank else ""


def printable(text: str) -> str:
    return _UNPRINTABLE.sub("\ufffd", text)


def cells(text: str) -> int:
    """The width of a text in a fixed-width font."""
    visible = (letter for letter in text if unicodedata.category(letter) not in ("Mn", "Me", "Cf"))
    return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in visible)


def aligned(rows: Iterable[Sequence[str]], indent: str = "") -> list[str]:
    """Rows of equal length as lines, in columns. One huge cell does not widen the others."""
    table = list(rows)
    widths = [min(max(map(cells, column)), 48) for column in zip(*table, strict=True)]
    padded = (
        (cell + " " * (width - cells(cell)) for cell, width in zip(row, widths, strict=True)) for row in table
    )
    return [(indent + "  ".join(row)).rstrip() for row in padded]
