"""Any text at all gives well-formed trees in both schemes, and loses no character."""

import random
import unicodedata

import pytest
from fuzz.invariants import check_text
from hypothesis import example, given, settings
from hypothesis import strategies as st

from syntautom import Parser
from syntautom.base.spelling import composed
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings

pytestmark = pytest.mark.filterwarnings("ignore::syntautom.SyntautomWarning")
seeded = settings(derandomize=True, deadline=None, max_examples=200, database=None)

SAMPLE = """мама мыла раму стали печь три сто двадцать пять и а но или не ни бы ли в на из-под что чтобы
который если как чем он ему её свой был быть может должен хочет велел читать читая прочитан новый лучше нет
надо Иван А. г. т.е. 1990 5-й XX Word друг кажется , , , . ! ? — : ; ( ) « » " ... :) 😀"""
WORDS = SAMPLE.split()
SIGNS = "\n\r\t \u00a0\u2028\x85\x0b\x1c\x00-\u00ad\u200b\ufeff\u0301\u0306.,#@_|/\U00018410İßǅ²٣"
KINDS = st.sampled_from(["text", "lines", "tokens"])
PIECES = st.one_of(st.sampled_from(WORDS), st.sampled_from(SIGNS), st.just(" "), st.characters())


@pytest.fixture(scope="module")
def pipelines() -> list[Pipeline]:
    """The default, and one that splits at *Top* wherever it can and reads typos."""
    default = Pipeline()
    return [default, Pipeline(Settings(split_cost=0.5, typos=True), default.weights)]


@seeded
@given(st.text(st.characters(), max_size=60) | st.lists(PIECES, max_size=50).map("".join), KINDS)
@example("\U00018410 \ud800 Хит-FM", "text")
def test_any_unicode(pipelines: list[Pipeline], text: str, kind: str) -> None:
    check_text(pipelines[0], text, kind)


@seeded
@given(st.lists(st.sampled_from(WORDS), min_size=3, max_size=40).map(" ".join), KINDS, st.integers(0, 1))
@example(
    "что который " + "в " * 9 + "быть был стали . ему им мать прочитан бы ли чем где в на по с у", "tokens", 0
)
def test_any_order_of_words(pipelines: list[Pipeline], text: str, kind: str, number: int) -> None:
    assert check_text(pipelines[number], text, kind)


@seeded
@given(st.lists(PIECES, max_size=30).map("".join))
def test_library_words_cover_the_text(parser: Parser, text: str) -> None:
    words = [word for sentence in parser.parse(text) for word in sentence.words]
    assert "".join("".join(text[word.start : word.end].split()) for word in words) == "".join(text.split())


@pytest.mark.parametrize("seed", range(5))
def test_long_runs_of_marks_are_composed_as_unicode_says(seed: int) -> None:
    marks = "".join(random.Random(seed).choices("\u0301\u0323\u0306\u0344\u0f73\u0338=≠", k=200))
    text = f"и{marks}е{marks}"
    assert composed(text) == unicodedata.normalize("NFC", text)
