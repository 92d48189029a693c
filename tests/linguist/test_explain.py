import re
import shlex

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.cli import main
from syntautom.linguist.explain.question import read_question
from syntautom.linguist.explain.report import explain, opened
from syntautom.linguist.explain.weighing import accounts
from syntautom.linguist.explain.why_not import why_not
from syntautom.parsing.pipeline import Pipeline
from syntautom.parsing.settings import Settings
from syntautom.search.results import link_matrix

WORDS = "эту старую книгу я хочу прочитать брату в течение дня , и А. С. Пушкин не очень сто два 😀 ."
tokens = st.lists(st.sampled_from(WORDS.split()), min_size=2, max_size=9)
seeded = settings(derandomize=True, deadline=None, max_examples=30)


@pytest.fixture(scope="module")
def pipeline():
    return Pipeline()


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        assert main(arguments) == status
        printed = capsys.readouterr()
        return printed.err if status else printed.out

    return run


def answer(pipeline, text, question):
    best = opened(pipeline, pipeline.segmenter.line(text))
    return "\n".join(list(why_not(pipeline, best, read_question(question, best)))[1:])


def check_sums(pipeline, parsed):
    assert sum(account.weight for account in accounts(pipeline, parsed)) == parsed.path.weight
    printed = "\n".join(explain(pipeline, parsed)).partition("\nPath")[2]
    for pattern in (r"^ {4,}([-+]\d+\.\d+) ", r"^  = +(\S+)$", r"^total (\S+)$"):
        numbers = re.findall(pattern, printed, re.MULTILINE)
        assert sum(int(number.replace(".", "")) for number in numbers) == parsed.path.weight


@seeded
@given(tokens)
def test_the_parts_add_up_to_the_total(pipeline, forms):
    check_sums(pipeline, opened(pipeline, pipeline.segmenter.tokens(forms)))


@pytest.mark.parametrize("text", ["Эту книгу я хочу прочитать.", "А. С. Пушкин писал в течение дня."])
def test_lifted_links_and_units_add_up(pipeline, text):
    check_sums(pipeline, opened(pipeline, pipeline.segmenter.line(text)))


def test_it_shows_the_lattice_the_groups_and_the_rules(pipeline):
    parsed = opened(pipeline, pipeline.segmenter.line("Отец купил очень старый дом."))
    printed = "\n".join(explain(pipeline, parsed))
    assert re.search(r"\* +\S+ +дом NOUN acc", printed)
    assert re.search("3-5 +очень старый дом", printed)
    assert "acc of купить (verb)" in printed
    link = accounts(pipeline, parsed)[4].link
    with open(link.place.file, encoding="utf-8") as rules:
        assert rules.readlines()[link.place.line - 1].strip().startswith(f"{link.name}:")
    assert re.search(rf"{link.name} \(rules/grammar/\S+\.yaml:{link.place.line}\)", printed)


@pytest.mark.parametrize(
    "text, question, expected",
    [
        ("Сестра купила книгу.", "3:2:acc", "present"),
        ("Сестра купила книгу.", "3:2:obj", "present"),
        ("Маяк горит кораблям.", "3:2:dat", r"missing slot: гореть \(verb\) has no dat"),
        ("Маяк горит кораблям.", "3:2:iobj", "missing slot: гореть"),
        ("Маяк начал гореть кораблям.", "4:3:dat", "missing slot: гореть"),
        ("Отец купил новую машину сыну.", "3:5:adj", "failed agreement: .* in case"),
        ("Брата новая машина радует.", "2:1:adj", "failed agreement"),
        ("Ты мне не кашляй!", "2:4:dat", "missing slot: кашлять (?s:.*)slip: .* of valence"),
        ("Девочка купил хлеб.", "1:2:subj", "failed agreement: (?s:.*)slip: .* купил is masculine"),
        ("Он быстро читает.", "2:3:dat", "no rule"),
        ("Он читает книгу в саду.", "5:1:prepnp", r"lost: .* by \d+\.\d+ to prepnp of"),
        ("Сестра купила книгу.", "3:0:np", "lost: .* to acc of 2 купила"),
        ("Он хочет читать книгу.", "4:3:subj", "lost"),
    ],
)
def test_why_not_names_the_cause(pipeline, text, question, expected):
    assert re.match(expected, answer(pipeline, text, question))


