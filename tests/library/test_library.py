"""Words, spans, alternatives and confidence, and the ways in which a parser is shared."""

import doctest
import multiprocessing
import pickle
import subprocess
import sys
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, islice
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import syntautom

DOCS = Path(__file__).parents[2] / "docs"
VOCABULARY = "кошка рыбу ест хочет спать в саду новый дом и не брата быстро , . « » ( ) который 5 ой"
TOKENS = st.lists(st.sampled_from(VOCABULARY.split()), max_size=9)
SEEDED = settings(derandomize=True, deadline=None, max_examples=30, database=None)
TEXTS = ["Кошка ест рыбу. Собака спит.", "", "Брат хочет купить новый дом.", "Мы живём в саду."]
LEXICON = "version: 1\nwords:\n  глокая: [глокость NOUN nom sg fem]\n"


def forms(words):
    return [word.form for word in words]


def words_of(parses):
    return [[sentence.words for sentence in sentences] for sentences in parses]


@pytest.mark.parametrize("page", ["library.md", "transfer.md"])
def test_the_manual_is_right(page, monkeypatch):
    monkeypatch.syspath_prepend(DOCS)
    result = doctest.testfile(str(DOCS / page), module_relative=False, encoding="utf-8")
    assert result.attempted > 10 and result.failed == 0


def test_every_public_name_loads_and_is_documented():
    manual = (DOCS / "library.md").read_text(encoding="utf-8")
    for name in syntautom.__all__:
        assert getattr(syntautom, name) and f"`{name}" in manual and name in dir(syntautom)
    assert not hasattr(syntautom, "Pipeline")


def test_nothing_is_loaded_or_printed_until_it_is_asked_for():
    program = (
        "import sys, syntautom\n"
        "assert 'syntautom.parsing.pipeline' not in sys.modules\n"
        "assert syntautom.Parser().parse('Кошка спит.')[0].words\n"
        "late = 'multiprocessing numpy spacy syntautom.linguist syntautom.training'.split()\n"
        "assert not [name for name in late if name in sys.modules]"
    )
    done = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


def test_a_word_in_both_schemes(parser):
    text = "Собака спит.  Брат хочет купить дом."
    brother, wants, buy, house, _ = parser.parse(text)[1].words
    assert text[house.start : house.end] == "дом"
    assert (house.pos, house.features["Case"], house.tag[:2]) == ("NOUN", "Acc", "Nc")
    assert buy.children == (brother, wants, house)
    assert buy.ud_children == (house,) and wants.ud_children[:2] == (brother, buy)


def test_a_caller_cannot_change_an_analysis(parser):
    sentence = parser.parse_sentence("Кошка спит.")
    sentence.word(1).features.clear()
    sentence.words.clear()
    assert sentence.word(1).features["Case"] == "Nom" and len(sentence.words) == 3
    with pytest.raises(AttributeError):
        sentence.word(1).head = 0
    with pytest.raises(IndexError, match="no word 0"):
        sentence.word(0)


@pytest.mark.parametrize(
    ("text", "predicate", "slots"),
    [
        ("Отец купил сыну велосипед.", 2, {"subj": "Отец", "acc": "велосипед", "dat": "сыну"}),
        ("Она не купила книги.", 3, {"subj": "Она", "acc": "книги"}),
        ("Я знаю, что ты устал.", 2, {"subj": "Я", "chto": "устал"}),
        ("Врач запретил ему курить.", 4, {"subj": "ему"}),
        ("Она руководит заводом.", 2, {"subj": "Она", "ins": "заводом"}),
        ("Отец купил сыну велосипед.", 1, {}),
    ],
)
def test_slots(parser, text, predicate, slots):
    assert {
        slot: word.form for slot, word in parser.parse_sentence(text).word(predicate).slots.items()
    } == slots


def test_groups_keep_their_quotes_and_offsets(parser):
    text = "Мы читали журнал «Звезда» в библиотеке."
    found = {(group.kind, text[group.start : group.end]) for group in parser.parse_sentence(text).groups}
    assert found >= {("noun", "Мы"), ("verb", "читали"), ("prepositional", "в библиотеке")}
    assert any(kind == "noun" and span.startswith("журнал «Звезда»") for kind, span in found)


def test_coordination(parser):
    [group] = parser.parse_sentence("Мы купили хлеб, сыр и молоко.").coordinations
    assert (forms(group.members), forms(group.conjunctions)) == (["хлеб", "сыр", "молоко"], ["и"])


@SEEDED
@given(TOKENS)
def test_any_sentence_has_a_consistent_structure(parser, tokens):
    sentence = parser.parse_sentence(tokens)
    words = sentence.words
    assert forms(words) == tokens and sentence.text == " ".join(tokens)
    assert [span.head for span in sentence.fragments] == [word for word in words if word.head == 0]
    assert {word for span in sentence.fragments for word in span.words} == set(words)
    for word in words:
        assert list(word.children) == [each for each in words if each.head == word.id]
        assert list(word.ud_children) == [each for each in words if each.ud_head == word.id]
        assert word not in word.slots.values()
        assert 0 <= word.confidence <= 1 and 0 <= word.ud_confidence <= 1
    for span in sentence.groups + sentence.fragments:
        assert span.head in span.words and sentence.text[span.start : span.end] == span.text


