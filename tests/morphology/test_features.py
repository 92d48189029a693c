"""The features and relation subtypes of Universal Dependencies."""

import conllu
import pytest

from syntautom import FixReading, Parser, RequireLink


@pytest.mark.parametrize(
    ("text", "form", "wanted"),
    [
        ("Тот дом выше.", "Тот", "PronType=Dem"),
        ("Она взяла свою сумку.", "свою", "Poss=Yes PronType=Prs Reflex=Yes"),
        ("Там никого нет.", "никого", "PronType=Neg Animacy=Anim"),
        ("Кто-то стучит.", "Кто-то", "PronType=Ind Animacy=Anim"),
        ("Где ты живёшь?", "Где", "PronType=Int"),
        ("Это город, где я вырос.", "где", "PronType=Rel"),
        ("Какой чудный день!", "Какой", "PronType=Exc"),
        ("У нас две кошки.", "две", "NumType=Card NumForm=Word Gender=Fem"),
        ("Пришли трое друзей.", "трое", "NumType=Sets"),
        ("Шёл XX век.", "XX", "NumType=Ord NumForm=Roman"),
        ("Это было в 90-х годах.", "90-х", "NumType=Ord NumForm=Combi"),
        ("Пришёл Пётр Ильич Орлов.", "Ильич", "NameType=Pat"),
        ("Мы были в Казани.", "Казани", "NameType=Geo Animacy=Inan"),
        ("Вчера выступил министр Брумбальдо.", "Брумбальдо", "Animacy=Anim"),
        ("Я вижу старый дом.", "старый", "Animacy=Inan"),
        ("Я вижу старого друга.", "старого", "Animacy=Anim"),
        ("Смотри табл. 3.", "табл.", "Abbr=Yes Gender=Fem"),
        ("Мы молчали в течение часа.", "в", "ExtPos=ADP"),
        ("Мост строится рабочими.", "строится", "Voice=Pass"),
        ("Дорога проходит через лес.", "проходит", "Aspect=Imp Tense=Pres"),
        ("Он организовал кружок.", "организовал", "Aspect=Perf"),
    ],
)
def test_a_feature(parser, text, form, wanted):
    [word] = [word for word in parser.parse_sentence(text).words if word.form == form]
    assert set(wanted.split()) <= {f"{name}={value}" for name, value in word.features.items()}
    fixed = parser.parse_sentence(text, constraints=FixReading(word.id, features=word.features))
    assert fixed.word(word.id).lemma == word.lemma


def test_the_agent_of_a_passive(parser, cli):
    text = "Мост построен солдатами прошлой осенью."
    assert [word.ud_relation for word in parser.parse_sentence(text).words[2:5:2]] == ["obl:agent", "obl"]
    assert (
        conllu.parse(cli("parse", "--format", "conllu", "--text", text).stdout)[0][2]["deprel"] == "obl:agent"
    )
    for relation in ("obl", "obl:agent"):
        required = RequireLink(3, 2, relation, scheme="ud")
        assert parser.parse_sentence(text, constraints=required).word(3).ud_relation == "obl:agent"


def test_a_user_adds_a_feature_that_the_tree_decides(tmp_path):
    rules = "in_context:\n  own: {if: VERB, child: advmod, gives: mine}\nfeatures:\n  Style=Coll: mine\n"
    (tmp_path / "features.yaml").write_text(rules, "utf-8")
    parser = Parser(rules=tmp_path)
    assert [
        "Style" in parser.parse_sentence(text).word(2).features for text in ("Кот спит крепко", "Кот спит")
    ] == [True, False]


def test_a_user_may_name_a_condition_like_a_shipped_class(tmp_path):
    (tmp_path / "own.yaml").write_text("conditions:\n  total_pronoun: PRON =весь\n", "utf-8")
    assert Parser(rules=tmp_path).parse_sentence("Кот спит.").complete


def test_eval_reports_the_features(cli, tmp_path):
    rows = [
        "1\tКот\tкот\tNOUN\t_\tCase=Nom|Number=Plur\t2\tnsubj\t_\t_",
        "2\tспит\tспать\tVERB\t_\tPerson=3|Tense=Pres\t0\troot\t_\t_",
    ]
    (tmp_path / "gold.conllu").write_text("\n".join(rows) + "\n\n", "utf-8")
    assert "features with the right value: 75.00%" in cli("eval", "--brief", tmp_path / "gold.conllu").stdout
