from typing import Generic, TypeVar

from syntautom.trees.parsed import Parsed

_Word = TypeVar("_Word")

class WordMaker(Generic[_Word]):
    def __init__(self, kind: type[_Word]) -> None: ...
    def __call__(self, parsed: Parsed, sentence: object) -> list[_Word]: ...
