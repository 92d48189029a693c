"""With `typos`, an unknown word is also read as its near spellings."""

from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom import Parser, Word


@pytest.fixture(scope="module")
def forgiving() -> Parser:
    return Parser(typos=True)


def words(parser: Parser, text: str) -> list[Word]:
    [sentence] = parser.parse(text)
    return sentence.words


def analysis(parser: Parser, text: str) -> list[tuple[object, ...]]:
    return [(word.lemma, word.attributes, word.head, word.relation) for word in words(parser, text)]


@pytest.mark.parametrize(
    ("template", "meant", "typed"),
    [
        ("Девочка {} новую книгу.", "прочитала", "прочтала"),
        ("Девочка {} новую книгу.", "прочитала", "прочиатла"),
        ("Девочка {} новую книгу.", "прочитала", "прочиттала"),
        ("Девочка {} новую книгу.", "прочитала", "прочитвла"),
        ("Большая {} спит во дворе.", "собака", "сабака"),
        ("Мне {} эта песня.", "нравится", "нравицца"),
        ("Он {} знает город.", "хорошо", "хорашо"),
        ("Я видел дом, {} построил дед.", "который", "каторый"),
        ("{} приняло новый закон.", "Правительство", "Правителство"),
    ],
)
def test_misspelt_word_is_read_as_meant(forgiving: Parser, template: str, meant: str, typed: str) -> None:
    text = template.format(typed)
    assert analysis(forgiving, text) == analysis(forgiving, template.format(meant))
    assert typed in [word.form for word in words(forgiving, text)]


def test_nothing_is_corrected_unless_asked(parser: Parser) -> None:
    assert words(parser, "Большая сабака спит.")[1].lemma != "собака"


@pytest.mark.parametrize(
    ("template", "meant"),
    [("Маленькая {} читает книгу.", "девочка"), ("Мы увидели маленькую {}.", "девочку")],
)
def test_syntax_chooses_among_corrections(forgiving: Parser, template: str, meant: str) -> None:
    assert analysis(forgiving, template.format("девочк")) == analysis(forgiving, template.format(meant))


@pytest.mark.parametrize(
    "text",
    [
        "Сестра купила свежий хлеб.",
        "Вчера приехал Тарвел Кимбрук.",
        "Он работает в НИИЖТ.",
        "Глокозябрый шмурдяк лежал на столе.",
        "Она открыла крафт-бар.",
    ],
)
def test_right_words_stay(parser: Parser, forgiving: Parser, text: str) -> None:
    assert analysis(forgiving, text) == analysis(parser, text)


def test_word_of_the_users_lexicon_is_no_typo(tmp_path: Path) -> None:
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("version: 1\nwords:\n  сабака: {like: собака}\n", "utf-8")
    assert words(Parser(typos=True, lexicons=[lexicon]), "Большая сабака спит.")[1].lemma == "сабака"


def test_option_of_the_command_line(cli) -> None:
    assert "\tсабака\tсобака\t" in cli("parse", "--typos", stdin="Большая сабака спит.").stdout


@settings(derandomize=True, deadline=None, max_examples=60, database=None)
@given(st.lists(st.text("аеёиоуявдклмнпрстьС-", min_size=1, max_size=8), min_size=1, max_size=5))
def test_forms_are_never_changed(parser: Parser, forgiving: Parser, tokens: list[str]) -> None:
    def forms(chosen: Parser) -> list[str]:
        return [word.form for sentence in chosen.parse(" ".join(tokens)) for word in sentence.words]

    assert forms(forgiving) == forms(parser)
