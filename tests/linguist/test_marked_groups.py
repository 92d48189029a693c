"""`usually`, `always` and `never` in the commands and the sheet."""

from pathlib import Path

import pytest
import yaml

MINE = ("--lexicon", "mine.yaml")


def test_add_says_when_it_writes_an_order(command):
    assert "`usually о+loc`" in command("valence", "add", "роман", "о+loc", *MINE)
    assert "order" not in command("valence", "add", "роман", "usually", "о+loc", *MINE)
    assert yaml.safe_load(Path("mine.yaml").read_bytes())["prepositions"] == {"роман": ["usually о+loc"]}
    assert "advised  by your line (mine.yaml:" in command("explain", "Он читал роман о море.", *MINE)
    command("valence", "remove", "роман", "usually о+loc", *MINE)
    assert "роман" not in Path("mine.yaml").read_text("utf-8")


def test_a_sheet_carries_every_group_to_a_new_file(command):
    groups = {
        "зависеть": ["от+gen", "never через+acc"],
        "мечтать": ["usually о+loc"],
        "смотреть": ["never на+acc", "usually из-под+gen"],
        "any body_part": ["usually у+gen"],
        "any aspect of делать": ["из+gen"],
    }
    lexicon = {"prepositions": groups, "links": ["кот takes мышь"]}
    Path("mine.yaml").write_text(yaml.safe_dump(lexicon, allow_unicode=True), "utf-8")
    assert "cannot hold these sections" in command("valence", "export", "--own", "-o", "own.csv", *MINE)
    command("valence", "import", "own.csv", "--lexicon", "new.yaml")
    assert yaml.safe_load(Path("new.yaml").read_bytes())["prepositions"] == groups
    assert "entries changed: 0" in command("valence", "import", "own.csv", *MINE)


@pytest.mark.parametrize(
    "lines, cause",
    [
        ("links: [видеть takes с+ins бинокол]", "'бинокол' is not in the dictionary"),
        ("links: [купить takes для+acc сын]", "'для' governs gen, not acc"),
        ("links: [видеть takes c+ins бинокль]", "it has a Latin letter"),
        ("prepositions: {any body_part: [usually для+acc]}", "'для' governs gen, not acc"),
        ("readings: [матери is мать Case=Ins]", "no reading with Case=Ins"),
    ],
)
def test_check_finds_what_no_sentence_could_have(command, lines, cause):
    Path("mine.yaml").write_text(lines, "utf-8")
    assert cause in command("valence", "check", "mine.yaml", status=1)


def test_an_impossible_group_is_not_added(command):
    assert "governs gen" in command("valence", "add", "купить", "для+acc", *MINE, status=1)
    assert not Path("mine.yaml").exists()


def test_diff_sees_a_slip_go(command):
    command("valence", "add", "руководить", "acc", *MINE)
    Path("text.txt").write_text("Он руководит отдел.", "utf-8")
    printed = command("diff", "text.txt", *MINE)
    assert "slip of" in printed and "sentences changed: 1 of 1" in printed
