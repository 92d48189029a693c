# cython: boundscheck=False, wraparound=False
"""Finds a word's records in an automaton of the dictionary.

Decoding a word's records takes the `dawg` library longer than finding the word. Words that inflect alike end in
one node, so the walk is done here, and a caller need decode the records only once for each such node.
"""

from array import array
from functools import cache
from mmap import ACCESS_READ, mmap
from pathlib import Path
from sys import byteorder

import pymorphy3_dicts_ru

from syntautom.base import spelling
from syntautom.errors import DataError

cdef enum:
    LOST = 0  # no edge leads to the root
    SEPARATOR = 1  # between a word and its records

cdef uint8_t DIGITS[256]  # of base 64
for _value, _digit in enumerate("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"):
    DIGITS[ord(_digit)] = _value


cdef class WordGraph:
    def __init__(self, str name, int record_bits):
        path = Path(pymorphy3_dicts_ru.get_path(), name)
        self.record_bits = record_bits
        self.optional, self.plain = "".join(spelling.OPTIONAL_LETTERS), "".join(spelling.OPTIONAL_LETTERS.values())
        with path.open("rb") as stream:  # a count and as many units of a double array; then the same of the guide
            mapped = memoryview(mmap(stream.fileno(), 0, access=ACCESS_READ))
        size = int.from_bytes(mapped[:4], "little")
        if not size or len(mapped) < 8 + 6 * size:
            raise DataError("the dictionary is truncated; install pymorphy3-dicts-ru again", str(path))
        self.memory, self.guide_memory = mapped[4:4 + 4 * size].cast("I"), mapped[8 + 4 * size:]
        if byteorder == "big":
            self.memory = array("I", self.memory)
            self.memory.byteswap()
        cdef const uint32_t[::1] units = self.memory
        cdef const uint8_t[::1] guide = self.guide_memory
        self.units, self.guide, self.size = &units[0], &guide[0], size

    def __contains__(self, str key not None):
        return bool(self.spellings(key))

    def has_beginning(self, str key not None):
        return not key or self.find(key) != LOST

    cdef list spellings(self, str key):
        """Each word that may be typed so, with the node of its records."""
        cdef list found = []
        self.search(key, 0, 0, found)
        return found

    cdef int search(self, str word, Py_ssize_t start, uint32_t node, list found) except -1:
        cdef Py_ssize_t place, pair, first = len(found)
        cdef uint32_t other
        cdef Py_UCS4 letter
        for place in range(start, len(word)):
            letter = word[place]
            for pair in range(len(self.plain)):
                if letter == self.plain[pair] and (other := self.follow(node, self.optional[pair])) != LOST:
                    self.search(word[:place] + self.optional[pair] + word[place + 1:], place + 1, other, found)
            node = self.follow(node, letter)
            if node == LOST:
                return 0
        if self.step(node, SEPARATOR) != LOST:
            found.insert(first, (word, node))
        return 0

    cdef uint32_t find(self, str key) noexcept:
        """The node to which the very letters lead, or 0."""
        cdef uint32_t node = 0
        cdef Py_UCS4 letter
        for letter in key:
            node = self.follow(node, letter)
            if node == LOST:
                break
        return node

    cdef int records(self, uint32_t node, uint64_t *out) noexcept:
        """Fills `out`, which has room for MOST_RECORDS, with those of the word that ends there."""
        if node == LOST or (node := self.step(node, SEPARATOR)) == LOST:
            return 0
        return self.decode(node, 0, self.record_bits, out, 0)

    cdef uint32_t shared_end(self, uint32_t node) noexcept:
        """A number that all words with the same records share, for the word that ends at this node."""
        node = self.step(node, SEPARATOR)
        return children(self.units[node], node)

    cdef inline uint32_t follow(self, uint32_t node, Py_UCS4 character) noexcept:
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

    cdef inline uint32_t step(self, uint32_t node, unsigned int label) noexcept:
        node = children(self.units[node], node) ^ label
        return node if node < self.size and self.units[node] & 0x800000FFU == label else <uint32_t> LOST

    cdef int decode(self, uint32_t node, uint64_t bits, int missing, uint64_t *out, int count) noexcept:
        """A record is spelled along the edges in base 64. Returns how many `out` then holds."""
        cdef unsigned int label = self.guide[2 * node]
        cdef uint32_t child
        while label and count < MOST_RECORDS and (child := self.step(node, label)) != LOST:
            if missing > 6:
                count = self.decode(child, bits << 6 | DIGITS[label], missing - 6, out, count)
            else:
                out[count], count = bits << missing | DIGITS[label] >> (6 - missing), count + 1
            label = self.guide[2 * child + 1]
        return count


@cache
def shared_words():
    """It never changes, so all stages of all parsers use one. A record is a paradigm and a place, of 16 bits each."""
    return WordGraph("words.dawg", 32)


@cache
def shared_endings():
    """A record is a count of the words that end so, above a paradigm and a place."""
    return WordGraph("prediction-suffixes-0.dawg", 64)


cdef inline uint32_t children(uint32_t unit, uint32_t node) noexcept:
    """Where a node's edges lie. Bit 9 says that the offset is in 256s."""
    return node ^ (unit >> 10 << (8 if unit & 0x200 else 0))
