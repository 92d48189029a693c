"""Looks words up in pymorphy3's dictionary, and guesses the rest by analogy.

It reads the dictionary's automata and tables itself: `MorphAnalyzer` spends most of its time, at start-up
and on every word, on probabilities and objects that the parser has no use for.
"""

cimport cython
from libc.stdlib cimport qsort

from syntautom.base.records cimport record
from syntautom.base.wordgraph cimport MOST_RECORDS

import json
from array import array
from functools import cache
from operator import itemgetter
from pathlib import Path
from sys import byteorder

import pymorphy3_dicts_ru

from syntautom.base.wordgraph import shared_endings, shared_words
from syntautom.errors import DataError
from syntautom.morphology.lexemes import Lexeme, Tag

__all__ = ["CLOSED", "Dictionary", "Lexeme", "Tag", "shared_dictionary"]

cdef enum:
    LONGEST_ENDING = 5
    SHORTEST_STEM = 2
    ENOUGH_ANALOGIES = 12
    MOST_GUESSES = 14
    SUFFIX = 0  # a paradigm is three rows of numbers, with a column for each place
    TAG = 1
    PREFIX = 2

cdef enum:  # whether new words may have a tag
    UNASKED, OPEN, SHUT

_FORMAT = "2.4"
CLOSED = frozenset({"NUMR", "NPRO", "PRED", "PREP", "CONJ", "PRCL", "INTJ", "Apro"})  # no new word joins these
cdef type LEXEME = Lexeme


