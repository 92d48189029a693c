import conllu
import pytest
from hypothesis import given
from hypothesis import strategies as st
from test_formats import ODD, assert_valid, printed, records, seeded

COMMENTS = [
    *["# sent_id = 1", "# sent_id = 2", "#sent_id=a", "# sent_id = a-2", "# sent_id = a b"],
    *["# sent_id = a/b", "# sent_id", "# sent_id_old = 3", "# parallel_id = pud/n1", "# parallel_id = ?"],
    *["# text = снег", "# text = снег  снег", "# text =", "# newpar", "# newdoc", "# newdoc id = d"],
    *["# rank = 1", "# и\u0306 \ufffd\u2028", "#"],
]
FORMS = st.lists(st.sampled_from(["снег", "снег", " ", "5", *ODD]), min_size=1, max_size=3).map("".join)
TOKENS = st.tuples(FORMS.filter(lambda form: form.strip() and not {*form} & {*"\t\r\n"}), st.booleans())


def sentence(comments, tokens):
    rows = [
        "\t".join([str(number), form, *"_" * 7, "_" if space else "SpaceAfter=No"])
        for number, (form, space) in enumerate(tokens, 1)
    ]
    return "\n".join([*comments, *rows, "", ""])


CORPORA = st.lists(
    st.builds(
        sentence, st.lists(st.sampled_from(COMMENTS), max_size=4), st.lists(TOKENS, min_size=1, max_size=3)
    ),
    max_size=4,
).map("".join)


@seeded
@given(CORPORA, st.sampled_from([0, 0, 2]))
def test_any_corpus_comes_out_valid(corpus, nbest):
    assert_valid(printed(corpus, "conllu", "conllu", nbest))


def test_sound_comments_are_kept_as_they_are():
    comments = ["# newdoc id = d", "#sent_id=a", "# note", "# text = Идёт   снег"]
    output = printed(sentence(comments, [("Идёт", True), ("снег", True)]), "conllu", "conllu")
    assert output.split("\n1\t")[0].split("\n") == comments


def test_a_stale_text_is_set_aside():
    (read,) = conllu.parse(printed(sentence(["# text = дождь"], [("снег", True)]), "conllu", "conllu"))
    assert read.metadata == {"sent_id": "1", "original_text": "дождь", "text": "снег"}


def test_ids_are_unique_across_files(cli, tmp_path):
    file = tmp_path / "in.conllu"
    file.write_text("".join(sentence(own, [("снег", True)]) for own in (["# sent_id = 2"], [])), "utf-8")
    output = cli("parse", "--input", "conllu", "--format", "conllu", file, file).stdout
    assert [read.metadata["sent_id"] for read in conllu.parse(output)] == ["2", "2-2", "2-3", "4"]


@pytest.mark.parametrize(
    ("text", "tags"),
    [
        ("Она была на крыше новой школы.", "Pp3fsnn Vais-sfa-p Spsl Ncfsln Afpfsgf Ncfsgn Z"),
        ("Иван положил письмо на стол", "Npmsny Vmis-sma-e Ncnsan Spsa Ncmsan"),
        ("Мы не вернёмся через два дня", "Pp1-pnn Qs Vmif1p-m-e Spsa Mc--aln Ncmsgn"),
        ("Здесь построен мой дом", "Pd----r Vmps-smpse Ps-msna Ncmsnn"),
        ("Сирота сидел в лесу и пел громче", "Nccsny Vmis-sma-p Spsl Ncmslnl Ccs Vmis-sma-p Rc"),
    ],
)
def test_multext_tags(text, tags):
    found = [token["xpos"] for token in conllu.parse(printed(text, "conllu"))[0]]
    assert found == tags.split()
    assert [word["xpos"] for word in records(text)[0]["words"]] == found


def test_a_fixed_expression_is_valid_at_the_highest_level():
    output = printed("Он до сих пор живёт в деревне, потому что любит тишину.", "conllu")
    features = {token["form"]: token["feats"] for token in conllu.parse(output)[0]}
    assert features["потому"]["ExtPos"] == "SCONJ"
    assert_valid(output, level=5)