@SEEDED
@given(TOKENS)
def test_alternatives_are_distinct_and_ordered(parser, tokens):
    found = parser.nbest(tokens, 4)
    weights = [sentence.weight for sentence in found]
    assert 1 <= len(found) <= 4 and weights == sorted(weights, reverse=True)
    assert parser.parse_sentence(tokens).words in [sentence.words for sentence in found]
    assert len({tuple((w.head, w.relation) for w in each.words) for each in found}) == len(found)
    assert len({tuple((w.ud_head, w.ud_relation) for w in each.words) for each in found}) == len(found)


def test_both_attachments_are_among_the_alternatives(parser):
    found = parser.nbest("Я видел человека с биноклем", 10)
    assert {sentence.word(5).head for sentence in found} >= {2, 3}


def test_confidence_falls_with_a_close_rival(parser):
    best, second = parser.nbest("Она читает книги в переплётах", 2)
    pairs = zip(best.words, second.words, strict=True)
    disputed = [one.id for one, other in pairs if (one.head, one.relation) != (other.head, other.relation)]
    assert min(best.words, key=lambda word: word.confidence).id in disputed
    assert all(second.word(id).confidence < min(best.word(id).confidence, 0.5) for id in disputed)


def test_an_over_long_sentence_has_one_tree_and_confidences(parser):
    with pytest.warns(syntautom.SyntautomWarning):
        [sentence] = parser.nbest(["кошка", "спит", "."] * 84, 3)
    assert len([word.ud_confidence for word in sentence.words]) == 252


def test_a_stream_takes_one_text_at_a_time(parser):
    numbers = count()
    stream = parser.stream(f"Пришло {number} писем." for number in numbers)
    assert [sentences[0].word(2).form for sentences in islice(stream, 3)] == ["0", "1", "2"]
    assert next(numbers) == 3
    assert [len(sentences) for sentences in parser.stream(TEXTS)] == [2, 0, 1, 1]


@pytest.mark.parametrize("batch", [2, 3, 100])
def test_a_stream_in_batches_gives_the_same_sentences(parser, batch):
    texts = [*TEXTS, "", "Заказ пришёл быстро Продавец молодец", "Купили сыр, хлеб и т. д. Потом ушли."] * 2

    def printed(answers):
        return [[sentence.to_dict() for sentence in sentences] for sentences in answers]

    assert printed(parser.stream(texts, batch=batch)) == printed(map(parser.parse, texts))
    numbers = count()
    next(parser.stream((f"Пришло {number} писем." for number in numbers), batch=batch))
    assert next(numbers) == batch


@pytest.mark.parametrize(
    ("misuse", "error"),
    [
        (lambda parser: parser.parse(b"text"), TypeError),
        (lambda parser: parser.parse(["два", "слова"]), TypeError),
        (lambda parser: parser.stream("один текст"), TypeError),
        (lambda parser: parser.stream([], batch=0), syntautom.InputError),
        (lambda parser: list(parser.stream([b"text"], batch=2)), TypeError),
        (lambda parser: parser.parse_sentence(b"text"), TypeError),
        (lambda parser: parser.parse_sentence(["да", " "]), syntautom.InputError),
        (lambda parser: parser.nbest("Да.", 0), syntautom.InputError),
        (lambda parser: parser.nbest("Да.", 1.5), TypeError),
    ],
)
def test_misuse_is_refused(parser, misuse, error):
    with pytest.raises(error):
        misuse(parser)


def test_threads_share_a_parser(parser):
    def analyse(own, text):
        return [[(word, word.confidence) for word in sentence.words] for sentence in own.parse(text)]

    cold = syntautom.Parser()
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda text: analyse(cold, text), TEXTS * 8))
    assert found == [analyse(parser, text) for text in TEXTS] * 8


def test_lexicons_coexist_and_reach_worker_processes(parser, tmp_path, monkeypatch):
    (tmp_path / "own.yaml").write_text(LEXICON, encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    own, texts = syntautom.Parser(lexicons="own.yaml"), [*TEXTS, "Пришла глокая."]
    monkeypatch.chdir(tmp_path.parent)
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
        found = list(pool.map(own.parse, texts))
    assert words_of(found) == words_of(own.stream(texts))
    assert found[-1][0].word(2).lemma == "глокость" != parser.parse(texts[-1])[0].word(2).lemma


def test_a_pickled_sentence_loses_nothing(parser):
    sentence = parser.parse_sentence("Брат хочет купить новый дом.", constraints=syntautom.Unit(4, 5))
    copy = pickle.loads(pickle.dumps(sentence))
    assert (copy.words, copy.groups, copy.weight) == (sentence.words, sentence.groups, sentence.weight)
    assert [word.confidence for word in copy.words] == [word.confidence for word in sentence.words]
    assert pickle.loads(pickle.dumps(sentence.word(5))).inflect("dat") == "дому"


def test_a_notebook_gets_a_picture(parser):
    sentence = parser.parse_sentence(["кошка", "<b>&"])
    for markup in (sentence._repr_svg_(), sentence._repr_html_()):
        assert "<b>&" in "".join(ElementTree.fromstring(markup).itertext())
    assert parser.parse_sentence("")._repr_html_() is None


def test_a_subclass_of_str_is_parsed_as_a_str(parser):
    class Typed(str):
        pass

    found = (
        parser.parse_sentence([Typed("Дед"), Typed("смолил")]),
        parser.parse_sentence(Typed("Дед смолил")),
        *parser.parse(Typed("Дед смолил")),
    )
    assert [[word.head for word in sentence.words] for sentence in found] == [[2, 0]] * 3
