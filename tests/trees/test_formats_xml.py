"""The hybrid tree, and SynTagRus markup in both directions."""

import json
import xml.etree.ElementTree as ET

import pytest
from test_formats import pipeline, printed, records

from syntautom.errors import InputError
from syntautom.reading import sources


def hybrid(text):
    return ET.fromstring(printed(text, "hybrid"))[0]


def outline(element):
    """The children, as `Tag:word`."""
    return [f"{child.tag}:{child.get('W', '')}".rstrip(":") for child in element]


def words(text):
    return list(ET.fromstring(printed(text, "syntagrus")).find("body/S"))


def links(text):
    found = words(text)
    names = {word.get("ID"): word.text or "*" for word in found}
    return " ".join(
        f"{word.text or '*'}/{names.get(word.get('DOM'), '')}/{word.get('LINK', '')}" for word in found
    )


def test_a_group_has_its_own_number():
    group = hybrid("Брат и сестра живут в деревне.").find("V/Coord/Group")
    assert outline(group) == ["V:Брат", "Sepr:и", "V:сестра"]
    assert group.attrib == {"GV": "Noun", "Number": "pl"}


def test_what_conjuncts_share_stands_outside_their_group():
    coordination = hybrid("Девочка пела, плясала и смеялась.").find("Coord")
    assert outline(coordination) == ["Group", "V:Девочка"]
    assert outline(coordination[0]) == ["V:пела", "Sepr:,", "V:плясала", "Sepr:и", "V:смеялась"]
    assert coordination[0].get("Number") == "sg"
    assert outline(hybrid("Он говорил с отцом и матерью.").find("V/V[@W='с']")) == ["Coord"]


def test_a_paired_conjunction_is_in_the_group():
    group = hybrid("Мы приглашали как друзей, так и соседей.").find(".//Group")
    assert outline(group) == ["Sepr:как", "V:друзей", "Sepr:,", "Sepr:так", "Sepr:и", "V:соседей"]


def test_a_subordinate_clause_holds_its_isolators():
    clause = hybrid("Если пойдёт дождь, мы останемся дома.").find("V/Subord")
    assert outline(clause) == ["Isol:Если", "V:пойдёт", "Isol:,"]


def test_one_comma_plays_two_roles():
    tree = hybrid("Он знал, что идёт дождь, но вышел без зонта.")
    assert sorted(each.tag for each in tree.iterfind(".//*[@ID='7']")) == ["Isol", "Sepr"]


@pytest.mark.parametrize("text", ["«Поезд ушёл», — сказал отец.", "Отец сказал: «Поезд ушёл»."])
def test_speech_is_a_nested_sentence(text):
    speech = hybrid(text).find("V[@W='сказал']/S")
    assert outline(speech) == ["Conn:«", "V:ушёл", "Conn:»"]
    assert speech.get("T") == "«Поезд ушёл»"


@pytest.mark.parametrize(
    "expected",
    [
        "Отец/купил/предик купил// сыну/купил/2-компл новый/велосипед/опред велосипед/купил/1-компл",
        "Кошка/спит/предик спит// на/спит/обст крыше/на/предл сарая/крыше/атриб",
        "Я/купил/предик купил// хлеб/купил/1-компл и/хлеб/сочин молоко/и/соч-союзн",
        "Он/жил/предик жил// в/жил/обст Москве/в/предл и/в/сочин во/и/соч-союзн Владимире/во/предл",
        "Я/знаю/предик знаю// что/знаю/1-компл ты/устал/предик устал/что/подч-союзн",
        "Дом/был/предик не/был/огранич был// построен/был/пасс-анал",
        "Мы/будем/предик будем// читать/будем/аналит книгу/читать/1-компл",
    ],
)
def test_links(expected):
    text = " ".join(word.partition("/")[0] for word in expected.split()).replace(" что", ", что")
    assert links(text + ".") == expected


def test_features_and_lemmas():
    found = [(word.get("LEMMA"), word.get("FEAT")) for word in words("Молодые врачи читают книгу.")]
    assert found == [
        ("МОЛОДОЙ", "A МН ИМ"),
        ("ВРАЧ", "S МН МУЖ ИМ ОД"),
        ("ЧИТАТЬ", "V НЕСОВ ИЗЪЯВ НЕПРОШ МН 3-Л"),
        ("КНИГА", "S ЕД ЖЕН ВИН НЕОД"),
    ]


