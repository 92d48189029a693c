"""The word caches change no result."""

import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.trees.formats import conllu

WORDS = st.one_of(
    st.sampled_from(["Стекло", "печь", "в", "ещё", "еще", "кто-то", "5-го", "İstanbul", "ООН", "г.", ","]),
    st.text("абвеёиклмноуыя", min_size=1, max_size=7),
    st.text("аЯz9-😀", min_size=1, max_size=4),
)


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


@settings(derandomize=True, deadline=None, max_examples=30)
@given(st.lists(st.lists(WORDS, min_size=1, max_size=70), min_size=1, max_size=3))
def test_a_sentence_is_parsed_alike_whatever_the_caches_hold(pipeline, sentences):
    fresh = pipeline.with_valences(pipeline.vocabulary.valences)
    for forms in sentences:
        segment = pipeline.segmenter.tokens(forms)
        assert [token.form for token in pipeline.vocabulary.tokens(segment)] == forms
        known, new = pipeline.parse(segment), fresh.parse(segment)
        assert (known.path, conllu.render(known)) == (new.path, conllu.render(new))


def test_an_analysis_outlives_the_cache_of_its_forms():
    pipeline = Pipeline()
    segment = pipeline.segmenter.line("Дед чинил лодку")
    before, blocks = pipeline.parse(segment), []
    for start in range(0, 300_000, 10_000):
        pipeline.words(pipeline.segmenter.tokens([str(number) for number in range(start, start + 10_000)]))
        blocks.append(sys.getallocatedblocks())
    assert max(blocks[18:]) <= 1.1 * max(blocks[:18])  # both are 0 under the sanitizer's allocator
    for parsed in (before, pipeline.parse(segment)):
        assert (parsed.path, [each.lemma for each in parsed.chosen]) == (
            before.path,
            ["дед", "чинить", "лодка"],
        )


def test_a_known_word_makes_no_object_on_its_way_to_the_printer(pipeline):
    def blocks(times):
        before = sys.getallocatedblocks()
        [parsed] = pipeline.parse_stream(pipeline.segmenter.text("дед чинил лодку у реки, " * times))
        assert conllu.encoded(parsed).count(b"\tNOUN\t") == 3 * times
        return sys.getallocatedblocks() - before

    blocks(40)
    assert blocks(40) < 40


def test_narrowing_leaves_the_form_and_its_other_tokens_alone(pipeline):
    segment = pipeline.segmenter.line("Стекло по стене.")
    lemmas = set()
    for lemma in ("стекло", "стечь"):
        tokens = pipeline.words(segment)
        whole = tokens[0]
        tokens[0] = whole.narrowed(lambda code, whole=whole, lemma=lemma: whole.at(code)[0].lemma == lemma)
        assert pipeline.search(segment, pipeline.request, tokens).chosen[0].sense.lemma == lemma
        lemmas |= {sense.lemma for sense, _ in pipeline.words(segment)[0].readings}
    assert lemmas == {"стекло", "стечь"} and whole.narrowed(lambda code: False) is None


def test_a_corrected_word_keeps_its_own_spelling():
    token = Pipeline(Settings(typos=True)).vocabulary.token("прочтала")
    assert token.cleaned == "прочтала"
    assert "прочитать" in [sense.lemma for sense in token.senses]


def test_a_class_that_is_named_like_a_property_shapes_the_readings(tmp_path):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("version: 1\nclasses:\n  short: [синий]\n", "utf-8")
    token = Pipeline(Settings(lexicons=(lexicon,))).vocabulary.token("синего")
    assert {reading.form for reading in token.senses[0].bundle.readings} == {"short"}


def test_words_that_inflect_alike_keep_their_own_classes(tmp_path):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("version: 1\nclasses:\n  fish: [щука, -ась]\n", "utf-8")
    pipeline = Pipeline(Settings(lexicons=(lexicon,)))
    parsed = pipeline.parse(pipeline.segmenter.line("щука , собака , карась и гусь"))
    assert ["fish" in each.reading.properties for each in parsed.chosen[::2]] == [True, False, True, False]
