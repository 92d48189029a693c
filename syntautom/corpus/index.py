"""Counts a parsed corpus's links and lemmas once, so that a question need not read every token."""

import os
from pathlib import Path

import duckdb

from syntautom.corpus import store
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


def finish(folder: Path, manifest: store.Manifest, threads: int) -> None:
    parts = store.spans(folder, "tokens")
    manifest.parts = len(parts)
    manifest.tokens, manifest.sentences = (
        sum(row_count(span.path(folder, table)) or 0 for span in parts) for table in store.TABLES
    )
    if manifest.tokens:
        memory = min(max(2 * manifest.tokens, 2 * _THREAD_MEMORY), _MOST_MEMORY)
        links, lemmas = paths(folder)
        with connect(folder, folder / SPILL, threads=min(threads, memory // _THREAD_MEMORY)) as connection:
            tokens = stored(connection, [span.path(folder, "tokens") for span in parts])
            _save(connection, links_of(tokens), links, memory)
            _save(connection, lemmas_of(tokens, files([links])), lemmas, memory)
    manifest.complete, manifest.unfinished_from = True, 0
    manifest.save(folder)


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
            GROUP BY ALL)
        ORDER BY hash(head_lemma), sentence, id"""  # a hash sorts faster than text, and compresses as well


def lemmas_of(tokens: str, links: str) -> str:
    return f"""
        SELECT lemma, upos, {folded("lemma")} AS key, sum(frequency)::BIGINT AS frequency,
            sum(links)::BIGINT AS links, sum(contexts)::BIGINT AS contexts
        FROM (
            SELECT lemma, upos, count(*) AS frequency, 0 AS links, 0 AS contexts FROM {tokens} GROUP BY 1, 2
            UNION ALL SELECT lemma, upos, 0, sum(frequency), count(*) FROM {links} GROUP BY 1, 2
            UNION ALL SELECT head_lemma, head_upos, 0, sum(frequency), count(*) FROM {links} GROUP BY 1, 2)
        GROUP BY lemma, upos ORDER BY key, lemma, upos"""
