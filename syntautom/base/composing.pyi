from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import yaml

_Value = TypeVar("_Value")

def compose(events: Iterable[yaml.Event], make: Callable[[Any, str, int], _Value], file: str) -> _Value: ...
