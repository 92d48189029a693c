"""Looking words up in the shipped lists and in a user's lexicon."""

import shutil
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.errors import DataError
from syntautom.lexicons import load_overlays
from syntautom.linguist.valences.check import check_shipped
from syntautom.valence.lists import DIRECTORY, LABELLED, LEARNED, SLOTS, Entry, Valences
from syntautom.valence.slots import INF, Control, Frame, parse_frame, slot_names, widest

SHIPPED = Valences()


def allows(entry: Entry, slots: str) -> bool:
    wanted = sum(1 << SLOTS.index(slot) for slot in slots.split())
    return any(bits & wanted == wanted for bits in entry.combinations)


def with_lexicons(folder: Path, *sections: str) -> Valences:
    paths = [folder / f"{number}.yaml" for number in range(len(sections))]
    for path, section in zip(paths, sections, strict=True):
        path.write_text(f"version: 1\nvalences:\n{section}", encoding="utf-8")
    return Valences(load_overlays(paths))


def with_lines(folder: Path, *lines: str) -> Path:
    (folder / LABELLED).write_text("\n".join(("version: 1", *lines)), encoding="utf-8")
    (folder / LEARNED).write_text("version: 1\nспать verb: subj | corpus\n", encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("lemma", "word_class", "allowed", "forbidden"),
    [
        ("подарить", "verb", "subj acc dat", "chto"),
        ("спать", "verb", "subj", "acc"),
        ("спать", "verb", "subj", "dat"),
        ("поцеловать", "verb", "subj acc", "dat"),
        ("лишить", "verb", "acc gen", "inf"),
        ("сказать", "verb", "dat chto", "acc chto"),
        ("рад", "adjective", "dat", "gen"),
        ("достойный", "adjective", "gen", "dat"),
        ("жаль", "predicative", "dat acc", "wh"),
        ("памятник", "noun", "dat", "acc"),
        ("табуретка", "noun", "subj", "dat"),
    ],
)
def test_shipped_entries(lemma: str, word_class: str, allowed: str, forbidden: str) -> None:
    entry = SHIPPED.lookup(lemma, word_class)
    assert allows(entry, allowed) and not allows(entry, forbidden)


def test_control() -> None:
    assert {SHIPPED.lookup(verb, "verb").control for verb in ("хотеть", "начать")} == {"same"}
    assert {SHIPPED.lookup(verb, "verb").control for verb in ("научить", "нравиться")} == {"different"}
    assert SHIPPED.lookup("нужно", "predicative").control == "different"


def test_an_unlisted_verb_defaults_by_transitivity() -> None:
    assert SHIPPED.lookup("будлануть", "verb", True).frame.written() == ["subj acc"]
    assert SHIPPED.lookup("будлануть", "verb", False).frame.written() == ["subj"]
    assert SHIPPED.lookup("будлануть", "verb").source == "default"


def test_the_shipped_lists_are_sound_and_name_their_sources() -> None:
    assert check_shipped() == []
    sources = [SHIPPED.lookup(*word).source for word in SHIPPED.headwords() if word[1] == "verb"]
    assert len(sources) >= 12_000 and sources.count("model-labelled") >= 1000
    assert all(source.startswith(("model-labelled", "corpus", "related verb ")) for source in sources)


def test_an_entry_points_at_its_line() -> None:
    entry = SHIPPED.lookup("дать", "verb")
    assert Path(entry.file).read_text(encoding="utf-8").split("\n")[entry.line - 1].startswith("дать verb:")


def test_a_user_entry_replaces_the_shipped_one(tmp_path: Path) -> None:
    valences = with_lexicons(tmp_path, "  Поцеловать: [subj acc, subj dat]\n  подарить: subj\n")
    entry = valences.lookup("поцеловать", "verb")
    assert (entry.source, entry.line, slot_names(entry.added)) == ("user", 3, ["dat"])
    assert allows(entry, "subj dat") and not allows(entry, "acc dat")
    assert valences.lookup("подарить", "verb").frame.written() == ["subj"]
    assert valences.lookup("подарить", "verb").added == 0


