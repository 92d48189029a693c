"""Tokens, sentences and units of running text."""

import pickle
import re
import textwrap
import unicodedata
import warnings
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.errors import InputError, SyntautomWarning
from syntautom.segmenter.segment import SegmentUnit
from syntautom.segmenter.segmenter import Segmenter

SEGMENTER = Segmenter()
PROSE = (
    "Вчера мы приехали в посёлок, где живёт мой дед. Он встретил нас у ворот и спросил, почему так поздно! "
    "Дом стоит на ул. Садовой, т. е. у самой реки. Кто-то оставил на крыльце «Вечерний листок» за 1990 г. "
    "и пакет яблок. Разве можно жить по-новому? Всё это — наше."
)


def forms(text: str) -> list[list[str]]:
    return [segment.forms for segment in SEGMENTER.text([text])]


def shown(text: str) -> str:
    return " ‖ ".join(" ".join(sentence) for sentence in forms(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", ""),
        (" \n\t\n", ""),
        ("Прямая проходит через точку B. Найдите угол.", "Прямая проходит через точку B . ‖ Найдите угол ."),
        ("Письмо подписал В. Найдёнов.", "Письмо подписал В. Найдёнов ."),
        ("Письмо подписал B. Найдёнов.", "Письмо подписал B. Найдёнов ."),
        ("Пейте витамин С. Врачи советуют.", "Пейте витамин С . ‖ Врачи советуют ."),
        ("Он живёт на ул. Ленина, д. 5. Там тихо.", "Он живёт на ул. Ленина , д. 5 . ‖ Там тихо ."),
        ("Взяли чай и т.д. Потом ушли.", "Взяли чай и т. д. ‖ Потом ушли ."),
        ("Чай, кофе и т. д. стоят дорого.", "Чай , кофе и т. д. стоят дорого ."),
        ("Столица, т. е. Москва, далеко.", "Столица , т. е. Москва , далеко ."),
        ("Он сказал: «Иди домой». Я пошёл.", "Он сказал : « Иди домой » . ‖ Я пошёл ."),
        ('Он крикнул: "Стой!" Я замер.', 'Он крикнул : " Стой ! " ‖ Я замер .'),
        ('Было тихо. "Стой!" — сказал он.', 'Было тихо . ‖ " Стой ! " — сказал он .'),
        ("Мы ждали... но зря. Жаль…Ну что ж.", "Мы ждали ... но зря . ‖ Жаль … ‖ Ну что ж ."),
        ("Слушаю Хит-FM из-под одеяла.", "Слушаю Хит-FM из-под одеяла ."),
        ("Знак \U00018410 и \ud800 тут.", "Знак \U00018410 и \ud800 тут ."),
        ("Семья 👨‍👩‍👧 и 👍🏽 тут", "Семья 👨‍👩‍👧 и 👍🏽 тут"),
        ("Сад\0 и\a дом.", "Сад\0 и\a дом ."),
        ("Заголовок\n\nи текст", "Заголовок ‖ и текст"),
        ("Мы пошли в\n \nлес", "Мы пошли в ‖ лес"),
        ("Мама мыла\nраму.", "Мама мыла раму ."),
        ("План\n1. Купить хлеб\n2. Сварить суп", "План ‖ 1 . Купить хлеб ‖ 2 . Сварить суп"),
        ("Нужны:\nа) гвозди;\nб) доски.", "Нужны : ‖ а ) гвозди ; ‖ б ) доски ."),
        ("Нужны:\n- гвозди,\n- доски", "Нужны : ‖ - гвозди , ‖ - доски"),
        ("Глава 1\nНачало\nБыло утро.", "Глава 1 ‖ Начало ‖ Было утро ."),
    ],
)
def test_sentences(text: str, expected: str) -> None:
    assert shown(text) == expected


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("пере-\nводчик", "переводчик"),
        ("пере- \r\n  водчик", "переводчик"),
        ("пере\xad\nводчик", "переводчик"),
        ("ПЕРЕ-\nВОДЧИК", "ПЕРЕВОДЧИК"),
        ("пе-\nре-\nводчик", "переводчик"),
        ("кто-\nто", "кто-то"),
        ("мес-\nто", "место"),
        ("из-\nпод", "из-под"),
        ("по-\nновому", "по-новому"),
        ("по-но-\nвому", "по-новому"),
        ("по-\nтом", "потом"),
        ("Санкт-\nПетербург", "Санкт-Петербург"),
        ("научно-\nпопулярный", "научно-популярный"),
        ("90-\nх", "90-х"),
        ("Ту-\n154", "Ту-154"),
    ],
)
def test_word_broken_at_a_line_end(broken: str, whole: str) -> None:
    (segment,) = SEGMENTER.text([f"Вот {broken} здесь."])
    assert segment.forms == ["Вот", whole, "здесь", "."]
    assert (segment.starts[1], segment.ends[1]) == (4, 4 + len(broken))


