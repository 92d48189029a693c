"""Runs the linguist's guide, and holds the parser to its promise that an edit takes effect."""

import re
import shlex
from pathlib import Path

import pytest

import syntautom
from syntautom.cli import main

DOCS = Path(__file__).parents[2] / "docs"


@pytest.mark.parametrize("page", ["linguist.md", "slips.md", "lines.md", "rules.md"])
def test_the_commands_of_the_guide(tmp_path, monkeypatch, capsys, page):
    """A block with a file name after its language is saved; `…` stands for any text."""
    monkeypatch.chdir(tmp_path)
    count, text = 0, (DOCS / page).read_text("utf-8")
    for kind, name, body in re.findall(r"^```(\w+) ?(\S*)\n(.*?)^```", text, re.M | re.S):
        if name:
            Path(name).parent.mkdir(exist_ok=True)
            Path(name).write_text(body, "utf-8")
        for session in body.split("$ syntautom ")[1:] if kind == "console" else ():
            command, _, expected = session.partition("\n")
            assert main(shlex.split(command)) == command.startswith("check "), command
            printed = " ".join(capsys.readouterr().out.lstrip("\ufeff").split())
            pattern = ".*".join(re.escape(" ".join(part.split())) for part in expected.split("…"))
            assert re.fullmatch(pattern, printed), f"{command}\n{printed}"
            count += 1
    assert count == text.count("$ syntautom ") > 0


def parser_with(tmp_path, text):
    (tmp_path / "mine.yaml").write_text(text, "utf-8")
    return syntautom.Parser(lexicons=[tmp_path / "mine.yaml"])


def links(parser, text):
    words = parser.parse(text)[0].words
    return {(word.form, word.relation, words[word.head - 1].form) for word in words if word.head}


@pytest.fixture(scope="module")
def extended(tmp_path_factory):
    entries = {
        "subj dat": "звучать гореть цвести шуметь плавать родиться работать обедать",
        "subj acc": "гулять спать уйти исчезнуть молчать скучать",
        "subj gen": "мечтать тосковать нуждаться страдать",
        "subj acc gen": "читать",
        "subj chto wh": "кашлять",
        "subj inf": "чихнуть",
    }
    lines = [f"  {verb} verb: [{slots}]\n" for slots, verbs in entries.items() for verb in verbs.split()]
    return parser_with(tmp_path_factory.mktemp("lexicon"), "valences:\n" + "".join(lines))


@pytest.mark.parametrize(
    "text, link",
    [
        ("Гостям весь вечер звучала музыка.", "Гостям dat звучала"),
        ("Маяк горит кораблям всю ночь.", "кораблям dat горит"),
        ("Сады цветут людям.", "людям dat цветут"),
        ("Лес шумел путнику о прошлом.", "путнику dat шумел"),
        ("Дельфин плавал зрителям.", "зрителям dat плавал"),
        ("Сын родился царю.", "царю dat родился"),
        ("Завод работает стране.", "стране dat работает"),
        ("Отец обедал жене.", "жене dat обедал"),
        ("Он гуляет собаку каждое утро.", "собаку acc гуляет"),
        ("Мама спит ребёнка.", "ребёнка acc спит"),
        ("Министра ушли в отставку.", "Министра acc ушли"),
        ("Фокусник исчез стол.", "стол acc исчез"),
        ("Она молчит правду.", "правду acc молчит"),
        ("Я скучаю тебя.", "тебя acc скучаю"),
        ("Мы мечтали свободы.", "свободы gen мечтали"),
        ("Моряк тосковал моря.", "моря gen тосковал"),
        ("Город нуждается воды.", "воды gen нуждается"),
        ("Он страдал жажды.", "жажды gen страдал"),
        ("Старик кашлял, что поезд опоздал.", "опоздал sent кашлял"),
        ("Он чихнул читать книгу.", "чихнул auxs читать"),
    ],
)
def test_an_added_slot_wins_its_link(extended, text, link):
    assert tuple(link.split()) in links(extended, text)


@pytest.mark.parametrize(
    "text",
    [
        "Песня, звучавшая в зале, понравилась гостям.",
        "Музыка звучала, и он улыбнулся гостям.",
        "Он работал в правительстве России.",
        "Во дворе гуляет пёс соседа.",
        "Ушёл последний поезд.",
        "Он мечтал о доме отца.",
        "Он читал книгу брата.",
        "Он работал и помогал матери.",
    ],
)
def test_an_added_slot_steals_no_link(parser, extended, text):
    assert links(extended, text) == links(parser, text)


def test_a_removed_slot_takes_its_link_away(parser, tmp_path):
    verbs = "помочь верить бояться купить знать хотеть"
    reduced = parser_with(
        tmp_path, "valences:\n" + "".join(f"  {verb} verb: [subj]\n" for verb in verbs.split())
    )
    for text, link in [
        ("Отец помог сыну.", "сыну dat помог"),
        ("Я верю другу.", "другу dat верю"),
        ("Ребёнок боится темноты.", "темноты gen боится"),
        ("Сестра купила книгу.", "книгу acc купила"),
        ("Он хочет спать.", "хочет auxs спать"),
    ]:
        assert tuple(link.split()) in links(parser, text) - links(reduced, text)


def test_a_users_words_and_phrases_take_effect(tmp_path):
    own = parser_with(
        tmp_path,
        "words: {зумер: {like: тренер}, кринж: [кринж ADV]}\n"
        "phrases: [{pos: ADP, cases: [gen], forms: [по линии]}]\n",
    )
    assert own.parse("Мы помогли зумерам.")[0].words[2].lemma == "зумер"
    assert own.parse("Он пел кринж.")[0].words[2].pos == "ADV"
    assert ("по", "prep", "министерства") in links(own, "Он приехал по линии министерства.")


def test_a_written_weight_has_the_last_word(tmp_path):
    text, attached = "Он читает книгу в саду.", []
    for weight in (30, -30):
        rule = f"{{like: prepositional_attribute, table: mine, head: NOUN, weight: {weight}}}"
        (tmp_path / "mine.yaml").write_text(f"links:\n  mine: {rule}\n", "utf-8")
        attached.append(("саду", "mine", "книгу") in links(syntautom.Parser(rules=[tmp_path]), text))
    assert attached == [True, False]


def test_check_loads_every_section(tmp_path, capsys):
    lexicon = tmp_path / "mine.yaml"
    lexicon.write_text(
        "words: {зумер: {like: тренерр}}\nphrases: [один]\ngoverns: {genn: [вроде]}\n"
        "abbreviations: {lead: [зв]}\nvalences: {гореть: [subj datt]}\n",
        "utf-8",
    )
    assert main(["valence", "check", str(lexicon)]) == 1
    assert sorted(re.findall(r"mine\.yaml:(\d)", capsys.readouterr().out)) == list("12345")
    lexicon.write_text("words: {кринж: [кринж ADV slang]}\nclasses: {slang: [зумер]}\n", "utf-8")
    assert main(["valence", "check", str(lexicon)]) == 0
