import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom import InflectionError, InputError, Parser, SyntautomError

CASES = ["nom", "gen", "dat", "acc", "ins", "loc"]
VOCABULARY = "два 5 2,5 тысячи новых 3-го дома «Дом» Ёж-ёжик я себя который Ж. USB и , глокой"


def group(parser, marked):
    """The noun group that stands in square brackets."""
    groups = parser.parse_sentence(marked.replace("[", "").replace("]", "")).groups
    text = marked[marked.index("[") + 1 : marked.index("]")]
    [found] = [each for each in groups if (each.kind, each.text) == ("noun", text)]
    return found


@pytest.mark.parametrize(
    ("marked", "form", "expected"),
    [
        ("Мы любовались [большим домом].", "nom", "большой дом"),
        ("Пришёл [его лучший друг].", "dat", "его лучшему другу"),
        ("Пришёл [новый учитель].", "acc pl", "новых учителей"),
        ("Мы сидели на [новых стульях].", "acc sg", "новый стул"),
        ("Он говорил о [новых книгах].", "ins sg", "новой книгой"),
        ("Сгорел [дом моего отца].", "loc", "доме моего отца"),
        ("Пришли [два новых студента].", "acc", "двух новых студентов"),
        ("Мы говорили об [этих двух новых книгах].", "nom", "эти две новые книги"),
        ("Мы говорили о [двадцати пяти новых домах].", "nom", "двадцать пять новых домов"),
        ("Он получил [21 рубль].", "dat", "21 рублю"),
        ("Мы говорили с [пятью людьми].", "nom", "пять человек"),
        ("Он жил на [5-м этаже].", "nom", "5-й этаж"),
        ("Мы живём в [городе Москве].", "nom", "город Москва"),
        ("Я читал [роман «Идиот»].", "dat", "роману «Идиот»"),
        ("Пришла [Анна Петровна Иванова].", "acc", "Анну Петровну Иванову"),
        ("Мы были в [Санкт-Петербурге].", "ins", "Санкт-Петербургом"),
        ("Он надел [новое пальто].", "gen pl", "новых пальто"),
        ("Я говорил с [ним].", "dat", "ему"),
        ("[Зеленая елка] росла.", "acc", "Зеленую елку"),
        ("Я нашёл [книгу, забытую братом].", "nom pl", "книги, забытые братом"),
        ("Я вижу [дом, который стоит у реки].", "nom pl", "дома, которые стоят у реки"),
        ("Прошло [пять лет].", "ins", "пятью годами"),
        ("Прошли [первые два дня].", "ins", "первыми двумя днями"),
        ("У нас [много книг].", "ins", "многими книгами"),
        ("Он купил [много книг].", "nom", "много книг"),
        ("Он получил [высшее образование].", "ins", "высшим образованием"),
        ("Мы ждали [Джо Байдена].", "nom", "Джо Байден"),
        ("Вчера выступила [Кристин Лагард].", "ins", "Кристин Лагард"),
        ("Вчера выступил [режиссёр Николас Вендлер].", "dat", "режиссёру Николасу Вендлеру"),
        ("Приехал [водитель-дальнобойщик].", "ins", "водителем-дальнобойщиком"),
        ("Приехал [премьер-министр].", "ins", "премьер-министром"),
        ("Горит [14ый этаж].", "ins", "14-м этажом"),
        ("Настало [тихое воскресенье].", "gen", "тихого воскресенья"),
        ("Замёрзло [озеро Ильмень].", "gen", "озера Ильмень"),
        ("Приехал [поручик Олег Вертунин].", "acc", "поручика Олега Вертунина"),
        ("Приехала [певица Мария Брендтон].", "dat", "певице Марии Брендтон"),
        ("Открылось [новое изд-во].", "ins", "новым изд-вом"),
        ("Закрылся [старый ЖКРТ].", "ins", "старым ЖКРТ"),
    ],
)
def test_a_group_keeps_its_agreement(parser, marked, form, expected):
    assert group(parser, marked).inflect(*form.split()) == expected


def test_single_words(parser):
    old, sister, read, book, _ = parser.parse_sentence("Старшая сестра читала КНИГУ.").words
    assert (old.inflect("dat", gender="msc"), old.inflect("acc", "pl")) == ("Старшему", "Старших")
    assert (sister.inflect("gen", "pl"), book.inflect("ins"), book.inflect()) == ("сестёр", "КНИГОЙ", "КНИГУ")
    assert (read.inflect(number="pl"), read.inflect(gender="msc")) == ("читали", "читал")


