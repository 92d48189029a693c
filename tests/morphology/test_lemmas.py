"""Lemmas of homonyms, names, compounds, abbreviations and odd spellings."""

import re

import pytest

from syntautom import FixReading, Parser


def marked(text):
    """`form{lemma}` marks a word and what it must get."""
    return re.sub(r"\{.*?\}", "", text), re.findall(r"([^\s{«(]+)\{(.*?)\}", text)


def lemmas(parser, text):
    return {word.form: word.lemma for sentence in parser.parse(text) for word in sentence.words}


@pytest.mark.parametrize(
    "text",
    [
        # One tag, and two lemmas.
        "Автобус стоит{стоять} у вокзала.",
        "Проезд стоит{стоить} сорок рублей.",
        "Я лечу{лететь} в Казань.",
        "Я лечу{лечить} зубы.",
        "Якорь нашли на дне{дно} озера.",
        "Он забыл о дне{день} рождения.",
        "Она принесла букет цветов{цветок}.",
        "Ткань бывает разных цветов{цвет}.",
        "Тучи закрыли небо{небо}.",
        "Начался падеж{падёж} скота.",
        "Наручные часы{часы} отстают.",
        "Мы ждали пять часов{час}.",
        "Он победил на выборах{выборы}.",
        "Она надела очки{очки}.",
        "Команда заработала шесть очков{очко}.",
        # Variants and paradigms of the dictionary.
        "Перед залом{зал} толпились люди.",
        "Он шёл в синей{синий} куртке к Юрьевичу{Юрьевич}.",
        "Это лучшая{лучший} из книг, и она велика{великий}.",
        "Она приехала раньше{раньше} и говорила сильнее{сильно}.",
        # Names and acronyms.
        "Поезд идёт из Славянска-на-Кубани{Славянск-на-Кубани}.",
        "Он живёт в Переславле-Залесском{Переславль-Залесский}.",
        "Мы читали Салтыкова-Щедрина{Салтыков-Щедрин}.",
        "Решение ВОЗ{ВОЗ} передали в ТАСС{ТАСС} и МИДу{МИД}.",
        "Письмо подписал А.{А} Петров.",
        # Compounds, particles and new words.
        "Нет связи с Wi-Fi-роутером{Wi-Fi-роутер} и 3D-принтером{3D-принтер}.",
        "Мы сняли 3х-комнатную{3х-комнатный} квартиру.",
        "Купи хот-догов{хот-дог} для стран-участниц{страна-участница}.",
        "Скажи-ка{сказать}, он успел-таки{успеть}?",
        "Сверхлюдей{сверхчеловек} не бывает.",
        "Я загуглю{загуглить}, а вы пиаритесь{пиариться} и фанатируетесь{фанатироваться}.",
        "Мне ооочень{очень} весело, хахаха{хахаха}.",
        # Abbreviations.
        "Дом на ул.{улица} Мира, д.{дом} 5, кв.{квартира} 12.",
        "Он родился в д.{деревня} Ольховка в 1950 г.{год} и уехал.",
        "Возьмите 2 ч.{чайный} л.{ложка} соли и 300 г{грамм} муки.",
        "Сдаётся 3-комн.{3-комнатный} квартира в г.{город} Туле.",
        # Spelling from before 1918.
        "Въ{в} лѣсу{лес} жилъ{жить} звѣрь большаго{большой} роста.",
        "Безконечныя{бесконечный} разсказы{рассказ} о мірѣ{мир} слушалъ Ѳедоръ{Фёдор}.",
    ],
)
def test_a_lemma(parser, text):
    plain, wanted = marked(text)
    found = lemmas(parser, plain)
    assert [(form, found.get(form)) for form, _ in wanted] == wanted


def test_an_old_spelling_has_the_tree_of_the_modern_one(parser):
    texts = "Старыя книги лежали въ темной комнатѣ.", "Старые книги лежали в темной комнате."
    old, new = (parser.parse_sentence(text).words for text in texts)
    assert [(w.lemma, w.head, w.relation, w.features) for w in old] == [
        (w.lemma, w.head, w.relation, w.features) for w in new
    ]
    assert old[5].form == "комнатѣ"


def test_a_homonym_of_another_gender_takes_its_modifiers_along(parser):
    adjective, noun = parser.parse_sentence("Клад нашли на самом дне колодца.").words[3:5]
    assert (noun.lemma, noun.features["Gender"], adjective.features["Gender"]) == ("дно", "Neut", "Neut")


def test_the_grammar_outranks_the_cues(parser):
    """Only one of the two verbs takes an object, though every other word speaks for the other."""
    assert parser.parse_sentence("В самолёте над облаками я лечу пилота.").word(6).lemma == "лечить"


@pytest.mark.parametrize(
    "section",
    ["readings: [стоит is стоить]", "readings: [стоит is стоить before у]", "valences: {стоять: []}"],
)
def test_a_user_outranks_the_cues(tmp_path, section):
    (tmp_path / "own.yaml").write_text(f"version: 1\n{section}\n", "utf-8")
    assert lemmas(Parser(lexicons=tmp_path / "own.yaml"), "Автобус стоит у вокзала.")["стоит"] == "стоить"


def test_a_constraint_outranks_the_cues(parser):
    fixed = FixReading(2, lemma="стоить")
    assert parser.parse_sentence("Автобус стоит у вокзала.", constraints=fixed).word(2).lemma == "стоить"


def test_explain_shows_the_cues(cli):
    output = cli("explain", "Якорь нашли на дне озера.").stdout.partition("Homonyms")[2]
    assert re.search(r"\*  \S+ +дно .*озеро \+", output) and "день" in output


def test_homonyms_are_learned_from_the_forms_that_are_not_shared(cli, tmp_path):
    certain = "Стражник охранял ворота. Рыба лежала на полках. Солдаты служили полком. " * 4
    doubtful = "Рыба лежала на полке. " * 4 + "Кот спал на полку. Дети играли в саду. " * 8
    (tmp_path / "text").write_text(certain + "Рыба лежала под полкой. " * 6 + doubtful, "utf-8")
    assert cli("homonyms", tmp_path / "text", "-o", tmp_path / "out").returncode == 0
    rows = dict(
        line.split("\t", 1) for line in (tmp_path / "out").read_text("utf-8").split("\n") if "\t" in line
    )
    weights = {name: rows[f"{name} NOUN"].split("\t")[2].split() for name in ("полка", "полк")}
    shelf, regiment = (dict(zip(cues[::2], map(float, cues[1::2]), strict=True)) for cues in weights.values())
    assert shelf["лежать"] > regiment.get("лежать", 0) and regiment["служить"] > shelf.get("служить", 0)
