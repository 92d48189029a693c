from collections.abc import Sequence

from syntautom.automata.results import Order, Path
from syntautom.automata.tables import Tables
from syntautom.automata.vocabulary import Surface
from syntautom.segmenter.segment import SegmentUnit

class Workload:
    def __init__(
        self,
        sentences: list[list[Surface]],
        units: list[Sequence[SegmentUnit]],
        tables: Tables,
        orders: list[Sequence[Order]] | None = None,
    ) -> None: ...
    def paths(self) -> list[Path | None]: ...
