"""A piece of running text that no sentence runs out of, and a way to gather such pieces from markup."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from syntautom.errors import InputError

MOST_CHARACTERS = 50_000_000  # of what has to be held whole
_SPACES = re.compile(r"[ \t\r\n\f]+")
_BEFORE_A_MARK = re.compile(r" \0+(?=[.,;:!?])|\0+")
_GAP = "\0"


class Passage(NamedTuple):
    text: str
    line: int
    fields: tuple[tuple[str, str], ...] = ()  # of a record, the others


class Gatherer:
    """White space in markup means nothing, so each run of it is one space."""

    def __init__(self) -> None:
        self._done: list[Passage] = []
        self._lines: list[list[str]] = [[]]
        self._line = 0

    def add(self, text: str, line: int) -> None:
        if not self._line and text.strip():
            self._line = line + text.count("\n", 0, len(text) - len(text.lstrip()))
        self._lines[-1].append(text)

    def leave_out(self) -> None:
        """Marks the place of something that is no text, so that a stop after it stays by its word."""
        self._lines[-1].append(_GAP)

    def break_line(self) -> None:
        self._lines.append([])

    def end_passage(self) -> None:
        if self._line:
            lines = (_BEFORE_A_MARK.sub("", _SPACES.sub(" ", "".join(parts))) for parts in self._lines)
            self._done.append(
                Passage("\n".join(_SPACES.sub(" ", line).strip() for line in lines).strip(), self._line)
            )
        self._lines, self._line = [[]], 0

    def take(self) -> list[Passage]:
        done, self._done = self._done, []
        return done


def whole_text(chunks: Iterable[str], source: str) -> str:
    parts, size = [], 0
    for chunk in [chunks] if isinstance(chunks, str) else chunks:
        parts.append(chunk)
        if (size := size + len(chunk)) > MOST_CHARACTERS:
            raise InputError(f"the file has over {MOST_CHARACTERS:,} characters; divide it", source)
    return "".join(parts)
