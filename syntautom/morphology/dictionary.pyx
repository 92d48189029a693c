"""Looks words up in pymorphy3's dictionary, and guesses the rest by analogy.

It reads the dictionary's automata and tables itself: `MorphAnalyzer` spends most of its time, at start-up
and on every word, on probabilities and objects that the parser has no use for.
"""

from libc.stdint cimport uint16_t

from syntautom.base.records cimport record

import json
from array import array
from functools import cache
from operator import itemgetter
from pathlib import Path
from sys import byteorder

import dawg
import pymorphy3_dicts_ru

from syntautom.base import spelling
from syntautom.base.wordgraph import shared_words
from syntautom.errors import DataError
from syntautom.morphology.lexemes import Lexeme, Tag

__all__ = ["Dictionary", "Lexeme", "Tag", "shared_dictionary"]

cdef enum:
    LONGEST_ENDING = 5
    SHORTEST_STEM = 2
    ENOUGH_ANALOGIES = 12
    MOST_GUESSES = 14
    SUFFIX = 0  # a paradigm is three rows of numbers, with a column for each place
    TAG = 1
    PREFIX = 2

_FORMAT = "2.4"
_CLOSED = frozenset({"NUMR", "NPRO", "PRED", "PREP", "CONJ", "PRCL", "INTJ", "Apro"})  # no new word joins these
_INFLECTION = frozenset("nomn gent datv accs ablt loct voct gen1 gen2 acc2 loc1 loc2 sing plur".split())
cdef type LEXEME = Lexeme


