"""A user's rule that cannot fire still loads, with a warning."""

import warnings
from pathlib import Path

import pytest

import syntautom
from syntautom.grammar.dead_rules import dead_rules
from syntautom.parsing.pipeline import Pipeline

RELEASED = sorted((Path(__file__).parents[1] / "released").glob("**/stored/rules"))
NAMES = """conditions: {pet: NOUN animate, thing: NOUN -animate, beast: pet -capital}
marks: {idle: {everywhere: yes}, dropped: {}, kept: {everywhere: yes}}
links:
  giver: {like: adverb, sets: [dropped, kept]}
"""


def warned(rules, lexicons=()):
    with warnings.catch_warnings(record=True, action="always") as caught:
        syntautom.Parser(rules=rules, lexicons=lexicons)
    return [str(each.message) for each in caught if each.category is syntautom.SyntautomWarning]


@pytest.fixture
def write(tmp_path):
    def written(text, name="mine.yaml"):
        (tmp_path / name).write_text(text, "utf-8")
        return tmp_path / name

    return written


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ("in: clause, head: VERB NOUN", "'mine' cannot fire: no reading can meet `head: VERB NOUN`"),
        ("in: clause, dependent: NOUN gen dat", "no reading can meet `dependent: NOUN gen dat`"),
        ("in: clause, dependent: nom -nom", "no reading can meet"),
        ("in: clause, dependent: capital -capital", "no reading can meet"),
        ("in: clause, dependent: NOUN finite", "no reading can meet"),
        ("in: clause, dependent: =кот =пёс", "no reading can meet"),
        ("in: clause, dependent: [VERB ADJ, oblique nom]", "no reading can meet"),
        ("in: clause, dependent: pet VERB", "no reading can meet"),
        ("in: clause, dependent: beast thing", "no reading can meet"),
        ("in: clause, dependent: NOUN animate -pet", "no reading can meet"),
        ("in: clause, dependent: =книгу", "`=книгу` is a form and no lemma (did you mean `=книга`?)"),
        ("in: clause, head: VERB -=шёл", "(did you mean `=идти`?)"),
        ("in: clause, head: PUNCT", "its head's function (punctuation_mark) never reads clause"),
        ("in: name_parts, head: VERB finite", "never reads name_parts; expected `in` with one of: "),
        ("in: postpositions, head: NOUN, side: left", "reads postpositions only on the right"),
        (
            "in: clause, dependent: NOUN, call: punctuation_mark",
            "`call: punctuation_mark` never reads such a",
        ),
        ("in: clause, with: idle", "nothing sets the mark 'idle'"),
        ("in: clause, head_with: kept idle", "nothing sets the mark 'idle'"),
        ("in: clause, with: dropped", "no function has the mark 'dropped' in its `scope`"),
    ],
)
def test_a_link_that_cannot_fire(write, keys, cause):
    path = write(f"{NAMES}  mine: {{ud: obj, {keys}}}\n")
    [message] = warned(path)
    assert message.startswith(f"{path}:5: ") and cause in message


@pytest.mark.parametrize(
    "keys",
    [
        "in: clause, dependent: [VERB NOUN, ADJ]",
        "in: clause, dependent: NOUN|VERB gen|finite -pet",
        "in: clause, dependent: sg pl msc fem",
        "in: clause, dependent: =куздрочку|=Москва|=ёж|=стать|=печь",
        "in: clause, head: NOUN nom",
        "in: postpositions, head: NOUN",
        "in: clause, dependent: NOUN, call: noun_phrase",
        "in: clause, with: kept|idle -dropped",
        "in: clause, with: acc negation",
    ],
)
def test_a_link_that_can(write, keys):
    assert warned(write(f"{NAMES}  mine: {{ud: obj, {keys}}}\n")) == []


@pytest.mark.parametrize(
    ("rules", "line", "cause"),
    [
        ("links:\n  genitive:\n    weight: 1\n    head: NOUN ADV\n", 4, "the link 'genitive' cannot fire"),
        ("conditions:\n  paper: =газету\nlinks:\n  mine: {like: object, dependent: paper}\n", 2, "`=газета`"),
        ("marks:\n  paper: {from: =газету}\n", 2, "`=газета`"),
        ("functions:\n  mine: {head: ADV INTJ}\n", 2, "in the function 'mine', no reading can meet"),
        (
            "functions:\n  bare: {head: ADV}\nlinks:\n  mine: {like: adverb, head: ADV}\n",
            4,
            "function (bare)",
        ),
    ],
)
def test_the_warning_is_at_the_users_line(write, rules, line, cause):
    path = write(rules)
    [message] = warned(path)
    assert message.startswith(f"{path}:{line}: ") and cause in message


@pytest.mark.parametrize(
    ("lexicon", "rules"),
    [
        ("words:\n  людьми: [люди NOUN ins pl]\n", "links:\n  mine: {like: object, dependent: =люди}\n"),
        ("words:\n  ням: [ням NOUN finite]\n", "links:\n  mine: {like: object, dependent: NOUN finite}\n"),
        ("readings:\n  - людьми is люди\n", "links:\n  mine: {like: object, dependent: =люди}\n"),
    ],
)
def test_a_lexicon_can_give_the_reading(write, lexicon, rules):
    assert len(warned(write(rules))) == 1
    assert warned(write(rules), [write(lexicon, "lexicon.yaml")]) == []


@pytest.mark.parametrize(
    "command", [("parse", "--text", "Кот спит.", "--jobs", "2"), ("rules", "check", "mine"), ("diff", "-")]
)
def test_a_command_warns_once_and_goes_on(write, cli, command):
    path = write("links:\n  mine: {like: object, head: VERB NOUN}\n")
    result = cli(*command, "--rules", path, stdin="Кот спит.")
    assert result.returncode == 0
    assert result.stderr.count(f"syntautom: {path}:2: the link 'mine' cannot fire") == 1


@pytest.mark.parametrize("folder", RELEASED, ids=lambda folder: folder.parts[-3])
def test_released_rules_give_no_warning(folder):
    assert warned(folder, [folder.parent / "lexicon.yaml"]) == []


def test_every_shipped_rule_can_fire():
    pipeline = Pipeline()
    assert list(map(str, dead_rules(pipeline.grammar, pipeline.morphology, shipped_too=True))) == []
