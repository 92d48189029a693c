"""The word caches change no result."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.parsing.pipeline import Pipeline, Settings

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
def test_forms_that_are_looked_up_together_are_as_each_alone(pipeline, sentences):
    for forms, together in zip(sentences, pipeline.vocabulary.surfaces_of_all(sentences), strict=True):
        alone = [pipeline.vocabulary.build(form) for form in forms]
        assert [each.form for each in together] == forms
        assert pipeline.engine.parse(together, (), pipeline.request) == pipeline.engine.parse(
            alone, (), pipeline.request
        )


def test_a_form_in_use_stays_cached_and_an_idle_one_is_made_again():
    pipeline = Pipeline()
    segment = pipeline.segmenter.line("Дед чинил лодку")
    before, (used, _, idle) = pipeline.parse(segment), pipeline.surfaces(segment.forms)
    for start in range(0, 100_000, 10_000):
        numbers = [str(number) for number in range(start, start + 10_000)]
        assert pipeline.vocabulary.surfaces(["Дед", *numbers])[0] is used
    assert pipeline.vocabulary.surfaces(["лодку"])[0] is not idle
    after = pipeline.parse(segment)
    assert (after.path, [each.lemma for each in after.chosen]) == (before.path, ["дед", "чинить", "лодка"])


def test_a_corrected_word_keeps_its_own_spelling():
    vocabulary = Pipeline(Settings(typos=True)).vocabulary
    for surface in (vocabulary.build("прочтала"), *vocabulary.surfaces(["прочтала"])):
        assert surface.cleaned == "прочтала"
        assert "прочитать" in [sense.lemma for sense in surface.senses]


def test_a_class_that_is_named_like_a_property_shapes_the_readings(tmp_path):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("version: 1\nclasses:\n  short: [синий]\n", "utf-8")
    [surface] = Pipeline(Settings(lexicons=(lexicon,))).vocabulary.surfaces(["синего"])
    assert {reading.form for reading in surface.senses[0].bundle.readings} == {"short"}


def test_words_that_inflect_alike_keep_their_own_classes(tmp_path):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("version: 1\nclasses:\n  fish: [щука, -ась]\n", "utf-8")
    pipeline = Pipeline(Settings(lexicons=(lexicon,)))
    parsed = pipeline.parse(pipeline.segmenter.line("щука , собака , карась и гусь"))
    assert ["fish" in each.reading.properties for each in parsed.chosen[::2]] == [True, False, True, False]
