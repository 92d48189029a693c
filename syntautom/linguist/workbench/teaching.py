"""Turns a correction into a line of the lexicon, and shows and edits a word's valences."""

import os
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path

from syntautom.errors import InputError
from syntautom.linguist import examples
from syntautom.linguist.explain.report import opened
from syntautom.linguist.fix.effects import Change, Checked, Effects, measure
from syntautom.linguist.fix.proofs import Proof, Prover
from syntautom.linguist.fix.report import by_merit, why_none
from syntautom.linguist.naming import place_name
from syntautom.linguist.valences import headwords
from syntautom.linguist.valences.editor import Editor, edit
from syntautom.linguist.valences.groups import apart, cell_of
from syntautom.linguist.wishes import LinkWish, ReadingWish, Wish
from syntautom.linguist.workbench import marks
from syntautom.linguist.workbench.analyst import Analyst
from syntautom.linguist.workbench.corrections import Asked
from syntautom.linguist.workbench.document import ConflictError, Document
from syntautom.linguist.workbench.views import View, tree_view, wish_of
from syntautom.parsing.given import segment_of
from syntautom.reading.conllu import LEMMA, UPOS, ConlluSentence
from syntautom.trees.drawing.words import text_of
from syntautom.valence.listfile import Headword
from syntautom.valence.lists import Valences
from syntautom.valence.slots import parse_frame


class Teacher:
    def __init__(self, analyst: Analyst, lexicons: Sequence[Path]) -> None:
        """The last lexicon is the one that is edited."""
        self._analyst, self._pipeline, self._lexicons = analyst, analyst.pipeline, lexicons

    def offers(self, sentence: ConlluSentence, word: int, documents: Sequence[Document]) -> list[View]:
        """The lines that give this word its link or its reading, with what each does to the open texts."""
        path = self._lexicons[-1] if self._lexicons else Path(os.devnull)
        prover = self._prover(sentence, word, Editor(path, self._lexicons[:-1]))
        if not (proofs := prover.proofs()):
            raise InputError(why_none(prover))
        effects = measure(self._pipeline, prover.before.segment, proofs, self._open_sentences(documents))
        tried = list(zip(proofs, effects, strict=True))
        best = by_merit(prover.before, tried, True)[:1]
        return [_offer(proof, own) | {"advised": any(proof is each for each in best)} for proof, own in tried]

    def accept(self, sentence: ConlluSentence, word: int, line: str) -> None:
        """The line is proved again, with the lexicon as it is on disk now."""
        with self._editing() as editor:
            prover = self._prover(sentence, word, editor)
            proposal = next((each.proposal for each in prover.proofs() if str(each.proposal) == line), None)
            if not proposal or not prover.wish.holds(prover.as_saved(proposal).parse(prover.before.segment)):
                raise ConflictError(
                    "with the lexicon as it is now, this line does not do it; ask for lines again"
                )
            proposal.apply(editor)
            editor.append(
                examples.SECTION, examples.written(self._pipeline, prover.before.segment, prover.wish)
            )

    def entry(self, sentence: ConlluSentence, word: int) -> View | None:
        """None for a word that can have no entry."""
        headword = self._headword(sentence, word)
        return headword and _entry(headword, self._pipeline.vocabulary.valences)

    def set_entry(self, sentence: ConlluSentence, word: int, asked: Asked) -> None:
        """`seen` is the entry that the page had shown, so that a newer one is not written over."""
        if not (headword := self._headword(sentence, word)):
            raise InputError("this word can have no entry")
        frame = parse_frame([part for part in asked("slots", str).split(",") if part.strip()] or ["none"])
        rest, _ = apart([asked("prepositions", str)])
        if unread := [part.strip() for part in rest if part.strip()]:
            raise InputError(f"expected PREPOSITION+CASE, found {unread[0][:40]!r}")
        with self._editing() as editor:
            entry = _entry(headword, editor.valences)
            if [entry["slots"], entry["prepositions"]] != asked.strings("seen"):
                raise ConflictError("this entry was changed elsewhere; it is shown as it is now")
            if frame != editor.frame(headword):
                editor.set(headword, frame)
            editor.groups.set(headword, asked("prepositions", str))

    def _editing(self) -> AbstractContextManager[Editor]:
        if not self._lexicons:
            raise InputError("there is no lexicon to write to; start the workbench with --lexicon FILE")
        return edit(self._lexicons[-1], self._lexicons[:-1])

    def _headword(self, sentence: ConlluSentence, word: int) -> Headword | None:
        sense = self._analyst.shown(sentence).chosen[word - 1].sense
        headword = sense.headword
        classes = headwords.possible_classes(sense.key, self._pipeline.vocabulary.valences)
        return headword if headwords.is_lemma(sense.key) and headword[1] in classes else None

    def _prover(self, sentence: ConlluSentence, word: int, editor: Editor) -> Prover:
        shown, row = self._analyst.shown(sentence), self._analyst.with_tree(sentence).rows[word - 1]
        before, link = opened(self._pipeline, shown.segment), wish_of(shown, word - 1)
        head_only = link._replace(relation="")
        wishes: list[Wish] = [*[head_only] * (marks.mark(row, marks.PINNED) == "Head"), link]
        if pin := marks.table_pin(row):
            wishes.insert(0, LinkWish(word - 1, pin[0] - 1, pin[1], False))
        is_reading_first = bool(marks.mark(row, marks.PINNED_READING))
        wishes.insert(0 if is_reading_first else len(wishes), ReadingWish(word - 1, row[LEMMA], row[UPOS]))
        for wish in wishes:
            if not wish.holds(before):
                return Prover(self._pipeline, editor, before, wish)
        raise InputError("the parser already has this word right")

    def _open_sentences(self, documents: Sequence[Document]) -> Iterator[Checked]:
        """A sentence's line is its number in the list."""
        for document in documents:
            for number, sentence in enumerate(document.sentences(), 1):
                segment = segment_of(self._pipeline, sentence)
                segment.line = number
                yield Checked(document.name, segment, None if marks.is_open(sentence) else sentence)


def _entry(headword: Headword, valences: Valences) -> View:
    entry = headwords.entry_of(headword, valences)
    return {
        "lemma": headword[0],
        "class": headword[1],
        "slots": ", ".join(entry.frame.written()),
        "prepositions": ", ".join(cell_of(headword, valences)),
        "source": f"{entry.source} ({place_name(entry.file, entry.line)})",
    }


def _offer(proof: Proof, effects: Effects) -> View:
    return {
        "rung": proof.proposal.rung, "section": proof.proposal.section, "line": str(proof.proposal),
        "tried": effects.tried, "mended": effects.mended, "broken": effects.broken,
        "changed": effects.changed, "changes": list(map(_change, effects.changes)),
    }  # fmt: skip


def _change(change: Change) -> View:
    before, after = tree_view(change.before), tree_view(change.after)
    changed = [word for word, (old, new) in enumerate(zip(before, after, strict=True), 1) if old != new]
    return {
        "what": change.what, "place": f"{Path(change.source).name}:{change.line}", "before": before,
        "after": after, "changed": changed, "sentence": text_of(change.before.segment),
    }  # fmt: skip
