import bz2
import gzip
import json
import lzma
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from syntautom.cli import main

distributed = pytest.importorskip("distributed")
duckdb = pytest.importorskip("duckdb")
psutil = pytest.importorskip("psutil")
pytest.importorskip("pyarrow")
pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")

COMMAND = [sys.executable, "-m", "syntautom", "corpus", "parse"]
DASK = [sys.executable, "-m", "dask"]


def long_text(lines):
    choose = random.Random(1).choice
    people = ["Старый врач", "Наш сосед", "Молодой учитель", "Строгий отец"]
    deeds = ["купил", "продал", "нашёл", "принёс"]
    things = ["новую книгу", "большой стол", "тёплую куртку", "свежий хлеб"]
    return "".join(f"{choose(people)} {choose(deeds)} {choose(things)} в {n} году.\n" for n in range(lines))


def until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


@contextmanager
def running(*command, **options):
    with subprocess.Popen([str(word) for word in command], **options) as process:
        try:
            yield process
        finally:
            process.kill()


def parts(folder):
    return sorted((folder / "sentences").glob("*.parquet"))


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != ".lock")
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}


def same_corpus(one, other):
    return contents(one) == contents(other)


def sentences(folder, columns):
    return duckdb.sql(f"SELECT {columns} FROM '{folder}/sentences/*.parquet' ORDER BY sentence").fetchall()


@pytest.fixture(scope="module")
def local(tmp_path_factory, cli):
    """An input of many parts, and its corpus from an undisturbed local run."""
    folder = tmp_path_factory.mktemp("local")
    (folder / "long.txt").write_text(long_text(9000), encoding="utf-8")
    done = cli("corpus", "parse", folder / "long.txt", "-o", folder / "corpus", "--jobs", 1)
    assert done.returncode == 0, done.stderr
    assert "sentences: 9,000" in done.stdout
    assert "tokens/s" in done.stderr and "left" in done.stderr
    assert len(parts(folder / "corpus")) > 10
    return folder / "long.txt", folder / "corpus"


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """A scheduler's address, and two workers that run in a folder of their own."""
    folder = tmp_path_factory.mktemp("cluster")
    loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
    options = {"cwd": folder, "stderr": subprocess.DEVNULL, "env": os.environ | {"TMPDIR": str(folder)}}
    meeting = ["--scheduler-file", folder / "scheduler.json"]
    worker = [*DASK, "worker", *meeting, *loopback, "--nthreads", 1, "--no-nanny"]
    with ExitStack() as stack:
        stack.enter_context(running(*DASK, "scheduler", "--port", 0, *meeting, *loopback, **options))
        workers = [stack.enter_context(running(*worker, **options)) for _ in range(2)]
        client = stack.enter_context(distributed.Client(scheduler_file=str(meeting[1]), set_as_default=False))
        client.wait_for_workers(2, 120)
        yield client, workers


@pytest.fixture
def parse(run, cluster, tmp_path, monkeypatch):
    """Parses into the folder `out`, on the cluster, which spares starting workers for every test."""
    monkeypatch.chdir(tmp_path)
    address = cluster[0].scheduler.address
    return lambda *arguments: run("corpus", "parse", "-o", "out", "--scheduler", address, *arguments)


def test_a_cluster_that_loses_a_worker_gives_the_local_corpus(local, cluster, tmp_path):
    (text, expected), (client, workers) = local, cluster
    pids = client.run(os.getpid)
    with running(*COMMAND, text, "-o", tmp_path, "--scheduler", client.scheduler.address) as driver:
        until(lambda: parts(tmp_path) or driver.poll() is not None)
        busy = []
        until(lambda: busy.extend(name for name, tasks in client.processing().items() if tasks) or busy)
        next(worker for worker in workers if worker.pid == pids[busy[0]]).kill()
        assert len(parts(tmp_path)) < len(parts(expected))
        assert driver.wait(120) == 0
    assert len(client.nthreads()) == 1
    assert same_corpus(tmp_path, expected)


def test_a_killed_driver_resumes(local, parse, run, tmp_path):
    (text, expected), out = local, tmp_path / "out"
    with running(
        *COMMAND, text, "-o", out, "--jobs", 2, env=os.environ | {"TMPDIR": str(tmp_path)}
    ) as driver:
        until(lambda: len(parts(out)) > 1 or driver.poll() is not None)
        driver.send_signal(signal.SIGSTOP)
        family = [psutil.Process(driver.pid), *psutil.Process(driver.pid).children(recursive=True)]
        sockets = [each for process in family for each in process.net_connections()]
        assert {each.laddr.ip for each in sockets if each.status == "LISTEN"} == {"127.0.0.1"}
        status, _, message = parse(text)
        assert status == 1 and "another run is writing" in message
    until(lambda: all(map(has_ended, family)))
    kept = {path: path.stat().st_mtime_ns for path in parts(out)}
    assert 1 < len(kept) < len(parts(expected))
    assert "unfinished" in run("corpus", "export", out)[2]
    assert parse(text)[0] == 0
    assert same_corpus(out, expected)
    assert kept == {path: path.stat().st_mtime_ns for path in kept}


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_run_that_could_not_write_resumes(local, cluster, parse, cli, tmp_path):
    import resource

    def no_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000))

    text, expected = local
    address = cluster[0].scheduler.address
    failed = cli("corpus", "parse", text, "-o", "out", "--scheduler", address, preexec_fn=no_room)
    assert failed.returncode == 1 and "cannot write" in failed.stderr and "Traceback" not in failed.stderr
    assert parse(text)[0] == 0
    assert same_corpus(tmp_path / "out", expected)


