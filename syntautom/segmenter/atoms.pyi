BUILT_IN: tuple[str, ...]
LINE_ENDS: str
LONGEST_ENDING: int

class AtomTable:
    def __init__(
        self,
        same: dict[str, str],
        words: list[tuple[str, int]],
        endings: list[tuple[str, int]],
        phrases: list[str],
    ) -> None: ...

class Lexer:
    position: int
    line: int
    column: int
    breaks: int
    width_above: int
    horizon: int
