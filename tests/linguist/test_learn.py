import re
from itertools import product
from pathlib import Path

import pytest

import syntautom

MINE = Path("mine.yaml")
SENTENCES = [
    f"{one} {other}."
    for one, other in product(
        ("Спящий", "Поющий", "Бегущий"), ("кот устал", "сосед упал", "мальчик молчал", "дед улыбнулся")
    )
]


@pytest.fixture
def trees(command):
    """The parser's own, which a test then corrects."""
    command("parse", "--text", " ".join(SENTENCES), "--format", "conllu", "-o", "trees.conllu")
    return Path("trees.conllu")


def test_a_convention_is_learned_as_one_line_that_holds_for_other_words(command, trees):
    trees.write_text(trees.read_text("utf-8").replace("\tamod\t", "\tacl\t"), "utf-8")
    listed = command("learn", str(trees), "--lexicon", str(MINE))
    assert (
        re.search(r"in 5 parts: links mended: 1\d; broken: 0; .* 100.00 after", listed) and not MINE.exists()
    )
    assert "Wrote 1 line" in command("learn", str(trees), "--lexicon", str(MINE), "--yes")
    assert "  - any NOUN takes any VERB as acl instead of amod\n" in MINE.read_text("utf-8")
    words = syntautom.Parser(lexicons=MINE).parse_sentence("Летящая белая птица кричала.").words
    assert [word.ud_relation for word in words[:2]] == ["acl", "amod"]


def test_a_line_that_would_break_a_saved_example_is_left_out(command, trees):
    trees.write_text(trees.read_text("utf-8").replace("\tamod\t", "\tacl\t"), "utf-8")
    MINE.write_text("examples:\n  - ud 1:2:amod | Тающий снег блестел.\n", "utf-8")
    assert "Wrote" in command("learn", str(trees), "--lexicon", str(MINE), "--yes")
    assert command("valence", "check", str(MINE)) == "no problems found\n"


def test_one_correction_teaches_nothing(command, trees):
    trees.write_text(trees.read_text("utf-8").replace("\tamod\t", "\tacl\t", 1), "utf-8")
    assert "No line" in command("learn", str(trees), "--lexicon", str(MINE), "--yes") and not MINE.exists()


def test_a_file_with_no_trees_is_refused(command):
    Path("bare.conllu").write_text("1\tКот" + "\t_" * 8 + "\n\n", "utf-8")
    assert "expected sentences" in command("learn", "bare.conllu", "--lexicon", str(MINE), status=1)