TYPINGS: dict[str, Callable[[str], str]] = {
    "lower case": str.lower,
    "capitals": str.upper,
    "е for ё": lambda text: text.replace("ё", "е"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "stress marks": lambda text: text.replace("о", "о\u0301"),
    "soft hyphens": lambda text: re.sub("(?<=а)(?=[а-я])", "\xad", text),
    "zero-width spaces": lambda text: text.replace(" ", "\u200b "),
    "zero-width spaces before words": lambda text: text.replace(" ", " \u200b"),
    "no-break spaces": lambda text: text.replace(" ", "\xa0"),
    "look-alikes": lambda text: text.translate(str.maketrans("оеар", "oeap")),
    "straight quotes": lambda text: re.sub("[«»]", '"', text),
    "German quotes": lambda text: text.replace("«", "„").replace("»", "“"),
    "other dashes": lambda text: text.replace("-", "\u2011").replace("—", "–"),
    "no space after a stop": lambda text: re.sub(r"(?<=[.,!?]) ", "", text),
    "sentence a line": lambda text: re.sub(r"(?<=[.!?]) (?=[ОДКРВ])", "\r", text),
}


@pytest.mark.parametrize("typing", TYPINGS)
def test_typing_does_not_change_the_segments(typing: str) -> None:
    text = TYPINGS[typing](PROSE)
    segments = list(SEGMENTER.text([text]))
    assert [len(segment.forms) for segment in segments] == [11, 12, 12, 15, 5, 5]
    for segment in segments:
        assert segment.forms == [
            text[start:end] for start, end in zip(segment.starts, segment.ends, strict=True)
        ]


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\u2028"])
def test_hard_wrapping_does_not_change_the_sentences(end: str) -> None:
    text = (
        PROSE + " Осенью сюда приезжал известный писатель Антон Горелов из Нижнего Новгорода с сыном Ильёй."
    )
    for width in range(32, 100):
        assert forms(end.join(textwrap.wrap(text, width))) == forms(text), width


def test_heading_before_a_paragraph_or_wrapped_text() -> None:
    heading = "Поездка к деду в посёлок"
    for body in (PROSE, textwrap.fill(PROSE, 70)):
        assert forms(f"{heading}\n{body}") == [heading.split(), *forms(PROSE)]


def test_ambiguous_end_is_left_to_the_parser() -> None:
    (segment,) = SEGMENTER.text(["Мы уехали в 1990 г. Москва осталась позади."])
    assert [segment.forms[index] for index in segment.doubtful] == ["Москва"]


def test_offsets_spaces_and_lines() -> None:
    first, second = SEGMENTER.text(["\r\n Да, он.\r", "\n\rНет"])
    assert (first.starts, first.ends, first.line) == ([3, 5, 7, 9], [5, 6, 9, 10], 2)
    assert first.spaces == [False, True, False, True]
    assert (second.starts, second.line) == ([13], 4)


@pytest.mark.parametrize(
    "arrived", ["Мама мыла раму.\n", "Кто там?\nЭто я.", "Заголовок\n\n", "Темно. Мы пошли"]
)
def test_sentence_is_yielded_before_more_is_read(arrived: str) -> None:
    def chunks() -> Iterator[str]:
        yield arrived
        pytest.fail("read on past a sentence that was certain")

    assert next(SEGMENTER.text(chunks())).forms == forms(arrived)[0]
    assert arrived.startswith(next(SEGMENTER.blocks(chunks())).text)


def test_text_with_no_stop_is_cut_at_punctuation() -> None:
    text = "\n\n" + "шли мы долго по лесу и полю, " * 3000
    with pytest.warns(SyntautomWarning, match="book.txt:3: no sentence end in 250 tokens"):
        segments = list(SEGMENTER.text([text], "book.txt"))
    assert all(len(segment.forms) <= 250 and segment.forms[-1] == "," for segment in segments)
    assert sum(len(segment.forms) for segment in segments) == len(SEGMENTER.line(text).forms) == 24000


@pytest.mark.filterwarnings("ignore::syntautom.errors.SyntautomWarning")
@pytest.mark.parametrize(
    "text",
    [
        "ы" * 200_000,
        "(" * 2000 + "да" + ")" * 2000,
        "a." * 20_000,
        "!" * 50_000,
        "\u0301" * 50_000,
        "я-" * 20_000,
    ],
    ids=["word", "brackets", "dots", "marks", "accents", "hyphens"],
)
def test_extreme_shapes_lose_nothing(text: str) -> None:
    segments = SEGMENTER.text(text[start : start + 100] for start in range(0, len(text), 100))
    assert "".join("".join(segment.forms) for segment in segments) == text


def test_line_is_never_split() -> None:
    segment = SEGMENTER.line("Да. Нет!", offset=10, line=7)
    assert (segment.forms, segment.starts, segment.line) == (["Да", ".", "Нет", "!"], [10, 12, 14, 17], 7)
    assert SEGMENTER.line(" \t").forms == []


def test_given_tokens_are_kept() -> None:
    segment = SEGMENTER.tokens(["В", "течение", "Нью Йорка", "а,б", "."], [True, True, True, False, True])
    assert segment.forms == ["В", "течение", "Нью Йорка", "а,б", "."]
    assert segment.starts == [0, 2, 10, 20, 23]
    assert list(segment.units) == [SegmentUnit(0, 1, "phrase", "ADP", ("gen",))]
    with pytest.raises(InputError, match="token 2 is empty"):
        SEGMENTER.tokens(["а", " "])


@pytest.mark.parametrize(
    ("text", "units"),
    [
        ("ЗА СЧЕТ казны", [SegmentUnit(0, 1, "phrase", "ADP", ("gen",))]),
        ("в связи с этим", [SegmentUnit(0, 2, "phrase", "ADP", ("ins",))]),
        ("в связи", []),
        ("а то и два", [SegmentUnit(0, 1, "phrase", "CCONJ"), SegmentUnit(0, 2, "phrase", "CCONJ")]),
        ("чай и т.д.", [SegmentUnit(2, 3, "phrase", "NOUN")]),
        ("о М. Е. Салтыкове-Щедрине", [SegmentUnit(1, 3, "name")]),
        ("двумстам сорока трём", [SegmentUnit(0, 2, "numeral")]),
        ("три двадцать", []),
        ("около 10\xa0000 км", [SegmentUnit(1, 2, "numeral")]),
    ],
)
def test_units(text: str, units: list[SegmentUnit]) -> None:
    segment = SEGMENTER.line(text)
    assert list(segment.units) == units == list(SEGMENTER.tokens(segment.forms, segment.spaces).units)


def test_threads_share_a_segmenter() -> None:
    texts = [PROSE[start:] * 20 for start in range(16)]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(forms, texts)) == [forms(text) for text in texts]


