"""Constructions, as FORM/HEAD/RELATION in the table or in Universal Dependencies. Model-labelled."""

import pytest

import syntautom
from syntautom.parsing.pipeline import Pipeline

EXAMPLES = [example for function in Pipeline().grammar.functions for example in function.examples]

TABLE = """
Ему/3/subj хотелось/3/auxd гулять/0/fin по/5/prep парку/3/prepnp
наш/2/adj сосед/3/subj продал/0/fin ему/3/dat эту/6/adj машину/3/acc
он/4/subj мог/4/auxs бы/2/by остаться/0/fin здесь/4/adv
отец/2/subj заставил/4/auxd сына/4/subj читать/0/fin
она/3/subj была/3/auxs знакома/0/fin с/5/prep художником/3/prepnp из/8/prep соседнего/8/adj города/5/prepnp
башня/2/subj видна/0/krat нам/2/dat из/5/prep окна/2/prepnp
чтобы/2/conj читать/0/inf ,/2/conj писать/2/homo письма/4/acc и/4/conj думать/4/homo
мы/2/subj знали/0/fin что/5/conj вчера/5/adv шел/2/sent сильный/7/adj дождь/5/subj
У/2/prep него/3/prepnp было/0/fin тридцать/5/card три/6/card коровы/3/subj
Он/2/subj купил/0/fin сто/4/card двадцать/5/card две/6/card марки/2/acc
У/2/prep него/0/prepnp насморк/2/subj
да/0/misc ,/0/misc я/4/subj знаю/0/fin
вы/3/subj очень/3/adv добры/0/krat ,/0/misc доктор/0/np
Петя/0/np ,/0/misc открой/0/fin дверь/3/acc !/0/misc
синий/2/subj нравится/0/fin моей/4/adj сестре/2/dat
Мы/3/subj не/3/pt слышим/0/fin музыки/3/acc
Она/3/subj не/3/pt боится/0/fin собаки/3/gen
Кончится/0/fin и/3/pt зима/1/subj
Ты/3/subj опять/3/adv опоздал/0/fin на/5/prep урок/3/prepnp ,/0/misc Петя/0/np ./0/misc
Вчера/3/adv директор/3/subj велел/5/auxd нам/5/subj уехать/0/fin
Он/2/subj принял/0/fin решение/2/acc лететь/3/inf
она/2/subj перевязала/0/fin солдату/2/dat ногу/2/acc
"""

UNIVERSAL = """
Кот/4/nsubj и/3/cc пёс/1/conj спали/0/root у/6/case печки/4/obl
Она/2/nsubj любит/0/root как/4/cc театр/2/obj ,/8/punct так/8/cc и/6/fixed кино/4/conj
Он/2/nsubj болел/0/root в/5/case течение/3/fixed месяца/2/obl
Договор/3/obj должен/0/root проверить/2/xcomp юрист/2/nsubj
Он/2/nsubj лётчик/0/root
Я/2/nsubj читаю/0/root книгу/2/obj ,/6/punct а/6/cc он/2/conj газету/6/orphan
Он/2/nsubj поехал/0/root в/4/case Москву/2/obl ,/7/punct а/7/cc она/2/conj в/9/case Тверь/7/orphan
Сестра/2/nsubj выше/0/root тебя/2/obl
Девочку/2/obj испугал/0/root гром/2/nsubj
Допив/5/advcl чай/1/obj ,/1/punct он/5/nsubj встал/0/root
Я/2/nsubj думаю/0/root что/5/mark он/5/nsubj придёт/2/ccomp если/7/mark успеет/5/advcl
Школа/3/nsubj:pass была/3/aux:pass открыта/0/root в/6/case 1975/6/amod году/3/obl
"""


def parse(parser, example):
    return parser.parse_sentence([word.rsplit("/", 2)[0] for word in example.split()]).words


@pytest.mark.parametrize("example", EXAMPLES + TABLE.strip().split("\n"))
def test_table(parser, example):
    assert " ".join(f"{word.form}/{word.head}/{word.relation}" for word in parse(parser, example)) == example


@pytest.mark.parametrize("example", UNIVERSAL.strip().split("\n"))
def test_universal_dependencies(parser, example):
    assert (
        " ".join(f"{word.form}/{word.ud_head}/{word.ud_relation}" for word in parse(parser, example))
        == example
    )


@pytest.mark.parametrize(
    ("text", "form", "lemma", "attributes"),
    [
        ("Он вспомнил свои старые книги.", "свои", "свой", "prn pl acc"),
        ("Он вспомнил свои старые книги.", "старые", "старый", "adj pl acc"),
        ("Мы сидели на траве.", "на", "на", "prp loc"),
        ("Он уехал на три года.", "на", "на", "prp acc"),
        ("Мы легли на траву.", "на", "на", "prp acc"),
        ("Ключ сделан из стали.", "стали", "сталь", "nn sg fem gen"),
        ("Дни стали короче.", "стали", "стать", "vrb pl fin pst"),
        ("Это один из лучших врачей.", "лучших", "лучший", "adj pl gen"),
        ("Он говорил с Петровой.", "Петровой", "Петрова", "nn sg fem ins"),
        ("Мы ждали ответа от Брандлера.", "Брандлера", "Брандлер", "nn sg msc gen"),
        ("Это было в 80-х годах.", "80-х", "80-й", "adj pl loc"),
        ("Он увидел глокую куздру.", "куздру", "куздра", "nn sg fem acc"),
        ("Она желает тебе счастья.", "счастья", "счастье", "nn sg neu gen"),
        ("Он сказал «да».", "«", "«", "pnt"),
    ],
)
def test_syntax_settles_the_reading(parser, text, form, lemma, attributes):
    word = next(word for word in parser.parse(text)[0].words if word.form == form)
    assert word.lemma == lemma
    assert set(attributes.split()) <= set(word.attributes)


