from collections.abc import Iterable

from syntautom.segmenter.atoms import Lexer
from syntautom.segmenter.automaton import Automaton
from syntautom.segmenter.segment import Segment, SegmentUnit

LONGEST_SENTENCE: int

class Scanner:
    lexer: Lexer
    was_cut: bool
    def __init__(
        self,
        automaton: Automaton,
        text: str,
        final: bool = True,
        line: int = 1,
        column: int = 0,
        gap: tuple[int, int] = (0, 0),
    ) -> None: ...
    def advance(self) -> bool: ...
    def take_all(self) -> None: ...
    def take_tokens(self, ends: Iterable[int]) -> None: ...
    def segment(self, offset: int) -> Segment: ...
    def units(self) -> tuple[SegmentUnit, ...]: ...