def test_it_names_a_demand_that_no_tree_meets(tmp_path):
    rule = "{in: clause, table: asked, ud: obj, with: question}"
    (tmp_path / "mine.yaml").write_text(f"links:\n  asked: {rule}\n", "utf-8")
    printed = answer(Pipeline(Settings(rules=(tmp_path,))), "Сестра купила книгу.", "3:2:asked")
    assert printed.startswith("no tree") and "`question` in the dependent's phrase" in printed


@pytest.mark.parametrize(
    "text", ["Брат хотел купить хлеб, сыр и молоко в лавке.", "У сестры был дом, и она жила там."]
)
def test_no_link_of_another_tree_is_said_to_have_no_tree(pipeline, parser, text):
    trees = parser.nbest(text, 6)
    links = {f"{word.id}:{word.head}:{word.relation}" for tree in trees for word in tree.words}
    links -= {f"{word.id}:{word.head}:{word.relation}" for word in trees[0].words}
    assert links and not any(
        answer(pipeline, text, link).startswith(("no tree", "no rule")) for link in links
    )


def test_a_loss_is_itemised(pipeline):
    printed = answer(pipeline, "Сестра купила книгу.", "3:0:np")
    parts = re.findall(r" ([-+]\d+\.\d+) ", printed.partition("gains and loses")[2])
    assert sum(map(float, parts)) == pytest.approx(-float(re.search(r"by (\d+\.\d+)", printed)[1]))


def test_it_tells_when_pruning_is_to_blame(pipeline):
    segment = pipeline.segmenter.line("Сестра купила книгу.")
    # A search that is denied the object stands for one that pruned it.
    allowed = link_matrix(4, (1 << 63) - 1)
    allowed[2 * 4 + 1] = 0
    missed = pipeline.search(segment, pipeline.request._replace(allowed=allowed, details=True))
    printed = list(why_not(pipeline, missed, read_question("3:2:acc", missed)))
    assert printed[1].startswith("pruned") and "--exhaustive" in printed[2]


@seeded
@given(tokens, st.data())
def test_every_question_gets_an_answer(pipeline, forms, data):
    best = opened(pipeline, pipeline.segmenter.tokens(forms))
    word, head, *_ = data.draw(st.permutations(range(1, len(forms) + 1)))
    relation = data.draw(st.sampled_from(["dat", "homo", "conj", "auxs", "card", "prep", "nsubj:pass"]))
    printed = list(why_not(pipeline, best, read_question(f"{word}:{head}:{relation}", best)))
    assert re.match("(present|missing slot|failed agreement|no rule|no tree|lost|pruned|slip):", printed[1])


@pytest.mark.parametrize(
    "entry, text, question",
    [
        ("дать: [subj acc, subj dat]", "Отец дал сыну книгу.", None),
        ("просить: [subj acc inf:other]", "Он просил читать.", "2:3:auxs"),
        ("рад adjective: []", "Она рада встретиться.", "2:3:auxs"),
    ],
)
def test_the_printed_command_mends_the_link(run, tmp_path, entry, text, question):
    (tmp_path / "my words.yaml").write_text(f"valences:\n  {entry}\n", "utf-8")
    asked = ["--why-not", question] if question else ["--why-not", "3:2:dat", "--why-not", "4:2:acc"]
    command = ("explain", text, *asked, "--lexicon", "my words.yaml")
    run(*shlex.split(re.search("syntautom (valence .*)", run(*command))[1]))
    assert run(*command).count("present") == len(asked) // 2


@pytest.mark.parametrize(
    "text, question, cause",
    [
        ("Идёт снег.", "2-1", "expected WORD:HEAD:RELATION"),
        ("Идёт снег.", "9:1:subj", "a word from 1 to 3"),
        ("Идёт снег.", "2:2:subj", "another word"),
        ("Идёт снег.", "2:1:subjj", "did you mean 'subj'"),
        ("Идёт снег.", "2:0:subj", "relation to *Top*"),
        ("Идёт снег. Дует ветер.", "2:1:subj", "one sentence"),
        (" ", "2:1:subj", "expected a sentence"),
    ],
)
def test_a_bad_question_is_refused(run, text, question, cause):
    assert cause in run("explain", text, "--why-not", question, status=1)


def test_it_reads_standard_input_and_refuses_a_huge_sentence(cli):
    assert cli("explain", stdin="Идёт снег. Дует ветер.").stdout.count("\ntotal ") == 2
    assert "1 to 250 tokens" in cli("explain", "--input", "lines", stdin="да " * 300).stderr
