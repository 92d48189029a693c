"""Drawing valence lists from treebanks."""

from pathlib import Path

import pytest

from syntautom.cli import main
from syntautom.errors import SyntautomError
from syntautom.training.valences.learning import build
from syntautom.valence.lists import COUNTS, LABELLED, LEARNED, Valences

# A word is form/lemma/part of speech/features/head/relation.
HE = "он/он/PRON/Case=Nom/2/nsubj"
FRIEND = "другу/друг/NOUN/Case=Dat/2/iobj"


def verb(form: str, lemma: str) -> str:
    return f"{form}/{lemma}/VERB/VerbForm=Fin/0/root"


def write_treebank(path: Path, sentences: list[str], silver: bool = False) -> Path:
    lines = []
    for sentence in sentences:
        lines += ["# confidence = 0.90"] * silver
        for number, word in enumerate(sentence.split(), 1):
            form, lemma, upos, features, head, relation = word.split("/")
            lines.append("\t".join((str(number), form, lemma, upos, "_", features, head, relation, "_", "_")))
        lines.append("")
    path.write_text("\n".join(lines) + "\n", "utf-8")
    return path


def learn(folder: Path, sentences: list[str], silver: bool = False, labelled: str = "") -> Valences:
    (folder / LABELLED).write_text(f"version: 1\n{labelled}", "utf-8")
    build([write_treebank(folder / "trees.conllu", sentences, silver)], folder)
    return Valences(directory=folder)


@pytest.mark.parametrize(
    ("lemma", "sentence", "expected"),
    [
        ("махать", f"{HE} {verb('махал', 'махать')} {FRIEND}", "subj dat"),
        ("бояться", f"{HE} {verb('боится', 'бояться')} грозы/гроза/NOUN/Case=Gen/2/obl", "subj gen"),
        ("лениться", f"{HE} {verb('ленится', 'лениться')} петь/петь/VERB/VerbForm=Inf/2/xcomp", "subj inf"),
        (
            "мешать",
            f"{HE} {verb('мешал', 'мешать')} {FRIEND} петь/петь/VERB/VerbForm=Inf/2/xcomp",
            "subj acc dat, subj dat inf:other",
        ),
        (
            "надеяться",
            f"{HE} {verb('надеется', 'надеяться')} что/что/SCONJ/_/4/mark успеет/успеть/VERB/_/2/ccomp",
            "subj chto, subj wh",
        ),
        # What the rules of the grammar explain, or the dictionary denies, is no slot.
        ("спать", f"{HE} {verb('спит', 'спать')} неделю/неделя/NOUN/Case=Acc/2/obl", "subj"),
        ("спать", f"{HE} {verb('спит', 'спать')} дома/дом/NOUN/Case=Dat/2/iobj", "subj"),
        ("плыть", f"{HE} {verb('плыл', 'плыть')} к/к/ADP/_/4/case дому/дом/NOUN/Case=Dat/2/obl", "subj"),
        ("мыть", f"{HE} {verb('моет', 'мыть')} {FRIEND} руку/рука/NOUN/Case=Acc/2/obj", "subj acc"),
        (
            "мыть",
            f"не/не/PART/_/2/advmod {verb('моет', 'мыть')} посуды/посуда/NOUN/Case=Gen/2/obj",
            "subj acc",
        ),
    ],
)
def test_what_a_sentence_teaches(tmp_path: Path, lemma: str, sentence: str, expected: str) -> None:
    entry = learn(tmp_path, [sentence, f"{HE} {verb('бежит', 'бежать')}"]).lookup(lemma, "verb")
    assert (", ".join(entry.frame.written()), entry.source) == (expected, "corpus")


def test_a_stray_link_of_a_frequent_verb_is_noise(tmp_path: Path) -> None:
    sleeps = f"{HE} {verb('спит', 'спать')}"
    valences = learn(tmp_path, [sleeps] * 200 + [f"{sleeps} {FRIEND}"], silver=True)
    assert valences.lookup("спать", "verb").frame.written() == ["subj"]
    assert "спать verb: uses 201, subj 201, dat 1\n" in (tmp_path / COUNTS).read_text("utf-8")


def test_a_noun_learns_its_dative(tmp_path: Path) -> None:
    valences = learn(tmp_path, [f"вот/вот/PART/_/2/advmod ода/ода/NOUN/Case=Nom/0/root {FRIEND}"])
    assert valences.lookup("ода", "noun").frame.written() == ["subj dat"]


def test_related_verbs_inherit_and_the_labelled_list_is_only_read(tmp_path: Path) -> None:
    labelled = "грубить verb: subj dat | model-labelled\n"
    valences = learn(tmp_path, [f"{HE} {verb('подмигнул', 'подмигнуть')} {FRIEND}"], labelled=labelled)
    entry = valences.lookup("подмигивать", "verb")
    assert (entry.frame.written(), entry.source) == (["subj dat"], "related verb подмигнуть")
    assert valences.lookup("нагрубить", "verb").source == "default"  # a prefix may change the government
    assert (tmp_path / LABELLED).read_text("utf-8") == f"version: 1\n{labelled}"


def test_prepositions_are_drawn_where_they_are_frequent(tmp_path: Path) -> None:
    def sentence(head: str, noun: str, preposition: str) -> str:
        group = f"{preposition}/{preposition}/ADP/_/3/case {noun}е/{noun}/NOUN/Case=Loc/1/nmod"
        return f"{head}/{head}/NOUN/Case=Nom/0/root {group}"

    nouns = ["дом", "сад", "друг", "мир"]
    sentences = [sentence("легенда", noun, "об") for noun in nouns] + [sentence("стол", "дом", "в")] * 5
    sentences += [f"{HE} стол/стол/NOUN/Case=Nom/0/root {n}/{n}/NUM/_/2/nummod" for n in range(60)]
    valences = learn(tmp_path, [f"{HE} {verb('махал', 'махать')} {FRIEND}", *sentences])
    assert [str(group) for group in valences.lookup("легенда", "noun").prepositions] == ["о+loc"]
    assert not valences.lookup("стол", "noun").prepositions


def test_the_order_of_sentences_does_not_matter(tmp_path: Path) -> None:
    sentences = [f"{HE} {verb('махал', 'махать')} {FRIEND}", f"{HE} {verb('помахал', 'помахать')}"]
    learn(tmp_path, sentences)
    first = [(tmp_path / name).read_bytes() for name in (LEARNED, COUNTS)]
    learn(tmp_path, sentences[::-1])
    assert [(tmp_path / name).read_bytes() for name in (LEARNED, COUNTS)] == first


def test_a_treebank_without_links_writes_nothing(tmp_path: Path) -> None:
    with pytest.raises(SyntautomError, match="no links"):
        build([write_treebank(tmp_path / "trees.conllu", ["ах/ах/INTJ/_/0/root"])], tmp_path / "lists")
    assert not (tmp_path / "lists").exists()


def test_coverage_before_and_after_learning(tmp_path: Path, capsys: pytest.CaptureFixture[str]) -> None:
    trees = str(write_treebank(tmp_path / "trees.conllu", [f"{HE} {verb('спит', 'спать')} {FRIEND}"]))
    assert main(["valence", "coverage", trees]) == 0
    assert capsys.readouterr().out.endswith("50.00%\nmissing: спать (verb) dat, 1\n")
    (tmp_path / LABELLED).write_text("version: 1\n")
    assert main(["valence", "learn", trees, "-o", str(tmp_path)]) == 0
    assert main(["valence", "coverage", trees, "--lists", str(tmp_path)]) == 0
    assert capsys.readouterr().out.endswith(" 0.00%\n")