@cython.final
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
        self.openness = bytearray(len(self.tag_texts))
        self.paradigms, self.starts = _read_paradigms(folder / "paradigms.array")
        self.words = shared_words()
        self.analogies_of = {}

    cpdef list known(self, str key):
        """The dictionary's lexemes for a lower-case word of its alphabet."""
        cdef list found = []
        cdef uint64_t records[MOST_RECORDS]
        for word, node in self.words.spellings(key):
            self.add_lexemes(word, records, self.words.records(node, records), found)
        return found

    cpdef list guessed(self, str key):
        """Lexemes for an unknown word: those of the words that end like it.

        The longest ending speaks first; shorter ones join while the evidence is thin.
        """
        cdef uint64_t cells[MOST_GUESSES]
        cdef const uint64_t *records
        cdef uint64_t evidence = 0
        cdef int length, count = 0, number, place
        cdef list found = []
        for length in range(min(<int> LONGEST_ENDING, len(key) - SHORTEST_STEM), 0, -1):
            analogies = self.analogies(key[len(key) - length:])
            records = <const uint64_t *> <const char *> analogies
            for number in range(len(analogies) // <int> sizeof(uint64_t)):
                if count < MOST_GUESSES:
                    cells[count], place = <uint32_t> records[number], 0
                    while cells[place] != cells[count]:
                        place += 1
                    count, evidence = count + (place == count), evidence + (records[number] >> 32)
            if evidence >= ENOUGH_ANALOGIES:
                break
        self.add_lexemes(key, cells, count, found)
        return found

    def endings_of(self, int paradigm):
        """Each ending of a paradigm with its places, but for the forms that have a prefix too."""
        found = {}
        for place in range(self.places(paradigm)):
            if not self.prefixes[self.cell(paradigm, place, PREFIX)]:
                ending = self.suffixes[self.cell(paradigm, place, SUFFIX)]
                found[ending] = (*found.get(ending, ()), place)
        return found

    def ending(self, int paradigm, int place):
        return self.suffixes[self.cell(paradigm, place, SUFFIX)]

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
        return iter([self.tag(paradigm, place) for place in range(self.places(paradigm))])

    cpdef frozenset tag(self, int paradigm, int place):
        return self.numbered_tag(self.cell(paradigm, place, TAG))

    cdef int tag_number(self, int paradigm, int place) except -1:
        cdef int number = self.cell(paradigm, place, TAG)
        if number >= len(self.tag_sets):
            raise IndexError(number)
        return number

    cdef frozenset numbered_tag(self, int number):
        if self.tag_sets[number] is None:
            self.tag_sets[number] = frozenset(self.tag_texts[number].replace(",", " ").split())
        return self.tag_sets[number]

    def __contains__(self, key):
        return key in self.words

    cdef int places(self, int paradigm) except -1:
        return self.paradigms[self.starts[paradigm] - 1] // 3

    cdef int cell(self, int paradigm, int place, int column) except -1:
        cdef int places = self.places(paradigm)
        if not 0 <= place < places:
            raise IndexError(place)
        return self.paradigms[self.starts[paradigm] + column * places + place]

    cdef str reshape(self, str word, int paradigm, int source, int target):
        if source == target:
            return word
        cdef Py_ssize_t start = len(<str> self.prefixes[self.cell(paradigm, source, PREFIX)])
        cdef Py_ssize_t end = len(word) - len(<str> self.suffixes[self.cell(paradigm, source, SUFFIX)])
        cdef str prefix = self.prefixes[self.cell(paradigm, target, PREFIX)]
        word = word[start:max(end, 0)] + <str> self.suffixes[self.cell(paradigm, target, SUFFIX)]
        return prefix + word if prefix else word

    cdef int add_lexemes(self, str word, uint64_t *records, int count, list found) except -1:
        """The paradigms keep the order in which they first come. It uses the records up."""
        cdef int left, number, paradigm
        cdef list places
        while count:
            paradigm, places, left = records[0] >> 16, [], 0
            for number in range(count):
                if records[number] >> 16 == <uint64_t> paradigm:
                    places.append(<int> (records[number] & 0xFFFF))
                else:
                    records[left], left = records[number], left + 1
            self.add_paradigm(word, paradigm, tuple(places), found)
            count = left
        return 0

    cdef int add_paradigm(self, str word, int paradigm, tuple places, list found) except -1:
        """Two words of one paradigm may share a form, if it is cut into stem and ending in two ways."""
        cdef int first = places[0], place, ending = self.cell(paradigm, first, SUFFIX)
        cdef bint is_one = True
        for place in places:
            is_one &= self.cell(paradigm, place, SUFFIX) == ending
        if is_one:
            found.append(record(LEXEME, (self.reshape(word, paradigm, first, 0), paradigm, places)))
            return 0
        cdef dict by_lemma = {}
        for place in places:
            by_lemma.setdefault(self.reshape(word, paradigm, place, 0), []).append(place)
        found += [LEXEME(lemma, paradigm, tuple(own)) for lemma, own in by_lemma.items()]
        return 0

    cdef bytes analogies(self, str ending):
        """The commonest records of an ending. Twice the guesses are enough, were half of them made already."""
        cdef uint64_t records[MOST_RECORDS]
        cdef bytes found = self.analogies_of.get(ending)
        cdef int count, kept = 0, number, tag
        if found is not None:
            return found
        if self.endings is None:  # a text of known words never needs them
            self.endings = shared_endings()
        count = self.endings.records(self.endings.find(ending), records)
        qsort(records, count, sizeof(uint64_t), descending)
        for number in range(count):
            tag = self.tag_number(records[number] >> 16 & 0xFFFF, records[number] & 0xFFFF)
            if self.openness[tag] == UNASKED:
                self.openness[tag] = OPEN if self.numbered_tag(tag).isdisjoint(CLOSED) else SHUT
            records[kept], kept = records[number], kept + (self.openness[tag] == OPEN)
            if kept == 2 * MOST_GUESSES:
                break
        found = (<char *> records)[:kept * sizeof(uint64_t)]
        if len(ending) < LONGEST_ENDING - 1 and kept:  # few, and much asked for
            self.analogies_of[ending] = found
        return found


cdef int descending(const void *one, const void *other) noexcept nogil:
    cdef uint64_t first = (<const uint64_t *> one)[0], second = (<const uint64_t *> other)[0]
    return (first < second) - (first > second)


def _read_paradigms(path):
    """A count, then each paradigm's length and numbers, all of 16 bits. Returns them, and where each begins."""
    numbers, starts, start = array("H", path.read_bytes()), array("I"), 2
    if byteorder == "big":
        numbers.byteswap()
    for _ in range(numbers[0]):
        starts.append(start)
        start += numbers[start - 1] + 1
    return numbers, starts


@cache
def _tag_counts():
    """Parsing never needs them. The library's own `load` cannot open a path with Russian letters on Windows."""
    import dawg

    graph = dawg.IntCompletionDAWG()
    graph.frombytes(Path(pymorphy3_dicts_ru.get_path(), "p_t_given_w.intdawg").read_bytes())
    return graph


@cache
def shared_dictionary():
    """It never changes, so all parsers use one."""
    return Dictionary()