def test_blocks_of_a_long_line_are_of_a_useful_size() -> None:
    text = " ".join([PROSE] * 800)
    blocks = list(SEGMENTER.blocks([text]))
    assert all(text.startswith(block.text, block.offset) for block in blocks) and len(blocks) > 3
    assert all(30_000 < len(block.text) < 61_000 for block in blocks[:-1])


WORDS = "мы Он Иванов В B г т е д им и в течение то пере кто 1990 5 000 www ru http двадцать два"
SIGNS = '. . . , ! ? … : ; - - — « » " ( ) / @ # • 😀 \xad \u200b \u0301 \0'
PIECES = [
    *WORDS.split(),
    *SIGNS.split(),
    *[" "] * 12,
    *["\n", "\n", "\r\n", "\r", "\n\n", "\t", "\u2029", "-\n", "слово " * 9, "без конца, " * 45],
]
TEXTS = st.lists(st.sampled_from(PIECES), max_size=60).map("".join) | st.text(
    st.characters(exclude_categories=())
)


@pytest.mark.filterwarnings("ignore::syntautom.errors.SyntautomWarning")
@settings(derandomize=True, deadline=None, max_examples=500)
@given(TEXTS)
def test_every_character_is_in_one_token(text: str) -> None:
    position = 0
    for segment in SEGMENTER.text([text]):
        count = len(segment.forms)
        assert 0 < count <= 250
        for form, start, end, space in zip(
            segment.forms, segment.starts, segment.ends, segment.spaces, strict=True
        ):
            assert position <= start < end and not text[position:start].strip()
            assert form.split() == [form]
            assert space == (not text[end : end + 1].strip())
            if form != text[start:end]:
                assert len(text[start:end].splitlines()) > 1
                assert re.sub(r"[-\xad]", "", form) == re.sub(r"[-\xad\s]", "", text[start:end])
            position = end
        assert all(0 <= unit.first < unit.last < count for unit in segment.units)
        assert all(0 < index < count for index in segment.doubtful)
    assert not text[position:].strip()


@settings(derandomize=True, deadline=None, max_examples=500)
@given(TEXTS, st.sampled_from([1, 2, 3, 7, 30, 200]))
def test_neither_chunks_nor_blocks_change_the_result(text: str, size: int) -> None:
    chunks = [text[start : start + size] for start in range(0, len(text), size)]
    with warnings.catch_warnings(action="ignore"):
        whole = list(SEGMENTER.text([text]))
        assert list(SEGMENTER.text(chunks)) == whole
        blocks = pickle.loads(pickle.dumps(list(SEGMENTER.blocks(chunks))))
        assert [segment for block in blocks for segment in SEGMENTER.block(block)] == whole
