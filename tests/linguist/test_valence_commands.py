"""`syntautom valence`, as a linguist uses it."""

import csv
import re
import shlex
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.cli import main
from syntautom.errors import SyntautomWarning
from syntautom.lexicons import load_overlays
from syntautom.linguist.valences import headwords
from syntautom.linguist.valences.editor import edit
from syntautom.linguist.valences.sheet import render_csv
from syntautom.valence.lists import Valences
from syntautom.valence.slots import Frame

Run = Callable[..., str]
MINE = Path("mine.yaml")
COMMENTED = """\
# My corrections
version: 1
words:
    кринж:   {like: стол}   # slang
valences:
    # motion
    плыть: [subj]  # checked
    ждать:
      - subj gen  # the train
      # people
      - subj acc
    # speech
    врать: [subj,  # alone
            subj dat]

# the rest
abbreviations: [т. д.]
"""


@pytest.fixture
def run(tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]) -> Run:
    monkeypatch.chdir(tmp_path)

    def command(line: str, status: int = 0) -> str:
        assert main(["valence", *shlex.split(line)]) == status
        return "".join(capsys.readouterr())

    return command


def in_force(lemma: str, word_class: str = "verb", path: Path = MINE) -> list[str]:
    return Valences(load_overlays([path])).lookup(lemma, word_class).frame.written()


def test_show(run: Run) -> None:
    shown = run("show ПОДАРИ\u0301ТЬ")
    assert "subj acc dat" in shown and "source: model-labelled" in shown
    assert re.search(r"corpus: uses \d+, .*dat \d+", shown)
    assert run("show тяжёлый") == run("show Тяжелый")
    assert "did you mean 'подарить'" in run("show подарть", 1)


@pytest.mark.parametrize(("typed", "lemma"), [("спит", "спать"), ("достичь", "достигнуть")])
def test_any_form_names_its_lemma(run: Run, typed: str, lemma: str) -> None:
    with pytest.warns(SyntautomWarning, match=f"{typed}' is taken as a form of '{lemma}"):
        assert headwords.resolve(typed, "", Valences()) == (lemma, ["verb"])
    assert f"{lemma} (verb)" in run(f"add {typed} dat --lexicon mine.yaml")


def test_a_second_infinitive_is_a_key(run: Run) -> None:
    MINE.write_text("valences:\n  достичь: [subj dat]\n", "utf-8")
    assert in_force("достигнуть") == ["subj dat"]
    run("check mine.yaml")


def test_an_added_object_does_not_join_another(run: Run) -> None:
    MINE.write_text("valences:\n  купить: [subj acc dat, subj gen]\n", "utf-8")
    run("add купить acc --lexicon mine.yaml")
    assert in_force("купить") == ["subj acc dat", "subj gen"]
    run("add купить inf --lexicon mine.yaml")
    assert in_force("купить") == ["subj acc dat", "subj gen", "subj dat inf"]


def test_prepositions_are_added_removed_and_exchanged(run: Run) -> None:
    def groups() -> str:
        return run("export зависеть --lexicon mine.yaml").splitlines()[-1].rpartition(";")[2]

    assert "от+gen" in run("show зависеть")
    run("add зависеть Об+loc --lexicon mine.yaml")
    assert groups() == "от+gen о+loc"
    run("remove зависеть от+gen --lexicon mine.yaml")
    assert groups() == "о+loc"
    assert MINE.read_text("utf-8") == "version: 1\nprepositions:\n  зависеть: [о+loc, never от+gen]\n"
    assert "has no 'к+dat'" in run("remove зависеть к+dat --lexicon mine.yaml", 1)
    assert "unknown case 'lok'" in run("add зависеть о+lok --lexicon mine.yaml", 1)
    Path("sheet.csv").write_text("лемма;предлоги\nзависеть;от+gen у+gen\n", "utf-8")
    run("import sheet.csv --lexicon mine.yaml")
    assert groups() == "от+gen у+gen"
    run("remove зависеть --lexicon mine.yaml")
    assert groups() == "от+gen"


def test_add_creates_the_file_and_remove_undoes_it(run: Run) -> None:
    run("add Поцеловать dat --lexicon mine.yaml")
    assert MINE.read_text("utf-8") == "version: 1\nvalences:\n  поцеловать: [subj acc dat]\n"
    assert "added: dat" in run("show поцеловать --lexicon mine.yaml")
    run("add поцеловать 'subj inf:other' --lexicon mine.yaml")
    run("remove поцеловать acc --lexicon mine.yaml")
    assert in_force("поцеловать") == ["subj dat", "subj inf:other"]
    run("remove поцеловать 'subj dat' --lexicon mine.yaml")
    assert in_force("поцеловать") == ["subj inf:other"]
    run("remove поцеловать --lexicon mine.yaml")
    assert in_force("поцеловать") == ["subj acc"]


