from typing import TypeVar

from syntautom.trees.parsed import Parsed

_Word = TypeVar("_Word")

def make_words(kind: type[_Word], parsed: Parsed, sentence: object) -> list[_Word]: ...
