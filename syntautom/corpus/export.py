"""Prints a stored corpus as CoNLL-U."""

from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import parquet

from syntautom.corpus import store
from syntautom.corpus.columns import CONLLU, TEXT_COMMENT
from syntautom.errors import InputError
from syntautom.parsing.writer import Printed


def printed_parts(folder: Path) -> Iterator[Printed]:
    _, parts = store.finished_parts(folder)
    return (_print(folder, span) for span in parts)


def _print(folder: Path, span: store.Part) -> Printed:
    tokens = _read(span.path(folder, "tokens"), CONLLU)
    rows = pc.binary_join_element_wise(*(column.cast(pa.string()) for column in tokens.columns), "\t")
    lines = rows.cast(pa.binary()).to_pylist()
    sentences = _read(span.path(folder, "sentences"), ["length", "text", "comments", "numbered"])
    printed, start = [], 0
    for length, text, comments, numbered in zip(*sentences.to_pydict().values(), strict=True):
        header = comments or f"{TEXT_COMMENT}{text}\n"
        printed.append((numbered, header.encode() + b"\n".join(lines[start : start + length]) + b"\n\n"))
        start += length
    return printed


def _read(path: Path, columns: list[str]) -> pa.Table:
    try:
        with path.open("rb") as stream:
            return parquet.ParquetFile(stream).read(columns).select(columns)
    except (pa.ArrowException, OSError, KeyError) as error:
        advice = "delete it and run the same `corpus parse`"
        raise InputError(f"the file cannot be read ({error}); {advice}", str(path)) from None
