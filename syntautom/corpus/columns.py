"""Parses one part and lays it out as Parquet.

The columns are read back from the printed CoNLL-U. Both steps are compiled, so no Python runs for each
token, and an export cannot drift from what `parse` prints.
"""

import re
from array import array
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv, parquet

from syntautom.corpus.inputs import Piece
from syntautom.corpus.store import printable
from syntautom.formats import load_format
from syntautom.grammar.model import Link
from syntautom.pipeline import Pipeline

CONLLU = pa.schema(
    (name, pa.int32() if name in ("id", "head") else pa.string())
    for name in ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps", "misc")
)
_SENTENCES = pa.schema(
    {
        "sentence": pa.int64(),
        "source": pa.string(),
        "line": pa.int64(),
        "start": pa.int64(),
        "stop": pa.int64(),
        "length": pa.int32(),
        "complete": pa.bool_(),
        "text": pa.string(),
        "comments": pa.string(),
        "numbered": pa.bool_(),
    }
)
TEXT_COMMENT = "# text = "
_GIVEN_TEXT = re.compile(r"^#\s*text\s*= ?(.*)", re.MULTILINE).search
_SENTENCES_IN_GROUP = 1024  # an example is fetched without unpacking a whole part


class Encoded(NamedTuple):
    tokens: bytes
    sentences: bytes
    token_count: int


def encode(pipeline: Pipeline, pieces: Sequence[Piece], kind: str) -> Encoded:
    conllu = load_format("conllu")
    render, needs_number = conllu.render, conllu.needs_number
    rows, rules = bytearray(), array("i")
    sentences: list[tuple[Any, ...]] = []
    for first_id, block, record in pieces:
        analyses = (parsed for parsed in pipeline.parse_block(block, kind) if parsed.chosen)
        for sentence, parsed in enumerate(analyses, first_id):
            printed, segment = render(parsed), parsed.segment
            try:
                data = printed.encode()
            except UnicodeEncodeError:
                data = printable(printed).encode()
            first_row = data.index(b"\n1\t") + 1
            rows += data[first_row:-1]
            rules.extend(parsed.path.rules)
            header = data[:first_row].decode()
            text = given[1] if (given := _GIVEN_TEXT(header)) else ""
            comments = None if header == f"{TEXT_COMMENT}{text}\n" else header
            offsets = (None, None) if kind == "conllu" else (segment.starts[0], segment.ends[-1])
            place = block.source, record or segment.line, *offsets
            sentences.append(
                (sentence, *place, len(segment.forms), parsed.complete, text, comments, needs_number(parsed))
            )
    columns = list(zip(*sentences, strict=True)) or [()] * len(_SENTENCES)
    table = pa.table([list(column) for column in columns], schema=_SENTENCES)
    tokens = _tokens(rows, rules, table, pipeline.grammar.links)
    return Encoded(_parquet(tokens, None), _parquet(table, _SENTENCES_IN_GROUP), len(tokens))


def _tokens(rows: bytearray, rules: "array[int]", sentences: pa.Table, links: Sequence[Link]) -> pa.Table:
    table = _read_rows(rows)
    lengths = sentences["length"].to_numpy()
    heads = table["head"].to_numpy()
    has_head = heads > 0
    head_rows = np.where(has_head, np.arange(len(table)) - table["id"].to_numpy() + heads, 0)
    above, rule = pa.array(head_rows, mask=~has_head), pa.array(np.asarray(rules))
    features = table["feats"].combine_chunks().dictionary_encode()
    cases = pc.utf8_lower(pc.struct_field(pc.extract_regex(features.dictionary, r"Case=(?P<case>\w+)"), 0))
    return pa.table(
        {
            "sentence": np.repeat(sentences["sentence"].to_numpy(), lengths),
            **{name: table[name] for name in CONLLU.names},
            "gram_case": cases.take(features.indices),
            "preposition": _prepositions(table, head_rows),
            "head_lemma": table["lemma"].take(above),
            "head_upos": table["upos"].take(above),
            "relation": pa.array([link.table for link in links]).take(rule),
            "rule": pa.array([link.name for link in links]).take(rule),
            "rule_weight": pa.array([link.weight for link in links], pa.float32()).take(rule),
            "length": np.repeat(lengths, lengths),
        }
    )


def _read_rows(rows: bytearray) -> pa.Table:
    if not rows:
        return CONLLU.empty_table()
    return csv.read_csv(
        pa.BufferReader(rows),
        csv.ReadOptions(column_names=CONLLU.names, use_threads=False, block_size=len(rows) + 1),
        csv.ParseOptions(delimiter="\t", quote_char=False),
        csv.ConvertOptions(column_types=CONLLU),
    )


def _prepositions(table: pa.Table, head_rows: Any) -> pa.Array:
    """Each word's preposition. A compound one is spelled out as it was written."""

    def rows_of(relation: str) -> Any:
        return np.flatnonzero(pc.equal(table["deprel"], relation).to_numpy())

    markers, fixed = rows_of("case"), rows_of("fixed")
    names = dict(zip(markers.tolist(), table["lemma"].take(markers).to_pylist(), strict=True))
    firsts = head_rows[fixed]
    forms = (pc.utf8_lower(table["form"].take(rows)).to_pylist() for rows in (firsts, fixed))
    compound: dict[int, str] = {}
    for row, first, later in zip(firsts.tolist(), *forms, strict=True):
        if row in names:
            names[row] = compound[row] = f"{compound.get(row, first)} {later}"
    chosen = np.full(len(table), -1)
    np.maximum.at(chosen, head_rows[markers], np.arange(len(markers)))
    return pa.array(list(names.values()), pa.string()).take(pa.array(chosen, mask=chosen < 0))


def _parquet(table: pa.Table, group_size: int | None) -> bytes:
    sink = pa.BufferOutputStream()
    repetitive = [name for name in table.column_names if name not in ("text", "comments", "start", "stop")]
    parquet.write_table(
        table,
        sink,
        row_group_size=group_size,
        compression="zstd",
        use_dictionary=repetitive,
        write_statistics=["sentence"],
    )
    return bytes(sink.getvalue())
