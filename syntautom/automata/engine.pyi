from collections.abc import Sequence

from syntautom.automata.results import Order, Path, Request
from syntautom.automata.tables import Tables
from syntautom.automata.vocabulary import Surface
from syntautom.automata.workload import Workload
from syntautom.segmenter.segment import SegmentUnit
from syntautom.weights.factors import Weights

class Engine:
    def __init__(self, tables: Tables, weights: Weights) -> None: ...
    def parse(
        self,
        surfaces: list[Surface],
        units: Sequence[SegmentUnit],
        request: Request,
        orders: Sequence[Order] = (),
    ) -> Path | None: ...
    def parse_all(
        self, sentences: list[list[Surface]], units: list[Sequence[SegmentUnit]], request: Request
    ) -> list[Path | None]: ...
    def solve(self, workload: Workload, request: Request) -> None: ...
