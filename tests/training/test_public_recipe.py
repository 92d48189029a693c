"""Sources that are URLs and folders. A server on loopback stands in for every host, with trees of our own."""

import hashlib
import re
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import yaml

import syntautom
from syntautom.base.resources import LEXICON


@pytest.fixture
def server(treebank, monkeypatch):
    """It serves `files` by their endings, and lists in `asked` what it was asked for."""
    pytest.importorskip("pooch", reason="needs the extra `recipe`")
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            own.asked.append(self.path)
            body = own.files.get(self.path.rpartition(".")[2], b"")
            self.send_response(200 if body else 404)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body)

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as own:
        own.asked, own.files = [], {"conllu": treebank.read_bytes()}
        own.url = f"http://127.0.0.1:{own.server_port}"
        threading.Thread(target=own.serve_forever, args=(0.02,), daemon=True).start()
        yield own
        own.shutdown()


def rebuild(cli, folder, *sources):
    (folder / "recipe.yaml").write_text(yaml.safe_dump({"version": 1, "sources": list(sources)}), "utf-8")
    return cli("rebuild", "recipe.yaml", "-o", "made", "--only", "valences", cwd=folder)


def test_a_url_is_fetched_once_and_again_only_if_its_copy_is_damaged(cli, server, tmp_path):
    checksum = hashlib.sha256(server.files["conllu"]).hexdigest()
    sources = {"treebank": f"{server.url}/a.conllu", "sha256": checksum}, {"silver": f"{server.url}/b.conllu"}
    for _ in range(2):
        assert rebuild(cli, tmp_path, *sources).returncode == 0
    assert server.asked == ["/a.conllu", "/b.conllu"]
    assert "чинить" in (tmp_path / "made" / "valences" / "learned.txt").read_text("utf-8")
    next(tmp_path.glob("rebuild.work/*-a.conllu")).write_bytes(b"cut short")
    assert rebuild(cli, tmp_path, *sources).returncode == 0 and server.asked[2:] == ["/a.conllu"]


@pytest.mark.parametrize(
    ("name", "more", "cause"), [("lost.txt", {}, "404"), ("a.conllu", {"sha256": "f" * 64}, "does not match")]
)
def test_a_failed_fetch_names_the_line_and_keeps_nothing(cli, server, tmp_path, name, more, cause):
    done = rebuild(cli, tmp_path, {"treebank": f"{server.url}/{name}", **more})
    assert done.returncode == 1 and "Traceback" not in done.stderr
    assert f"recipe.yaml:2: cannot fetch {server.url}/{name}" in done.stderr and cause in done.stderr
    assert not list(tmp_path.glob("rebuild.work/*"))


def test_the_public_recipe_gives_a_parser(cli, server, encoder, word_vectors, tmp_path):
    server.files["tar"] = word_vectors.read_bytes()
    text = (LEXICON / "public-recipe.yaml").read_text("utf-8")
    recipe = yaml.safe_load(re.sub(r"https://[^/]+", server.url, text))
    recipe["sources"][0]["sha256"] = hashlib.sha256(server.files["tar"]).hexdigest()
    recipe["teacher"] |= {"encoder": str(encoder), "tuned": 1, "passes": 1}
    recipe["network"] = {"embedding": 32, "hidden": 32, "layers": 2, "link": 32, "label": 32}
    recipe["smaller"] |= {"hidden": 16, "layers": 2, "link": 16}
    recipe["hard_cases"] |= {"swapped": 5, "broken": 5, "gapped": 5, "listed": 5, "examples": 0}
    for stage in ("first", "second", "smaller"):
        recipe[stage] |= {"passes": 20 if stage == "first" else 2, "epochs": 0}
    (tmp_path / "recipe.yaml").write_text(yaml.safe_dump(recipe), "utf-8")
    (tmp_path / "text" / "deeper").mkdir(parents=True)
    (tmp_path / "text" / "one.txt").write_text("Мальчик чинил книгу у реки.", "utf-8")
    (tmp_path / "text" / "deeper" / "two.txt").write_text("Он купил лодку. Дед ушёл.", "utf-8")
    (tmp_path / "text" / ".hidden").write_bytes(b"\0\1")

    done = cli("rebuild", "recipe.yaml", "-o", "made", cwd=tmp_path)
    assert done.returncode == 0 and "3 different sentences" in done.stderr, done.stderr
    assert len(server.asked) == len(set(server.asked)) == len(recipe["sources"]) - 1
    weights = tmp_path / "made" / "weights.bin"
    assert weights.read_bytes().startswith(b"syntautom weights 3\n")
    (sentence,) = syntautom.Parser(weights=weights).parse("Наш мальчик купил новую лодку.")
    assert [word.head for word in sentence.words] == [2, 3, 0, 5, 3, 0]