def test_added_slots_of_an_unlisted_verb_are_those_beyond_its_default(tmp_path: Path) -> None:
    valences = with_lexicons(tmp_path, "  будлануть: [subj acc dat]\n")
    assert slot_names(valences.lookup("будлануть", "verb", True).added) == ["dat"]
    assert slot_names(valences.lookup("будлануть", "verb", False).added) == ["acc", "dat"]


def test_word_classes_and_the_order_of_lexicons(tmp_path: Path) -> None:
    valences = with_lexicons(tmp_path, "  знать: [gen]\n  печь noun: [wh]\n", "  знать: []\n")
    assert valences.lookup("знать", "verb").combinations == (0,)
    assert valences.lookup("знать", "noun").source == "default"
    assert allows(valences.lookup("печь", "noun"), "wh")
    assert valences.lookup("печь", "verb") == SHIPPED.lookup("печь", "verb")


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("спать: [subj datt]", "did you mean 'dat'"),
        ("спать: [inf, inf:other]", "contradicts"),
        ("спать: [subj acc subj dat]", "put a comma"),
        ("спать:", "expected combinations"),
        ("спать: {subj: acc}", "expected a single value"),
        ("спать vreb: [subj]", "did you mean 'verb'"),
        ("ВЕЗТИ verb: [subj]", "also on line 3"),
    ],
)
def test_a_mistake_in_a_lexicon(tmp_path: Path, line: str, cause: str) -> None:
    with pytest.raises(DataError, match=rf"0\.yaml:4: .*{cause}"):
        with_lexicons(tmp_path, f"  везти: [subj]\n  {line}\n")


def test_a_loosely_typed_line_of_a_shipped_list_takes_effect(tmp_path: Path) -> None:
    folder = with_lines(
        tmp_path, "ждать verb: subj gen | corpus\r", "", "  Спать\tverb : Subj DAT  # why not"
    )
    entry = Valences(directory=folder).lookup("спать", "verb")
    assert (entry.frame.written(), entry.line) == (["subj dat"], 4)


@pytest.mark.parametrize("line", ["спать vrb: subj", "спать verb subj", "спать: subj", "ждать verb: subj"])
def test_a_bad_headword_in_a_shipped_list_is_reported_at_start(tmp_path: Path, line: str) -> None:
    with pytest.raises(DataError, match=rf"{LABELLED}:3: "):
        Valences(directory=with_lines(tmp_path, "ждать verb: subj gen", line))


def test_a_bad_slot_in_a_shipped_list_is_reported_at_lookup_and_by_check(tmp_path: Path) -> None:
    folder = with_lines(tmp_path, "ждать verb: subj gn | corpus", "ждоть verb: subj")
    with pytest.raises(DataError, match=rf"{LABELLED}:2: unknown slot 'gn'"):
        Valences(directory=folder).lookup("ждать", "verb")
    shutil.copy(DIRECTORY / "defaults.txt", folder)
    assert [problem.line for problem in check_shipped(folder)] == [2, 3]


def test_an_unknown_list_version_is_refused(tmp_path: Path) -> None:
    (tmp_path / LEARNED).write_text("version: 2\n")
    with pytest.raises(DataError, match=rf"{LEARNED}:1: expected `version: 1`"):
        Valences(directory=tmp_path)


COMBINATIONS = st.lists(st.integers(0, 255), min_size=1, max_size=6)


@settings(derandomize=True, deadline=None)
@given(COMBINATIONS, st.sampled_from(["same", "different"]))
def test_a_frame_survives_writing(combinations: list[int], control: Control) -> None:
    frame = Frame(tuple(combinations), control if any(bits & INF for bits in combinations) else "same")
    assert parse_frame(frame.written()) == frame


@settings(derandomize=True, deadline=None)
@given(COMBINATIONS, st.integers(0, 255))
def test_dropping_contained_combinations_allows_the_same_slots(combinations: list[int], filled: int) -> None:
    before = any(bits & filled == filled for bits in combinations)
    assert any(bits & filled == filled for bits in widest(combinations)) == before
