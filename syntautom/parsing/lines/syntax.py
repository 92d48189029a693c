"""Reads and writes a user's lines about links and readings."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from syntautom.base import tagset
from syntautom.base.datafile import Value, unknown
from syntautom.valence.listfile import fold
from syntautom.valence.lists import ANY
from syntautom.valence.prepositions import CASES, inventory

TOP = "Top"
PLACES = ("after", "before", "beside")
LINK_FORM = "HEAD [never] takes [PREPOSITION+CASE] WORD [as RELATION] [on the left|right] [rather than WORD]"
READING_FORM = "FORM is LEMMA [POS] [after|before|beside WORD]"

_WORD = rf"((?:{ANY} )?\S+)"
_LINK = re.compile(
    rf"{_WORD} (never )?takes (?:(?:(\S+)\+)?([a-z]{{3}}) (?!as |on the |rather than ))??{_WORD}"
    rf"(?: as (\S+))?(?: on the (left|right))?(?: rather than {_WORD})?"
).fullmatch
_READING = re.compile(rf"(\S+) is (\S+)(?: ([A-Z]+))?(?: ({'|'.join(PLACES)}) {_WORD})?").fullmatch


class LinkLine(NamedTuple):
    """A word is a lemma or a form in lower case, `any` with a class or a part of speech, or `Top`."""

    head: str
    word: str
    preposition: str = ""
    case: str = ""
    relation: str = ""
    side: str = ""
    rival: str = ""
    denies: bool = False

    def __str__(self) -> str:
        parts = [self.head, "never " * self.denies + "takes"]
        parts += ["+".join(filter(None, (self.preposition, self.case))), self.word]
        for keyword, value in (("as", self.relation), ("on the", self.side), ("rather than", self.rival)):
            parts += [keyword, value] * bool(value)
        return " ".join(filter(None, parts))


class ReadingLine(NamedTuple):
    form: str
    lemma: str
    pos: str = ""
    place: str = ""
    neighbour: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, (self.form, "is", self.lemma, self.pos, self.place, self.neighbour)))


def key_of(text: str) -> str:
    """A lemma or a form as a line spells it."""
    return fold(text) if text.isalpha() else "_".join(fold(text).split()) or text


class LineReader:
    def __init__(self, classes: Collection[str], relations: Mapping[str, int]) -> None:
        self._classes, self._relations = {*classes, *tagset.PARTS_OF_SPEECH}, relations
        self.used_classes: set[str] = set()

    def link(self, value: Value) -> LinkLine:
        text = value.text()
        found = _LINK(text) or _LINK(" ".join(text.split()))
        if not found:
            value.fail(f"expected `{LINK_FORM}`, found {text[:100]!r}")
        head, never, preposition, case, word, relation, side, rival = found.groups("")
        if case and case not in CASES:
            value.fail(unknown("case", case, CASES))
        if relation and relation not in self._relations:
            value.fail(unknown("relation", relation, self._relations))
        if never and rival:
            value.fail("`never` contradicts `rather than`")
        if word == TOP or not case and "+" in word[1:-1] and word.partition("+")[2] in CASES:
            value.fail(f"expected a dependent word after `takes`, such as `{ANY} NOUN`")
        head, word, rival = self.word(head, value), self.word(word, value), rival and self.word(rival, value)
        preposition = preposition and inventory().usual(fold(preposition))
        return LinkLine(head, word, preposition, case, relation, side, rival, bool(never))

    def reading(self, value: Value) -> ReadingLine:
        found = _READING(" ".join(value.text().split()))
        if not found:
            value.fail(f"expected `{READING_FORM}`, found {value.text()[:100]!r}")
        form, lemma, pos, place, neighbour = found.groups("")
        if pos and pos not in tagset.PARTS_OF_SPEECH:
            value.fail(unknown("part of speech", pos, tagset.PARTS_OF_SPEECH))
        return ReadingLine(key_of(form), lemma, pos, place, neighbour and self.word(neighbour, value))

    def word(self, written: str, value: Value) -> str:
        if written == TOP:
            return written
        if not written.startswith(f"{ANY} "):
            return key_of(written)
        if (name := written.partition(" ")[2]) not in self._classes:
            value.fail(unknown("class", name, self._classes))
        self.used_classes.add(name)
        return written