def test_only_the_last_lexicon_is_edited(run: Run) -> None:
    run("set спать 'subj gen' --lexicon team.yaml")
    run("add спать dat --lexicon team.yaml --lexicon mine.yaml")
    assert (in_force("спать", path=Path("team.yaml")), in_force("спать")) == (["subj gen"], ["subj dat gen"])


def test_a_homonym_is_written_with_its_class(run: Run) -> None:
    run("set знать dat --class noun --lexicon mine.yaml")
    assert "name its class" in run("set знать subj --lexicon mine.yaml", 1)
    run("set 'знать verb' subj --lexicon mine.yaml")
    assert (in_force("знать", "noun"), in_force("знать")) == (["dat"], ["subj"])


def test_a_new_word_needs_its_class(run: Run) -> None:
    assert "name its class" in run("set будлануть 'subj acc' --lexicon mine.yaml", 1)
    with pytest.warns(SyntautomWarning, match="not a lemma"), edit(MINE) as editor:
        editor.add(editor.headword("будлануть", "verb"), ["acc"])
    run("add будлануть dat --lexicon mine.yaml")
    assert in_force("будлануть") == ["subj acc dat"]


@pytest.mark.parametrize(
    ("encoding", "newline"), [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r\n")]
)
def test_an_edit_changes_nothing_else(run: Run, encoding: str, newline: str) -> None:
    MINE.write_text(COMMENTED, encoding, newline=newline)
    run("add плыть dat --lexicon mine.yaml")
    run("add ждать 'subj wh' --lexicon mine.yaml")
    run("set спать none --lexicon mine.yaml")
    expected = (
        COMMENTED.replace("[subj]", "[subj dat]")
        .replace("- subj acc\n", "- subj acc\n      - subj wh\n")
        .replace("subj dat]\n\n", "subj dat]\n    спать: [none]\n\n")
    )
    assert MINE.read_bytes() == expected.replace("\n", newline).encode(encoding)


@pytest.mark.parametrize(
    "text",
    [
        "",
        "# soon",
        "version: 1",
        "valences:",
        "valences: {}  # none",
        "valences: {плыть: [subj]}",
        "words:\n",
    ],
)
def test_other_layouts(run: Run, text: str) -> None:
    MINE.write_text(text, "utf-8")
    run("set спать 'subj dat' --lexicon mine.yaml")
    assert in_force("спать") == ["subj dat"]
    assert all(comment in MINE.read_text("utf-8") for comment in re.findall("#.*", text))


@settings(derandomize=True, deadline=None, max_examples=25)
@given(
    st.dictionaries(
        st.sampled_from(["плыть", "ждать", "врать", "спать", "петь"]),
        st.none() | st.lists(st.integers(0, 255), min_size=1, max_size=4),
    )
)
def test_any_edits_keep_comments_order_and_other_sections(
    tmp_path_factory: pytest.TempPathFactory, edits: dict[str, list[int] | None]
) -> None:
    path = tmp_path_factory.mktemp("edits") / MINE
    path.write_text(COMMENTED, "utf-8")
    expected = yaml.safe_load(COMMENTED)
    with edit(path) as editor:
        for lemma, combinations in edits.items():
            if combinations:
                editor.set((lemma, "verb"), Frame(tuple(combinations)))
                expected["valences"][lemma] = Frame(tuple(combinations)).written()
            elif expected["valences"].pop(lemma, None):
                editor.forget((lemma, "verb"))
    found = yaml.safe_load(path.read_text("utf-8"))
    assert list((found.pop("valences") or {}).items()) == list(expected.pop("valences").items())
    assert found == expected
    assert re.findall("#.*", path.read_text("utf-8")) == re.findall("#.*", COMMENTED)


def test_simultaneous_edits_all_land(tmp_path: Path) -> None:
    pytest.importorskip("fcntl")
    verbs = ["спать", "сидеть", "лежать", "стоять"]

    def add_dative(verb: str) -> None:
        with edit(tmp_path / MINE) as editor:
            editor.add((verb, "verb"), ["dat"])

    with ThreadPoolExecutor(len(verbs)) as pool:
        list(pool.map(add_dative, verbs))
    assert sorted(yaml.safe_load((tmp_path / MINE).read_text("utf-8"))["valences"]) == sorted(verbs)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("add спать dta", "did you mean 'dat'"),
        ("add спать ''", "expected a slot"),
        ("add спатть dat", "did you mean 'спать'"),
        ("set спать inf inf:other", "contradicts"),
        ("set 'a:b' subj --class verb", "letters and hyphens"),
        ("remove плыть gen", "has no 'gen'"),
        ("remove спать", "no entry"),
        ("import absent.csv", "absent.csv"),
    ],
)
def test_a_refused_edit_leaves_the_file(run: Run, line: str, cause: str) -> None:
    MINE.write_text(COMMENTED, "utf-8")
    assert cause in run(f"{line} --lexicon mine.yaml", 1)
    assert MINE.read_text("utf-8") == COMMENTED and list(Path().iterdir()) == [MINE]


