"""Programs and scripts written against release a7952ab keep working."""

import json
import re
import subprocess
import sys
import urllib.request
from pathlib import Path

import pytest
import yaml

from syntautom.cli import main

HERE = Path(__file__).parent
FLAGS = yaml.safe_load((HERE / "stored/flags.yaml").read_bytes())


def test_a_program():
    command = [sys.executable, HERE / "program.py", HERE / "stored"]
    result = subprocess.run(command, capture_output=True, encoding="utf-8")
    assert (result.returncode, result.stdout, result.stderr) == (0, "", "")


@pytest.mark.parametrize("command", FLAGS)
def test_every_flag_and_value_is_still_offered(command, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([*command.split(), "--help"])
    assert set(FLAGS[command].split()) <= set(re.findall(r"[\w-]+", capsys.readouterr().out))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("parse text.txt --format conllu", "Slip=agreement"),
        ("parse text.txt --format conllu --strict", "Fragment=Yes"),
        ("parse records.jsonl --input jsonl --text-field text", "\tкрышу\tкрыша\t"),
        ("fix Мать любит дочь. --link 3:2:subj --lexicon new.yaml --yes", "любить"),
        ("valence add книга о+loc --lexicon new.yaml", "о+loc"),
        ("corpus government corpus оказывать --min-frequency 1 --where year>=2010 --dedupe", "acc"),
        ("corpus query corpus pattern{V[upos=VERB]} --count V.lemma --format csv", "оказывать"),
    ],
)
def test_a_command_that_prints(run, line, expected):
    if line.startswith("corpus"):
        pytest.importorskip("duckdb")
    assert expected in run(line)


@pytest.fixture
def ask(stored):
    """Posts to a route of a workbench that has the stored text open."""
    pytest.importorskip("flask")
    command = [
        sys.executable,
        "-m",
        "syntautom",
        "workbench",
        "--no-browser",
        "text.txt",
        "--lexicon",
        "new.yaml",
    ]
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        address = process.stdout.readline().strip()

        def ask(route, **fields):
            body, headers = (
                json.dumps({"document": 0} | fields).encode(),
                {"Content-Type": "application/json"},
            )
            with opener.open(urllib.request.Request(f"{address}api/{route}", body, headers)) as response:
                return json.load(response)

        yield ask
        process.kill()


def test_a_journal_is_resumed(ask):
    found = [ask("sentence", index=index)["sentence"] for index in range(6)]
    assert ask("state")["documents"][0]["size"] == 6 and not any(each["conflict"] for each in found)
    assert found[0]["checked"] and found[1]["words"][2]["doubtful"] and found[5]["phrases"]
    assert found[2]["note"] == "переплёт у книги"
    assert found[2]["words"][4]["pinned"] and found[2]["words"][4]["ud"][0] == 3


def test_the_routes_of_the_workbench(ask):
    about = {"id": ask("sentence", index=4)["sentence"]["id"], "word": 2}
    assert ask("list")["rows"] and ask("word", **about) and ask("trees", **about)["trees"]
    assert ask("why", id=about["id"], word=3, head=5)["lines"]
    pinned = {"id": ask("sentence", index=2)["sentence"]["id"], "word": 5}
    assert isinstance(ask("offers", **pinned)["offers"], list)
    entry = ask("entry", **about)["entry"]
    ask("set_entry", **about, slots="subj acc", prepositions="", seen=[entry["slots"], entry["prepositions"]])
    done = ask("correct", id=about["id"], action="note", text="на пробу")
    assert ask("restore", old=done["new"], new=done["old"])["sentence"]["note"] == ""
    assert ask("add", text="Кот спит.")["sentence"]["text"] == "Кот спит."
    saved = Path(ask("save", format="conllu")["path"]).read_text("utf-8")
    assert saved == ask("download", format="conllu")["content"] and "# note = переплёт у книги" in saved
