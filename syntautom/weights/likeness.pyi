from collections.abc import Mapping

from syntautom.weights.store import Sections

VECTOR_SIZE: int

class Likeness:
    def __init__(self, sections: Sections) -> None: ...

def vector_table(
    kinds: Mapping[tuple[int, int, str, int], list[float]],
    heads: Mapping[str, list[float]],
    dependents: Mapping[str, list[float]],
) -> bytes: ...
