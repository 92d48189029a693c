import gc
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

from syntautom.cli import main
from syntautom.parsing.pipeline import Pipeline

TEXT = "Дед чинил лодку. Внуки помогали ему, а потом все пошли домой.\n"


def test_the_table(cli):
    assert cli("parse", stdin="Мама мыла раму.").stdout == (
        "0\t*Top*\t*Top*\t0\t_\t/\n"
        "1\tМама\tмама\t2\tsubj\t/nn/sg/fem/anm/nom/trd/\n"
        "2\tмыла\tмыть\t0\tfin\t/vrb/sg/fem/fin/pst/ind/act/\n"
        "3\tраму\tрама\t2\tacc\t/nn/sg/fem/acc/trd/\n"
        "4\t.\t.\t0\tmisc\t/pnt/\n\n"
    )


@pytest.mark.parametrize(
    ("kind", "sentences"),
    [
        ("text", [["Кот", "спит", "."], ["Пёс", "лает", "."]]),
        ("lines", [["Кот", "спит", ".", "Пёс", "лает", "."]]),
        ("tokens", [["Кот", "спит.", "Пёс", "лает."]]),
    ],
)
def test_kinds_of_input(cli, kind, sentences):
    blocks = cli("parse", "--input", kind, stdin="Кот спит. Пёс лает.\n").stdout.strip().split("\n\n")
    assert [[row.split("\t")[1] for row in block.split("\n")[1:]] for block in blocks] == sentences


def test_conllu_input_keeps_tokens_and_comments_and_ignores_the_rest(cli):
    printed = cli("parse", "--format", "conllu", stdin=TEXT).stdout
    blanked = re.sub(r"(?m)^(\d+\t[^\t]+)(\t[^\t]+){7}", r"\1\tx\tX\t_\t_\t0\tdep\t_", printed)
    assert blanked != printed
    assert cli("parse", "--input", "conllu", "--format", "conllu", stdin=blanked).stdout == printed


def test_output_streams_as_input_arrives():
    command = [sys.executable, "-m", "syntautom", "parse"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"
    ) as process:
        process.stdin.write("Кот спит.\n\n")
        process.stdin.flush()
        assert [process.stdout.readline().split("\t")[1] for _ in range(3)] == ["*Top*", "Кот", "спит"]
        process.stdin.close()


@pytest.mark.parametrize(("form", "jobs"), [("conllu", 2), ("conllu", 3), ("table", 2)])
def test_several_jobs_print_the_same_bytes(cli, form, jobs):
    text = "".join(f"В {year} году сюда приехали {year % 90 + 5} семей. {TEXT}" for year in range(1000, 2500))
    one, two = (cli("parse", "--format", form, "--jobs", count, stdin=text).stdout for count in (1, jobs))
    assert one.count("# sent_id" if form == "conllu" else "*Top*\t*Top*") == 4500
    assert one == two


def test_every_processor_variant_gives_the_same_weights(cli):
    printed = {
        cli("parse", "--nbest", 2, stdin=TEXT * 6, env={**os.environ, "SYNTAUTOM_SIMD": variant}).stdout
        for variant in ("plain", "avx2", "avxvnni", "best")
    }
    assert len(printed) == 1
    assert "weight = " in printed.pop()


def test_a_bad_split_cost_is_refused(cli):
    result = cli("parse", "--split-cost", "nan", stdin=TEXT)
    assert (result.returncode, result.stdout) == (1, "")
    assert "split cost must be from 0" in result.stderr


def test_the_manual_explains_every_relation_and_attribute():
    manual = (Path(__file__).parents[2] / "docs" / "relations.md").read_text("utf-8")
    pipeline = Pipeline()
    links = [link for link in pipeline.grammar.links if {"root", "split"}.isdisjoint(link.relations)]
    names = {link.table for link in links if link.table} | {name for name, _ in pipeline.grammar.top.classes}
    names |= set(pipeline.morphology.rules.attribute_names)
    assert [name for name in sorted(names) if f"`{name}`" not in manual] == []


def test_text_may_be_given_as_an_option(cli):
    text = "Кошка ловит мышь."
    assert cli("parse", "--text", text, stdin="Не это.").stdout == cli("parse", stdin=text).stdout != ""


def test_text_in_the_place_of_a_file_gets_a_hint(cli):
    assert "put --text before them" in cli("parse", "Кошка ловит мышь.").stderr
    assert "--text" not in cli("parse", "absent.txt").stderr


def test_rules_may_be_one_file(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text("links:\n  mine: {like: object, table: mine, weight: 3}\n", "utf-8")
    assert "\tmine\t" in cli("parse", "--rules", tmp_path / "mine.yaml", "--text", "Кот ловит мышь.").stdout
    assert "no such file or folder" in cli("parse", "--rules", tmp_path / "absent", "--text", "Да.").stderr


def test_no_break_spaces_in_yaml_are_named(cli, tmp_path):
    (tmp_path / "mine.yaml").write_text("valences:\n\xa0\xa0гореть: [subj dat]\n", "utf-8")
    done = cli("parse", "--lexicon", tmp_path / "mine.yaml", "--text", "Да.")
    assert "mine.yaml:2: the line is indented with a no-break space" in done.stderr


def test_a_syntagrus_word_may_hold_a_fixed_expression(cli):
    markup = "<S><W>Ушли</W>, <W>так как</W> <W>ждали</W> <W>10 000</W> <W>лет</W>.</S>"
    rows = cli("parse", "--input", "syntagrus", stdin=markup).stdout.strip().split("\n")[1:]
    assert [row.split("\t")[1] for row in rows] == ["Ушли", ",", "так", "как", "ждали", "10 000", "лет", "."]


def test_a_program_that_calls_main_goes_on_collecting_garbage(tmp_path):
    before = gc.get_threshold(), gc.get_freeze_count()
    assert main(["parse", "--text", "Идёт снег.", "-o", str(tmp_path / "out")]) == 0
    assert (gc.get_threshold(), gc.get_freeze_count()) == before
