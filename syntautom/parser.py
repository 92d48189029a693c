"""The library's entry point."""

from collections.abc import Iterable

from syntautom.analysis.sentence import Sentence
from syntautom.automata.widths import SPLIT_COST
from syntautom.pipeline import File, Pipeline, Settings


class Parser:
    def __init__(
        self,
        *,
        lexicons: Iterable[File] = (),
        rules: Iterable[File] = (),
        weights: File | None = None,
        frequencies: File | None = None,
        split_cost: float = SPLIT_COST,
        typos: bool = False,
        exhaustive: bool = False,
    ) -> None:
        settings = Settings(tuple(lexicons), tuple(rules), weights, frequencies, split_cost, typos, exhaustive)
        self._pipeline = Pipeline(settings)

    def parse(self, text: str) -> list[Sentence]:
        segments = self._pipeline.segmenter.text([text])
        return [Sentence(parsed) for segment in segments for parsed in self._pipeline.sentences(segment)]
