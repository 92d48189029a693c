"""The corpus folder: its manifest and the names of its files. docs/corpus-folder.md describes the format."""

import json
import re
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import NamedTuple

from syntautom.corpus.storage import explained, writing
from syntautom.errors import InputError

FORMAT, VERSION = "syntautom corpus", 1
MANIFEST = "corpus.json"
TABLES = ("tokens", "sentences")  # a part is a file of the same name in each
# A sentence's id is its source's number times this, plus a number that grows through the source.
IDS_IN_SOURCE = 10**12
MOST_SOURCES = 9_000_000

_PART_NAME = re.compile(r"([0-9]{19})-([0-9]{19})\.parquet")


class Part(NamedTuple):
    """The sentence ids of one part, without `end`."""

    start: int
    end: int

    def path(self, folder: Path, table: str) -> Path:
        return folder / table / f"{self.start:019}-{self.end:019}.parquet"

    def sources(self) -> range:
        return range(self.start // IDS_IN_SOURCE, self.end // IDS_IN_SOURCE + 1)


@dataclass
class Source:
    name: str
    sha256: str = ""  # empty if the file cannot be opened
    characters: int = 0  # none are taken from an unreadable file
    problem: str = ""


@dataclass
class Manifest:
    settings: dict[str, str]
    sources: list[Source] = field(default_factory=list)
    complete: bool = False
    parts: int = 0
    sentences: int = 0
    tokens: int = 0
    unfinished_from: int = 0  # while files are being added, the place of the first among the sources

    def save(self, folder: Path) -> None:
        with writing(folder / MANIFEST) as stream:
            stream.write(
                json.dumps({"format": FORMAT, "version": VERSION, **asdict(self)}, indent=1).encode()
            )


def load_manifest(folder: Path) -> Manifest:
    path = folder / MANIFEST
    if not path.is_file():
        raise InputError(f"expected a folder with a {MANIFEST}, as `corpus parse` writes it", str(folder))
    try:
        found = json.loads(path.read_bytes())
        if found.pop("format") != FORMAT:
            raise ValueError
        if (version := found.pop("version")) != VERSION:
            raise InputError(f"format version {version} is unknown; this release reads {VERSION}", str(path))
        manifest = Manifest(**found | {"sources": [Source(**source) for source in found["sources"]]})
        if not isinstance(manifest.settings, dict) or not isinstance(manifest.tokens, int):
            raise ValueError
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise InputError("this is no manifest of a corpus, or it is damaged", str(path)) from None
    return manifest


def spans(folder: Path, table: str) -> list[Part]:
    names = (_PART_NAME.fullmatch(path.name) for path in (folder / table).glob("*.parquet"))
    return sorted(Part(int(name[1]), int(name[2])) for name in names if name)


def finished_parts(folder: Path) -> tuple[Manifest, list[Part]]:
    """Half a corpus would give wrong counts without a word of warning, so it is refused."""
    with explained(folder):
        manifest, parts, others = load_manifest(folder), spans(folder, "tokens"), spans(folder, "sentences")
    if not manifest.complete or len(parts) != manifest.parts or parts != others:
        advice = "run the same `corpus parse` or `corpus add` to finish it"
        raise InputError(f"the corpus is unfinished or has lost files; {advice}", str(folder))
    return manifest, parts


def printable(text: str) -> str:
    """A file's name or a JSON string may hold lone surrogates, which Parquet cannot."""
    return re.sub("[\ud800-\udfff]", "\ufffd", text)
