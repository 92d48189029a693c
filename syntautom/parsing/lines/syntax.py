"""Reads and writes a user's lines about links and readings."""

import re
from collections.abc import Collection, Mapping
from typing import NamedTuple

from syntautom.base import tagset
from syntautom.base.datafile import Value, unknown
from syntautom.trees.chosen import Chosen
from syntautom.valence.aspects import EITHER, partners
from syntautom.valence.listfile import fold
from syntautom.valence.lists import ANY
from syntautom.valence.prepositions import CASES, NEVER, USUALLY, inventory

TOP = "Top"
PLACES = ("after", "before", "beside")
LINK_FORM = (
    "HEAD [usually|never] takes [PREPOSITION+CASE] WORD [as RELATION [instead of RELATION]] "
    "[on the left|right] [rather than WORD]"
)
READING_FORM = "FORM is [usually] LEMMA [POS] [FEATURE=VALUE] [after|before|beside WORD]"

_WORD = rf"((?:{EITHER}|{ANY} )?\S+)"
_LINK = re.compile(
    rf"{_WORD} (?:({NEVER}|{USUALLY}) )?takes "
    rf"(?:(?:(\S+)\+)?([a-z]{{3}}) (?!as |on the |rather than ))??{_WORD}"
    rf"(?: as (\S+)(?: instead of (\S+))?)?(?: on the (left|right))?(?: rather than {_WORD})?"
).fullmatch
_READING = re.compile(
    rf"(\S+) is ({USUALLY} )??(\S+)(?: ([A-Z]+))?(?: (\w+=\w+(?:\|\w+=\w+)*))?"
    rf"(?: ({'|'.join(PLACES)}) {_WORD})?"
).fullmatch


class LinkLine(NamedTuple):
    """A word is a lemma or a form in lower case, `any` with a class or a part of speech, or `Top`."""

    head: str
    word: str
    preposition: str = ""
    case: str = ""
    relation: str = ""
    side: str = ""
    rival: str = ""
    mark: str = ""  # `never` or `usually`
    replaced: str = ""  # the line only renames links of this relation

    @property
    def is_general(self) -> bool:
        return self.head.startswith(f"{ANY} ") or self.word.startswith(f"{ANY} ")

    def __str__(self) -> str:
        parts = [self.head, self.mark, "takes"]
        parts += ["+".join(filter(None, (self.preposition, self.case))), self.word]
        for keyword, value in zip(
            ("as", "instead of", "on the", "rather than"),
            (self.relation, self.replaced, self.side, self.rival),
            strict=True,
        ):
            parts += [keyword, value] * bool(value)
        return " ".join(filter(None, parts))


class ReadingLine(NamedTuple):
    form: str
    lemma: str
    pos: str = ""
    place: str = ""
    neighbour: str = ""
    mark: str = ""  # `usually`
    features: str = ""  # as in CoNLL-U

    def __str__(self) -> str:
        reading = self.mark, self.lemma, self.pos, self.features
        return " ".join(filter(None, (self.form, "is", *reading, self.place, self.neighbour)))


def has_features(own: Chosen, features: str) -> bool:
    return set(filter(None, features.split("|"))) <= set(map("=".join, own.inflection.features.items()))


def key_of(text: str) -> str:
    """A lemma or a form as a line spells it."""
    return fold(text) if text.isalpha() else "_".join(fold(text).split()) or text


class LineReader:
    def __init__(self, classes: Collection[str], relations: Mapping[str, int]) -> None:
        self._classes, self._relations = {*classes, *tagset.PARTS_OF_SPEECH, *tagset.ANIMACIES[1:]}, relations
        self.used_classes: set[str] = set()

    def link(self, value: Value) -> LinkLine:
        text = value.text()
        found = _LINK(text) or _LINK(" ".join(text.split()))
        if not found:
            value.fail(f"expected `{LINK_FORM}`, found {text[:100]!r}")
        head, mark, preposition, case, word, relation, replaced, side, rival = found.groups("")
        if case and case not in CASES:
            value.fail(unknown("case", case, CASES))
        for name in (relation, replaced):
            if name not in self._relations:
                value.fail(unknown("relation", name, self._relations))
        if mark == NEVER and (rival or replaced):
            value.fail(f"`never` contradicts `{'rather than' if rival else 'instead of'}`")
        if rival.startswith(EITHER):
            value.fail(f"`{EITHER.strip()}` can stand only before the head or its dependent")
        if word == TOP or not case and "+" in word[1:-1] and word.partition("+")[2] in CASES:
            value.fail(f"expected a dependent word after `takes`, such as `{ANY} NOUN`")
        head, word, rival = self.word(head, value), self.word(word, value), rival and self.word(rival, value)
        preposition = preposition and inventory().usual(fold(preposition))
        return LinkLine(head, word, preposition, case, relation, side, rival, mark, replaced)

    def reading(self, value: Value) -> ReadingLine:
        found = _READING(" ".join(value.text().split()))
        if not found:
            value.fail(f"expected `{READING_FORM}`, found {value.text()[:100]!r}")
        form, mark, lemma, pos, features, place, neighbour = found.groups("")
        if pos and pos not in tagset.PARTS_OF_SPEECH:
            value.fail(unknown("part of speech", pos, tagset.PARTS_OF_SPEECH))
        if neighbour.startswith(EITHER):
            value.fail(f"`{EITHER.strip()}` can stand only in a line about a link")
        neighbour = neighbour and self.word(neighbour, value)
        return ReadingLine(key_of(form), lemma, pos, place, neighbour, mark.strip(), features)

    def word(self, written: str, value: Value) -> str:
        if written == TOP:
            return written
        if written.startswith(EITHER):
            if not partners(verb := key_of(written.removeprefix(EITHER))):
                value.fail(f"no verb of the other aspect is known for {verb[:100]!r}; give each verb a line")
            return EITHER + verb
        if not written.startswith(f"{ANY} "):
            return key_of(written)
        if (name := written.partition(" ")[2]) not in self._classes:
            value.fail(unknown("class", name, self._classes))
        self.used_classes.add(name)
        return written
