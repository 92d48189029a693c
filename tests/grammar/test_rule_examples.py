"""`syntautom rules check`, and the examples that the shipped links carry."""

import pytest

from syntautom.cli import main
from syntautom.linguist.rule_examples import failures
from syntautom.parsing.pipeline import Pipeline

PIPELINE = Pipeline()
LINKS = [link for link in PIPELINE.grammar.links if not link.is_off]
OWNER = (
    "links:\n  owner:\n    like: genitive\n    dependent: NOUN gen animate\n    weight: 2\n    examples: |\n"
)


@pytest.fixture
def check(tmp_path, capsys):
    def run(rules, *names):
        (tmp_path / "mine.yaml").write_text(rules, "utf-8")
        status = main(["rules", "check", "--rules", str(tmp_path / "mine.yaml"), *(names or ["mine.yaml"])])
        printed = capsys.readouterr()
        return status, (printed.out + printed.err).replace(str(tmp_path / "mine.yaml"), "mine.yaml")

    return run


def block(*examples):
    return "".join(f"      {each}\n" for each in examples)


def test_examples_that_hold(check):
    rules = OWNER + block(
        "Дом [брата] выше дома [сестры].", "", "*Крыша [дома] течёт.", "*Дом [брату] сгорел."
    )
    assert check(rules) == (0, "rules: 1; with no example: 0; examples: 3; failed: 0\n")


@pytest.mark.parametrize(
    ("example", "cause"),
    [
        ("Крыша [сарая] течёт.", "сарая is attached to Крыша by genitive"),
        ("Дом [брата] выше крыши [сарая].", "сарая is attached to крыши by genitive"),
        ("Дом брата [сгорел].", "сгорел is attached to *Top* by root"),
        ("*Дом [брата] сгорел.", "брата is attached to Дом by owner, which the star forbids"),
        ("Дача [брата] сгорел.", "the sentence has a slip at Дача by "),
        ("Дом брата сгорел.", "expected a pair of square brackets"),
        ("Дом [брата] [сгорел.", "expected a pair of square brackets"),
        ("Дом [старшего брата] сгорел.", "expected one whole token in [старшего брата]"),
        (
            "*Дом [брат]а сгорел.",
            "expected one whole token in [брат]; the tokens are Дом | брата | сгорел | .",
        ),
    ],
)
def test_a_failure_is_placed_and_explained(check, example, cause):
    status, printed = check(OWNER + block("Сад [соседа] цветёт.", example))
    assert status == 1
    assert printed.startswith(f"mine.yaml:8: owner: {example} -- {cause}")
    assert printed.endswith("examples: 2; failed: 1\n")


@pytest.mark.parametrize(
    ("name", "example"),
    [
        ("punctuation", "Он ушёл[,] а я остался."),
        ("fronted_object", "[Книгу] он хочет прочитать."),
        ("own_dative", "Он стал [брату]."),
        ("object", "[Книгу] он хочет прочитать."),
        ("fronted", "*Он хочет прочитать [книгу]."),
    ],
)
def test_marks_and_crossing_links(check, name, example):
    assert check(f"links:\n  {name}:\n    examples: |\n{block(example)}")[0] == 0


def test_the_example_of_a_slip_need_not_be_grammatical(check):
    link = (
        "{in: clause, ud: iobj, head: =гореть, dependent: NOUN dat, slip: style, weight: 3, examples: '%s'}"
    )
    rules = "slips: {style: It is too poetic.}\nlinks:\n  stray: " + link
    assert check(rules % "Звезда горит [кораблям].")[0] == 0
    assert check(rules % "[Звезда] горит кораблям.")[1].startswith("mine.yaml:3: stray: ")


def test_the_examples_of_a_function(check):
    examples = ("Кот/2/subj спит/0/fin", "Кот/2/acc спит/0/fin", "Кот спит", "Кот/7/subj")
    status, printed = check("functions:\n  cry:\n    head: INTJ\n    examples: |\n" + block(*examples))
    wrong, bare, beyond, summary = printed.splitlines()
    assert wrong.startswith("mine.yaml:6: cry: ") and wrong.endswith("is subj of 2 спит, not acc of 2 спит")
    assert all("expected each word as FORM/HEAD/RELATION" in line for line in (bare, beyond))
    assert status == 1 and summary.endswith("examples: 4; failed: 3")


def test_names_choose_the_rules(check, tmp_path):
    rules = OWNER + block("Крыша [сарая] течёт.") + "  other: {like: genitive}\n"
    assert check(rules, "other") == (0, "rules: 1; with no example: 1; examples: 0; failed: 0\n")
    for name in ("mine", str(tmp_path / "mine.yaml")):
        assert check(rules, name)[1].endswith("rules: 2; with no example: 1; examples: 1; failed: 1\n")
    status, printed = check(rules, "ownre")
    assert status == 1 and "unknown rule or file 'ownre' (did you mean 'owner'?)" in printed


def test_a_link_that_is_off_is_not_checked(check):
    assert check("links: {genitive: off}\n", "genitive")[1].startswith("rules: 0;")


@pytest.mark.parametrize("link", LINKS, ids=lambda link: link.name)
def test_a_shipped_link_is_described_and_its_examples_hold(link):
    assert [cause for _, cause in failures(PIPELINE, link)] == []
    assert link.doc
    assert any(not each.startswith("*") for each in link.examples), "expected a plain example"
    tests = (
        link.head.text,
        link.dependent.text,
        *link.head_test,
        *link.dependent_test,
        link.agree,
        link.slot,
    )
    if any(tests) or link.parted is not None or len(link.sides) == 1:
        assert any(each.startswith("*") for each in link.examples), "expected a starred example"
    if link.slip:
        assert link.message.get("en") and link.message.get("ru"), "expected a message in both languages"
