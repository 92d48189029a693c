"""What every format promises for any text, and JSON Lines."""

import io
import json
import subprocess
import sys
import xml.etree.ElementTree as ET
from functools import cache

import conllu
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from udapi.block.read.conllu import Conllu
from udtools import Validator

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.writer import Renderer, write
from syntautom.reading import sources

VOCABULARY = """
    мать отец книгу сыну дом старый и а но или как так не только в на с если что который был будет бы
    читал купила сказал прочитана читать он она пять очень громко потому течение , , , . ! — : ; ( ) « » "
"""
WORDS = VOCABULARY.split()
ODD = [
    *"&<>'\\_#|\x00\x01\x1b\x1f\x7f\x85\xa0\xad\u200b\u2028\u202f\u0301\u0338\ufeff\ufffd\ufffe\uffff\ud800\t\r\n",
    *["]]>", "&amp;", "<!--", "</W>", "и\u0306", "\u1100", "\u1161", "10\u2009000", "\U00018410", "😀"],
]
SENTENCES = st.lists(st.sampled_from(WORDS), min_size=1, max_size=25).map(" ".join)
TEXTS = st.lists(st.sampled_from([*WORDS, *ODD, *" " * 40]) | st.text(max_size=2), max_size=30).map("".join)
KINDS = st.sampled_from(["text", "lines", "tokens"])
seeded = settings(derandomize=True, deadline=None, max_examples=120, database=None)


@cache
def pipeline():
    return Pipeline()


def printed(text, name, kind="lines", nbest=0):
    """What `syntautom parse` prints, without a process for each text."""
    renderer, stream = Renderer(pipeline(), kind, name, nbest), io.BytesIO()
    write(map(renderer, sources.blocks([text], kind, pipeline().segmenter)), renderer.format, stream)
    return stream.getvalue().decode()


def records(text, kind="lines", nbest=0):
    return [json.loads(line) for line in printed(text, "jsonl", kind, nbest).splitlines()]


def xml_safe(text):
    return "".join("\ufffd" if letter < " " or letter in "\ufffe\uffff" else letter for letter in text)


@cache
def validator(level):
    messages = io.StringIO()
    return Validator(lang="ru", level=level, output=messages), messages


def assert_valid(output, level=2):
    checker, messages = validator(level)
    messages.seek(0)
    messages.truncate()
    state = checker.validate_file_handle(io.StringIO(output))
    assert state.passed(), messages.getvalue()


@seeded
@given(TEXTS, KINDS)
@example("а,\u0301 <\u0338 \ufffd \u200b", "text")
def test_conllu_is_valid_and_readable(text, kind):
    output = printed(text, "conllu", kind)
    assert_valid(output)
    sizes = [len(record["words"]) for record in records(text, kind) if record["words"]]
    assert [len(sentence) for sentence in conllu.parse(output)] == sizes
    trees = Conllu(filehandle=io.StringIO(output), strict=True).read_trees()
    assert [len(tree.descendants) for tree in trees] == sizes


@seeded
@given(TEXTS, KINDS)
def test_the_table_has_six_columns_and_a_row_for_each_word(text, kind):
    rows = [line.split("\t") for line in printed(text, "table", kind).splitlines() if line]
    assert all(len(row) == 6 for row in rows)
    forms = [word["form"] for record in records(text, kind) for word in record["words"]]
    assert [row[1] for row in rows if row[0] != "0"] == forms


@seeded
@given(TEXTS | SENTENCES, KINDS)
def test_the_hybrid_tree_holds_every_token(text, kind):
    sentences = [record["words"] for record in records(text, kind) if record["words"]]
    for words, tree in zip(sentences, ET.fromstring(printed(text, "hybrid", kind)), strict=True):
        found = [(int(each.get("ID")), each.get("W"), each.tag) for each in tree.iter() if each.get("ID")]
        assert {each[:2] for each in found} == {(word["id"], xml_safe(word["form"])) for word in words}
        numbers = [number for number, _, _ in found]
        assert all(numbers.count(word["id"]) == 1 for word in words if word["pos"] != "PUNCT")
        assert all(sum(each.tag != "Sepr" for each in group) > 1 for group in tree.iter("Group"))


