"""Counts a parsed corpus's links and lemmas once, so that a question need not read every token."""

import os
from pathlib import Path

import duckdb

from syntautom.base import datafile
from syntautom.base.resources import RULES
from syntautom.corpus import store
from syntautom.corpus.database import INDEXES, connect, files, folded, literal, row_count

SPILL = ".spill"
_RULES = RULES / "corpus" / "links.yaml"
_LISTS = ("counted", "governed", "mutual", "uninformative")
_THREAD_MEMORY, _MOST_MEMORY = 56 << 20, 4 << 30  # beyond its share, DuckDB spills to disk
_PARQUET = "FORMAT parquet, COMPRESSION zstd, WRITE_BLOOM_FILTER false"
_EXAMPLE_LENGTH = 12  # in tokens: long enough to show a use, short enough to read


def link_rules() -> dict[str, list[str]]:
    found = datafile.load(_RULES, (*_LISTS, "variants"))
    return {name: [item.text() for item in found[name].items()] for name in _LISTS}


def plain_preposition(text: str) -> str:
    """The SQL for the preposition of which `text` is a variant, or else for `text`."""
    variants = datafile.load(_RULES)["variants"].mapping().items()
    choices = " ".join(f"WHEN {literal(variant)} THEN {literal(plain.text())}" for variant, plain in variants)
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
        tokens = files(span.path(folder, "tokens") for span in parts)
        links, lemmas = paths(folder)
        with connect(folder, folder / SPILL, threads=min(threads, memory // _THREAD_MEMORY)) as connection:
            _save(connection, _links(tokens), links, memory)
            _save(connection, _lemmas(tokens, files([links])), lemmas, memory)
    manifest.complete = True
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


def _links(tokens: str) -> str:
    rules = link_rules()
    marking = f"nullif(concat_ws('+', {plain_preposition('preposition')}, gram_case), '')"
    # One number ranks the examples and says where each is: the misfit of its length, its sentence, its word.
    example = f"(abs(length - {_EXAMPLE_LENGTH})::HUGEINT << 96) + (sentence::HUGEINT << 32) + id"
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


def _lemmas(tokens: str, links: str) -> str:
    return f"""
        SELECT lemma, upos, {folded("lemma")} AS key, sum(frequency)::BIGINT AS frequency,
            sum(links)::BIGINT AS links, sum(contexts)::BIGINT AS contexts
        FROM (
            SELECT lemma, upos, count(*) AS frequency, 0 AS links, 0 AS contexts FROM {tokens} GROUP BY 1, 2
            UNION ALL SELECT lemma, upos, 0, sum(frequency), count(*) FROM {links} GROUP BY 1, 2
            UNION ALL SELECT head_lemma, head_upos, 0, sum(frequency), count(*) FROM {links} GROUP BY 1, 2)
        GROUP BY lemma, upos ORDER BY key, lemma, upos"""
