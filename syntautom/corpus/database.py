"""Opens a corpus in DuckDB, as the views `tokens`, `sentences`, `links` and `lemmas`."""

import glob
from bisect import bisect
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import duckdb

from syntautom.base import spelling
from syntautom.corpus import store
from syntautom.corpus.store import Part
from syntautom.errors import InputError

INDEXES = ("links", "lemmas")
_OFFLINE: dict[str, Any] = {"autoinstall_known_extensions": False, "autoload_known_extensions": False}


class Lemma(NamedTuple):
    lemma: str
    upos: str
    frequency: int

    def __str__(self) -> str:
        return f"{self.lemma} ({self.upos}), frequency {self.frequency:,}"


class Quote(NamedTuple):
    """A sentence, with a link marked in it."""

    words: list[str]  # each with the space after it
    marked: tuple[int, int]  # the places of the link's two ends, from 0 and in order
    source: str
    line: int

    @property
    def text(self) -> str:
        return "".join(self.words).rstrip()


def literal(value: str | int | float | Collection[str]) -> str:
    """For SQL. Views take no parameters, and binding one makes DuckDB import pandas and NumPy."""
    if isinstance(value, str):
        return "'" + store.printable(value).replace("\0", "\ufffd").replace("'", "''") + "'"
    return repr(value) if isinstance(value, int | float) else f"({', '.join(map(literal, value)) or 'NULL'})"


def files(paths: Iterable[Path]) -> str:
    names = ", ".join(literal(glob.escape(str(path.absolute()))) for path in paths)
    return f"read_parquet([{names}], hive_partitioning = false)"


def folded(column: str) -> str:
    """The SQL for `spelling.fold` of a column in lower case."""
    text = f"lower({column})"
    for letter, plain in spelling.OPTIONAL_LETTERS.items():
        text = f"replace({text}, {literal(letter)}, {literal(plain)})"
    return text


def key_of(word: str) -> str:
    return spelling.fold(spelling.normalize(word.strip()))


def row_count(path: Path) -> int | None:
    """None for a file that is missing or cut short."""
    from pyarrow import ArrowException, parquet

    try:
        with path.open("rb") as stream:
            return int(parquet.read_metadata(stream).num_rows)
    except (ArrowException, OSError):
        return None


@contextmanager
def connect(folder: Path, spill: Path, **config: Any) -> Iterator[duckdb.DuckDBPyConnection]:
    try:
        with duckdb.connect(config=_OFFLINE | {"temp_directory": str(spill)} | config) as connection:
            connection.execute("SET enable_progress_bar = false")
            yield connection
    except duckdb.InterruptException:
        raise KeyboardInterrupt from None
    except duckdb.Error as error:
        raise InputError(f"DuckDB: {str(error).splitlines()[0]}", str(folder)) from None


class Corpus:
    def __init__(self, folder: Path, parts: Sequence[Part], connection: duckdb.DuckDBPyConnection) -> None:
        self.folder, self.parts, self.connection = folder, parts, connection
        for name in INDEXES:
            self.rows(f"CREATE VIEW {name} AS FROM {files([folder / f'{name}.parquet'])}")

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        return self.connection.execute(query).fetchall()

    def table(self, name: str, parts: Iterable[Part] | None = None) -> str:
        return files(span.path(self.folder, name) for span in (self.parts if parts is None else parts))

    def spellings(self, word: str, upos: str | None = None) -> list[Lemma]:
        """The lemmas that differ from a word in letter case and optional letters at most; likeliest first."""
        of_class = f"AND upos = {literal(upos)}" if upos else ""
        found = self.rows(f"""
            SELECT lemma, upos, frequency FROM lemmas
            WHERE (key = {literal(key_of(word))} OR lemma = {literal(word)}) {of_class}
            ORDER BY lemma = {literal(word)} DESC, frequency DESC, lemma, upos""")
        return [Lemma(*row) for row in found]

    def look_up(self, word: str, upos: str | None) -> Lemma:
        if found := self.spellings(word, upos):
            return found[0]
        close = self.rows(f"""
            SELECT lemma, upos, jaro_winkler_similarity(key, {literal(key_of(word))}) AS likeness FROM lemmas
            WHERE likeness > 0.85 ORDER BY likeness + ln(frequency) / 100 DESC, lemma, upos LIMIT 3""")
        hint = f"; the nearest are {', '.join(f'{row[0]} ({row[1]})' for row in close)}" if close else ""
        raise InputError(f"the corpus has no {upos or 'lemma'} {word!r}{hint}", str(self.folder))

    def quotes(self, places: Sequence[tuple[int, int]]) -> list[Quote]:
        """For each sentence id and id of a dependent. Only the parts that hold them are opened."""
        if not places:
            return []
        ids = sorted({sentence for sentence, _ in places})
        parts = sorted({self.parts[bisect(self.parts, id, key=lambda span: span.start) - 1] for id in ids})
        wanted = f"sentence IN (SELECT unnest({ids}))"
        found = self.rows(
            f"SELECT sentence, source, line FROM {self.table('sentences', parts)} WHERE {wanted}"
        )
        origins = {sentence: (source, line) for sentence, source, line in found}
        words: dict[int, list[str]] = {sentence: [] for sentence in ids}
        heads = {}
        query = f"SELECT sentence, id, form, head, misc FROM {self.table('tokens', parts)} WHERE {wanted}"
        for sentence, word, form, head, misc in sorted(self.rows(query)):
            words[sentence].append(form if "SpaceAfter=No" in misc else form + " ")
            heads[sentence, word] = head or word
        ends = [sorted((word - 1, heads[sentence, word] - 1)) for sentence, word in places]
        return [
            Quote(words[sentence], (first, last), *origins[sentence])
            for (sentence, _), (first, last) in zip(places, ends, strict=True)
        ]


@contextmanager
def open_corpus(folder: Path) -> Iterator[Corpus]:
    manifest, parts = store.finished_parts(folder)
    if not manifest.tokens:
        raise InputError("the corpus has no sentences", str(folder))
    with TemporaryDirectory(prefix="syntautom-") as spill, connect(folder, Path(spill)) as connection:
        yield Corpus(folder, parts, connection)
