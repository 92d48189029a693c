"""What users stored with release a7952ab opens whole. A failure here is mended in the package."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

import syntautom

NAMES = {
    kind: names.split()
    for kind, names in yaml.safe_load((Path(__file__).parent / "stored/names.yaml").read_bytes()).items()
}


def test_a_lexicon_of_lines(run):
    assert run("valence check lexicon.yaml") == "no problems found\n"
    parser = syntautom.Parser(lexicons="lexicon.yaml")
    assert parser.parse_sentence("Он читает книгу в саду.").word(5).head == 3
    assert parser.parse_sentence("Мать любит дочь.").word(1).relation == "acc"
    assert parser.parse_sentence("Мы видели белок.").word(3).lemma == "белка"
    assert parser.parse_sentence("Стекло по стене.").word(1).pos == "NOUN"
    found = parser.parse_sentence("Он писал о чёрных дырах и о правах человека.").terms
    assert [span.text for span in found] == ["чёрных дырах", "правах человека"]


def test_a_rule_folder(stored):
    parser = syntautom.Parser(rules="rules")
    adverb = parser.parse_sentence("Он ужасно поёт.").word(2)
    assert (adverb.slip, adverb.features["Style"]) == ("style", "Rare")
    assert parser.parse_sentence("Токарь пришла.").grammatical


def load_rules(folder, **sections):
    (folder / "own.yaml").write_text(yaml.safe_dump(json.loads(json.dumps(sections))), "utf-8")
    assert syntautom.Parser(rules=folder / "own.yaml").parse_sentence("Кот спит.").word(1).head == 2


@pytest.mark.parametrize("half", range(2))
def test_every_link_can_be_a_model(tmp_path, half):
    # A link that a state or a unit names itself has no group, so its copy needs a state too.
    links = {f"own_{name}": {"like": name, "weight": -30} for name in NAMES["links"][half::2]}
    ungrouped = ("root", "split", "loose_mark", "initials", "next_hashtag", "listed_phrase")
    steps = [{"link": [f"own_{name}" for name in ungrouped if f"own_{name}" in links]}, "return"]
    load_rules(tmp_path, links=links, functions={"own": {"head": "INTJ", "right": {"start": steps}}})


def test_every_other_name_can_be_asked_for(tmp_path):
    plain = {"in": "clause", "ud": "dep", "weight": -30}
    links = {f"in_{name}": plain | {"in": name} for name in NAMES["groups"]}
    links |= {f"with_{name}": plain | {"with": name, "head_with": f"-{name}"} for name in NAMES["marks"]}
    links |= {f"call_{name}": plain | {"call": name} for name in NAMES["functions"]}
    links |= {f"slip_{name}": plain | {"slip": name} for name in NAMES["slips"]}
    links["any"] = plain | {"dependent": NAMES["conditions"] + NAMES["properties"] + NAMES["classes"]}
    steps = [{"link": NAMES["links"] + NAMES["groups"]}, "return"]
    resumed = [state.split(".") for state in NAMES["states"] if ".left." in state]
    shallow = {name: {} for name, _, _ in resumed}
    for name, _, state in resumed:
        shallow[name][f"to_{state}"] = [{"return": state}]
    own = {"head": "INTJ", "scope": NAMES["marks"], "left": {"start": steps}}
    load_rules(tmp_path, links=links, functions={"own": own}, shallow=shallow)


def test_a_grammar_that_filled_the_released_limits(tmp_path):
    marks = {f"own{number}": {} for number in range(56 - len(NAMES["marks"]))}
    link = {"in": "clause", "ud": "dep", "dependent": "INTJ", "sets": list(marks)}
    links = {f"own{number}": link for number in range(511 - len(NAMES["links"]))}
    states = {f"own{number}": ["return"] for number in range(510 - len(NAMES["states"]))}
    slips = {f"own{number}": "A fault." for number in range(60 - len(NAMES["slips"]))}
    own = {"head": "INTJ", "scope": list(marks), "left": states}
    load_rules(tmp_path, marks=marks, slips=slips, links=links, functions={"own": own})


def test_weights(stored):
    """This network has learned a few sentences, so it finds their tree only if it gets the same inputs."""
    text = "Наш мальчик купил новую лодку у реки."
    own, shipped = (syntautom.Parser(weights=file).parse_sentence(text) for file in ("small.weights", None))
    assert [word.head for word in own.words] == [2, 3, 0, 5, 3, 7, 3, 0] and own.weight != shipped.weight


def test_a_teacher(run, teacher):
    run(f"label text.txt --teacher {teacher} -o silver.conllu")
    assert Path("silver.conllu").read_text("utf-8").count("\troot\t") == 6


def test_a_recipe(run, teacher):
    run(f"rebuild recipe.yaml -o made --teacher {teacher} --start small.weights --only weights")
    assert syntautom.Parser(weights="made/weights.bin").parse_sentence("Он чинил лодку.").word(3).head == 2


def test_a_homonym_table(stored):
    """It takes the place of the shipped one, in a copy of the installation."""
    package = Path(syntautom.__file__).parent
    shutil.copytree(package, "syntautom", ignore=shutil.ignore_patterns("*.c"))
    for name in () if (package / "data").is_dir() else ("rules", "lexicon"):
        shutil.copytree(package.parent / name, Path("syntautom/data", name))
    shutil.copy("homonyms.txt", "syntautom/data/lexicon/homonyms/learned.txt")
    command = [sys.executable, "-m", "syntautom", "parse", "--text", "Сыр богат белками. Он доволен белками."]
    rows = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stdout.splitlines()
    assert [row.split("\t")[2] for row in rows if "белками" in row] == ["белка", "белок"]


def test_a_saved_spacy_pipeline(stored):
    spacy = pytest.importorskip("spacy")
    pytest.importorskip("syntautom.spacy_component")
    (stored / "lexicon.yaml").unlink()
    shutil.rmtree(stored / "rules")
    doc = spacy.load(stored / "spacy", exclude=["tokenizer", "vocab"])("Он ужасно читает книгу в саду.")
    assert (doc[5].head.i, doc[1].morph.get("Style")) == (3, ["Rare"])
    assert [span.text for span in doc.noun_chunks][1] == "книгу"


def test_a_corpus_with_metadata(run, stored):
    pytest.importorskip("duckdb")
    assert run("corpus export corpus") == (stored / "corpus.conllu").read_text("utf-8")
    assert "Лисина" in run("corpus sketch corpus оказывать --by author --min-frequency 1")
    assert "поддержка" not in run("corpus sketch corpus оказывать --where year<2010 --min-frequency 1")


def test_a_new_corpus_has_the_released_columns(run, stored):
    parquet = pytest.importorskip("pyarrow.parquet")
    run("corpus parse records.jsonl -o new --jobs 1")
    for table in ("tokens", "sentences", "links.parquet", "lemmas.parquet"):
        old, new = (parquet.read_table(stored / folder / table).schema for folder in ("corpus", "new"))
        assert set(zip(old.names, old.types, strict=True)) <= set(zip(new.names, new.types, strict=True))


def test_json_lines(run, stored):
    printed = (stored / "text.jsonl").read_text("utf-8"), run("parse text.txt --format jsonl")
    old, new = ([json.loads(line) for line in text.splitlines()] for text in printed)
    assert old[3].keys() <= new[3].keys() and new[3]["grammatical"] is False
    for before, after in zip(old[3]["words"], new[3]["words"], strict=True):
        assert before.keys() <= after.keys() and (before["slip"], before["head"]) == (
            after["slip"],
            after["head"],
        )


@pytest.mark.parametrize(
    ("option", "file"), [("--format cg3", "text.cg3"), ("--enhanced", "enhanced.conllu")]
)
def test_the_first_sentence_is_printed_as_it_was(run, stored, option, file):
    old, new = (stored / file).read_text("utf-8"), run(f"parse text.txt {option}")
    for before, after in zip(old.splitlines()[:7], new.splitlines()[:7], strict=True):
        assert set(before.replace("|", " ").split()) <= set(after.replace("|", " ").split())
