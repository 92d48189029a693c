"""The trees that are made up for training."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.base.tagset import RELATIONS
from syntautom.errors import InputError
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.training.cases.gapping import marked_trees
from syntautom.training.cases.made import HardCases, hard_cases
from syntautom.training.cases.marked_gaps import read_marked
from syntautom.treebank.gold import read_trees

HEADER = "text\tclass\tcV\tcR1\tcR2\tV\tR1\tR2\n"


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


@pytest.fixture(scope="module")
def easy(treebank):
    return list(read_trees(treebank))


def shown(tree):
    links = zip(tree.forms, tree.heads, tree.relations, strict=True)
    return " ".join(f"{form}/{head}/{RELATIONS[relation]}" for form, head, relation in links)


def trees_of(cli, tmp_path, text):
    assert cli("parse", "--format", "conllu", "-o", tmp_path / "own", stdin=text).returncode == 0
    return list(read_trees(tmp_path / "own"))


def test_an_object_is_fronted_only_where_the_endings_show_it(cli, pipeline, tmp_path):
    trees = trees_of(cli, tmp_path, "Старый дед чинил лодку. Автобус обогнал трамвай.")
    assert list(map(shown, hard_cases(trees, HardCases(swapped=9), pipeline, 1))) == [
        "Лодку/2/obj чинил/0/root старый/4/amod дед/2/nsubj ./2/punct"
    ]


def test_things_are_turned_round_where_only_their_meanings_tell_and_people_are_not(cli, pipeline, tmp_path):
    trees = trees_of(cli, tmp_path, "Туман окутал город. Мать любит дочь. Туман окутал реку.")
    assert list(map(shown, hard_cases(trees, HardCases(inverted=9), pipeline, 1))) == [
        "Город/2/obj окутал/0/root туман/2/nsubj ./2/punct"
    ]


def test_the_examples_of_a_users_rule_become_trees_and_its_starred_ones_do_not(tmp_path):
    rule = "{like: adverb, doc: An adverb., examples: ['Кот [чутко] спит.', '*Кот [рыжий] спит.']}"
    (tmp_path / "own.yaml").write_text(f"version: 1\nlinks:\n  own_adverb: {rule}\n", "utf-8")
    made = hard_cases([], HardCases(examples=2), Pipeline(Settings(rules=(tmp_path / "own.yaml",))), 1)
    assert list(map(shown, made)).count("Кот/3/nsubj чутко/3/advmod спит/0/root ./3/punct") == 2
    assert len(made) > 800 and ["Кот", "рыжий", "спит", "."] not in [tree.forms for tree in made]


def test_a_gapped_clause_is_made_of_another_use_of_the_verb(cli, pipeline, tmp_path):
    trees = trees_of(cli, tmp_path, "Дед чинил лодку. Внук чинил сеть. Бабушка варила кашу.")
    (made,) = hard_cases(trees, HardCases(gapped=9, joints=[", а"], dashes=["—"]), pipeline, 1)
    assert " ".join(made.forms) in ("Дед чинил лодку , а внук — сеть .", "Внук чинил сеть , а дед — лодку .")
    assert made.heads == [2, 0, 2, 6, 6, 2, 8, 6, 2]
    assert [RELATIONS[number] for number in made.relations[5:8]] == ["conj", "punct", "orphan"]


def test_broken_agreement_changes_one_form_and_no_link(cli, pipeline, tmp_path):
    trees = trees_of(cli, tmp_path, "Дед пришёл. Бабушка пришла.")
    assert sorted(map(shown, hard_cases(trees, HardCases(broken=9), pipeline, 1))) == [
        "Бабушка/2/nsubj пришёл/0/root ./2/punct",
        "Дед/2/nsubj пришла/0/root ./2/punct",
    ]


@settings(max_examples=10, deadline=None, derandomize=True)
@given(st.integers(0, 1000))
def test_every_made_case_is_one_tree_with_no_crossing_link(easy, pipeline, seed):
    made = hard_cases(easy, HardCases(20, 20, 20, 5, 20, 0, [", а", ";"], ["-", ""]), pipeline, seed)
    assert len(made) > 20
    for tree in made:
        links = [sorted(link) for link in enumerate(tree.heads, 1)]
        assert tree.heads.count(0) == 1
        assert not any(a < c < b < d for a, b in links for c, d in links), shown(tree)


def test_marked_remnants_become_a_conjunct_and_its_orphan(pipeline, tmp_path):
    rows = "Утром мы едем в город, а вечером - в деревню.\t1\t9:13\t0:5\t14:21\t35:35\t25:32\t35:44\n"
    rows += "Идёт снег\t0\n"
    (tmp_path / "gaps.tsv").write_text(HEADER + rows, "utf-8")
    gapped, plain = marked_trees(read_marked(tmp_path / "gaps.tsv"), pipeline)
    assert shown(gapped).endswith("а/8/cc вечером/3/conj -/11/punct в/11/case деревню/8/orphan ./3/punct")
    assert plain.forms == ["Идёт", "снег", "."]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("text,class\n", ":1: expected the tab-separated column"),
        (HEADER + "Да.\tда\n", ":2: expected the class"),
        (HEADER + "Да.\t1\t0:99\n", ":2: expected a span"),
    ],
)
def test_a_faulty_gapping_table_is_refused(tmp_path, text, cause):
    (tmp_path / "gaps.tsv").write_text(text, "utf-8")
    with pytest.raises(InputError, match=cause):
        list(read_marked(tmp_path / "gaps.tsv"))
