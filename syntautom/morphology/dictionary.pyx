"""Looks words up in pymorphy3's dictionary, and guesses the rest by analogy.

It reads the dictionary's automata and tables itself: `MorphAnalyzer` spends most of its time, at start-up
and on every word, on probabilities and objects that the parser has no use for.
"""

cimport cython
from libc.stdint cimport uint32_t
from libc.stdlib cimport qsort

from syntautom.base.table cimport mixed, text_key
from syntautom.base.wordgraph cimport MOST_RECORDS

import json
from array import array
from functools import cache
from operator import itemgetter
from pathlib import Path
from sys import byteorder

import pymorphy3_dicts_ru

from syntautom.base.spelling import OPTIONAL_LETTERS, fold
from syntautom.base.wordgraph import shared_endings, shared_words
from syntautom.errors import DataError

Tag = frozenset[str]  # OpenCorpora's grammemes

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
cdef str OPTIONAL = "".join(OPTIONAL_LETTERS)


@cython.no_gc
cdef class Pattern:
    pass


@cython.no_gc
@cython.freelist(32)
cdef class Entry:
    """A word of the dictionary, with the places in its paradigm that a form may fill."""

    def __init__(self, str lemma not None, int paradigm, tuple places not None):
        self.pattern = (<Dictionary> shared_dictionary()).pattern(paradigm, places)
        self.word, self.stop, self.suffix = lemma, len(lemma), ""

    @property
    def lemma(self):
        return self.word[self.first:self.stop] + self.suffix

    @property
    def paradigm(self):
        return self.pattern.paradigm

    @property
    def places(self):
        return self.pattern.places

    def named(self, lemma):
        return Entry(lemma, self.pattern.paradigm, self.pattern.places)

    cdef uint64_t key(self, uint64_t key, bint folded) except? 0:
        """Extends a hash by the lemma, which need not be spelled out for that."""
        cdef Py_UCS4 letter
        for letter in OPTIONAL if folded else "":
            if letter in self.word or letter in self.suffix:
                return text_key(key, lemma := fold(self.lemma), 0, len(lemma))
        return text_key(text_key(key, self.word, self.first, self.stop), self.suffix, 0, len(self.suffix))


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
        self.memory = bytearray(len(self.tag_texts)), *_read_paradigms(folder / "paradigms.array")
        self.openness, self.paradigms = self.memory[0], <const uint16_t *> <const char *> self.memory[1]
        self.starts = self.memory[2]
        self.words, self.classes, self.analogies_of, self.known_patterns = shared_words(), Table(), {}, {}

    cpdef list known(self, str key):
        """The dictionary's entries for a lower-case word of its alphabet."""
        cdef list found = []
        cdef uint64_t records[MOST_RECORDS]
        for word, node in self.words.spellings(key):
            shared = mixed(0, self.words.shared_end(node))
            if (patterns := self.classes.find(shared)) is None:
                patterns = self.classes.keep(shared, self.patterns(records, self.words.records(node, records)))
            add_entries(word, patterns, found)
        return found

    cpdef list guessed(self, str key):
        """Entries for an unknown word: those of the words that end like it.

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
        shared = mixed(mixed(0, -2), count)
        for number in range(count):
            shared = mixed(shared, cells[number])
        add_entries(key, self.classes.find(shared) or self.classes.keep(shared, self.patterns(cells, count)), found)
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

    def forms(self, entry):
        """Every form of an entry, with its tag."""
        for place, tag in enumerate(self.tags(entry.paradigm)):
            yield self.form(entry.lemma, entry.paradigm, place), tag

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
        return self.paradigms[<int> self.starts[paradigm] - 1] // 3

    cdef int cell(self, int paradigm, int place, int column) except -1:
        cdef int places = self.places(paradigm)
        if not 0 <= place < places:
            raise IndexError(place)
        return self.paradigms[<int> self.starts[paradigm] + column * places + place]

    cdef str reshape(self, str word, int paradigm, int source, int target):
        if source == target:
            return word
        cdef Py_ssize_t start = len(<str> self.prefixes[self.cell(paradigm, source, PREFIX)])
        cdef Py_ssize_t end = len(word) - len(<str> self.suffixes[self.cell(paradigm, source, SUFFIX)])
        cdef str prefix = self.prefixes[self.cell(paradigm, target, PREFIX)]
        word = word[start:max(end, 0)] + <str> self.suffixes[self.cell(paradigm, target, SUFFIX)]
        return prefix + word if prefix else word

    cdef Pattern pattern(self, int paradigm, tuple places):
        cdef Pattern made = self.known_patterns.get((paradigm, places))
        if made is None:
            made = Pattern()
            made.paradigm, made.places = paradigm, places
            for place in places:
                made.tags = mixed(made.tags, self.tag_number(paradigm, place))
            if places:  # no lemma has a prefix
                made.front = len(self.prefixes[self.cell(paradigm, places[0], PREFIX)])
                made.back, made.suffix = len(self.ending(paradigm, places[0])), self.ending(paradigm, 0)
            self.known_patterns[paradigm, places] = made
        return made

    cdef tuple patterns(self, const uint64_t *records, int count):
        """Two words of one paradigm may share a form, if it is cut into stem and ending in two ways."""
        cdef dict found = {}
        cdef int number, paradigm, place
        for number in range(count):
            paradigm, place = records[number] >> 16, records[number] & 0xFFFF
            (<list> found.setdefault(paradigm, {}).setdefault(self.cell(paradigm, place, SUFFIX), [])).append(place)
        return tuple([self.pattern(key, tuple(own)) for key, cuts in found.items() for own in cuts.values()])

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


cdef int add_entries(str word, tuple patterns, list found) except -1:
    cdef Pattern pattern
    cdef Entry entry
    for pattern in patterns:
        entry = Entry.__new__(Entry)
        entry.pattern, entry.word, entry.suffix = pattern, word, pattern.suffix
        entry.first, entry.stop = min(pattern.front, len(word)), max(len(word) - pattern.back, 0)
        found.append(entry)
    return 0


cdef int descending(const void *one, const void *other) noexcept nogil:
    cdef uint64_t first = (<const uint64_t *> one)[0], second = (<const uint64_t *> other)[0]
    return (first < second) - (first > second)


def _read_paradigms(path):
    """A count, then each paradigm's length and numbers, all of 16 bits. Returns them, and where each begins."""
    numbers, starts, start = array("H", path.read_bytes()), [], 2
    if byteorder == "big":
        numbers.byteswap()
    for _ in range(numbers[0]):
        starts.append(start)
        start += numbers[start - 1] + 1
    return numbers.tobytes(), starts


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
