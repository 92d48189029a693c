"""Reads a YAML data file into values that remember their file and line."""

import re
import unicodedata
from collections.abc import Collection
from pathlib import Path
from typing import NoReturn

import yaml

from syntautom.base.composing import compose
from syntautom.errors import DataError

FORMAT_VERSION = 1
MAX_BYTES = 8_000_000
# YAML takes such a space for a letter of the key. In a value that runs over several lines it does no harm.
_ODD_SPACES = "\xa0\u202f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_ODD_INDENT = rf"(?m)^ *([{_ODD_SPACES}])[^\n:#]*:(?:\s|$)"


class Value:
    """A string, list or mapping. Scalars stay strings, so `no` and `1.10` are what was typed."""

    __slots__ = ("content", "file", "line")

    def __init__(self, content: "str | list[Value] | dict[str, Value]", file: str, line: int) -> None:
        self.content, self.file, self.line = content, file, line

    def fail(self, cause: str) -> NoReturn:
        raise DataError(cause, self.file, self.line)

    def text(self) -> str:
        if not isinstance(self.content, str):
            self.fail("expected a single value, not a list or a mapping")
        return self.content

    def number(self) -> float:
        try:
            number = float(self.text())
        except ValueError:
            self.fail(f"expected a number, found {self.content!r}")
        if not abs(number) <= 1000:
            self.fail(f"expected a number between -1000 and 1000, found {self.content!r}")
        return number

    def items(self) -> "list[Value]":
        """The members of a list. A lone value counts as a list of one, and nothing as an empty one."""
        if isinstance(self.content, list):
            return self.content
        return [] if self.content == "" else [self]

    def mapping(self, keys: Collection[str] | None = None) -> "dict[str, Value]":
        if self.content == "":
            return {}
        if not isinstance(self.content, dict):
            self.fail("expected a mapping of the form `key: value`")
        if keys is not None:
            for key, value in self.content.items():
                if key not in keys:
                    value.fail(unknown("key", key, keys))
        return self.content

    def require(self, key: str) -> "Value":
        if key not in self.mapping():
            self.fail(f"expected the key `{key}`")
        return self.mapping()[key]

    def choice(self, what: str, names: Collection[str]) -> str:
        if self.text() not in names:
            self.fail(unknown(what, self.text(), names))
        return self.text()


def closest(name: str, names: Collection[str], likeness: float = 0.6) -> str | None:
    from difflib import get_close_matches  # only a mistake needs it, and it would slow every start

    return next(iter(get_close_matches(name[:100], list(names), 1, likeness)), None)


def unknown(what: str, name: str, names: Collection[str]) -> str:
    """The message for a name that is not among `names`."""
    close = closest(name, names)
    hint = f" (did you mean {close!r}?)" if close else ""
    listed = ", ".join(sorted(names)[:40]) + (", …" if len(names) > 40 else "")
    return f"unknown {what} {name[:100]!r}{hint}; expected one of: {listed}"


def read_text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise DataError(error.strerror or str(error), str(path)) from None
    if len(data) > MAX_BYTES:
        raise DataError(f"the file is larger than {MAX_BYTES:,} bytes", str(path))
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise DataError("the file is not UTF-8; save it as UTF-8", str(path), line) from None


def load(path: Path, sections: Collection[str] | None = None) -> dict[str, Value]:
    """The top-level sections of a file, without `version`, which is checked."""
    return loads(read_text(path), str(path), sections)


def loads(text: str, file: str, sections: Collection[str] | None = None) -> dict[str, Value]:
    if any(map(text.__contains__, _ODD_SPACES)) and (odd := re.search(_ODD_INDENT, text)):
        cause = f"the line is indented with a {unicodedata.name(odd[1]).lower()}; use ordinary spaces"
        raise DataError(cause, file, text.count("\n", 0, odd.start()) + 1)
    try:
        top = compose(iter(getattr(yaml, "CBaseLoader", yaml.BaseLoader)(text).get_event, None), Value, file)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        raise DataError(f"not valid YAML: {error.problem}", file, line) from None
    except yaml.YAMLError as error:
        raise DataError(f"not valid YAML: {str(error).splitlines()[0]}", file) from None
    found = dict(top.mapping(None if sections is None else {"version", *sections}))
    version = found.pop("version", None)
    if version is not None and version.text() != str(FORMAT_VERSION):
        version.fail(f"format version {version.text()} is unknown; this release reads {FORMAT_VERSION}")
    return found
