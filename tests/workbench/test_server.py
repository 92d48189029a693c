import http.client
import json
import random
import subprocess
import sys
from urllib.parse import urlsplit
from xml.etree import ElementTree

import pytest

TEXT = "Он читает книгу в переплёте. Кто-то стучит в окно, а кошка спит.\n"
TREEBANK = """# newdoc id = первый
# sent_id = a1
# source = тетрадь

# text = Дед чинил лодку, внук — сеть.
1\tДед\tдед\tNOUN\tS-m\tCase=Nom\t2\tnsubj\t2:nsubj\tGloss=grandfather
2\tчинил\tчинить\tVERB\tV\t_\t0\troot\t0:root\t_
3\tлодку\tлодка\tNOUN\t_\tCase=Acc\t2\tobl:odd\t2:obl:odd\tSpaceAfter=No
4\t,\t,\tPUNCT\t_\t_\t5\tpunct\t5:punct\t_
5\tвнук\tвнук\tNOUN\t_\tCase=Nom\t2\tconj\t6.1:nsubj\t_
6\t—\t—\tPUNCT\t_\t_\t7\tpunct\t7:punct\t_
6.1\t_\tчинить\tVERB\t_\t_\t_\t_\t2:conj\t_
7\tсеть\tсеть\tNOUN\t_\tCase=Acc\t5\torphan\t6.1:obj\tSpaceAfter=No
8\t.\t.\tPUNCT\t_\t_\t2\tpunct\t2:punct\t_

# sent_id = a2
# text = Кошка спит
1\tКошка\tкошка\tNOUN\t_\t_\t2\tnsubj\t2:nsubj\t_
2\tспит\tспать\tVERB\t_\t_\t0\troot\t0:root\t_

# конец
"""


@pytest.fixture
def text(tmp_path):
    (tmp_path / "text.txt").write_text(TEXT, "utf-8")
    return "text.txt"


@pytest.fixture
def treebank(tmp_path):
    (tmp_path / "gold.conllu").write_text(TREEBANK, "utf-8")
    return tmp_path / "gold.conllu"


def test_it_answers_only_its_own_page(workbench):
    bench = workbench()
    address = urlsplit(bench.address)
    assert (
        bench.send(bench.address)[0] == bench.send(bench.address, Origin=f"http://{address.netloc}")[0] == 200
    )
    assert (
        bench.send(f"http://{address.netloc}/")[0] == bench.send(f"http://{address.netloc}/guess/")[0] == 403
    )
    assert bench.send(bench.address, Host=f"example.org:{address.port}")[0] == 403
    assert bench.send(f"{bench.address}api/state", b"{}", Origin="http://example.org")[0] == 403
    assert bench.send(f"{bench.address}..%2Fserver.py")[0] == 404
    connection = http.client.HTTPConnection(address.netloc, timeout=30)
    connection.request("POST", f"{address.path}api/add", headers={"Content-Length": str(1 << 30)})
    assert connection.getresponse().status == 413
    for body in (b"[]", b"{", b'{"text": 5}', b'{"text": " "}', b"[" * 100_000):
        assert bench.send(f"{bench.address}api/add", body)[0] == 400


def test_a_change_survives_a_kill_and_a_torn_journal(workbench, text, tmp_path):
    first = workbench(text)
    first.correct("link", word=5, head=3)
    first.kill()
    with (tmp_path / "text.txt.workbench").open("ab") as journal:
        journal.write(b'{"old": ["cut o')
    second = workbench(text)
    assert second.sentence()["words"][4]["ud"] == [3, "nmod"]
    second.correct("note", text="видел\nсам")
    assert workbench(text).sentence()["note"] == "видел сам"
    assert (tmp_path / text).read_text("utf-8") == TEXT


def test_a_stale_change_is_refused_from_another_tab_or_process(workbench, text):
    one, other = workbench(text), workbench(text)
    seen = one.sentence()["id"]
    done = one.ask("correct", id=seen, action="note", text="первая")
    for bench in (one, other):
        bench.ask("correct", 409, id=seen, action="note", text="вторая")
    other.correct("check", on=True)
    one.ask("restore", 409, old=done["new"], new=done["old"])
    assert (one.sentence()["note"], one.sentence()["checked"]) == ("первая", True)


def test_a_treebank_keeps_all_but_the_corrected_link(workbench, treebank):
    bench = workbench(treebank.name)
    assert [row["index"] for row in bench.ask("list", show="differences")["rows"]] == [0]
    bench.correct("link", word=3, head=2, relation="obj")
    bench.ask("save", format="conllu")
    assert treebank.read_text("utf-8") == TREEBANK.replace("obl:odd", "obj").replace(
        "тетрадь\n\n", "тетрадь\n"
    )
    assert [path.name for path in treebank.parent.iterdir()] == [treebank.name]
    bench.correct("link", word=3, head=1, relation="nmod")
    bench.ask("save", format="syntagrus")
    words = ElementTree.parse(treebank.with_name("gold.corrected.xml")).findall(".//W")
    assert next(word.get("DOM") for word in words if word.text == "лодку") == "1"


