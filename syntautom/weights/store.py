"""The weight file: a version line, a line of JSON that lists the sections, and their bytes."""

import json
import zlib
from collections.abc import Mapping
from pathlib import Path

from syntautom.base.memory import table_memory
from syntautom.errors import DataError

SHAPE = "shape"  # the section with the network's sizes, which is all that version 2 adds
LIKENESS = "likeness"  # the section with the vectors of lemmas, which version 3 adds

_MAGIC = b"syntautom weights "
_VERSIONS = (b"1", b"2", b"3")
_ALIGNMENT = 64
_MOST_BYTES = 1 << 30
_LONGEST_INDEX = 1 << 14


class Sections:
    def __init__(self, parts: Mapping[str, bytes | memoryview], file: str = "<memory>") -> None:
        self.parts, self.file = dict(parts), file

    def __getitem__(self, name: str) -> bytes | memoryview:
        if name not in self.parts:
            raise DataError(f"the section {name!r} is missing", self.file)
        return self.parts[name]

    def lines(self, name: str) -> list[str]:
        return str(self[name], "utf-8", "replace").split("\n")

    def numbers(self, name: str, most: float = 100) -> dict[str, float]:
        try:
            numbers = {key: float(value) for key, value in (line.split("\t") for line in self.lines(name))}
        except ValueError:
            numbers = {}
        if not numbers or not all(abs(value) <= most for value in numbers.values()):
            raise DataError(f"the section {name!r} is corrupt", self.file)
        return numbers

    def to_bytes(self) -> bytes:
        body = b"".join(bytes(part) + bytes(-len(part) % _ALIGNMENT) for part in self.parts.values())
        index = {"crc32": zlib.crc32(body), "sizes": {name: len(part) for name, part in self.parts.items()}}
        version = _VERSIONS[2 if LIKENESS in self.parts else SHAPE in self.parts]
        return _MAGIC + version + b"\n" + json.dumps(index).encode() + b"\n" + body


def from_numbers(numbers: Mapping[str, float]) -> bytes:
    return "\n".join(f"{name}\t{value:.4f}" for name, value in numbers.items()).encode()


def load(path: Path) -> Sections:
    file = str(path)
    try:
        with path.open("rb") as stream:
            first = stream.readline(64)
            if not first.startswith(_MAGIC):
                raise DataError("not a syntautom weight file", file)
            version = first.removeprefix(_MAGIC).strip()
            if version not in _VERSIONS:
                found = version.decode(errors="replace")
                raise DataError(f"format version {found} is unknown; this release reads 1 to 3", file)
            index = stream.readline(_LONGEST_INDEX)
            size = path.stat().st_size - stream.tell()
            if size > _MOST_BYTES:
                raise DataError(f"the file is larger than {_MOST_BYTES:,} bytes", file)
            body = table_memory(size)
            body = body[: stream.readinto(body)].toreadonly()
    except OSError as error:
        raise DataError(error.strerror or str(error), file) from None
    try:
        return Sections(_cut(json.loads(index), body), file)
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise DataError("the weight file is truncated or corrupt", file) from None


def _cut(index: dict[str, dict[str, int]], body: memoryview) -> dict[str, memoryview]:
    parts, start = {}, 0
    for name, size in index["sizes"].items():
        parts[name] = body[start : start + size]
        if len(parts[name]) != size:
            raise ValueError
        start += size + -size % _ALIGNMENT
    if start != len(body) or str(index["crc32"]) != str(zlib.crc32(body)):
        raise ValueError
    return parts
