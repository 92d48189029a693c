"""A program written against release fa45389, with every name and argument that its manual shows.

It must keep running as it stands. It takes the folder of stored files, and a weight file.
"""

import pickle
import sys
import warnings
from pathlib import Path

import syntautom
from syntautom import (
    Constraint,
    ConstraintError,
    Coordination,
    DataError,
    FixReading,
    ForbidLink,
    Group,
    InflectionError,
    InputError,
    Parser,
    RequireLink,
    Sentence,
    Span,
    SyntautomError,
    SyntautomWarning,
    Unit,
    Word,
)
from syntautom.errors import SyntautomError as BaseError
from syntautom.lexicons import load_overlays
from syntautom.reading import conllu, sources
from syntautom.reading.files import read_chunks
from syntautom.segmenter.segmenter import Segmenter
from syntautom.valence.lists import SLOTS, Valences

STORED, WEIGHTS = Path(sys.argv[1]), sys.argv[2]


def raised(kind, function, *arguments, **options):
    try:
        function(*arguments, **options)
    except kind as error:
        return error
    raise AssertionError(f"expected {kind.__name__}")


def parsers():
    Parser(lexicons=STORED / "lexicon.yaml", rules=str(STORED / "rules"), weights=WEIGHTS)
    own = Parser(
        lexicons=[STORED / "lexicon.yaml"],
        rules=[STORED / "rules"],
        weights=None,
        frequencies=STORED / "text.frequencies",
        split_cost=10,
        typos=True,
        exhaustive=True,
    )
    assert pickle.loads(pickle.dumps(own)).parse(text="Пришли зумеры.")[0].word(2).lemma == "зумер"
    assert [len(found) for found in own.stream(texts=["Кот спит. Пёс лает.", ""])] == [2, 0]
    assert own.parse_sentence(sentence=["Кот", "спит"], constraints=()).word(id=2).start == 4
    first, second = own.nbest(text="Мать любит дочь.", n=2, constraints=())
    assert first.weight >= second.weight


def sentences(parser):
    [sentence] = parser.parse("Сестра хочет купить новый дом.")
    assert isinstance(sentence, Sentence) and sentence.complete
    assert sentence.text == "Сестра хочет купить новый дом."
    assert sentence._repr_svg_().startswith("<svg") and "<svg" in sentence._repr_html_()
    word = pickle.loads(pickle.dumps(sentence)).words[4]
    assert isinstance(word, Word)
    assert (word.id, word.form, word.lemma, word.start, word.end) == (5, "дом", "дом", 26, 29)
    assert (word.head, word.relation, word.ud_head, word.ud_relation) == (3, "acc", 3, "obj")
    assert (word.pos, word.features["Case"], word.tag[0]) == ("NOUN", "Acc", "N")
    assert word.attributes[:2] == ("nn", "sg")
    assert [child.id for child in word.children] == [child.id for child in word.ud_children] == [4]
    assert {slot: filler.id for slot, filler in sentence.word(3).slots.items()} == {"subj": 1, "acc": 5}
    assert 0.5 < word.confidence <= 1 and 0.5 < word.ud_confidence <= 1
    assert sentence.word(4).inflect(case="dat", number="sg", gender="fem") == "новой"
    raised(IndexError, sentence.word, 0)

    clause, stop = sentence.fragments
    assert isinstance(clause, Span) and (clause.kind, stop.kind) == ("fin", "misc")
    group = sentence.groups[-1]
    assert isinstance(group, Group) and (group.kind, group.head.id, len(group.words)) == ("noun", 5, 2)
    assert (group.text, group.start, group.end) == ("новый дом", 20, 29)
    assert group.inflect(case="dat", number="pl") == group.inflect("dat", "pl") == "новым домам"
    [pair] = parser.parse_sentence("Брат и сестра спят.").coordinations
    assert isinstance(pair, Coordination)
    assert [each.id for each in (*pair.members, *pair.conjunctions)] == [1, 3, 2]


def constraints(parser):
    demands = [
        FixReading(word=1, lemma="мать", pos="NOUN", features={"Case": "Acc"}),
        RequireLink(word=3, head=2, relation="nsubj", scheme="ud"),
        ForbidLink(word=1, head=2, relation="subj", scheme="table"),
        Unit(first=1, last=3),
    ]
    assert all(isinstance(each, Constraint) for each in demands)
    assert parser.parse_sentence("Мать любит дочь.", constraints=demands).word(1).relation == "acc"
    assert parser.parse_sentence("Я видел человека с биноклем.", constraints=Unit(3, 5)).word(5).head == 3


def errors(parser):
    cycle = [RequireLink(1, 2), RequireLink(2, 1)]
    found = [
        raised(ConstraintError, parser.parse_sentence, "Кошка спит.", constraints=cycle),
        raised(InflectionError, parser.parse_sentence("Лежат ножницы.").word(2).inflect, number="sg"),
        raised(InputError, parser.nbest, "Кот спит.", 0),
        raised(DataError, Parser, lexicons=STORED / "rules" / "mine.yaml"),
    ]
    assert SyntautomError is BaseError and all(isinstance(error, SyntautomError) for error in found)
    assert found[-1].file.endswith("mine.yaml") and found[-1].line and found[-1].cause
    raised(TypeError, parser.parse, b"bytes")
    raised(TypeError, parser.stream, "one text")
    with warnings.catch_warnings(record=True) as caught:
        parser.parse("кот " * 300)
    assert caught[0].category is SyntautomWarning


def reading():
    segmenter, path = Segmenter(), str(STORED / "text.txt")
    blocks = list(sources.blocks(read_chunks(path), "text", segmenter, path))
    forms = [segment.forms for block in blocks for segment in sources.segments(block, "text", segmenter)]
    assert forms == [segment.forms for segment in segmenter.text(chunks=read_chunks(path))]
    pieces = segmenter.blocks(chunks=read_chunks(path))
    assert forms == [segment.forms for piece in pieces for segment in segmenter.block(block=piece)]
    segment = segmenter.line(text="Он ушёл, потому что устал.")
    assert (segment.starts[1], len(segment.units), list(segment.doubtful)) == (3, 1, [])
    assert (segment.units[0].first, segment.units[0].last, segment.units[0].kind) == (3, 4, "phrase")
    assert segmenter.tokens(forms=["Кот", "!"], spaces=[False, True]).starts == [0, 3]
    sentence = next(iter(conllu.read_conllu(str(STORED / "corpus.conllu"))))
    assert [row[conllu.LEMMA] for row in sentence.rows][:2] == ["врач", "оказывать"]


def valences():
    entry = Valences(load_overlays([STORED / "lexicon.yaml"])).lookup("гореть", "verb", transitive=False)
    assert SLOTS == ("subj", "acc", "dat", "gen", "ins", "chto", "wh", "inf")
    assert (entry.combinations, entry.added, entry.control) == ((0b10101,), 0b100, "same")
    assert (entry.source, Path(entry.file).name, entry.line) == ("user", "lexicon.yaml", 20)


shipped = syntautom.Parser()
for part in (parsers, reading, valences):
    part()
for part in (sentences, constraints, errors):
    part(shipped)
