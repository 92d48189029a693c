"""The output formats. Each is a module with `render(parsed) -> str`, imported only when it is asked for.

A module may also have:

- `encoded(parsed)`, if it has a faster way to the same text in UTF-8;
- `HEADER` and `FOOTER`;
- `NUMBERED`, a template that is put before each sentence with its number in the output, which only the writer
  knows, and `needs_number(parsed)` if not every sentence takes it;
- `Numbering`, a class that does more than fill that template;
- `combine(sentences, stream)`, if nothing can be written until all is known.
"""

import re
from collections.abc import Callable, Iterable
from functools import partial
from importlib import import_module
from itertools import count
from typing import BinaryIO, NamedTuple

from syntautom.trees.parsed import Parsed

FORMATS = ("table", "conllu", "tree", "svg", "html", "jsonl", "hybrid", "syntagrus", "cg3")

# Takes whether a printed sentence needs its number, and the sentence. One serves one output, in order.
Numbering = Callable[[bool, bytes], bytes]


class Format(NamedTuple):
    render: Callable[[Parsed], str]
    encoded: Callable[[Parsed], bytes]
    header: str
    footer: str
    numbered: str
    needs_number: Callable[[Parsed], bool]
    combine: Callable[[Iterable[bytes], BinaryIO], None] | None
    numbering: Callable[[], Numbering]


def load_format(name: str) -> Format:
    module = vars(import_module(f"{__name__}.{name}"))
    numbered = module.get("NUMBERED", "")
    return Format(
        module["render"],
        module.get("encoded", lambda parsed: _encode(module["render"](parsed))),
        module.get("HEADER", ""),
        module.get("FOOTER", ""),
        numbered,
        module.get("needs_number", bool),
        module.get("combine"),
        module.get("Numbering", partial(_counting, numbered)),
    )


def _encode(text: str) -> bytes:
    try:
        return text.encode()
    except UnicodeEncodeError:
        return re.sub("[\ud800-\udfff]", "\ufffd", text).encode()


def _counting(template: str) -> Numbering:
    numbers = count(1)

    def number(needs_number: bool, sentence: bytes) -> bytes:
        own = next(numbers)
        return template.format(own).encode() + sentence if needs_number else sentence

    return number