def test_lost_and_damaged_parts_are_parsed_again(local, parse, tmp_path):
    (text, expected), out = local, tmp_path / "out"
    shutil.copytree(expected, out)
    assert "of which 0 parsed" in parse(text)[1]
    stored = parts(out)
    stored[1].unlink()
    stored[4].write_bytes(stored[4].read_bytes()[:100])
    (out / "tokens" / stored[5].name).unlink()
    assert parse(text)[0] == 0
    assert same_corpus(out, expected)


def test_the_tables_show_slips(tmp_path):
    (tmp_path / "in.txt").write_text("Соседка принёс молоко. Соседка принесла молоко.\n", "utf-8")
    assert main(["corpus", "parse", str(tmp_path / "in.txt"), "-o", str(tmp_path / "out")]) == 0
    tokens, sentences = (f"'{tmp_path}/out/{table}/*.parquet'" for table in ("tokens", "sentences"))
    slips = duckdb.sql(f"SELECT form, slip FROM {tokens} WHERE slip IS NOT NULL").fetchall()
    assert slips == [("Соседка", "agreement")]
    assert duckdb.sql(f"SELECT grammatical FROM {sentences} ORDER BY sentence").fetchall() == [
        (False,),
        (True,),
    ]


def test_export_is_what_parse_prints(local, run, cli):
    text, corpus = local
    assert (
        run("corpus", "export", corpus)[1].splitlines()
        == cli("parse", "--format=conllu", text).stdout.splitlines()
    )


GIVEN = (
    "# sent_id = a\n# note = x\n1\tИдёт"
    + "\t_" * 8
    + "\n2\tснег"
    + "\t_" * 8
    + "\n\n1\tДа"
    + "\t_" * 8
    + "\n\n"
)


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("lines", 'Он сказал: "NULL". Ушёл\n\n1\nnan \\ и\u0306\n'),
        ("tokens", "a , b\n"),
        ("conllu", GIVEN * 2),
    ],
)
def test_export_keeps_every_kind_of_input(parse, run, cli, tmp_path, kind, text):
    (tmp_path / "in").write_text(text, encoding="utf-8")
    assert parse("in", "--input", kind)[0] == 0
    assert run("corpus", "export", "out")[1] == cli("parse", "in", "--input", kind, "--format=conllu").stdout


def test_folders_archives_and_json_lines_keep_their_places(parse, tmp_path):
    texts = tmp_path / "texts"
    (texts / "b").mkdir(parents=True)
    (texts / "a.txt").write_bytes("Идёт снег.\n\nДети спят. Мать читает.".encode("cp1251"))
    for name, module in (("1.gz", gzip), ("2.bz2", bz2), ("3.xz", lzma)):
        (texts / "b" / name).write_bytes(module.compress("Кот спит.".encode()))
    records = [{"body": "Он пришёл"}, {"body": ""}, {"body": "она ушла.\u2028Мы ждём."}]
    lines = "\n".join(json.dumps(record, ensure_ascii=False) for record in records)
    (texts / "c.jsonl.gz").write_bytes(gzip.compress(lines.encode()))
    (texts / ".hidden").write_text("Нет.", encoding="utf-8")
    (texts / "empty").touch()
    assert parse("texts", "texts/a.txt", "--text-field", "body")[0] == 0
    assert sentences(tmp_path / "out", "source, line, start, stop, text") == [
        ("texts/a.txt", 1, 0, 10, "Идёт снег."),
        ("texts/a.txt", 3, 12, 22, "Дети спят."),
        ("texts/a.txt", 3, 23, 35, "Мать читает."),
        *[(f"texts/b/{name}", 1, 0, 9, "Кот спит.") for name in ("1.gz", "2.bz2", "3.xz")],
        ("texts/c.jsonl.gz", 1, 0, 9, "Он пришёл"),
        ("texts/c.jsonl.gz", 3, 0, 9, "она ушла."),
        ("texts/c.jsonl.gz", 3, 10, 18, "Мы ждём."),
    ]


