"""Counts a parsed corpus's links and lemmas once, so that a question need not read every token."""

import os
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import duckdb

from syntautom.corpus import storage, store
from syntautom.corpus.database import INDEXES, connect, files, folded, literal, row_count, stored
from syntautom.corpus.rules import link_rules, variants

SPILL = ".spill"
_THREAD_MEMORY, _MOST_MEMORY = 56 << 20, 4 << 30  # beyond its share, DuckDB spills to disk
_PARQUET = "FORMAT parquet, COMPRESSION zstd, WRITE_BLOOM_FILTER false"


def plain_preposition(text: str) -> str:
    """The SQL for the preposition of which `text` is a variant, or else for `text`."""
    choices = " ".join(
        f"WHEN {literal(variant)} THEN {literal(plain)}" for variant, plain in variants().items()
    )
    return f"CASE {text} {choices} ELSE {text} END"


def paths(folder: Path) -> list[Path]:
    return [folder / f"{name}.parquet" for name in INDEXES]


def is_sound(folder: Path) -> bool:
    return all(row_count(path) is not None for path in paths(folder))


class Share(NamedTuple):
    """One of `many` sets of lemmas, which can be counted apart."""

    number: int
    many: int
    tokens: int  # in the whole corpus

    def of(self, tokens: str, column: str) -> str:
        # DuckDB's own hash may differ between the releases on two machines.
        return f"(FROM {tokens} WHERE md5_number_lower({column}) % {self.many} = {self.number})"


def finish(
    folder: Path, manifest: store.Manifest, threads: int, count_apart: Callable[[int], list[Path]] | None
) -> None:
    """`count_apart` has `count_share` run elsewhere for each share, and says where the counts are."""
    parts = store.spans(folder, "tokens")
    manifest.parts = len(parts)
    manifest.tokens, manifest.sentences = (
        sum(row_count(span.path(folder, table)) or 0 for span in parts) for table in store.TABLES
    )
    if manifest.tokens:
        shares = count_apart(manifest.tokens) if count_apart else []
        links, lemmas = paths(folder)
        with _counter(folder, manifest.tokens, threads, not shares) as (tokens, save):
            pairs, words = (
                (f"FROM {files(path.with_suffix(kind) for path in shares)}" for kind in (".links", ".words"))
                if shares
                else (links_of(tokens), words_of(tokens))
            )
            # A hash sorts faster than text, and compresses as well.
            save(f"{pairs} ORDER BY hash(head_lemma), sentence, id", links)
            save(lemmas_of(words, files([links])), lemmas)
    manifest.complete, manifest.unfinished_from = True, 0
    manifest.save(folder)


def count_share(folder: Path, share: Share, work: Path) -> None:
    with _counter(folder, share.tokens // share.many, 1, False) as (tokens, save):
        save(links_of(share.of(tokens, "head_lemma")), work / f"{share.number}.links")
        save(words_of(share.of(tokens, "lemma")), work / f"{share.number}.words")


@contextmanager
def _counter(
    folder: Path, size: int, threads: int, spills_beside: bool
) -> Iterator[tuple[str, Callable[[str, Path], None]]]:
    """The SQL for the tokens, and a function that saves a query's rows."""
    memory = min(max(2 * size, 2 * _THREAD_MEMORY), _MOST_MEMORY)
    with TemporaryDirectory(prefix="syntautom-") as scratch:
        spill = folder / SPILL if spills_beside and not storage.is_url(folder) else Path(scratch, "spill")
        with connect(folder, spill, threads=min(threads, memory // _THREAD_MEMORY)) as connection:

            def save(query: str, path: Path) -> None:
                if not storage.is_url(path):
                    return _save(connection, query, path, memory)
                _save(connection, query, Path(scratch, "rows"), memory)
                with Path(scratch, "rows").open("rb") as rows, storage.writing(path) as stream:
                    shutil.copyfileobj(rows, stream)

            yield (
                stored(connection, [span.path(folder, "tokens") for span in store.spans(folder, "tokens")]),
                save,
            )


def _save(connection: duckdb.DuckDBPyConnection, query: str, path: Path, memory: int) -> None:
    connection.execute(f"SET memory_limit = '{memory}B'")
    target = literal(str(path.absolute()))
    try:
        connection.execute(f"COPY ({query}) TO {target} ({_PARQUET})")
    except duckdb.OutOfMemoryException:  # not all of its work can spill
        if memory > _MOST_MEMORY:
            raise
        _save(connection, query, path, 2 * memory)
    with path.open("rb+") as stream:
        os.fsync(stream.fileno())


def links_of(tokens: str) -> str:
    rules = link_rules()
    marking = f"nullif(concat_ws('+', {plain_preposition('preposition')}, gram_case), '')"
    # One number ranks the examples and says where each is: its misfit, its sentence, its word.
    example = "(misfit::HUGEINT << 96) + (sentence::HUGEINT << 32) + id"
    return f"""
        SELECT * EXCLUDE example, ((example >> 32) & {2**63 - 1})::BIGINT AS sentence,
            (example & {2**31 - 1})::INTEGER AS id
        FROM (
            SELECT head_lemma, head_upos,
                CASE WHEN deprel IN {literal(rules["governed"])} THEN concat_ws(' ', deprel, {marking})
                    ELSE deprel END AS link,
                lemma, upos, count(*) AS frequency, min({example}) AS example
            FROM {tokens}
            WHERE deprel IN {literal(rules["counted"])} AND NOT contains(misc, 'Fragment=Yes')
            GROUP BY ALL)"""


def words_of(tokens: str) -> str:
    return f"SELECT lemma, upos, count(*) AS frequency FROM {tokens} GROUP BY 1, 2"


def lemmas_of(words: str, links: str) -> str:
    return f"""
        SELECT lemma, upos, {folded("lemma")} AS key, sum(frequency)::BIGINT AS frequency,
            sum(links)::BIGINT AS links, sum(contexts)::BIGINT AS contexts
        FROM (
            SELECT lemma, upos, frequency, 0 AS links, 0 AS contexts FROM ({words})
            UNION ALL SELECT lemma, upos, 0, sum(frequency), count(*) FROM {links} GROUP BY 1, 2
            UNION ALL SELECT head_lemma, head_upos, 0, sum(frequency), count(*) FROM {links} GROUP BY 1, 2)
        GROUP BY lemma, upos ORDER BY key, lemma, upos"""