def test_forms_that_do_not_exist(parser):
    sentence = parser.parse_sentence("Ножницы лежат в двух ящиках.")
    for attempt in (
        lambda: sentence.word(1).inflect(number="sg"),
        lambda: sentence.word(2).inflect("gen"),
        lambda: sentence.word(5).inflect(gender="fem"),
        lambda: sentence.groups[-1].inflect(number="sg"),
        lambda: sentence.groups[-2].inflect("nom"),
    ):
        with pytest.raises(InflectionError):
            attempt()
    with pytest.raises(InputError, match="unknown case 'Gen'"):
        sentence.word(1).inflect("Gen")


@settings(derandomize=True, deadline=None, max_examples=50, database=None)
@given(
    st.lists(st.sampled_from(VOCABULARY.split()), max_size=6),
    st.sampled_from(CASES),
    st.sampled_from([None, "sg", "pl"]),
)
def test_anything_is_inflected_or_refused(parser, tokens, case, number):
    sentence = parser.parse_sentence(tokens)
    for each in sentence.words + [each for each in sentence.groups if each.kind == "noun"]:
        typed = getattr(each, "form", None) or each.text
        assert each.inflect() == typed
        try:
            assert each.inflect(case, number).count(" ") == typed.count(" ")
        except SyntautomError as error:
            assert isinstance(error, InflectionError)


@pytest.mark.parametrize(
    ("marked", "case", "after", "expected"),
    [
        ("Шумит [старый лес].", "loc", "в", "старом лесу"),
        ("Шумит [старый лес].", "loc", "о", "старом лесе"),
        ("Горит [старый дом].", "loc", "в", "старом доме"),
        ("[Он] спит.", "dat", "к", "Нему"),
        ("[Он] спит.", "dat", "благодаря", "Ему"),
    ],
)
def test_a_form_suits_the_preposition_before_it(parser, marked, case, after, expected):
    assert group(parser, marked).inflect(case, after=after) == expected


@pytest.mark.parametrize(
    ("lemma", "features", "expected"),
    [
        ("писать", "Tense=Pres Person=3 Number=Plur", "пишут"),
        ("писать", "Tense=Past Number=Plur Gender=Fem Person=1", "писали"),
        ("писать", "Mood=Imp Number=Plur", "пишите"),
        ("писать", "VerbForm=Inf", "писать"),
        ("написать", "Tense=Fut Person=1", "напишу"),
        ("написать", "VerbForm=Conv", "написав"),
        ("написать", "VerbForm=Part Voice=Pass Variant=Short Gender=Fem", "написана"),
        ("читать", "VerbForm=Part Tense=Pres Case=Dat Number=Plur", "читающим"),
        ("идти", "Tense=Past Gender=Fem", "шла"),
        ("быть", "Tense=Fut Person=2", "будешь"),
        ("человек", "Case=Ins Number=Plur", "людьми"),
        ("год", "Case=Nom Number=Plur", "годы"),
        ("новый", "Case=Acc Animacy=Anim", "нового"),
        ("новый", "Case=Acc", "новый"),
        ("новый", "Degree=Cmp", "новее"),
        ("он", "Case=Dat", "ему"),
        ("мой", "Case=Gen Gender=Fem", "моей"),
        ("Москва", "Case=Loc", "Москве"),
        ("пальто", "Case=Ins", "пальто"),
        ("глокость", "Case=Ins", "глокостью"),
        ("стол", "", "стол"),
        ("писать", "", "писать"),
    ],
)
def test_generate(parser, lemma, features, expected):
    assert parser.generate(lemma, dict(each.split("=") for each in features.split())) == expected


def test_generate_knows_a_users_words_and_refuses_what_is_not_there(parser, tmp_path):
    (tmp_path / "mine.yaml").write_text("words: {зумер: {like: доктор}}\n", "utf-8")
    assert Parser(lexicons=tmp_path / "mine.yaml").generate("зумер", {"Number": "Plur"}) == "зумера"
    assert parser.generate("печь", {}, pos="VERB") == "печь"
    for lemma, features in (
        ("написать", {"Tense": "Pres"}),
        ("ножницы", {"Number": "Sing"}),
        ("стол", {"Tense": "Past"}),
    ):
        with pytest.raises(InflectionError):
            parser.generate(lemma, features)
    with pytest.raises(InputError, match="Case"):
        parser.generate("стол", {"Case": "gen"})
