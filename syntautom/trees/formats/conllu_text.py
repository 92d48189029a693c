"""Keeps CoNLL-U valid where the text is odd, or the comments that came with it are wrong.

A comment that would make the file invalid is kept, with `original_` before its key.
"""

import re
from collections.abc import Sequence
from unicodedata import combining, is_normalized

from syntautom.base.spelling import composed
from syntautom.segmenter.segment import PARAGRAPH, Segment

OPENINGS = ("", "# newpar\n", "# newdoc\n# newpar\n")  # by `Segment.opens`

# The validator takes U+FFFD for a broken file, so a white square stands for a lost character.
_LOST = re.compile("[\ufffd\ud800-\udfff]")
_SQUARE = "\u25a1"
_ODD_SPACE = re.compile(r"\s{2,}|[^\S \xa0]")
_ODD = re.compile("[\\s\u0300-\u036f\ufffd\ud800-\udfff]").search
_LINE_BREAK = re.compile("[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]")
_ID = re.compile(r"#\s*sent_id\s*=\s*([^\s/]+)\s*").fullmatch
_TEXT = re.compile(r"#\s*text\s*=\s*(.*)").fullmatch
_PARALLEL_ID = re.compile(
    r"#\s*parallel_id\s*=\s*[a-z]+/[-0-9a-z]+(/(?=.)(alt[1-9]\d*)?(part[1-9]\d*)?)?"
).fullmatch
_NEW_PART = re.compile(r"#\s*new(doc|par)(\s+\S+)?").fullmatch
_OPENING = re.compile(rb"(?:# new(?:doc|par)\b.*\n)+").match
_PARAGRAPH = OPENINGS[PARAGRAPH].encode()
_KEY = re.compile(
    r"#\s*(sent_id|parallel_id|text(?=\s*=)|newdoc\b|newpar\b|rank(?=\s*=)|weight(?=\s*=))"
).match


def is_odd(text: str) -> bool:
    """Whether the tokens that spell this, with no spaces, may need mending."""
    return bool(_ODD(text)) or not is_normalized("NFC", text)


def mend_column(text: str) -> str:
    return _ODD_SPACE.sub(" ", _normalized(text).strip()) or "_"


def mend_tokens(forms: list[str], spaces: list[bool]) -> tuple[list[str], list[bool]]:
    """The tokens in NFC. A space parts two that would combine in the sentence's text."""
    forms, spaces = [mend_column(form) for form in forms], list(spaces)
    for place, (form, following) in enumerate(zip(forms, forms[1:], strict=False)):
        if not spaces[place] and (combining(following[0]) or not is_normalized("NFC", form + following)):
            spaces[place] = True
    return forms, spaces


def given_comments(segment: Segment) -> list[str]:
    """Its own, and the marks of what it opens. A record of a table names its document itself."""
    opens = min(segment.opens, PARAGRAPH) if segment.comments else segment.opens
    return [*segment.comments, *OPENINGS[opens].splitlines()]


def given_id(given: Sequence[str]) -> str | None:
    return next((found[1] for comment in given if (found := _ID(_line(comment)))), None)


def comments(given: Sequence[str], forms: list[str], spaces: list[bool], rank: int, weight: float) -> str:
    """The lines above the words, but for an id that the writer has to make up."""
    lines, seen = [], set()
    for line in map(_line, given):
        key = found[1] if (found := _KEY(line)) else ""
        if key in ("rank", "weight") and rank or key in ("newdoc", "newpar", "parallel_id") and rank > 1:
            continue
        if key in seen or not _is_sound(key, line, forms, spaces):
            line = _set_aside(line)
        elif key:
            seen.add(key)
            line += f".{rank}" if rank and key == "sent_id" else ""
        lines.append(line)
    if rank:
        lines += [f"# rank = {rank}", f"# weight = {weight:.3f}"]
    if "text" not in seen:
        text = "".join(form + " " * space for form, space in zip(forms, spaces, strict=True))
        lines.append(f"# text = {text.rstrip()}")
    return "".join(line + "\n" for line in lines)


def _normalized(text: str) -> str:
    return composed(_LOST.sub(_SQUARE, text))


def _line(comment: str) -> str:
    return _LINE_BREAK.sub(" ", _normalized(comment)).rstrip()


def _set_aside(line: str) -> str:
    return f"# original_{line[1:].lstrip()}"


def _is_sound(key: str, line: str, forms: list[str], spaces: list[bool]) -> bool:
    if key == "text":
        return (found := _TEXT(line)) is not None and _spells(found[1], forms, spaces)
    return bool(_ID(line) if key == "sent_id" else _PARALLEL_ID(line) if key == "parallel_id" else True)


def _spells(text: str, forms: list[str], spaces: list[bool]) -> bool:
    place = 0
    for form, space in zip(forms, spaces, strict=True):
        if not text.startswith(form, place):
            return False
        place = end = place + len(form)
        while space and text[place : place + 1].isspace():
            place += 1
        if space and place == end < len(text):
            return False
    return place == len(text)


class Numbering:
    """Gives the printed sentences of one output their ids, so that no id is there twice."""

    def __init__(self) -> None:
        self._count = self._last_made_up = 0
        self._repeats: dict[bytes, int] = {}  # the ids that came with the input
        self._parallel_ids: set[bytes] = set()
        self._previous = b""

    def __call__(self, needs_number: bool, sentence: bytes) -> bytes:
        self._count += 1
        start = len(_PARAGRAPH) * sentence.startswith(_PARAGRAPH)
        is_bare = sentence.startswith(b"# text = ", start) and sentence[sentence.index(b"\n", start) + 1] != ord("#")
        if is_bare and needs_number and not self._repeats and (not start or self._may_open()):  # as in raw text
            self._previous, self._last_made_up = sentence, self._count
            return b"%b# sent_id = %d\n%b" % (sentence[:start], self._count, sentence[start:])
        end = sentence.index(b"\n1\t")
        if sentence.index(b"\n") < end:
            lines = sentence[:end].decode().split("\n")
            sentence = "\n".join(map(self._checked, lines)).encode() + sentence[end:]
        self._previous = sentence
        if not needs_number:
            return sentence
        name = b"%d" % self._count
        if name in self._repeats:
            name = self._unique(name)
        self._last_made_up = self._count
        start = found.end() if (found := _OPENING(sentence)) else 0
        return b"%b# sent_id = %b\n%b" % (sentence[:start], name, sentence[start:])

    def _may_open(self) -> bool:
        """A paragraph cannot begin in the middle of a run of characters."""
        return not self._previous.endswith(b"SpaceAfter=No\n\n")

    def _checked(self, line: str) -> str:
        if found := _ID(line):
            return line[: found.start(1)] + self._unique(found[1].encode()).decode()
        if _PARALLEL_ID(line):
            name = line.partition("=")[2].strip().encode()
            if name in self._parallel_ids:
                return _set_aside(line)
            self._parallel_ids.add(name)
        elif _NEW_PART(line) and not self._may_open():
            return _set_aside(line)
        return line

    def _unique(self, name: bytes) -> bytes:
        if name.isdigit() and len(name) < 20 and 0 < int(name) <= self._last_made_up:
            self._repeats.setdefault(name, 1)
        free = name
        while free in self._repeats:
            self._repeats[name] += 1
            free = b"%b-%d" % (name, self._repeats[name])
        self._repeats[free] = 1
        return free
