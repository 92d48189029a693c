"""What a user's rule file and lexicon can say about the grammar."""

import pytest

import syntautom
from syntautom.errors import DataError


@pytest.fixture
def parser_with(tmp_path):
    def make(text, kind="rules"):
        (tmp_path / "mine.yaml").write_text(text, "utf-8")
        return syntautom.Parser(**{kind: [tmp_path / "mine.yaml"]})

    return make


def relation(parser, text, form):
    return next(word.relation for word in parser.parse_sentence(text).words if word.form == form)


def is_right(parser, text):
    return parser.parse_sentence(text).grammatical


def test_a_rule_is_switched_off(parser, parser_with):
    assert is_right(parser, "Доктор ушла.")
    assert not is_right(parser_with("links: {woman_subject: off}"), "Доктор ушла.")


def test_a_rule_is_reweighed_and_keeps_its_other_keys(parser, parser_with):
    text = "Он читает книгу в саду."
    heads = [
        each.parse_sentence(text).words[4].head
        for each in (parser, parser_with("links: {prepositional_attribute: {weight: 9}}"))
    ]
    assert heads == [2, 3]


def test_users_have_room_of_their_own(parser_with):
    marks = "".join(f"  mark_{number}: {{from: =лиса, everywhere: yes}}\n" for number in range(16))
    links = "".join(
        f"  own_{number}: {{like: object, table: own_{number}, with: mark_15, weight: {1 + number // 127}}}\n"
        for number in range(128)
    )
    states = "".join(
        f"      state_{number}: [{{link: marks, goto: state_{(number + 1) % 127}}}, return]\n"
        for number in range(127)
    )
    own = parser_with(f"marks:\n{marks}links:\n{links}functions:\n  cry:\n    head: =ау\n    left:\n{states}")
    assert [relation(own, f"Охотник увидел {form}.", form) for form in ("лису", "белку")] == [
        "own_127",
        "acc",
    ]


def test_a_link_asks_for_a_named_exit(parser_with):
    own = parser_with(
        "functions:\n  fox:\n    head: NOUN =лиса\n    left:\n"
        "      bare: [{link: adjectives, goto: described}, return]\n      described: [{return: described}]\n"
        "links:\n  mine: {like: object, table: mine, call: fox.described, weight: 3}\n"
    )
    assert [relation(own, f"Он увидел {words}.", "лису") for words in ("рыжую лису", "лису")] == [
        "mine",
        "acc",
    ]


def test_a_function_tests_both_of_its_sides(parser_with):
    own = parser_with(
        "marks:\n  red: {from: =рыжий, everywhere: yes}\n  wild: {from: =лес, everywhere: yes}\n"
        "functions:\n  wild_red: {around: noun_group, with: red wild}\n"
        "links:\n  mine: {like: object, table: mine, call: wild_red, weight: 3}\n"
    )
    texts = ("рыжую хозяйку леса", "рыжую хозяйку дома", "старую хозяйку леса")
    assert [relation(own, f"Он увидел {words}.", "хозяйку") for words in texts] == ["mine", "acc", "acc"]


def test_a_retired_function_still_answers_its_calls(parser_with):
    own = parser_with("links:\n  mine: {like: object, table: mine, call: noun_phrase, weight: 3}\n")
    assert relation(own, "Он увидел лису.", "лису") == "mine"


def test_top_must_make_exactly_one_root(parser_with):
    with pytest.raises(DataError, match=r"mine\.yaml:\d+: .*exactly one root"):
        parser_with(
            "functions:\n  sentence:\n    head: Top\n    right:\n"
            "      after_root: [{link: [split, loose_mark]}, return]\n"
            "      before_root: [{link: [split, loose_mark]}, {link: root, goto: after_root}]\n"
        )


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Он мечтает за отпуск.", False),
        ("Он мечтает об отпуске.", True),
        ("Он мечтает уехать к морю.", True),
        ("Он мечтает.", True),
        ("Результат зависит на погоду.", True),
    ],
)
def test_another_group_in_the_place_of_an_obligatory_one_is_a_slip(parser, parser_with, text, expected):
    own = parser_with("obligatory:\n  мечтать: [о+loc, inf]\n  зависеть: []\n", "lexicons")
    assert is_right(own, text) == expected
    assert is_right(parser, text) == ("зависит" not in text)


def test_an_unknown_obligatory_slot_is_placed(parser_with):
    with pytest.raises(DataError, match=r"mine\.yaml:2: unknown slot or group 'datt'"):
        parser_with("obligatory:\n  мечтать: [datt]\n", "lexicons")


@pytest.mark.parametrize(
    ("lexicon", "text"),
    [
        ("valences: {гордиться: [subj]}", "Мать гордится сыном."),
        ("valences: {махать: [subj]}", "Он машет флагом."),
        ("valences: {помогать: [subj]}", "Он помогает мне."),
        ("prepositions: {оплатить: [never за+acc]}", "Он оплатил за проезд."),
    ],
)
def test_no_rule_stands_in_for_what_a_user_took_away(parser, parser_with, lexicon, text):
    assert is_right(parser, text)
    assert not is_right(parser_with(lexicon, "lexicons"), text)
