# cython: boundscheck=False, wraparound=False
"""Finds a word's places in the paradigms, in the dictionary's automaton.

Decoding a word's records takes the `dawg` library longer than finding the word. Words that inflect alike end in
one node, so the walk is done here and the records are decoded once for each such node.
"""

from array import array
from functools import cache
from mmap import ACCESS_READ, mmap
from pathlib import Path
from sys import byteorder

import pymorphy3_dicts_ru

from syntautom.base import spelling

cdef enum:
    LOST = 0  # no edge leads to the root
    SEPARATOR = 1  # between a word and its records
    RECORD_DIGITS = 6
    MOST_CACHED = 1 << 14

cdef bytes BASE_64 = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"


cdef class WordGraph:
    def __init__(self, path, optional):
        """`optional` maps a letter to the one that may be typed for it."""
        self.cells_at = {}
        self.optional, self.plain = "".join(optional), "".join(optional.values())
        with path.open("rb") as stream:  # a count, then as many units of a double array
            mapped = memoryview(mmap(stream.fileno(), 0, access=ACCESS_READ))
        self.memory = mapped[4:4 + 4 * int.from_bytes(mapped[:4], "little")].cast("I")
        if byteorder == "big":
            self.memory = array("I", self.memory)
            self.memory.byteswap()
        cdef const uint32_t[::1] units = self.memory
        self.units, self.size = &units[0], len(units)

    def __contains__(self, str key):
        return bool(self.spellings(key))

    def has_beginning(self, str key):
        cdef uint32_t node = 0
        cdef Py_UCS4 letter
        for letter in key:
            node = self.follow(node, letter)
            if node == LOST:
                return False
        return True

    cdef list spellings(self, str key):
        """Each word that may be typed so, with its pairs of a paradigm and places."""
        return self.search(key, 0, 0)

    cdef list search(self, str word, Py_ssize_t start, uint32_t node):
        cdef list found = []
        cdef Py_ssize_t place, pair
        cdef uint32_t other
        for place in range(start, len(word)):
            for pair in range(len(self.plain)):
                if word[place] == self.plain[pair]:
                    other = self.follow(node, self.optional[pair])
                    if other != LOST:
                        found += self.search(word[:place] + self.optional[pair] + word[place + 1:], place + 1, other)
            node = self.follow(node, word[place])
            if node == LOST:
                return found
        node = self.step(node, SEPARATOR)
        if node != LOST:
            found.insert(0, (word, self.cells(node)))
        return found

    cdef uint32_t follow(self, uint32_t node, Py_UCS4 character) noexcept:
        """Edges are the bytes of UTF-8."""
        cdef unsigned int letter = character
        if letter < 0x80:
            return self.step(node, letter) if letter > SEPARATOR else <uint32_t> LOST
        cdef int later = 1 if letter < 0x800 else 2 if letter < 0x10000 else 3
        node = self.step(node, (0xFF80 >> later | letter >> 6 * later) & 0xFF)
        while later and node != LOST:
            later -= 1
            node = self.step(node, 0x80 | letter >> 6 * later & 63)
        return node

    cdef uint32_t step(self, uint32_t node, unsigned int label) noexcept:
        node = children(self.units[node], node) ^ label
        return node if node < self.size and self.units[node] & 0x800000FFU == label else <uint32_t> LOST

    cdef tuple cells(self, uint32_t node):
        key = children(self.units[node], node)
        found = self.cells_at.get(key)
        if found is None:
            places = {}
            self.read_records(node, 0, 0, places)
            if len(self.cells_at) >= MOST_CACHED:  # a plain dict, as every new form asks it
                self.cells_at.clear()
            found = self.cells_at[key] = tuple(places.items())
        return found

    cdef int read_records(self, uint32_t node, uint64_t bits, int digits, dict places) except -1:
        """A record is a paradigm and a place, of 16 bits each, spelled along the edges in base 64."""
        cdef unsigned int label
        cdef uint32_t child
        if digits == RECORD_DIGITS:
            bits >>= RECORD_DIGITS * 6 - 32
            places[bits >> 16] = <tuple> places.get(bits >> 16, ()) + (bits & 0xFFFF,)
            return 0
        for label in range(ord("+"), ord("z") + 1):
            child = self.step(node, label)
            if child != LOST:
                self.read_records(child, bits << 6 | <uint64_t> BASE_64.index(label), digits + 1, places)
        return 0


@cache
def shared_words():
    """It never changes, so all stages of all parsers use one."""
    return WordGraph(Path(pymorphy3_dicts_ru.get_path()) / "words.dawg", spelling.OPTIONAL_LETTERS)


cdef inline uint32_t children(uint32_t unit, uint32_t node) noexcept:
    """Where a node's edges lie. Bit 9 says that the offset is in 256s."""
    return node ^ (unit >> 10 << (8 if unit & 0x200 else 0))
