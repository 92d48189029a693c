"""Each kind of line in a user's lexicon takes effect, and keeps to its own words."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import syntautom
from syntautom.errors import DataError, SyntautomWarning

LEXICON = """
classes:
  reading_matter: [журнал, газета]
prepositions:
  книга: [в+loc]
  any reading_matter: на+loc
  ждать: [never на+loc]
links:
  - видеть takes с+ins бинокль as obl
  - купить takes acc мать as obj
  - Top takes устать rather than сказать
  - сидеть never takes у+gen окно
  - достичь takes any ADV as advmod on the right
readings:
  - стали is сталь after они
  - кринж is кринжовый ADJ
terms:
  - дом/0 у/3/case дороги/1/nmod
  - право человека
phrases:
  - {pos: NOUN, forms: [чай с лимоном]}
"""


def parser_with(folder, text):
    (folder / "mine.yaml").write_text(text, "utf-8")
    return syntautom.Parser(lexicons=folder / "mine.yaml")


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    return parser_with(tmp_path_factory.mktemp("lines"), LEXICON)


def head_of(parser, text, form):
    words = parser.parse_sentence(text).words
    head = next(word.ud_head for word in words if word.form == form)
    return words[head - 1].form if head else "Top"


@pytest.mark.parametrize(
    "text, form, head",
    [
        ("Он читает книгу в саду.", "саду", "книгу"),
        ("Мы оставили книги во дворе.", "дворе", "книги"),
        ("Он читает газету на кухне.", "кухне", "газету"),
        ("Он ждал автобус на остановке.", "остановке", "автобус"),
        ("Они увидят, как я видела людей с биноклями.", "биноклями", "видела"),
        ("Он сказал, я устал.", "устал", "Top"),
        ("Мы поставили стол и оставили дома у дороги.", "дороги", "дома"),
        ("Он выпил чаю с лимоном.", "лимоном", "чаю"),
    ],
)
def test_a_line_wins_its_link(own, text, form, head):
    assert head_of(own, text, form) == head


def test_a_line_sets_a_case_and_a_relation(parser, own):
    first = [each.parse_sentence("Мать купила дочь.").words[0] for each in (parser, own)]
    assert [(word.ud_relation, word.features["Case"]) for word in first] == [("nsubj", "Nom"), ("obj", "Acc")]


def test_a_denied_link_is_not_even_used_to_join_a_fragment(own):
    assert head_of(own, "Старик сидел у окна.", "окна") != "сидел"


def test_a_reading_holds_only_in_its_place(own):
    lemmas = [
        own.parse_sentence(text).words[1].lemma
        for text in ("Они стали петь.", "Мы стали петь.", "Это кринж.")
    ]
    assert lemmas == ["сталь", "стать", "кринжовый"]


@pytest.mark.parametrize(
    "text",
    [
        "Он положил книгу в сумку.",
        "В саду лежала книга.",
        "Он взял книгу, а мы остались в саду.",
        "Он дал права человеку.",
        "Он встречал на перроне поезд.",
        "Они защищают права человека и гражданина.",
    ],
)
def test_a_line_steals_no_other_word(parser, own, text):
    plain, amended = ([word.ud_head for word in each.parse_sentence(text).words] for each in (parser, own))
    assert plain == amended


@settings(derandomize=True, max_examples=150, deadline=None)
@given(
    st.lists(
        st.sampled_from(
            [
                "книга",
                "в",
                "саду",
                ",",
                "ждать",
                "на",
                "дом",
                "у",
                "дороги",
                "устал",
                "сказал",
                "стали",
                "они",
                "сидеть",
                "окна",
            ]
        ),
        max_size=9,
    )
)
def test_any_words_under_any_lines_make_a_tree(own, forms):
    heads = [word.ud_head for word in own.parse_sentence(forms).words]
    assert len(heads) == len(forms) and heads.count(0) == bool(forms)
    for word in range(1, len(forms) + 1):
        for _ in forms:
            word = word and heads[word - 1]
        assert word == 0


@pytest.mark.parametrize(
    "section, line, cause",
    [
        ("links", "- книга берёт сад", "expected `HEAD"),
        ("links", "- книга takes в+lok сад", "unknown case 'lok'"),
        ("links", "- книга takes в+loc", "expected a dependent word"),
        ("links", "- книга takes сад as nmd", "did you mean 'nmod'"),
        ("links", "- any body_prt takes сад", "did you mean 'body_part'"),
        ("links", "- книга never takes сад rather than дом", "contradicts"),
        ("links", "- [книга, сад]", "expected a single value"),
        ("readings", "- стали = сталь", "expected `FORM is"),
        ("readings", "- стали is сталь NOM", "unknown part of speech"),
        ("terms", "- дом", "2 to 20 words"),
        ("terms", "- дом/2 отца/1", "expected a tree"),
        ("terms", "- дом/0 отца/5", "a head from 0 to 2"),
        ("prepositions", "книга: [в]", "expected a preposition"),
        ("prepositions", "книга: [в+loc, never во+loc]", "contradicts"),
        ("prepositions", "any nuon: [в+loc]", "unknown class"),
    ],
)
def test_a_mistake_is_reported_with_its_line(tmp_path, section, line, cause):
    with pytest.raises(DataError, match=f"mine.yaml:2: .*{cause}"):
        parser_with(tmp_path, f"{section}:\n  {line}\n")


def test_a_misspelt_class_is_not_passed_over(tmp_path):
    with pytest.warns(SyntautomWarning, match="mine.yaml:2: .*did you mean 'body_part'"):
        parser_with(tmp_path, "classes:\n  body_prat: [бицепс]\n")


def test_pruning_lets_a_heavy_rule_through(tmp_path):
    rule = "{in: attributes, table: mine, ud: nmod, head: =сестра, dependent: =станция, weight: 60}"
    (tmp_path / "mine.yaml").write_text(f"links:\n  mine: {rule}\n", "utf-8")
    text = "Отец встретил сестру друга своего старого соседа по даче вчера утром на станции."
    assert head_of(syntautom.Parser(rules=tmp_path), text, "станции") == "сестру"
