"""What users stored with release fa45389 opens whole. A failure here is mended in the package."""

import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

import syntautom

NAMES = {
    kind: names.split()
    for kind, names in yaml.safe_load((Path(__file__).parent / "stored/names.yaml").read_bytes()).items()
}


def test_a_lexicon(run):
    assert run("valence check lexicon.yaml") == "no problems found\n"
    assert "subj dat inf:other" in run("valence show вещать --lexicon lexicon.yaml")
    parser = syntautom.Parser(lexicons="lexicon.yaml")
    assert parser.parse_sentence("Маяк горит кораблям.").word(3).relation == "dat"
    assert parser.parse_sentence("Мы помогли зумерам.").word(3).lemma == "зумер"
    assert parser.parse_sentence("Он приехал по линии министерства.").word(4).relation == "part"
    assert len(parser.parse("Он работал в зверосовх. Северный много лет.")) == 1


def test_a_sheet(run):
    assert "rows read: 4; entries changed: 4" in run("valence import sheet.csv --lexicon new.yaml")
    for word in ("гореть", "вещать", "светать", "знать --class noun"):
        new, old = (run(f"valence show {word} --lexicon {name}.yaml") for name in ("new", "lexicon"))
        assert new.partition("source")[0] == old.partition("source")[0]


def test_valence_lists(run):
    assert "\nall " in run("valence coverage corpus.conllu --lists valences")


def test_a_rule_folder(stored):
    parser = syntautom.Parser(lexicons="lexicon.yaml", rules="rules")
    assert parser.parse_sentence("Ты мне не кашляй!").word(2).relation == "ethic"
    subject, verb, name = parser.parse_sentence("Зумеры любят C++").words
    assert (subject.relation, name.form) == ("slang_subj", "C++")
    assert verb.features["Subcat"] == "Tran" and "tran" in verb.attributes


def load_rules(folder, **sections):
    (folder / "own").mkdir()
    (folder / "own/rules.yaml").write_text(yaml.safe_dump(sections), "utf-8")
    assert syntautom.Parser(rules=folder / "own").parse_sentence("Кот спит.").word(1).head == 2


def test_every_link_can_be_a_model(tmp_path):
    in_units = {"initials": "names", "listed_phrase": "fixed"}
    links = {f"own_{name}": {"like": name, "weight": -30} for name in NAMES["links"]}
    for name, group in in_units.items():
        links[f"own_{name}"]["in"] = group
    # A link that a state names itself has no group, so its copy needs a state too.
    steps = [{"link": [f"own_{name}" for name in ("root", "split", "loose_mark")]}, "return"]
    load_rules(tmp_path, links=links, functions={"own": {"head": "INTJ", "right": {"start": steps}}})


def test_every_other_name_can_be_asked_for(tmp_path):
    plain = {"in": "clause", "ud": "dep", "weight": -30}
    links = {f"in_{name}": plain | {"in": name} for name in NAMES["groups"]}
    links |= {f"with_{name}": plain | {"with": name, "head_with": f"-{name}"} for name in NAMES["marks"]}
    links |= {f"call_{name}": plain | {"call": name} for name in NAMES["functions"]}
    links["any"] = plain | {"dependent": NAMES["conditions"] + NAMES["properties"]}
    steps = [{"link": NAMES["links"] + NAMES["groups"]}, "return"]
    resumed = [state.split(".") for state in NAMES["states"] if ".left." in state]
    shallow = {name: {} for name, _, _ in resumed}
    for name, _, state in resumed:
        shallow[name][f"to_{state}"] = [{"return": state}]
    own = {"head": "INTJ", "scope": NAMES["marks"], "left": {"start": steps}}
    load_rules(tmp_path, links=links, functions={"own": own}, shallow=shallow)


def test_a_grammar_that_filled_the_released_limits(tmp_path):
    marks = {f"own{number}": {} for number in range(32 - len(NAMES["marks"]))}
    link = {"in": "clause", "ud": "dep", "dependent": "INTJ", "sets": list(marks)}
    links = {f"own{number}": link for number in range(255 - len(NAMES["links"]))}
    states = {f"own{number}": ["return"] for number in range(254 - len(NAMES["states"]))}
    own = {"head": "INTJ", "scope": list(marks), "left": states}
    load_rules(tmp_path, marks=marks, links=json.loads(json.dumps(links)), functions={"own": own})


def test_frequencies(stored):
    shipped, own = (syntautom.Parser(frequencies=file) for file in (None, "text.frequencies"))
    first, second = (parser.parse_sentence("Соседи оказывают нам помощь.") for parser in (shipped, own))
    assert first.words == second.words and first.weight != second.weight


def test_weights(weights):
    own, shipped = (syntautom.Parser(weights=file).parse_sentence("Кот спит.") for file in (weights, None))
    assert [word.ud_head for word in own.words].count(0) == 1
    assert own.weight < shipped.weight - 1


def test_a_corpus(run, stored):
    pytest.importorskip("duckdb")
    assert run("corpus export corpus") == (stored / "corpus.conllu").read_text("utf-8")
    assert "помощь" in run("corpus sketch corpus оказывать")
    assert "оказывать (VERB)" in run("corpus similar corpus оказывать --min-frequency 1")
    assert "оказывать помощь" in run("corpus phrases corpus")
    assert "text.txt:1" in run("corpus find corpus --head оказывать --relation acc")
    run("corpus frequencies corpus -o again.frequencies")
    assert (stored / "again.frequencies").read_bytes().startswith(b"syntautom weights ")


def test_a_new_corpus_has_the_released_columns(run, stored):
    parquet = pytest.importorskip("pyarrow.parquet")
    run("corpus parse text.txt -o new --jobs 1")
    for table in ("tokens", "sentences", "links.parquet", "lemmas.parquet"):
        old, new = (parquet.read_table(stored / folder / table).schema for folder in ("corpus", "new"))
        assert set(zip(old.names, old.types, strict=True)) <= set(zip(new.names, new.types, strict=True))
    old, new = (json.loads((stored / folder / "corpus.json").read_bytes()) for folder in ("corpus", "new"))
    assert shape(old) <= shape(new)


def shape(value, path=""):
    """Every key's path, with the type of its value. Features and slots differ with the parse."""
    if isinstance(value, list):
        return {each for item in value for each in shape(item, path + "[]")}
    if isinstance(value, dict) and not path.endswith(("features", "slots")):
        return {each for key, item in value.items() for each in shape(item, f"{path}.{key}")}
    return {(path, type(value).__name__)}


def test_json_lines(run, stored):
    printed = (stored / "text.jsonl").read_text("utf-8"), run("parse text.txt --format jsonl")
    old, new = ([json.loads(line) for line in text.splitlines()] for text in printed)
    assert shape(old) <= shape(new)
    assert {sentence["version"] for sentence in new} == {1}
    assert old[1]["groups"] == new[1]["groups"]
    for key in old[1]["words"][0].keys() - {"features", "xpos"}:
        assert [word[key] for word in old[1]["words"]] == [word[key] for word in new[1]["words"]]


def test_hybrid_xml(run, stored):
    old = ElementTree.parse(stored / "text.hybrid.xml").getroot()
    new = ElementTree.fromstring(run("parse text.txt --format hybrid").encode())
    old_names, new_names = (
        {(each.tag, key) for each in root.iter() for key in each.attrib} for root in (old, new)
    )
    assert old_names <= new_names
    assert (new.tag, new.attrib) == (old.tag, old.attrib)
    for before, after in zip(old[1].iter(), new[1].iter(), strict=True):
        assert before.tag == after.tag and before.attrib.items() <= after.attrib.items()
