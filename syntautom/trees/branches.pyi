from collections.abc import Iterable

TOP: int

class Tree:
    heads: list[int]
    relations: list[str]
    children: list[list[int]]
    def below(self, heads: Iterable[int]) -> list[int]: ...
    def by(self, head: int, *relations: str) -> list[int]: ...
