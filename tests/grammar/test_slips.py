"""The grammar outranks the weights, and says where a sentence breaks it."""

import json
import random

import pytest

import syntautom
from syntautom.cli import main
from syntautom.errors import DataError

FAULTY = [
    ("Соседка принёс молоко.", "Соседка", "agreement"),
    ("Вы читает газету.", "Вы", "agreement"),
    ("Студенты сдал экзамен.", "Студенты", "agreement"),
    ("Она буду читать.", "Она", "agreement"),
    ("Дверь был открыт.", "Дверь", "agreement"),
    ("Тётя и дядя приехал.", "Тётя", "agreement"),
    ("Он купил новый машину.", "новый", "agreement"),
    ("Я встретил старый друга.", "старый", "agreement"),
    ("Мы купили пять тетрадь.", "пять", "agreement"),
    ("Лампа, который я купил, разбилась.", "купил", "agreement"),
    ("Он подошёл к окном.", "к", "government"),
    ("Я ней не видел.", "ней", "government"),
    ("Она гордится сына.", "сына", "valence"),
]
CORRECT = [
    "Врач пришла вовремя.",
    "Большинство решили остаться.",
    "Мы с братом уехали.",
    "Вы такой добрый.",
    "Старый и новый дома стоят рядом.",
    "Брат и сестра были врачами.",
    "Пришло пять человек.",
    "Я пошёл купить хлеба.",
    "Писем он написал много.",
    "Ошибок не должно быть.",
    "Она пришла первой.",
]


@pytest.fixture(scope="module")
def strict():
    return syntautom.Parser(strict=True)


def by_form(parser, text):
    return {word.form: word for word in parser.parse_sentence(text).words}


@pytest.mark.parametrize(
    "text, form, head, relation",
    [
        ("Стекло разбил камень.", "Стекло", "разбил", "obj"),
        ("Мост разрушило наводнение.", "наводнение", "разрушило", "nsubj"),
        ("Я видел сестру друга, которая живёт в Туле.", "живёт", "сестру", "acl:relcl"),
        ("Я видел сестру друга, который живёт в Туле.", "живёт", "друга", "acl:relcl"),
        ("Мой посуду.", "посуду", "Мой", "obj"),
        ("Дети стали печь блины.", "блины", "печь", "obj"),
    ],
)
def test_the_tree_that_agrees_wins(parser, text, form, head, relation):
    words = by_form(parser, text)
    assert (words[form].ud_head, words[form].ud_relation) == (words[head].id, relation)
    assert parser.parse_sentence(text).grammatical


@pytest.mark.parametrize("text, form, kind", FAULTY)
def test_a_fault_is_marked_on_the_dependent(parser, text, form, kind):
    sentence = parser.parse_sentence(text)
    assert by_form(parser, text)[form].slip == kind
    assert sentence.complete and not sentence.grammatical


@pytest.mark.parametrize("text", [text for text, *_ in FAULTY])
def test_strict_mode_splits_where_there_was_a_slip(strict, text):
    sentence = strict.parse_sentence(text)
    assert not sentence.complete and not any(word.slip for word in sentence.words)


@pytest.mark.parametrize("text", CORRECT)
def test_real_russian_is_no_slip(parser, strict, text):
    assert parser.parse_sentence(text).grammatical
    assert strict.parse_sentence(text).grammatical


def test_every_view_shows_the_slip(capsys):
    def printed(*arguments):
        assert main(list(arguments)) == 0
        return capsys.readouterr().out

    parse = ("parse", "--text", "Соседка принёс молоко.", "--format")
    rows = [line.split("\t") for line in printed(*parse, "conllu").splitlines() if line[:1].isdigit()]
    assert ["Slip=agreement" in row[9].split("|") for row in rows] == [True, False, False, False]
    record = json.loads(printed(*parse, "jsonl"))
    assert not record["grammatical"] and record["words"][0]["slip"] == "agreement"
    assert {line.count("\t") for line in printed(*parse, "table").splitlines() if line} == {5}
    for view in (printed(*parse, "tree"), printed(*parse, "svg"), printed("explain", parse[2])):
        assert "принёс is masculine, Соседка is feminine" in view
    assert "Fragment=Yes" in printed(*parse, "conllu", "--strict")


def test_a_user_declares_a_kind_of_slip(tmp_path):
    rules = tmp_path / "mine.yaml"
    link = "links:\n  inversion: {like: attribute, side: right, slip: style, weight: 3}\n"
    rules.write_text(link, "utf-8")
    with pytest.raises(DataError, match="mine.yaml:2: unknown slip 'style'"):
        syntautom.Parser(rules=rules)
    rules.write_text("slips: {a|b: Two at once.}\n", "utf-8")
    with pytest.raises(DataError, match="cannot name a slip"):
        syntautom.Parser(rules=rules)
    link = "links:\n  stray_dative: {in: clause, ud: iobj, head: VERB, dependent: NOUN dat, slip: style}\n"
    rules.write_text("slips: {style: It is too poetic.}\n" + link, "utf-8")
    assert by_form(syntautom.Parser(rules=rules), "Звезда горит кораблям.")["кораблям"].slip == "style"


# For each slot: verbs that have it, and fillers. None of the verbs has another way to take them.
GOVERNED = {
    "subj": ("работать кашлять читать", "сестра, старый рыбак, ребёнок"),
    "acc": ("купить увидеть открыть найти прочитать", "книгу, новую дверь, газету"),
    "dat": ("помочь поверить позвонить ответить", "другу, старшей сестре, соседям"),
    "gen": ("лишиться добиться коснуться", "темноты, большого успеха, стены"),
    "inf": ("решить захотеть забыть попытаться", "уехать, петь, уснуть"),
    "chto": ("сказать понять узнать решить", "что поезд ушёл, что брат заболел"),
    "wh": ("спросить понять узнать", "куда поезд ушёл, почему брат заболел"),
}


def past(verb):
    irregular = {"найти": "нашёл", "помочь": "помог"}
    return irregular.get(verb) or verb.replace("ться", "лся").replace("ть", "л")


@pytest.mark.parametrize("seed", range(8))
def test_a_filler_without_its_slot_is_split_off_or_a_slip(parser, tmp_path, seed):
    chance, lexicon, trials = random.Random(seed), tmp_path / "mine.yaml", []
    for slot, (verbs, fillers) in GOVERNED.items():
        taken = {verb for verb, *_ in trials}
        for verb in chance.sample([each for each in verbs.split() if each not in taken], 1):
            assert main(["valence", "remove", verb, slot, "--class", "verb", "--lexicon", str(lexicon)]) == 0
            trials.append((verb, slot, chance.choice(fillers.split(", "))))
    reduced = syntautom.Parser(lexicons=lexicon)
    for verb, slot, filler in trials:
        comma = "," * (slot in ("chto", "wh"))
        text = f"Он {past(verb)}{comma} {filler}."
        if slot == "subj":
            text = f"Весь день {filler} {past(verb)}{'а' * filler.endswith('а')}."
        assert parser.parse_sentence(text).grammatical, text
        after = reduced.parse_sentence(text)
        # Beside any verb, such a clause may be a remark, or say where or why.
        is_remark = slot == "wh" and after.words[-2].ud_relation in ("parataxis", "advcl", "conj")
        assert is_remark or not after.grammatical, text
