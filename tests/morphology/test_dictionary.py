"""The dictionary's own walk against the library that wrote the automaton."""

import dawg
import pymorphy3_dicts_ru
from hypothesis import given, settings
from hypothesis import strategies as st

from syntautom.morphology.dictionary import CLOSED, shared_dictionary

WORDS = dawg.RecordDAWG(">HH").load(f"{pymorphy3_dicts_ru.get_path()}/words.dawg")
ENDINGS = dawg.RecordDAWG(">IHH").load(f"{pymorphy3_dicts_ru.get_path()}/prediction-suffixes-0.dawg")
OPTIONAL = WORDS.compile_replaces({"е": "ё"})


def check(key):
    expected = [cell for _, cells in WORDS.similar_items(key, OPTIONAL) for cell in cells]
    found = [(each.paradigm, place) for each in shared_dictionary().known(key) for place in each.places]
    assert sorted(found) == sorted(expected)
    assert (key in shared_dictionary()) == bool(expected)


def test_every_word_with_a_prefix_is_found_as_the_library_finds_it():
    words = {word for prefix in ("ёл", "все", "трёхз", "кто-", "д’", "1") for word in WORDS.keys(prefix)}
    assert len(words) > 1000
    for word in words:
        for typed in (word, word.replace("ё", "е"), word[:-1]):
            check(typed)


@settings(derandomize=True, deadline=None)
@given(st.text("всеёлка-’z😀", max_size=6))
def test_any_string_is_found_as_the_library_finds_it(key):
    check(key)


def test_a_control_character_leads_into_no_record():
    assert not any(shared_dictionary().known(key) for key in ("кот\0", "кот\1", "кот\1A", "\0"))


@settings(derandomize=True, deadline=None)
@given(st.text("аеиоуыяйклмнстхь", min_size=3, max_size=8))
def test_a_guess_takes_the_commonest_cells_of_the_longest_endings(key):
    dictionary, cells, evidence = shared_dictionary(), set(), 0
    for length in range(min(5, len(key) - 2), 0, -1):
        for count, *cell in sorted(ENDINGS.get(key[-length:], ()), reverse=True):
            if len(cells) < 14 and dictionary.tag(*cell).isdisjoint(CLOSED):
                cells.add(tuple(cell))
                evidence += count
        if evidence >= 12:
            break
    assert {(each.paradigm, place) for each in dictionary.guessed(key) for place in each.places} == cells
