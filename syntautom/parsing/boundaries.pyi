from collections.abc import Callable, Collection

from syntautom.segmenter.segment import Segment
from syntautom.trees.parsed import Parsed

class Boundaries:
    asked: set[str]
    def __init__(self, properties: Collection[str]) -> None: ...
    def choose(
        self, wholes: list[Parsed], parse: Callable[[list[Segment]], list[Parsed]]
    ) -> list[list[Parsed]]: ...
