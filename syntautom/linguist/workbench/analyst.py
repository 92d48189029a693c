"""The parser's side of the workbench, under one state of the lexicon and the rules."""

from copy import copy

from cachetools import LRUCache

from syntautom.linguist.workbench import marks
from syntautom.linguist.workbench.drawing import copied, set_link
from syntautom.parsing.constraints.solver import solve
from syntautom.parsing.given import as_given, segment_of
from syntautom.parsing.pipeline import Pipeline
from syntautom.reading.conllu import DEPREL, FEATS, HEAD, LEMMA, UPOS, ConlluSentence, Row, features
from syntautom.trees.formats import conllu
from syntautom.trees.parsed import Parsed

_PARSERS_MARKS = ("Fragment", "Slip")


class Analyst:
    def __init__(self, pipeline: Pipeline) -> None:
        self.pipeline, self._detailed = pipeline, copy(pipeline)
        self._detailed.request = pipeline.request._replace(details=True, path_only=True)
        self._analyses: LRUCache[str, Parsed] = LRUCache(256)

    def free(self, sentence: ConlluSentence) -> Parsed:
        """What the parser makes of it unaided."""
        return self._detailed.parse(segment_of(self.pipeline, sentence))

    def shown(self, sentence: ConlluSentence) -> Parsed:
        key = sentence.written()
        if key not in self._analyses:
            is_open = marks.is_open(sentence)
            self._analyses[key] = (
                self.free(sentence) if is_open else as_given(self.pipeline, sentence, details=True)
            )
        return self._analyses[key]

    def with_tree(self, sentence: ConlluSentence, parsed: Parsed | None = None) -> ConlluSentence:
        """A copy that holds the tree which is shown. `parsed` is the parser's own, if it is at hand."""
        return (
            filled(sentence, parsed or self.shown(sentence)) if marks.is_open(sentence) else copied(sentence)
        )

    def around_pins(self, sentence: ConlluSentence) -> ConlluSentence:
        """Parsed again. Raises ConstraintError where the grammar has no such tree."""
        demands, segment = marks.constraints(sentence), segment_of(self.pipeline, sentence)
        parsed = solve(self._detailed, segment, demands)[1] if demands else self._detailed.parse(segment)
        result = filled(sentence, parsed)
        self._analyses[result.written()] = parsed
        return result


def filled(sentence: ConlluSentence, parsed: Parsed) -> ConlluSentence:
    """A treebank's own tags stay wherever the parser reads a word in the same way."""
    result, is_parsers = copied(sentence), marks.comment(sentence, marks.TREE) == marks.PARSED
    printed = [line.split("\t") for line in conllu.render(parsed).split("\n")[-2 - len(result.rows) : -2]]
    for row, own in zip(result.rows, printed, strict=True):
        if is_parsers or reading_of(row) != reading_of(own):
            row[LEMMA : FEATS + 1] = own[LEMMA : FEATS + 1]
        set_link(row, own[HEAD], own[DEPREL])
        for key in _PARSERS_MARKS:
            marks.set_mark(row, key, marks.mark(own, key))
    marks.set_comment(result, marks.TREE, marks.PARSED)
    return result


def reading_of(row: Row) -> tuple[str | None, ...]:
    return row[LEMMA], row[UPOS], *map(features(row[FEATS]).get, marks.TELLING_FEATURES)
