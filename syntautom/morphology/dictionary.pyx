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

import pymorphy3_dicts_ru

from syntautom.base.wordgraph import shared_words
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

_FORMAT = "2.4"
CLOSED = frozenset({"NUMR", "NPRO", "PRED", "PREP", "CONJ", "PRCL", "INTJ", "Apro"})  # no new word joins these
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
        self.analogies_of = {}

    cpdef list known(self, str key):
        """The dictionary's lexemes for a lower-case word of its alphabet."""
        cdef list found = []
        for word, cells in self.words.spellings(key):
            for paradigm, places in <tuple> cells:
                self.add_lexemes(word, paradigm, places, found)
        return found

    cpdef list guessed(self, str key):
        """Lexemes for an unknown word: those of the words that end like it."""
        return self.lexemes(key, self._analogies(key))

    def endings_of(self, int paradigm):
        """Each ending of a paradigm with its places, but for the forms that have a prefix too."""
        found = {}
        for place in range(len(self.paradigms[paradigm]) // 6):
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
            self.add_lexemes(word, paradigm, own, found)
        return found

    cdef int add_lexemes(self, str word, int paradigm, tuple places, list found) except -1:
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
            records = sorted(_endings().get(ending, ()), reverse=True)
            found = [(count, (paradigm, place)) for count, paradigm, place in records
                     if self.tag(paradigm, place).isdisjoint(CLOSED)]
            if len(ending) < LONGEST_ENDING - 1 and found:  # few, and much asked for
                self.analogies_of[ending] = found
        return found


def _read_graph(name, kind, *arguments):
    """The library's own `load` cannot open a path with Russian letters on Windows."""
    import dawg  # a text of known words never needs it

    graph = getattr(dawg, kind)(*arguments)
    graph.frombytes(Path(pymorphy3_dicts_ru.get_path(), name).read_bytes())
    return graph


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
def _endings():
    return _read_graph("prediction-suffixes-0.dawg", "RecordDAWG", ">IHH")


@cache
def _tag_counts():
    """Parsing never needs them."""
    return _read_graph("p_t_given_w.intdawg", "IntCompletionDAWG")


@cache
def shared_dictionary():
    """It never changes, so all parsers use one."""
    return Dictionary()
