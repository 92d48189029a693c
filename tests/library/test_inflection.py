import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom import InflectionError, InputError, SyntautomError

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