@seeded
@given(TEXTS | SENTENCES, KINDS)
def test_syntagrus_keeps_the_text_and_is_a_tree(text, kind):
    sentences = [record for record in records(text, kind) if record["words"]]
    for record, markup in zip(sentences, ET.fromstring(printed(text, "syntagrus", kind))[0], strict=True):
        assert "".join(markup.itertext()).split() == xml_safe(record["text"]).split()
        masters = {word.get("ID"): word.get("DOM") for word in markup}
        assert list(masters) == [str(number + 1) for number in range(len(markup))]
        assert list(masters.values()).count("_root") == bool(masters)
        for word in markup:
            assert word.get("LEMMA") and word.get("FEAT")
            assert bool(word.get("LINK")) == (word.get("DOM") != "_root")
            above = word.get("ID")
            for _ in masters:
                above = masters.get(above, above)
            assert above == "_root"


@seeded
@given(SENTENCES)
def test_syntagrus_is_read_back_with_the_same_tokens(text):
    def tokens(record):
        return [(word["form"], word["space_after"]) for word in record["words"]][:-1], record["text"]

    (record,) = records(printed(text, "syntagrus"), "syntagrus")
    assert tokens(record) == tokens(records(text)[0])


@seeded
@given(st.lists(TEXTS.map(lambda text: "".join(text.splitlines())), max_size=4))
def test_jsonl_answers_every_line(lines):
    text = "".join(line + "\n" for line in lines)
    answers = records(text)
    assert [answer["line"] for answer in answers] == list(range(1, len(lines) + 1))
    for word in (word for answer in answers for word in answer["words"]):
        assert text[word["start"] : word["end"]].replace("\ud800", "\ufffd").split() == word["form"].split()


def test_jsonl_has_the_structure():
    (record,) = records("Отец и мать купили сыну новый велосипед.")
    verb = record["words"][3]
    assert (verb["lemma"], verb["head"], verb["relation"], verb["ud_relation"]) == (
        "купить",
        0,
        "fin",
        "root",
    )
    assert verb["slots"] == {"subj": 1, "dat": 5, "acc": 7}
    assert {"kind": "noun", "head": 7, "first": 6, "last": 7} in record["groups"]
    assert record["coordinations"] == [{"members": [1, 3], "conjunctions": [2]}]
    assert record["fragments"][0] == {"kind": "fin", "head": 4, "first": 1, "last": 7}
    assert record["complete"] and record["version"] == 1 and "rank" not in record


def test_jsonl_answers_before_the_pipe_is_closed():
    command = [sys.executable, "-m", "syntautom", "parse", "--input", "lines", "--format", "jsonl"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:
        for line in ("", "Идёт снег.", "", "Да"):
            print(line, file=process.stdin, flush=True)
            assert json.loads(process.stdout.readline())["text"] == line
        process.stdin.close()
    assert process.returncode == 0


def test_alternatives_show_their_rank_and_weight():
    text = "Мы видели сестру друга в парке."
    expected = [(record["rank"], record["weight"]) for record in records(text, nbest=2)]
    assert [rank for rank, _ in expected] == [1, 2]
    for name, rank, weight in (("hybrid", "Rank", "Weight"), ("syntagrus", "RANK", "WEIGHT")):
        trees = ET.fromstring(printed(text, name, nbest=2)).iter("S")
        assert [
            (int(tree.get(rank)), float(tree.get(weight))) for tree in trees if tree.get(rank)
        ] == expected
    notes = [sentence.metadata for sentence in conllu.parse(printed(text, "conllu", nbest=2))]
    assert [(int(note["rank"]), float(note["weight"])) for note in notes] == expected


@pytest.mark.filterwarnings("ignore::syntautom.errors.SyntautomWarning")
@pytest.mark.parametrize("name", ["hybrid", "syntagrus"])
def test_a_very_long_sentence_is_well_formed(name):
    tree = ET.fromstring(printed("дом " + "друга " * 600, name))
    assert sum(each.tag in ("V", "W") for each in tree.iter()) == 601