def test_check_reports_every_problem_by_line(run: Run) -> None:
    lines = [
        "спать: [subj dta]",
        "спатть: [subj]",
        "спать: [subj]",
        "петь: [inf, inf:other]",
        "стол verb: []",
    ]
    MINE.write_text("valences:\n" + "".join(f"  {line}\n" for line in lines), "utf-8")
    causes = ["did you mean 'dat'", "did you mean 'спать'", "also on line 2", "contradicts", "as noun"]
    reports = run("check --lexicon mine.yaml", 1).splitlines()
    for line, (report, cause) in enumerate(zip(reports, causes, strict=True), 2):
        assert report.startswith(f"mine.yaml:{line}: ") and cause in report


def test_check_knows_the_words_that_the_lexicon_adds(run: Run) -> None:
    MINE.write_text("words:\n  будлануть: {like: толкнуть}\nvalences:\n  будлануть: [subj acc]\n", "utf-8")
    assert run("check mine.yaml") == "no problems found\n"


def test_export_and_import_round_trip(run: Run) -> None:
    MINE.write_text("valences:\n  спать: [subj]\n  знать noun: [dat, inf:other]\n  петь: []\n", "utf-8")
    run("export --own --lexicon mine.yaml -o first.csv")
    run("import first.csv --lexicon copy.yaml")
    run("export --own --lexicon copy.yaml -o second.csv")
    assert Path("first.csv").read_bytes() == Path("second.csv").read_bytes()
    assert len(Path("first.csv").read_text("utf-8-sig").splitlines()) == 4
    assert "also an input" in run("export --lexicon mine.yaml -o mine.yaml", 1)


def test_importing_the_whole_export_keeps_only_the_edited_row(run: Run) -> None:
    run("export -o all.csv")
    text = Path("all.csv").read_text("utf-8-sig")
    Path("all.csv").write_text(text.replace("\nспать;verb;subj;", "\nспать;verb;subj dat;"), "cp1251")
    run("import all.csv --lexicon mine.yaml")
    assert yaml.safe_load(MINE.read_text("utf-8"))["valences"] == {"спать": ["subj dat"]}


@pytest.mark.parametrize(("encoding", "separator"), [("cp1251", ";"), ("utf-8-sig", ","), ("utf-16", "\t")])
def test_import_reads_what_excel_saves(run: Run, encoding: str, separator: str) -> None:
    rows = ["Мои глаголы;;;", ";;;", "Пример;Лемма ;Слот;Сочетания", '"а; б";Спать;dat;', ";;;"]
    rows += [';спать;;"subj, gen"', ";тяжёлый;gen;", "turned down;петь;;"]
    Path("sheet.csv").write_text("\r\n".join(rows).replace(";", separator), encoding, newline="")
    run("import sheet.csv --lexicon mine.yaml")
    assert in_force("спать") == ["subj dat", "dat gen"]
    assert any("gen" in combination for combination in in_force("тяжелый", "adjective"))
    assert "петь" not in MINE.read_text("utf-8")


@pytest.mark.parametrize(
    ("text", "encoding", "message"),
    [
        ("lemma;combinations\nпеть;subj\nспать;sbj\n", "utf-8", "sheet.csv:3: unknown slot"),
        ("lemma;combinations\nпеть;subj\nпеть;acc\n", "utf-8", "sheet.csv:3: 'петь' has other combinations"),
        ("lemma;combinations\nпеть;\n", "utf-8", "sheet.csv:2: expected combinations"),
        ("lemma,combinations\nпеть,subj,acc\n", "utf-8", "sheet.csv:2: more cells"),
        ("lemma;class;slot\n?????;verb;dat\n", "cp1252", "sheet.csv:2: expected a lemma"),
        ("петь;subj\n", "utf-8", "sheet.csv: expected a header"),
    ],
)
def test_a_bad_sheet_changes_nothing(run: Run, text: str, encoding: str, message: str) -> None:
    Path("sheet.csv").write_text(text, encoding)
    assert message in run("import sheet.csv --lexicon mine.yaml", 1)
    assert not MINE.exists()


@settings(derandomize=True, deadline=None)
@given(st.lists(st.text('=+-@\t\n;" ая1', min_size=1), min_size=1, max_size=4))
def test_no_cell_starts_a_formula(cells: list[str]) -> None:
    [read] = csv.reader(render_csv([cells]).decode("utf-8-sig").splitlines(keepends=True), delimiter=";")
    assert [cell.removeprefix("'") for cell in read] == cells
    assert not any(cell.startswith(tuple("=+-@\t")) for cell in read)


def test_the_commands_of_the_manual(run: Run) -> None:
    manual = (Path(__file__).parents[2] / "docs" / "valences.md").read_text("utf-8")
    sessions = re.findall(r"^\$ syntautom valence (.*)\n((?:[^$`].*\n)*)", manual, re.MULTILINE)
    assert len(sessions) >= 6
    for command, printed in sessions:
        assert re.fullmatch(re.escape(printed).replace("…", ".*"), run(command))
