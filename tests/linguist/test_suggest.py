import csv
from pathlib import Path

import pytest

from syntautom.cli import main

TEXT = """\
Отец помог сыну.
Врач помог больному.
=Сосед помог старушке.
Учитель помог ученику.
Ребёнок боится темноты.
Сестра купила хлеб.
Мать дала дочке яблоко.
"""


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("text.txt").write_text(TEXT, "utf-8")
    Path("mine.yaml").write_text(
        "valences: {помочь: [subj], бояться: [subj], дать: [subj acc, subj dat]}", "utf-8"
    )


def suggest(*options):
    assert main(["valence", "suggest", "text.txt", "--input", "lines", "-o", "out.csv", *options]) == 0
    with open("out.csv", encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream, delimiter=";"))


def test_removed_slots_come_back_ranked_and_can_be_imported():
    rows = suggest("--lexicon", "mine.yaml", "--split-cost", "2")
    found = [(row["lemma"], row["class"], row["slot"]) for row in rows]
    assert found[0] == ("помочь", "verb", "dat")
    assert sorted(found[1:]) == [("бояться", "verb", "gen"), ("дать", "verb", "subj acc dat")]
    assert rows[0]["sentences"] == "4" and int(rows[0]["splits"]) > 0
    assert all("помог" in rows[0][f"example {number}"] for number in (1, 2, 3))
    assert not any(cell.startswith("=") for row in rows for cell in row.values())
    assert main(["valence", "import", "out.csv", "--lexicon", "mine.yaml"]) == 0
    assert suggest("--lexicon", "mine.yaml") == []


def test_a_group_that_keeps_following_a_word_is_suggested():
    nouns = ["море", "лете", "доме", "славе"]
    Path("text.txt").write_text("".join(f"Он чирикает о {noun}.\n" for noun in nouns) + TEXT * 3, "utf-8")
    assert [(row["lemma"], row["slot"]) for row in suggest()] == [("чирикать", "о+loc")]
    assert main(["valence", "import", "out.csv", "--lexicon", "own.yaml"]) == 0
    assert suggest("--lexicon", "own.yaml") == []


def test_top_limits_the_rows():
    assert len(suggest("--lexicon", "mine.yaml", "--top", "1")) == 1


def test_a_text_that_parses_needs_nothing():
    assert suggest() == []
