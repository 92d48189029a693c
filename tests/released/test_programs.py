"""Programs and scripts written against release fa45389 keep working."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from syntautom.cli import main

HERE = Path(__file__).parent
FLAGS = yaml.safe_load((HERE / "stored/flags.yaml").read_bytes())
OWN = "--lexicon lexicon.yaml --rules rules"
PARSER = f"{OWN} --frequencies text.frequencies --split-cost 11 --typos --exhaustive --encoding utf-8"


def test_a_program(weights):
    command = [sys.executable, HERE / "program.py", HERE / "stored", weights]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


def test_a_spacy_pipeline(stored):
    spacy = pytest.importorskip("spacy")
    pytest.importorskip("syntautom.spacy_component")
    files = {"lexicons": ["lexicon.yaml"], "rules": ["rules"], "frequencies": "text.frequencies"}
    nlp = spacy.blank("ru")
    nlp.add_pipe(
        "syntautom", config=files | {"weights": None, "split_cost": 9, "typos": True, "merge_tokens": False}
    )
    doc = nlp("Мы помогли зумерам.")
    assert (doc[2].lemma_, doc[2].pos_, doc[2].head.dep_) == ("зумер", "NOUN", "ROOT")


@pytest.mark.parametrize("command", FLAGS)
def test_every_flag_and_value_is_still_offered(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([*command.split(), "--help"])
    assert set(FLAGS[command].split()) <= set(re.findall(r"[\w-]+", capsys.readouterr().out))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("--version", "syntautom "),
        (
            f"parse text.txt --input text {PARSER}",
            "0\t*Top*\t*Top*\t0\t_\t/\n1\tВрачи\tврач\t2\tsubj\t/nn/pl/",
        ),
        ("parse text.txt --input lines --format conllu", "# sent_id = 1\n# text = Врачи"),
        ("parse text.txt --input tokens --format tree --nbest 2", "# rank = 2, weight = "),
        ("parse corpus.conllu --input conllu --format syntagrus", '<W DOM="_root"'),
        ("parse text.txt --format svg", "<svg "),
        ("parse text.txt --format html", "</html>"),
        (f"explain Кот спит. --input tokens {PARSER}", "Lattice"),
        ("explain Маяк горит кораблям. --why-not 3:2:dat", "syntautom valence add гореть dat"),
        (f"diff text.txt --format text --input text {PARSER}", "sentences changed: "),
        ("diff corpus.conllu --before-lexicon lexicon.yaml --before-rules rules --format html", "broken"),
        (f"eval corpus.conllu --raw --brief {PARSER}", "without punctuation"),
        ("valence show знать --class noun --lexicon lexicon.yaml", "знать (noun)\n  dat\nsource: user"),
        ("valence add гореть gen --lexicon lexicon.yaml", "гореть (verb): subj dat gen"),
        ("valence set гореть subj --class verb --lexicon lexicon.yaml", "гореть (verb): subj\n"),
        ("valence remove вещать acc --lexicon lexicon.yaml", "вещать (verb): subj dat inf:other"),
        (f"valence check {OWN}", "no problems found"),
        ("valence export гореть --own --lexicon lexicon.yaml", "lemma;class;combinations;source;corpus"),
        ("valence import sheet.csv --encoding utf-8 --lexicon lexicon.yaml", "entries changed: 0"),
        ("valence suggest text.txt --top 5 --input text", "lemma;class;slot;sentences;splits;gain;example 1"),
        ("valence coverage corpus.conllu --lexicon lexicon.yaml", "forbidden"),
        ("corpus sketch corpus оказывать --pos VERB --format csv --limit 3 --min-frequency 1", ";logDice;"),
        ("corpus sketch corpus оказывать --format html", "</html>"),
        ("corpus find corpus --dependent министерство --case gen --preposition по --format csv", "head;"),
        (f"corpus phrases corpus --candidates text.txt --rejected {PARSER}", "reason"),
    ],
)
def test_a_command_that_prints(run, line, expected):
    if line.startswith("corpus"):
        pytest.importorskip("duckdb")
    assert expected in run(line)


@pytest.mark.parametrize(
    ("line", "written"),
    [
        ("parse text.txt --jobs 2 --output out", "out"),
        ("diff text.txt --lexicon lexicon.yaml -o out", "out"),
        ("valence learn corpus.conllu -o out", "out/learned.txt"),
        (f"train corpus.conllu@2 -o out --network keep --passes 1 --epochs 1 --seed 2 {OWN}", "out"),
        ("corpus frequencies corpus --with-shipped -o out", "out"),
        (
            f"corpus parse text.txt -o corpus --redo --jobs 1 --text-field body {PARSER}",
            "corpus/links.parquet",
        ),
    ],
)
def test_a_command_that_writes(cli, stored, line, written):
    if line.startswith("corpus"):
        pytest.importorskip("duckdb")
    result = cli(*line.split())
    assert result.returncode == 0, result.stderr
    assert (stored / written).stat().st_size
