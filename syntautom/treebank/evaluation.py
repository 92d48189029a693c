"""Runs the parser over a treebank."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import DEPREL, FORM, ConlluSentence, Row
from syntautom.search.results import MOST_WORDS
from syntautom.segmenter.segment import Segment
from syntautom.treebank.gold import tree_of
from syntautom.treebank.oracle import toward
from syntautom.treebank.scores import Scores, rows_of, tokens


class Evaluation(NamedTuple):
    scores: Scores
    complete: float  # the share of sentences parsed with no split, in per cent


def evaluate(pipeline: Pipeline, treebank: Sequence[ConlluSentence], raw: bool = False) -> Evaluation:
    """With `raw`, the sentences are joined into running text, which the segmenter has to cut again."""
    segments = pipeline.segmenter.text([running_text(treebank)]) if raw else _segments(pipeline, treebank)
    parses = list(pipeline.parse_stream(segments, may_cut=raw))
    complete = 100 * sum(parsed.complete for parsed in parses) / max(len(parses), 1)
    return Evaluation(_compare(treebank, [rows_of(parsed) for parsed in parses]), complete)


def ceiling(pipeline: Pipeline, treebank: Sequence[ConlluSentence]) -> float:
    """The LAS of the best trees that the grammar and the valence lists allow."""
    found = []
    for sentence, segment in zip(treebank, _segments(pipeline, treebank), strict=True):
        request = (
            toward(tree_of(sentence.rows), pipeline.request) if len(segment.forms) <= MOST_WORDS else None
        )
        parsed = request and pipeline.search(segment, request) or pipeline.parse(segment)
        rows = rows_of(parsed)
        for word in parsed.path.fragments:
            rows[word][DEPREL] = "split"  # a fragment joined afterwards is no link of the grammar's
        found.append(rows)
    return _compare(treebank, found).words["LAS"]


def running_text(treebank: Sequence[ConlluSentence]) -> str:
    return " ".join(
        "".join(row[FORM] + " " * space for row, space in zip(each.rows, each.spaces(), strict=True)).strip()
        for each in treebank
    )


def _segments(pipeline: Pipeline, treebank: Sequence[ConlluSentence]) -> Iterator[Segment]:
    for sentence in treebank:
        yield pipeline.segmenter.tokens(
            [row[FORM] for row in sentence.rows], sentence.spaces(), 0, sentence.line
        )


def _compare(treebank: Sequence[ConlluSentence], found: list[list[Row]]) -> Scores:
    return Scores(list(tokens(sentence.rows for sentence in treebank)), list(tokens(found)))