def test_an_outside_edit_and_an_unsaved_correction_both_stay(workbench, treebank):
    bench = workbench(treebank.name)
    bench.correct("note", text="моя")
    bench.correct("note", 1, text="тоже моя")
    treebank.write_text(TREEBANK.replace("# text = Кошка", "# чужая\n# text = Кошка"), "utf-8")
    bench.ask("save", format="conllu")
    saved = treebank.read_text("utf-8")
    assert [saved.count(each) for each in ("= моя", "чужая", "тоже моя", "# conflict", "= a2\n")] == [1] * 5
    treebank.write_text("1\tсломано\n", "utf-8")
    assert "gold.conllu:1" in bench.ask("save", 400, format="conllu")["error"]
    assert treebank.read_text("utf-8") == "1\tсломано\n"


def test_a_file_that_is_not_ours_is_not_written_over(workbench, text, tmp_path):
    (tmp_path / "text.corrected.conllu").write_text("чужой", "utf-8")
    bench = workbench(text)
    assert [bench.ask("save", format="conllu")["path"] for _ in range(2)] == ["text.corrected-2.conllu"] * 2
    assert (tmp_path / "text.corrected.conllu").read_text("utf-8") == "чужой"


def test_an_entry_that_has_changed_is_not_written_over(workbench, text, tmp_path):
    bench = workbench(text, "--lexicon", "mine.yaml")
    about = {"id": bench.sentence()["id"], "word": 2}
    entry = bench.ask("entry", **about)["entry"]
    (tmp_path / "mine.yaml").write_text("# моё\nvalences: {читать: [subj acc]}\n", "utf-8")
    edit = {"slots": "subj acc dat", "prepositions": "по+dat"}
    bench.ask("set_entry", 409, **about, **edit, seen=[entry["slots"], entry["prepositions"]])
    bench.ask("set_entry", **about, **edit, seen=["subj acc", entry["prepositions"]])
    assert bench.ask("entry", **about)["entry"].items() >= edit.items()
    assert (tmp_path / "mine.yaml").read_text("utf-8").startswith("# моё\n")


@pytest.mark.parametrize("seed", range(2))
def test_any_run_of_edits_saves_valid_conllu_with_the_same_text(
    workbench, text, treebank, tmp_path, cli, seed
):
    chance, bench = random.Random(seed), workbench(treebank.name if seed else text)

    def letters():
        sentences = map(bench.sentence, range(bench.ask("state")["documents"][0]["size"]))
        return "".join(word["form"] for each in sentences for word in each["words"]).replace(" ", "")

    before, done = letters(), 0
    actions = ["link", "link", "split_token", "join_tokens", "split_sentence", "join_sentences", "phrase"]
    for _ in range(50):
        sentence = bench.sentence(chance.randrange(3))
        word, other = (chance.randint(1, len(sentence["words"])) for _ in range(2))
        fields = {"word": word, "head": other - 1, "length": 2, "first": word, "last": other}
        fields |= {"id": sentence["id"], "next": "".join(sentence["next"]), "action": chance.choice(actions)}
        body = json.dumps({"document": 0, "drawn": chance.random() < 0.1, **fields}).encode()
        status, answer = bench.send(f"{bench.address}api/correct", body)
        assert status in (200, 400, 409, 422), answer
        done += status == 200
    assert done > 15 and letters() == before
    saved = tmp_path / bench.ask("save", format="conllu")["path"]
    (tmp_path / "check.conllu").write_text(saved.read_text("utf-8").removesuffix("# конец\n"), "utf-8")
    validate = [
        sys.executable,
        "-m",
        "udtools.cli",
        "--lang",
        "ru",
        "--level",
        "2",
        tmp_path / "check.conllu",
    ]
    assert subprocess.run(validate).returncode == 0
    (tmp_path / "mine.yaml").write_text("version: 1\n")
    assert cli("diff", saved, "--lexicon", tmp_path / "mine.yaml").returncode == 0


@pytest.mark.parametrize(
    "content, cause",
    [
        (None, "No such file"),
        ("1\tа\t_\t_\t_\t_\t1\tdep\t_\t_\n", "bad.conllu:1: word 1 is its own ancestor"),
    ],
)
def test_a_bad_file_is_refused_at_the_start(cli, tmp_path, content, cause):
    if content:
        (tmp_path / "bad.conllu").write_text(content, "utf-8")
    done = cli("workbench", "bad.conllu", "--no-browser", cwd=tmp_path, timeout=60)
    assert done.returncode == 1 and cause in done.stderr and "Traceback" not in done.stderr


def test_examples_come_from_a_corpus(workbench, cli, tmp_path):
    pytest.importorskip("duckdb")
    (tmp_path / "open.txt").write_text("Дед чинил лодку.", encoding="utf-8")
    (tmp_path / "more.txt").write_text("Мастер долго чинил старые часы.", encoding="utf-8")
    assert cli("corpus", "parse", "more.txt", "-o", "corpus", "--jobs=1", cwd=tmp_path).returncode == 0
    desk = workbench("open.txt", "--corpus", "corpus")
    assert desk.ask("entry", id=desk.sentence()["id"], word=2)["examples"] == [
        "Мастер долго чинил старые часы."
    ]