def test_a_verb_with_no_dative_slot_takes_no_dative(tmp_path, parser):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text("valences:\n  продать: [subj acc]\n", "utf-8")
    text = "Он продал соседу лодку."
    assert parser.parse(text)[0].words[2].relation == "dat"
    word = syntautom.Parser(lexicons=[lexicon]).parse(text)[0].words[2]
    assert (word.head, word.relation) != (2, "dat")
    assert word.ud_relation != "iobj"


def test_a_lower_split_cost_cuts_more():
    text = "Вчера вечером на углу у школы отец друга с сыном из Твери, кажется, видел лису."
    counts = [
        sum(word.head == 0 for word in syntautom.Parser(split_cost=cost).parse(text)[0].words)
        for cost in (0, 1, 30)
    ]
    assert counts[0] >= counts[1] >= counts[2] == 2
    assert counts[0] > counts[2]


@pytest.mark.parametrize(
    ("rules", "line", "cause"),
    [
        (
            "links:\n  mine:\n    ud: obj\n    in: clause\n    dependent: NOUN acusative\n",
            5,
            "unknown property",
        ),
        ("links:\n  mine: {ud: objj, in: clause}\n", 2, "did you mean 'obj'"),
        ("links:\n  mine: {ud: obj}\n", 2, "no state makes the link"),
        ("links:\n  mine: {in: clause}\n", 2, "expected the key `ud`"),
        ("links:\n  a: {like: b}\n  b: {like: a}\n", 3, "in a circle"),
        ("links:\n  mine: {ud: obj, in: clause,\n         slot: dative}\n", 3, "unknown slot"),
        ("links:\n  mine: {ud: obj, in: clause, weight: high}\n", 2, "expected a number"),
        ("functions:\n  f:\n    head: X\n    left:\n      a:\n        - {goto: b}\n", 6, "unknown state 'b'"),
        ("functions:\n  f:\n    head: X\n    left:\n      a: [{link: adverb}]\n", 2, "to reach `return`"),
        ("shallow:\n  noun_phrase:\n    a:\n      - return: nowhere\n", 4, "unknown state"),
        ("version: 2\n", 1, "format version 2"),
        ("link: {}\n", 1, "did you mean 'links'"),
    ],
)
def test_a_mistake_in_a_rule_file_is_placed(tmp_path, rules, line, cause):
    (tmp_path / "mine.yaml").write_text(rules, "utf-8")
    with pytest.raises(syntautom.DataError, match=f"mine.yaml:{line}: .*{cause}"):
        syntautom.Parser(rules=[tmp_path])


def test_a_link_calls_only_the_functions_that_it_names(tmp_path):
    def relation(function):
        rule = f"links:\n  mine: {{like: object, table: mine, call: {function}, weight: 3}}\n"
        (tmp_path / "mine.yaml").write_text(rule, "utf-8")
        return syntautom.Parser(rules=tmp_path).parse_sentence("Кот ловит мышь").word(3).relation

    assert (relation("noun_phrase"), relation("verb_phrase")) == ("mine", "acc")


def test_a_users_function_answers_the_calls_of_the_one_that_it_displaces(tmp_path):
    (tmp_path / "mine.yaml").write_text("functions:\n  bare_preposition: {head: ADP}\n", "utf-8")
    sentence = syntautom.Parser(rules=tmp_path, split_cost=1).parse_sentence("Кот спит на печке")
    assert (sentence.word(3).head, sentence.word(3).relation) == (4, "prep")


def test_a_long_run_of_hashtags_hangs_on_its_first(parser):
    tags = [f"#{word}{number or ''}" for number in range(6) for word in ("лето", "море", "мой_день", "sea")]
    words = parser.parse_sentence(["Мы", "вернулись", "домой", *tags]).words
    assert {(word.ud_head, word.ud_relation) for word in words[4:]} == {(4, "conj")}


@pytest.mark.parametrize(
    ("text", "form", "relation"),
    [
        ("Он знал, что поезд ушёл, что брат заболел.", "заболел", "conj"),
        ("Пришёл и брат, и сват.", "брат", "nsubj"),
    ],
)
def test_a_conjunction_that_has_its_pair_is_no_slip(parser, text, form, relation):
    sentence = parser.parse_sentence(text)
    assert sentence.grammatical
    assert {word.form: word.ud_relation for word in sentence.words}[form] == relation
