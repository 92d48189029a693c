"""A slip's rule says in words what is wrong."""

import pytest

import syntautom
from syntautom.cli import main

STRAY = """slips: {style: It is too poetic.}
links:
  stray:
    in: clause
    ud: iobj
    head: =гореть
    dependent: NOUN dat
    slip: style
    weight: 3
"""
BOTH = '    message: {en: "{head} needs no {word}", ru: "при «{head}» лишнее «{word}»"}\n'
TEXT = "Звезда горит кораблям."


@pytest.fixture
def rules(tmp_path):
    def write(text):
        (tmp_path / "mine.yaml").write_text(text, "utf-8")
        return tmp_path / "mine.yaml"

    return write


def messages(rules, text, id):
    word = syntautom.Parser(rules=rules).parse_sentence(text).word(id)
    return word.slip_message(), word.slip_message("ru")


@pytest.mark.parametrize(
    ("message", "english", "russian"),
    [
        (BOTH, "горит needs no кораблям", "при «горит» лишнее «кораблям»"),
        ("    message: {en: too lofty}\n", "too lofty", "too lofty"),
        ("    message: {ru: слишком высокопарно}\n", "it is too poetic", "слишком высокопарно"),
        ("", "it is too poetic", "it is too poetic"),
    ],
)
def test_each_language_has_its_fallback(rules, message, english, russian):
    assert messages(rules(STRAY + message), TEXT, 3) == (english, russian)


def test_a_link_that_is_like_a_slip_has_its_message(rules):
    path = rules(STRAY + BOTH + "  other: {like: stray, head: =мерцать}\n")
    assert messages(path, "Звезда мерцает кораблям.", 3)[0] == "мерцает needs no кораблям"


def test_english_compares_the_two_words_where_it_can(rules):
    path = rules('links:\n  loose_attribute: {message: {en: no agreement, ru: "{word}: не согласовано"}}\n')
    expected = ("шляпу is feminine, синий is masculine", "синий: не согласовано")
    assert messages(path, "Он надел синий шляпу.", 3) == expected


def test_the_head_of_a_root_is_top(rules):
    path = rules('links:\n  root: {slip: structure, weight: 5, message: {en: "{word} hangs on {head}"}}\n')
    assert messages(path, "Кот спит.", 2)[0] == "спит hangs on *Top*"


def test_the_tree_shows_the_message(rules, capsys):
    assert main(["parse", "--rules", str(rules(STRAY + BOTH)), "--format", "tree", "--text", TEXT]) == 0
    assert "style: горит needs no кораблям" in capsys.readouterr().out


def test_a_sound_link_has_no_message(parser):
    word = parser.parse_sentence("Кот спит.").word(1)
    assert word.slip_message() is None and word.slip_message("ru") is None
    with pytest.raises(ValueError, match="expected the language 'en' or 'ru', not 'de'"):
        word.slip_message("de")


@pytest.mark.parametrize(
    "template", ["{lemma}", "{word", "head}", "{}", "{word.upper}", "{head!r}", "{{word}}"]
)
def test_a_broken_template_is_refused(rules, template):
    with pytest.raises(syntautom.DataError, match="mine.yaml:12: expected no braces in a message but"):
        syntautom.Parser(rules=rules(STRAY + f'    message:\n      en: fine\n      ru: "{template}"\n'))
