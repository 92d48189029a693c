from collections.abc import Callable, Iterable, Mapping, Set
from typing import TypeVar

Clause = tuple[frozenset[str], tuple[frozenset[str], ...]]
_Answer = TypeVar("_Answer")

class Condition:
    text: str
    clauses: tuple[Clause, ...]
    names: set[str]
    def __init__(self, text: str, clauses: tuple[Clause, ...]) -> None: ...
    def holds(self, properties: Set[str]) -> bool: ...

class Conditions:
    def __init__(self, conditions: Iterable[Condition], named: Mapping[str, Condition] = ...) -> None: ...
    def holding(self, *parts: Set[str]) -> list[int]: ...
    def widen(self, properties: Set[str]) -> set[str]: ...

def answering(
    conditions: Iterable[Condition], then: Callable[[list[int]], _Answer]
) -> Callable[[Set[str]], _Answer]: ...
