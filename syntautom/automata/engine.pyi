from collections.abc import Sequence

from syntautom.automata.results import Path, Request
from syntautom.automata.tables import Tables
from syntautom.automata.vocabulary import Entry
from syntautom.automata.workload import Workload
from syntautom.segmenter.segment import Unit
from syntautom.weights.factors import Weights

class Engine:
    def __init__(self, tables: Tables, weights: Weights) -> None: ...
    def parse(self, entries: list[Entry], units: Sequence[Unit], request: Request) -> Path | None: ...
    def parse_all(
        self, sentences: list[list[Entry]], units: list[Sequence[Unit]], request: Request
    ) -> list[Path | None]: ...
    def solve(self, workload: Workload, request: Request) -> None: ...
