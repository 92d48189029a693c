# cython: boundscheck=False, wraparound=False
"""Finds a word's places in the paradigms, in the dictionary's automaton.

Decoding a word's records takes the `dawg` library longer than finding the word. Words that inflect alike end in
one node, so the walk is done here and the library is asked once for each such node.
"""

from array import array
from sys import byteorder

import dawg

cdef enum:
    LOST = 0  # no edge leads to the root
    SEPARATOR = 1  # between a word and its records
    MOST_CACHED = 1 << 14


cdef class WordGraph:
    def __init__(self, path, optional):
        """`optional` maps a letter to the one that may be typed for it."""
        self.library, self.cells_at = dawg.BytesDAWG().load(str(path)), {}
        self.optional, self.plain = "".join(optional), "".join(optional.values())
        self.memory = array("I")
        with path.open("rb") as stream:  # a count, then as many units of a double array
            self.memory.fromfile(stream, int.from_bytes(stream.read(4), "little"))
        if byteorder == "big":
            self.memory.byteswap()
        cdef const uint32_t[::1] units = self.memory
        self.units, self.size = &units[0], len(units)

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
            found.insert(0, (word, self.cells(word, node)))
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

    cdef tuple cells(self, str word, uint32_t node):
        cdef const unsigned char *cell
        key = children(self.units[node], node)
        found = self.cells_at.get(key)
        if found is None:
            places = {}
            for packed in self.library[word]:
                cell = <bytes> packed
                paradigm = cell[0] << 8 | cell[1]
                places[paradigm] = places.get(paradigm, ()) + (cell[2] << 8 | cell[3],)
            if len(self.cells_at) >= MOST_CACHED:
                self.cells_at.clear()
            found = self.cells_at[key] = tuple(places.items())
        return found


cdef inline uint32_t children(uint32_t unit, uint32_t node) noexcept:
    """Where a node's edges lie. Bit 9 says that the offset is in 256s."""
    return node ^ (unit >> 10 << (8 if unit & 0x200 else 0))
