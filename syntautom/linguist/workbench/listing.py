"""The list of a document's sentences, with the signs of trouble in each."""

import re
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from syntautom.base.spelling import fold
from syntautom.linguist.workbench import marks
from syntautom.linguist.workbench.corrections import Asked
from syntautom.linguist.workbench.cutting import text_of
from syntautom.linguist.workbench.document import Document
from syntautom.parsing.confidence import ud_confidences
from syntautom.parsing.given import segment_of
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import DEPREL, FORM, HEAD, LEMMA, UPOS, ConlluSentence
from syntautom.trees.parsed import Parsed
from syntautom.trees.table import table_links

PAGE = 60
LOW_CONFIDENCE = 0.5
_LONGEST_TEXT = 200
_LINK_QUERY = re.compile(r"(\S*?)\s*-(?:(\S+)-)?>\s*(\S*)").fullmatch


class Summary(NamedTuple):
    """The first four are about the parser's own tree; the rest, about the one that is shown."""

    splits: int
    slips: int
    confidence: float  # of the least sure link
    differences: int  # from a tree that somebody has vouched for
    lemmas: list[str]
    links: list[tuple[int, int, str]]  # a word, its head from 1, and its relation, in both schemes


def differing(sentence: ConlluSentence, parsed: Parsed) -> list[int]:
    """The words, from 0, that the parser links otherwise. Punctuation and subtypes do not count."""
    return [
        word
        for word, row in enumerate([] if marks.is_open(sentence) else sentence.rows)
        if row[UPOS] != "PUNCT"
        and (row[HEAD], row[DEPREL].partition(":")[0])
        != (str(parsed.path.heads[word]), parsed.ud_relation(word).partition(":")[0])
    ]


class Listing:
    def __init__(self, pipeline: Pipeline) -> None:
        self._pipeline = pipeline
        self.summaries: dict[str, Summary] = {}

    def analyse(self, document: Document, ids: Sequence[str]) -> None:
        sentences = {id: document.versions[id] for id in ids if id not in self.summaries}
        parses = self._pipeline.parse_all([segment_of(self._pipeline, each) for each in sentences.values()])
        self.summaries.update(zip(sentences, map(self._summary, sentences.values(), parses), strict=True))

    def page(self, document: Document, asked: Asked) -> dict[str, Any]:
        """A search or a filter sees only the sentences that have been analysed so far."""
        shown, order, query = asked("show", str, ""), asked("sort", str, ""), asked("query", str, "").strip()
        found = list(enumerate(document.ids))
        if shown in _TROUBLES or query:
            found = [(index, id) for index, id in found if id in self.summaries]
        if shown in _TROUBLES:
            limit = -LOW_CONFIDENCE if shown == "confidence" else 0
            found = [each for each in found if _TROUBLES[shown](self.summaries[each[1]]) > limit]
        elif shown in _STATES:
            found = [each for each in found if _STATES[shown](document.versions[each[1]])]
        if query:
            matches = _matcher(fold(query.lower()))
            found = [(index, id) for index, id in found if matches(document.versions[id], self.summaries[id])]
        if order in _TROUBLES:
            found.sort(key=lambda each: -_TROUBLES[order](own) if (own := self.summaries.get(each[1])) else 2)
        start = max(min(asked("start", int, 0), (len(found) - 1) // PAGE * PAGE), 0)
        some = found[start : start + PAGE]
        self.analyse(document, [id for _, id in some])
        rows = [self._row(index, id, document.versions[id]) for index, id in some]
        return {"total": len(found), "start": start, "page": PAGE, "rows": rows}

    def _row(self, index: int, id: str, sentence: ConlluSentence) -> dict[str, Any]:
        splits, slips, confidence, differences, *_ = self.summaries[id]
        states = {name: test(sentence) for name, test in _STATES.items()}
        return {
            "index": index, "text": text_of(sentence)[:_LONGEST_TEXT], "splits": splits, "slips": slips,
            "confidence": confidence, "differences": differences, **states,
        }  # fmt: skip

    def _summary(self, sentence: ConlluSentence, parsed: Parsed) -> Summary:
        words = [word for word, own in enumerate(parsed.chosen) if own.reading.pos != "PUNCT"]
        confidences = ud_confidences(parsed, self._pipeline.weights.scales)
        places = range(len(parsed.chosen))
        if marks.is_open(sentence):
            lemmas = [own.lemma for own in parsed.chosen]
            links = list(zip(places, parsed.path.heads, map(parsed.ud_relation, places), strict=True))
        else:
            lemmas = [row[LEMMA] for row in sentence.rows]
            links = [(word, int(row[HEAD]), row[DEPREL]) for word, row in enumerate(sentence.rows)]
        others = differing(sentence, parsed)
        links += [link for link in zip(places, *table_links(parsed), strict=True) if link[0] not in others]
        return Summary(
            sum(word in parsed.path.fragments for word in words),
            sum(parsed.slip(word) is not None for word in places),
            min((confidences[word] for word in words), default=1),
            len(others),
            lemmas,
            links,
        )


_TROUBLES: dict[str, Callable[[Summary], float]] = {
    "splits": lambda own: own.splits,
    "slips": lambda own: own.slips,
    "confidence": lambda own: -own.confidence,
    "differences": lambda own: own.differences,
}
_STATES: dict[str, Callable[[ConlluSentence], bool]] = {
    "checked": lambda own: bool(marks.comment(own, marks.CHECKED)),
    "unchecked": lambda own: not marks.comment(own, marks.CHECKED),
    "doubtful": lambda own: any(marks.mark(row, marks.DOUBTFUL) for row in own.rows),
    "noted": lambda own: bool(marks.comment(own, marks.NOTE) or marks.comment(own, "conflict")),
}


def _matcher(query: str) -> Callable[[ConlluSentence, Summary], bool]:
    """A query is words and relations that must all be there, or one link: `HEAD -RELATION-> WORD`."""

    def is_word(sentence: ConlluSentence, own: Summary, word: int, wanted: str) -> bool:
        if wanted in ("", "*"):
            return True
        return word >= 0 and wanted in (
            fold(sentence.rows[word][FORM].lower()),
            fold(own.lemmas[word].lower()),
        )

    def has_link(sentence: ConlluSentence, own: Summary, head: str, relation: str, word: str) -> bool:
        return any(
            f"{name}:".startswith(relation and f"{relation}:")
            and is_word(sentence, own, place, word)
            and is_word(sentence, own, above - 1, head)
            for place, above, name in own.links
        )

    def has_term(sentence: ConlluSentence, own: Summary, term: str) -> bool:
        words = fold("\n".join(["", *own.lemmas, *(row[FORM] for row in sentence.rows), ""]).lower())
        return f"\n{term}\n" in words or term.isascii() and has_link(sentence, own, "", term, "")

    if link := _LINK_QUERY(query[:200]):
        return lambda sentence, own: has_link(sentence, own, *link.groups(""))
    return lambda sentence, own: all(has_term(sentence, own, term) for term in query.split()[:20])
