"""A program written against release a7952ab, with every name and argument that its manual added.

It must keep running as it stands. It takes the folder of stored files.
"""

import dataclasses
import pickle
import sys
from importlib.util import find_spec
from pathlib import Path

from syntautom import Parser, Span, read_conllu

STORED = Path(sys.argv[1])


def parsers():
    strict = Parser(strict=True, terms=["старый замок"], weights=None)
    cut = strict.parse_sentence("Дед чинил новый лодку.")
    assert not cut.complete and not any(word.slip for word in cut.words)
    [term] = pickle.loads(pickle.dumps(strict.parse_sentence("Мы шли к старому замку."))).terms
    assert isinstance(term, Span) and (term.kind, term.text) == ("старый замок", "старому замку")
    assert [len(found) for found in strict.stream(["Кот спит. Пёс лает.", ""], batch=200)] == [2, 0]


def sentences(parser):
    wrong = parser.parse_sentence("Дед чинил новый лодку.")
    assert wrong.complete and not wrong.grammatical and wrong.word(3).slip == "agreement"
    sentence = parser.parse_sentence("Брат купил чайник и заговорил о старом доме.")
    assert sentence.grammatical and sentence.word(1).slip is None
    assert {name: word.id for name, word in sentence.word(5).frame.items()} == {"subj": 1, "о+loc": 8}
    house = sentence.word(8)
    assert [word.id for word in house.subtree] == [word.id for word in house.ud_subtree] == [6, 7, 8]
    assert [word.id for word in house.ancestors] == [word.id for word in house.ud_ancestors] == [5, 2]
    assert sentence.to_conllu().splitlines()[1].startswith("1\tБрат\tбрат\tNOUN\t")
    assert "5:nsubj" in sentence.to_conllu(enhanced=True)
    assert sentence.to_dict()["words"][2]["lemma"] == "чайник"


def words(parser):
    one, other = (parser.parse_sentence("Кот спит.").word(1) for _ in range(2))
    assert one == other and len({one, other}) == 1 and "form='Кот'" in repr(one)
    assert dataclasses.replace(one, lemma="кошка").lemma == "кошка" and one.lemma == "кот"
    assert [field.name for field in dataclasses.fields(one)][:3] == ["id", "form", "lemma"]
    try:
        one.head = 0
    except AttributeError:
        return
    raise AssertionError("a word was changed")


def forms(parser):
    assert parser.generate("писать", {"Tense": "Pres", "Person": "3", "Number": "Plur"}) == "пишут"
    assert parser.generate(lemma="печь", features={"Case": "Ins"}, pos="NOUN") == "печью"
    sentence = parser.parse_sentence("Он видит лес.")
    assert sentence.word(1).inflect("dat", after="к") == "Нему"
    assert sentence.groups[-1].inflect(case="loc", after="в") == "лесу"


def treebanks(parser):
    first, *_ = read_conllu(path=STORED / "corpus.conllu", parser=parser, encoding="utf-8")
    assert [(word.lemma, word.ud_head) for word in first.words][:2] == [("врач", 2), ("оказывать", 0)]
    assert first.to_conllu() in (STORED / "corpus.conllu").read_text("utf-8")


def corpora(parser):
    from syntautom.corpus import open_corpus

    with (
        open_corpus(STORED / "corpus", where="year>=2010", dedupe=True, parser=parser) as new,
        open_corpus(folder=STORED / "corpus", where=["author=Котов"]) as other,
    ):
        few = {"min_frequency": 1, "limit": 5}
        objects = new.query('pattern { V [lemma="оказывать"]; V -[obj]-> O }', count="O.lemma")
        assert {row["O.lemma"] for row in objects} == {"помощь", "поддержка"}
        assert "помощь" in objects.to_text() and "помощь" in objects.to_html() and objects.to_csv()
        assert len(new.query(pattern="pattern { V [upos=VERB] }", sort="left", sample=2, seed=3)) == 2
        assert new.query("pattern { V [upos=VERB] }", by="author", limit=9)
        assert new.sketch("оказывать", pos="VERB", by="year", **few)[0]["collocate"]
        assert new.government("оказывать", pos="VERB", by=None, missing=False, **few)
        assert new.versus("чинить", "красить", pos="VERB", **few)
        assert new.similar("чинить", pos="VERB", **few)[0]["lemma"] == "красить"
        assert new.phrases(by=None, **few) and new.candidates(["старой крышей"], rejected=False)
        assert new.find(head="оказывать", relation="acc", dependent="помощь", preposition=None, case="acc")
        lists = new.clusters(pos="VERB", **few), new.terms(other, **few), new.compare(against=other, limit=3)
        assert all(isinstance(answer, list) for answer in lists)


shipped = Parser()
parsers()
for part in (sentences, words, forms, treebanks, *[corpora] * bool(find_spec("duckdb"))):
    part(shipped)
