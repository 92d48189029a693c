"""Looks words up in pymorphy3's dictionary, and guesses the rest by analogy.

It reads the dictionary's own automata, because `MorphAnalyzer.parse` spends most of its time on
probabilities and objects that the parser has no use for.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import pymorphy3_dicts_ru
from pymorphy3.opencorpora_dict.wrapper import Dictionary as OpenCorpora

from syntautom.morphology import spelling

_LONGEST_ENDING = 5
_SHORTEST_STEM = 2
_ENOUGH_ANALOGIES = 12
_MOST_GUESSES = 14

Tag = frozenset[str]
Cell = tuple[int, int]  # a paradigm and a place in it


class Lexeme(NamedTuple):
    """A lemma, with the places that the word may have in one paradigm."""

    lemma: str
    paradigm: int
    places: tuple[int, ...]


class Dictionary:
    def __init__(self) -> None:
        self._source = OpenCorpora(pymorphy3_dicts_ru.get_path())
        self._words = self._source.words
        self._endings = self._source.prediction_suffixes_dawgs[0]
        plain = {plain: letter for letter, plain in spelling.OPTIONAL_LETTERS.items()}
        self._optional = self._words.compile_replaces(plain)
        # Both caches are bounded by the size of the dictionary.
        self.tag = cache(self._tag)
        self._grammemes = cache(lambda number: frozenset(self._source.gramtab[number].grammemes))

    def known(self, key: str) -> list[Lexeme]:
        """The dictionary's lexemes for a lower-case word of its alphabet."""
        found: list[Lexeme] = []
        for word, cells in self._words.similar_items(key, self._optional):
            found += self._lexemes(word, cells)
        return found

    def guessed(self, key: str) -> list[Lexeme]:
        """Lexemes for an unknown word: those of its last part, or of words that end like it."""
        first, hyphen, last = key.rpartition("-")
        lexemes = self.known(last) if hyphen and len(last) > _SHORTEST_STEM else []
        lexemes = [lexeme for lexeme in lexemes if self._is_open(lexeme.paradigm, lexeme.places[0])]
        lexemes = lexemes or self._lexemes(last, self._analogies(last))
        if not hyphen:
            return lexemes
        return [each._replace(lemma=f"{self._first_part(first, each)}-{each.lemma}") for each in lexemes]

    def forms(self, lexeme: Lexeme) -> Iterator[tuple[str, Tag]]:
        """Every form of a lexeme."""
        for place, tag in enumerate(self.tags(lexeme.paradigm)):
            yield self.form(lexeme.lemma, lexeme.paradigm, place), tag

    def form(self, lemma: str, paradigm: int, place: int) -> str:
        source, table = self._source, self._source.paradigms[paradigm]
        prefix = source.paradigm_prefixes[table[len(table) // 3 * 2 + place]]
        return str(prefix + source.build_stem(table, 0, lemma) + source.suffixes[table[place]])

    def tags(self, paradigm: int) -> Iterator[Tag]:
        return (self._tag(paradigm, place) for place in range(len(self._source.paradigms[paradigm]) // 3))

    def __contains__(self, key: str) -> bool:
        return bool(self._words.similar_keys(key, self._optional))

    def _tag(self, paradigm: int, place: int) -> Tag:
        table = self._source.paradigms[paradigm]
        return self._grammemes(table[len(table) // 3 + place])

    def _lexemes(self, word: str, cells: list[Cell]) -> list[Lexeme]:
        places: dict[int, list[int]] = {}
        for paradigm, place in cells:
            places.setdefault(paradigm, []).append(place)
        lemma = self._source.build_normal_form
        return [Lexeme(lemma(number, own[0], word), number, tuple(own)) for number, own in places.items()]

    def _is_open(self, paradigm: int, place: int) -> bool:
        return bool(self._source.build_tag_info(paradigm, place).is_productive())

    def _analogies(self, key: str) -> list[Cell]:
        """The longest ending speaks first; shorter ones join while the evidence is thin."""
        cells: dict[Cell, None] = {}
        evidence = 0
        for length in range(min(_LONGEST_ENDING, len(key) - _SHORTEST_STEM), 0, -1):
            for count, paradigm, place in sorted(self._endings.get(key[-length:], ()), reverse=True):
                if len(cells) < _MOST_GUESSES and self._is_open(paradigm, place):
                    cells[paradigm, place] = None
                    evidence += count
            if evidence >= _ENOUGH_ANALOGIES:
                break
        return list(cells)

    def _first_part(self, first: str, last: Lexeme) -> str:
        """The first part of a compound goes back to its lemma where it declines along with the last."""
        if not spelling.is_native(first):
            return first
        wanted = {self._inflection(last.paradigm, place) for place in last.places}
        for lexeme in self.known(first):
            if any(self._inflection(lexeme.paradigm, place) in wanted for place in lexeme.places):
                return lexeme.lemma
        return first

    def _inflection(self, paradigm: int, place: int) -> tuple[str, str, str]:
        tag = self._source.build_tag_info(paradigm, place)
        return str(tag.POS), str(tag.case), str(tag.number)


@cache
def shared_dictionary() -> Dictionary:
    """It never changes, so all parsers use one."""
    return Dictionary()
