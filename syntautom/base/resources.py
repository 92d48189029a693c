"""Where the shipped rules and lexicon are: inside an installed package, beside it in a checkout."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar
from weakref import WeakValueDictionary

_PACKAGE = Path(__file__).parents[1]
_ROOT = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _ROOT / "rules"
LEXICON = _ROOT / "lexicon"

_Loaded = TypeVar("_Loaded")
_IN_USE: WeakValueDictionary[tuple[object, ...], Any] = WeakValueDictionary()


def shared(load: Callable[[Path], _Loaded], path: Path) -> _Loaded:
    """The parsers that are alive share one copy of a shipped file, unless it is edited in between."""
    if not path.is_relative_to(LEXICON) or not path.is_file():
        return load(path)
    key = load, path, path.stat().st_mtime_ns, path.stat().st_size
    found: _Loaded = _IN_USE.get(key) or _IN_USE.setdefault(key, load(path))
    return found