def test_unreadable_input_is_reported_and_may_be_mended(parse, tmp_path):
    packed = gzip.compress("Кот спит.".encode())
    (tmp_path / "a").write_text("Идёт снег.", encoding="utf-8")
    (tmp_path / "b").write_bytes(packed[:-6])
    (tmp_path / "d.jsonl").write_text('{"text": 5}\n{"text": "Мы ждём."}\n{\n', encoding="utf-8")
    for _ in range(2):
        status, summary, messages = parse("a", "b", "c", "d.jsonl")
        assert status == 3 and "3 not read in full" in summary
        assert "b: the gzip data is cut short" in messages and "c: No such file" in messages
        assert "d.jsonl:1: expected a JSON object" in messages and "lines left out: 2" in messages
        assert sentences(tmp_path / "out", "text") == [("Идёт снег.",), ("Мы ждём.",)]
    (tmp_path / "b").write_bytes(packed)
    (tmp_path / "c").write_text("Дети спят.", encoding="utf-8")
    (tmp_path / "d.jsonl").write_text('{"text": "Мы ждём."}\n', encoding="utf-8")
    assert parse("a", "b", "c", "d.jsonl")[0] == 0
    assert sentences(tmp_path / "out", "source") == [("a",), ("b",), ("c",), ("d.jsonl",)]


def test_changed_input_is_noticed(parse, tmp_path):
    (tmp_path / "a").write_text("Идёт снег.", encoding="utf-8")
    (tmp_path / "b").write_text("Кот спит.", encoding="utf-8")
    assert parse("a")[0] == 0
    before = contents(tmp_path / "out")
    assert "b is new" in parse("a", "b")[2]
    assert "--split-cost" in parse("a", "--split-cost", 3)[2]
    (tmp_path / "a").write_text("Идёт град.", encoding="utf-8")
    status, _, message = parse("a")
    assert status == 1 and "a differs" in message
    assert contents(tmp_path / "out") == before
    assert parse("a", "--redo")[0] == 0
    assert "6, of which 3 parsed" in parse("a", "b", "--redo")[1]
    assert sentences(tmp_path / "out", "text") == [("Идёт град.",), ("Кот спит.",)]


def test_workers_get_the_users_lexicon_and_rules_and_changes_are_noticed(parse, run, cli, tmp_path):
    (tmp_path / "a").write_text("Кот видит собаку.", encoding="utf-8")
    (tmp_path / "my.yaml").write_text("valences:\n  видеть: [subj]\n", encoding="utf-8")
    (tmp_path / "rules").mkdir()
    (tmp_path / "rules/features.yaml").write_text("features:\n  Mine=Yes: VERB\n", encoding="utf-8")
    options = ["a", "--lexicon", "my.yaml", "--rules", "rules"]
    assert parse(*options)[0] == 0
    exported = run("corpus", "export", "out")[1]
    assert exported == cli("parse", "--format=conllu", *options).stdout
    objects = "SELECT form FROM 'out/tokens/*.parquet' WHERE relation = 'acc'"
    assert "Mine=Yes" in exported and not duckdb.sql(objects).fetchall()
    (tmp_path / "my.yaml").write_text("valences:\n  видеть: [subj acc]\n", encoding="utf-8")
    assert "begun: --lexicon;" in parse(*options)[2]
    assert parse(*options, "--redo")[0] == 0
    assert duckdb.sql(objects).fetchall() == [("собаку",)]
    (tmp_path / "rules/features.yaml").unlink()
    assert "begun: --rules;" in parse(*options)[2]


def test_a_folder_of_other_things_is_left_alone(parse, run, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/notes").write_text("Кот спит.", encoding="utf-8")
    assert "holds other files" in parse("out/notes")[2]
    assert list(contents(tmp_path / "out")) == ["notes"]
    assert "corpus.json" in run("corpus", "export", "out")[2]
    (tmp_path / "out/corpus.json").write_text('{"format": "syntautom corpus", "version": 2}')
    assert "version 2 is unknown" in run("corpus", "export", "out")[2]


def test_input_without_a_sentence_gives_an_empty_corpus(parse, run, tmp_path):
    (tmp_path / "a").write_text(" \n\n")
    assert parse("a", "--input", "lines")[0] == 0
    assert run("corpus", "export", "out") == (0, "", "")
    assert "no sentences" in run("corpus", "sketch", "out", "кот")[2]


@settings(max_examples=2, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(
    st.lists(
        st.text(st.sampled_from("Кот спи.,\"'\\\t\n\r#1=\0\u0301\ud800😀"), max_size=40),
        min_size=40,
        max_size=60,
    )
)
def test_every_record_gives_the_parsers_own_words(parse, parser, tmp_path, texts):
    (tmp_path / "a.jsonl").write_text("\n".join(json.dumps({"text": text}) for text in ["Да.", *texts]))
    assert parse("a.jsonl", "--redo")[0] == 0
    assert sentences(tmp_path / "out", "line, start, stop, length")[1:] == [
        (line, sentence.words[0].start, sentence.words[-1].end, len(sentence.words))
        for line, text in enumerate(texts, 2)
        for sentence in parser.parse(text)
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ('[\n {"text": "Идёт снег."}\n]\n', "a JSON array"),
        ('{"text": "Идёт снег."}\r{"text": "Дует ветер."}\r', "end in CR alone"),
    ],
)
def test_json_that_is_not_json_lines_is_named(cli, tmp_path, content, cause):
    (tmp_path / "texts.json").write_bytes(content.encode())
    assert cause in cli("corpus", "parse", tmp_path / "texts.json", "-o", tmp_path / "out").stderr
