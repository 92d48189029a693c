from collections.abc import Iterable

from syntautom.base.conditions import Condition

class Matcher:
    def __init__(self, conditions: Iterable[Condition]) -> None: ...
    def holding(self, properties: Iterable[str]) -> list[int]: ...
