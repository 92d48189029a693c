"""The output formats. Each is a module with `render(parsed) -> str`, imported only when it is asked for.

A module may also have `HEADER` and `FOOTER`, and `NUMBERED`: a template that is put before each sentence
with its number in the output, which only the writer knows.
"""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from syntautom.analysis.parsed import Parsed

FORMATS = ("table", "conllu", "tree", "svg", "html", "jsonl", "hybrid", "syntagrus")


class Format(NamedTuple):
    render: Callable[[Parsed], str]
    header: str
    footer: str
    numbered: str
    needs_number: Callable[[Parsed], bool]


def load_format(name: str) -> Format:
    module = vars(import_module(f"{__name__}.{name}"))
    parts = (module.get(key, "") for key in ("HEADER", "FOOTER", "NUMBERED"))
    return Format(module["render"], next(parts), next(parts), next(parts), module.get("needs_number", bool))
