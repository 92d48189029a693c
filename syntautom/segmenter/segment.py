"""What the segmenter hands to the parser."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

PARAGRAPH, DOCUMENT = 1, 2


class SegmentUnit(NamedTuple):
    """Tokens `first` to `last` (from 0, inclusive) may act as one word; their free readings stay too."""

    first: int
    last: int
    kind: str  # `phrase`, `name`, `numeral` or `list`; the grammar says which link holds each together
    pos: str = ""  # a phrase's part of speech; empty where the first word's own readings serve
    cases: tuple[str, ...] = ()  # the cases that a compound preposition governs
    by_user: bool = False


@dataclass(slots=True)
class Segment:
    """One sentence's tokens, with the options that the parser has to choose among."""

    forms: list[str]  # as typed, but never with a tab or a line break inside
    starts: list[int]  # offsets into the whole original text
    ends: list[int]
    spaces: list[bool]  # whether white space follows each token
    units: Sequence[SegmentUnit] = ()
    doubtful: Sequence[int] = ()  # tokens before which a new sentence may, or may not, begin
    comments: Sequence[str] = ()  # CoNLL-U comment lines, with their `#`
    line: int = 1  # where the sentence begins in its file
    opens: int = 0  # PARAGRAPH or DOCUMENT, if it is the first sentence of one in running text