@pytest.mark.parametrize("rest", ["сестра — газету", "она журнал"])
def test_a_gapped_verb_is_restored_and_agrees(rest):
    found = words(f"Брат читал книгу, а {rest}.")
    *_, subject, phantom, remnant = found
    assert phantom.text is None and phantom.get("NODETYPE") == "FANTOM"
    assert (phantom.get("LEMMA"), phantom.get("FEAT")) == ("ЧИТАТЬ", "V НЕСОВ ИЗЪЯВ ПРОШ ЕД ЖЕН")
    assert [(word.get("DOM"), word.get("LINK")) for word in (subject, remnant)] == [
        (phantom.get("ID"), "предик"),
        (phantom.get("ID"), "1-компл"),
    ]
    assert "ВИН" in remnant.get("FEAT")


def test_a_verbless_clause_is_no_gap():
    assert all(word.text for word in words("Брат читал книгу, а его сестра — врач."))


CORPUS = """<?xml version="1.0" encoding="windows-1251"?>
<!DOCTYPE text SYSTEM "missing.dtd">
<text><inf><title>Не предложение</title></inf><body>
<S ID="7">"<W DOM="2" ID="1">Снег</W>
<W ID="2">шёл</W>", <W>потому что</W> <W NODETYPE="FANTOM">шёл</W><W/> <W>R&amp;D&#33;</W>.
<LF LFFUNC="_OPER1"/></S>
<S/>
<S>Без разметки.</S>
</body></text>"""
FORMS = [['"', "Снег", "шёл", '"', ",", "потому", "что", "R&D!", "."], ["Без", "разметки", "."]]


def test_the_markup_gives_sentences_and_tokens(cli, tmp_path):
    (tmp_path / "in.tgt").write_bytes(CORPUS.encode("cp1251"))
    done = cli("parse", "--input", "syntagrus", "--format", "jsonl", tmp_path / "in.tgt")
    first, second = map(json.loads, done.stdout.splitlines())
    assert [[word["form"] for word in record["words"]] for record in (first, second)] == FORMS
    assert (first["text"], first["line"]) == ('"Снег шёл", потому что R&D!.', 4)


def test_a_sentence_is_handed_over_before_the_rest_is_read():
    chunks = iter(CORPUS.splitlines(keepends=True))
    block = next(sources.blocks(chunks, "syntagrus", pipeline().segmenter))
    assert [segment.forms for segment in sources.segments(block, "syntagrus", pipeline().segmenter)] == FORMS[
        :1
    ]
    assert "Без разметки" in "".join(chunks)


@pytest.mark.parametrize(
    ("markup", "cause"),
    [
        ('<!DOCTYPE text [\n<!ENTITY a "снег">]><text><S><W>&a;</W></S></text>', "entity 'a'"),
        ('<!DOCTYPE text [\n<!ENTITY % p SYSTEM "other.dtd">%p;]><text/>', "entity 'p'"),
        ('<!DOCTYPE text SYSTEM "other.dtd">\n<text><S><W>&a;</W></S></text>', "entity 'a'"),
        ("<text>\n<S><W>&a;</W></S></text>", "undefined entity"),
        ("<text>\n<S><W>снег</W>", "not well-formed"),
        ("\n<html/>", "begins with <text>"),
        ("<text>\n<W>снег</W></text>", "outside any <S>"),
        ("<text><S>\n<S/></S></text>", "inside another"),
        ("<text><S><W>\n<W/></W></S></text>", "inside another"),
    ],
)
def test_bad_markup_is_named_with_its_line(markup, cause):
    with pytest.raises(InputError, match=cause) as caught:
        records(markup, "syntagrus")
    assert caught.value.line == 2


def test_an_external_entity_is_not_read(cli, tmp_path):
    (tmp_path / "word.txt").write_text("снег", "utf-8")
    markup = (
        f'<!DOCTYPE text [<!ENTITY a SYSTEM "{(tmp_path / "word.txt").as_uri()}">]><text><S>&a;</S></text>'
    )
    done = cli("parse", "--input", "syntagrus", stdin=markup)
    assert done.returncode and not done.stdout
    assert "<stdin>:1: the entity 'a' is not resolved" in done.stderr and "Traceback" not in done.stderr
