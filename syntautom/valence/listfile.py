"""The line format of the shipped lists: `lemma class: content | note`.

Only the headwords are read at start-up. The rest of a line is parsed when its word is first met.
"""

import unicodedata
from collections.abc import Iterable, Mapping
from itertools import count
from pathlib import Path

from syntautom.base.datafile import read_text, unknown
from syntautom.base.keyed_lines import KeyedLines, odd_keys
from syntautom.base.spelling import OPTIONAL_LETTERS
from syntautom.errors import DataError
from syntautom.valence.slots import WORD_CLASSES

VERSION_LINE = "version: 1"
Headword = tuple[str, str]  # lemma, word class

_STRESS_MARKS = dict.fromkeys(map(ord, "\u0300\u0301\u00ad"))


def fold(lemma: str) -> str:
    """A lemma as the lists spell it."""
    if lemma.isalpha():  # as it mostly is, and then it has no marks to drop or compose
        return lemma.lower().replace("ё", "е")
    return unicodedata.normalize("NFC", lemma.strip().translate(_STRESS_MARKS)).lower().replace("ё", "е")


def parse_headword(written: str, file: str | None = None, line: int | None = None) -> Headword:
    """Reads `lemma class`, or a bare lemma, whose class is then empty."""
    words = fold(written).split()
    if not 1 <= len(words) <= 2:
        raise DataError(f"expected a lemma and at most a word class, found {written[:100]!r}", file, line)
    if words[1:] and words[1] not in WORD_CLASSES:
        raise DataError(unknown("word class", words[1], WORD_CLASSES), file, line)
    return words[0], "".join(words[1:])


class ListFile:
    """`numbers` maps `lemma class` to its line. Lines with a bad headword are in `problems` instead."""

    def __init__(self, path: Path) -> None:
        self.file = str(path)
        self.problems: list[DataError] = []
        self._lines = KeyedLines(read_text(path), ":")
        if self._lines[0].split() != VERSION_LINE.split():
            raise DataError(f"expected `{VERSION_LINE}`, the format that this release reads", self.file, 1)
        keys = self._lines.keys[1:]
        irregular = self._respell(keys)
        self.numbers = dict(zip(keys, count(2)))
        self.numbers.pop("", None)
        if len(self.numbers) + irregular < len(keys):
            self._report_duplicates(keys)

    def fields(self, line: int) -> tuple[str, str]:
        """The content and the note of a line."""
        content, _, note = self._lines[line - 1].partition("#")[0].partition(":")[2].partition("|")
        return content.strip(), note.strip()

    def _respell(self, keys: list[str]) -> int:
        """Fills in the headwords that were typed loosely; returns how many lines have none."""
        left = 0
        for index in odd_keys(keys, tuple(WORD_CLASSES), "".join(OPTIONAL_LETTERS)):
            keys[index] = ""
            try:
                keys[index] = self._loose_key(index + 2)
            except DataError as problem:
                self.problems.append(problem)
            left += not keys[index]
        return left

    def _loose_key(self, line: int) -> str:
        text = self._lines[line - 1].partition("#")[0]
        if not text.strip():
            return ""
        written, colon, _ = text.partition(":")
        if not colon or len(written.split()) != 2:
            raise DataError("expected `lemma class: combinations | source`", self.file, line)
        return " ".join(parse_headword(written, self.file, line))

    def _report_duplicates(self, keys: list[str]) -> None:
        first: dict[str, int] = {}
        for line, key in enumerate(keys, 2):
            if key and first.setdefault(key, line) != line:
                self.problems.append(DataError(f"{key!r} is also on line {first[key]}", self.file, line))


def render(comment: Iterable[str], rows: Mapping[Headword, tuple[str, str]]) -> str:
    """The text of a list file, sorted by headword."""
    lines = [VERSION_LINE, *(f"# {line}" for line in comment)]
    for (lemma, word_class), (content, note) in sorted(rows.items()):
        lines.append(f"{lemma} {word_class}: {content} | {note}".rstrip(" |"))
    return "\n".join(lines) + "\n"
