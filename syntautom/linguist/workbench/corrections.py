"""What each action of the page does to a sentence."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from syntautom.base.datafile import unknown
from syntautom.errors import ConstraintError, InputError
from syntautom.linguist.wishes import LinkWish, read_link
from syntautom.linguist.workbench import cutting, drawing, marks
from syntautom.linguist.workbench.analyst import Analyst
from syntautom.parsing.given import segment_of
from syntautom.reading.conllu import FEATS, LEMMA, ConlluSentence, Row
from syntautom.trees.formats.conllu_text import mend_column

Value = TypeVar("Value", int, str, bool, list[Any])
_LONGEST_NOTE = 2000


class Asked:
    """The fields of a request, each checked as it is read."""

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self._fields = fields

    def __call__(self, name: str, kind: type[Value], otherwise: Value | None = None) -> Value:
        value = self._fields.get(name, otherwise)
        if type(value) is not kind:
            raise InputError(f"expected the field `{name}`, of the type {kind.__name__}")
        return value

    def word(self, sentence: ConlluSentence, name: str = "word") -> int:
        if not 1 <= (word := self(name, int)) <= len(sentence.rows):
            raise InputError(f"there is no word {word}")
        return word

    def strings(self, name: str) -> list[str]:
        if not all(type(each) is str for each in self(name, list)):
            raise InputError(f"expected the field `{name}` to be a list of strings")
        return self(name, list)

    def link(self, sentence: ConlluSentence, analyst: Analyst) -> LinkWish:
        scheme = "table" if self("scheme", str, "ud") == "table" else "ud"
        written = f"{self('word', int)}:{self('head', int)}:{self('relation', str, '')}".removesuffix(":")
        return read_link(written, len(sentence.rows), analyst.pipeline.grammar, scheme)


def readings(analyst: Analyst, sentence: ConlluSentence, word: int) -> list[Row]:
    """Each that the word may have, as the columns LEMMA to FEATS."""
    pipeline = analyst.pipeline
    token = pipeline.words(segment_of(pipeline, sentence))[word - 1]
    found = (f"{own.lemma}\t{own.inflection.columns}" for own in pipeline.describer.every(token))
    return [columns.split("\t") for columns in dict.fromkeys(found)]


class Correction:
    """It works on a copy. With `drawn`, the sentence stops being parsed again, and keeps what it is given."""

    def __init__(self, analyst: Analyst, sentence: ConlluSentence, asked: Asked) -> None:
        self.analyst, self.asked, self.sentence = analyst, asked, analyst.with_tree(sentence)
        if asked("drawn", bool, False):
            marks.set_comment(self.sentence, marks.TREE, "")

    def result(self, following: ConlluSentence | None) -> list[ConlluSentence]:
        """`following` is the next sentence, for the action that joins it."""
        return list(map(drawing.connect_deps, self._acted(following)))

    def _acted(self, following: ConlluSentence | None) -> list[ConlluSentence]:
        if following:
            return [self._recut(cutting.join_sentences(self.sentence, self.analyst.with_tree(following)))]
        if (action := self.asked("action", str)) == "split_sentence":
            return list(map(self._recut, cutting.split_sentence(self.sentence, self._word())))
        actions: dict[str, Callable[[], ConlluSentence]] = {
            "link": self._link, "links": self._links, "reading": self._reading, "phrase": self._phrase,
            "unpin": self._unpin, "reparse": self._reparse, "doubt": self._doubt, "note": self._note,
            "check": self._check,
            "join_tokens": lambda: self._recut(cutting.join_tokens(self.sentence, self._word())),
            "split_token": lambda: self._recut(
                cutting.split_token(self.sentence, self._word(), self.asked("length", int))
            ),
        }  # fmt: skip
        if action not in actions:
            raise InputError(unknown("action", action, actions))
        return [actions[action]()]

    def _word(self) -> int:
        return self.asked.word(self.sentence)

    def _row(self) -> Row:
        return self.sentence.rows[self._word() - 1]

    def _settled(self) -> ConlluSentence:
        return self.analyst.around_pins(self.sentence) if marks.is_live(self.sentence) else self.sentence

    def _recut(self, sentence: ConlluSentence) -> ConlluSentence:
        """Pins that no longer fit leave the tree as drawn."""
        if marks.is_live(sentence):
            with suppress(ConstraintError):
                return self.analyst.around_pins(sentence)
            marks.set_comment(sentence, marks.TREE, "")
        return sentence

    def _link(self) -> ConlluSentence:
        self._pin(self.asked.link(self.sentence, self.analyst))
        return self._settled()

    def _links(self) -> ConlluSentence:
        """Takes the links in which one of the next best trees differs."""
        for written in self.asked.strings("links"):
            self._pin(read_link(written, len(self.sentence.rows), self.analyst.pipeline.grammar, "ud"))
        return self._settled()

    def _pin(self, link: LinkWish) -> None:
        row, relation = self.sentence.rows[link.word], link.relation
        drawing.unpin_link(row)
        if not link.in_ud and marks.is_live(self.sentence):
            return marks.set_table_pin(row, link.head + 1, relation)
        if not link.in_ud:
            rules = (rule for rule in self.analyst.pipeline.grammar.links if rule.table == relation)
            relation = next((rule.relations[0] for rule in rules if relation and link.head >= 0), "")
        drawing.draw_link(self.sentence, link.word + 1, link.head + 1, relation)
        if marks.is_live(self.sentence):
            marks.set_mark(row, marks.PINNED, "Link" if relation else "Head")
        else:
            marks.set_mark(row, "Slip", "")
            marks.set_mark(row, "Fragment", "")

    def _reading(self) -> ConlluSentence:
        if (columns := self.asked.strings("reading")) not in readings(
            self.analyst, self.sentence, self._word()
        ):
            raise InputError("the word has no such reading")
        self._row()[LEMMA : FEATS + 1] = map(mend_column, columns)
        marks.set_mark(self._row(), marks.PINNED_READING, "Yes" * marks.is_live(self.sentence))
        return self._settled()

    def _phrase(self) -> ConlluSentence:
        """Marks a span as one phrase, or takes that mark away."""
        span = self.asked.word(self.sentence, "first"), self.asked.word(self.sentence, "last")
        if span[0] >= span[1]:
            raise InputError("expected a span of two words or more")
        marks.set_phrases(self.sentence, list(set(marks.phrases(self.sentence)) ^ {span}))
        return self._settled()

    def _unpin(self) -> ConlluSentence:
        for key in marks.PINS:
            marks.set_mark(self._row(), key, "")
        return self._settled()

    def _reparse(self) -> ConlluSentence:
        return self.sentence if self.asked("drawn", bool, False) else self.analyst.around_pins(self.sentence)

    def _doubt(self) -> ConlluSentence:
        marks.set_mark(self._row(), marks.DOUBTFUL, "Yes" * self.asked("on", bool))
        return self.sentence

    def _check(self) -> ConlluSentence:
        marks.set_comment(self.sentence, marks.CHECKED, "yes" * self.asked("on", bool))
        return self.sentence

    def _note(self) -> ConlluSentence:
        if len(text := " ".join(self.asked("text", str).split())) > _LONGEST_NOTE:
            raise InputError(f"a note may have {_LONGEST_NOTE:,} characters")
        marks.set_comment(self.sentence, marks.NOTE, text and mend_column(text))
        return self.sentence