cdef class Dictionary:
    def __init__(self):
        folder = Path(pymorphy3_dicts_ru.get_path())
        meta = dict(json.loads((folder / "meta.json").read_bytes()))
        if meta["format_version"] != _FORMAT:
            raise DataError(f"expected a dictionary in the format {_FORMAT}", str(folder))
        self.prefixes = meta["compile_options"]["paradigm_prefixes"]
        self.suffixes = json.loads((folder / "suffixes.json").read_bytes())
        self.tag_texts = json.loads((folder / "gramtab-opencorpora-int.json").read_bytes())
        self.tag_sets = [None] * len(self.tag_texts)
        self.paradigms = _read_paradigms(folder / "paradigms.array")
        self.words = shared_words()
        self.endings = dawg.RecordDAWG(">IHH").load(str(folder / "prediction-suffixes-0.dawg"))
        self.analogies_of = {}

    cpdef list known(self, str key):
        """The dictionary's lexemes for a lower-case word of its alphabet."""
        cdef list found = []
        for word, cells in self.words.spellings(key):
            for paradigm, places in <tuple> cells:
                found.append(record(LEXEME, (self.reshape(word, paradigm, (<tuple> places)[0], 0), paradigm, places)))
        return found

    cpdef list guessed(self, str key):
        """Lexemes for an unknown word: those of its last part, or of words that end like it."""
        first, hyphen, last = key.rpartition("-")
        lexemes = self.known(last) if hyphen and len(last) > SHORTEST_STEM else []
        lexemes = [each for each in lexemes if self.tag(each.paradigm, each.places[0]).isdisjoint(_CLOSED)]
        lexemes = lexemes or self.lexemes(last, self._analogies(last))
        if not hyphen:
            return lexemes
        return [each._replace(lemma=f"{self._first_part(first, each)}-{each.lemma}") for each in lexemes]

    def likeliest_first(self, str key):
        """Each lemma and tag of a known word, in the order of OpenCorpora's counts."""
        found = [
            (_tag_counts().get(f"{key}:{self.tag_texts[self.cell(each.paradigm, place, TAG)]}", 0), each, place)
            for each in self.known(key) for place in each.places
        ]
        found.sort(key=itemgetter(0), reverse=True)
        return [(each.lemma, self.tag(each.paradigm, place)) for _, each, place in found]

    def forms(self, lexeme):
        """Every form of a lexeme, with its tag."""
        for place, tag in enumerate(self.tags(lexeme.paradigm)):
            yield self.form(lexeme.lemma, lexeme.paradigm, place), tag

    cpdef str form(self, str lemma, int paradigm, int place):
        return self.reshape(lemma, paradigm, 0, place)

    def tags(self, int paradigm):
        return iter([self.tag(paradigm, place) for place in range(len(self.paradigms[paradigm]) // 6)])

    cpdef frozenset tag(self, int paradigm, int place):
        cdef int number = self.cell(paradigm, place, TAG)
        if self.tag_sets[number] is None:
            self.tag_sets[number] = frozenset(self.tag_texts[number].replace(",", " ").split())
        return self.tag_sets[number]

    def __contains__(self, key):
        return key in self.words

    cdef int cell(self, int paradigm, int place, int column) except -1:
        cdef bytes table = self.paradigms[paradigm]
        cdef int places = len(table) // 6
        if not 0 <= place < places:
            raise IndexError(place)
        return (<const uint16_t *> <const char *> table)[column * places + place]

    cdef str reshape(self, str word, int paradigm, int source, int target):
        if source == target:
            return word
        cdef Py_ssize_t start = len(<str> self.prefixes[self.cell(paradigm, source, PREFIX)])
        cdef Py_ssize_t end = len(word) - len(<str> self.suffixes[self.cell(paradigm, source, SUFFIX)])
        return (<str> self.prefixes[self.cell(paradigm, target, PREFIX)] + word[start:max(end, 0)]
                + <str> self.suffixes[self.cell(paradigm, target, SUFFIX)])

    cdef list lexemes(self, str word, list cells):
        cdef dict places = {}
        cdef list found = []
        for paradigm, place in cells:
            places[paradigm] = <tuple> places.get(paradigm, ()) + (place,)
        for paradigm, own in places.items():
            found.append(record(LEXEME, (self.reshape(word, paradigm, (<tuple> own)[0], 0), paradigm, own)))
        return found

    def _analogies(self, str key):
        """The longest ending speaks first; shorter ones join while the evidence is thin."""
        cdef dict cells = {}
        cdef long evidence = 0
        cdef int length
        for length in range(min(<int> LONGEST_ENDING, len(key) - SHORTEST_STEM), 0, -1):
            for count, cell in self._ending(key[-length:]):
                if len(cells) < MOST_GUESSES:
                    cells[cell] = None
                    evidence += count
            if evidence >= ENOUGH_ANALOGIES:
                break
        return list(cells)

    def _ending(self, str ending):
        found = self.analogies_of.get(ending)
        if found is None:
            records = sorted(self.endings.get(ending, ()), reverse=True)
            found = [(count, (paradigm, place)) for count, paradigm, place in records
                     if self.tag(paradigm, place).isdisjoint(_CLOSED)]
            if len(ending) < LONGEST_ENDING - 1 and found:  # few, and much asked for
                self.analogies_of[ending] = found
        return found

    def _first_part(self, first, last):
        """The first part of a compound goes back to its lemma where it declines along with the last."""
        if not spelling.is_native(first):
            return first
        wanted = self._inflections(last)
        return next((each.lemma for each in self.known(first) if wanted & self._inflections(each)), first)

    def _inflections(self, lexeme):
        tags = [self.tag(lexeme.paradigm, place) for place in lexeme.places]
        return {frozenset([name for name in tag if name.isupper() or name in _INFLECTION]) for tag in tags}


def _read_paradigms(path):
    """A count, then each paradigm's length and numbers, all of 16 bits."""
    numbers = array("H", path.read_bytes())
    if byteorder == "big":
        numbers.byteswap()
    data, paradigms, start = numbers.tobytes(), [], 2
    for _ in range(numbers[0]):
        paradigms.append(data[2 * start:2 * (start + numbers[start - 1])])
        start += numbers[start - 1] + 1
    return paradigms


@cache
def _tag_counts():
    """Parsing never needs them."""
    return dawg.IntCompletionDAWG().load(str(Path(pymorphy3_dicts_ru.get_path()) / "p_t_given_w.intdawg"))


@cache
def shared_dictionary():
    """It never changes, so all parsers use one."""
    return Dictionary()
