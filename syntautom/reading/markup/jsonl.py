"""One string of each record of JSON Lines."""

import json
import re
from collections.abc import Iterable, Iterator

from syntautom.errors import InputError
from syntautom.reading.markup.passage import Passage

_PARTED_BY_RETURN = re.compile(r"\}[ \t]*\r+[ \t]*\{").search


def passages(chunks: Iterable[str], source: str, field: str) -> Iterator[list[Passage]]:
    for lines in numbered_lines(chunks):
        found: list[Passage] = []
        for number, line in lines:
            if (text := text_of(line, field)) is None:
                yield found
                raise InputError(fault(line, field), source, number)
            found.append(Passage(text, number))
        yield found


def numbered_lines(chunks: Iterable[str]) -> Iterator[list[tuple[int, str]]]:
    """Those of each chunk that are not blank. Only LF ends one: other line ends may stand inside a string."""
    unfinished: list[str] = []
    count = 0
    for chunk in [chunks] if isinstance(chunks, str) else chunks:
        *whole, rest = chunk.split("\n")
        if whole:
            whole[0], unfinished = "".join((*unfinished, whole[0])), []
        unfinished.append(rest)
        yield [(number, line) for number, line in enumerate(whole, count + 1) if line.strip()]
        count += len(whole)
    if (last := "".join(unfinished)).strip():
        yield [(count + 1, last)]


def text_of(line: str, field: str) -> str | None:
    try:
        text = json.loads(line.lstrip("\ufeff"), strict=False)[field]
    except (ValueError, LookupError, TypeError, RecursionError):
        return None
    return text if isinstance(text, str) else None


def other_fields(line: str, field: str) -> tuple[tuple[str, str], ...]:
    """Those of a sound record that hold a single value. An inner object's are named `outer.inner`."""
    found, waiting = [], list(json.loads(line.lstrip("\ufeff"), strict=False).items())
    for name, value in waiting:
        if isinstance(value, dict):
            waiting += [(f"{name}.{key}", own) for key, own in value.items()]
        elif name != field and isinstance(value, str | int | float):
            found.append((name, value if isinstance(value, str) else json.dumps(value)))
    return tuple(found)


def fault(line: str, field: str) -> str:
    record = line.lstrip("\ufeff").strip()
    if record.startswith("["):
        return "this is a JSON array; expected JSON Lines, with one object on each line"
    if _PARTED_BY_RETURN(record):
        return "the records end in CR alone; save the file with LF or CRLF line ends"
    expected = f"expected a JSON object with the string {field!r}"
    try:
        found = json.loads(record, strict=False)
    except (ValueError, RecursionError) as error:
        return f"{expected}, but the line is not JSON: {getattr(error, 'msg', 'it is too large')}"
    if isinstance(found, dict) and field in found:
        return f"{expected}, found {json.dumps(found[field])[:30]}"
    return f"{expected}; another field is named with --text-field"
