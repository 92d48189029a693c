# cython: boundscheck=False, wraparound=False
"""Indexes a long list by the keys that open its lines. Making a string of each would slow every start."""

cimport cython
from cpython.unicode cimport PyUnicode_FindChar, PyUnicode_Tailmatch

from array import array

cdef enum:
    FILTER_BITS = 20


@cython.final
cdef class WordFilter:
    """A set that holds every word that is added to it, and now and then another."""

    def __init__(self):
        self.bits = array("Q", bytes(1 << FILTER_BITS >> 3))

    def __contains__(self, str word not None):
        return self.may_have(word)

    def plus(self, words):
        cdef WordFilter other = WordFilter()
        other.bits[:] = self.bits
        for word in words:
            other.add_code(code_of(<str?> word, 0, len(word)))
        return other

    cdef void add_code(self, uint32_t code) noexcept:
        code >>= 32 - FILTER_BITS
        self.bits[code >> 6] |= <uint64_t> 1 << (code & 63)

    cdef bint may_have(self, str word) noexcept:
        cdef uint32_t code = code_of(word, 0, len(word)) >> (32 - FILTER_BITS)
        return self.bits[code >> 6] >> (code & 63) & 1


@cython.final
cdef class KeyedLines:
    """Lines count from 1. A line without the separator has an empty key."""

    cdef str text
    cdef Py_UCS4 separator
    cdef long long[::1] starts  # with one past the last line
    cdef uint32_t[::1] slots  # the lines that `index` has entered
    cdef uint32_t[::1] word_codes  # of the first word of each of them
    cdef Py_ssize_t count

    def __init__(self, str text not None, Py_UCS4 separator):
        cdef Py_ssize_t line
        self.text, self.separator, self.count = text, separator, text.count("\n") + 1
        self.starts = array("q", bytes(8 * (self.count + 2)))
        self.slots = array("I", bytes(8 << int(self.count).bit_length()))
        self.word_codes = array("I", bytes(4 * (self.count + 1)))
        for line in range(1, self.count):
            self.starts[line + 1] = PyUnicode_FindChar(text, "\n", self.starts[line], len(text), 1) + 1
        self.starts[self.count + 1] = len(text) + 1

    def __len__(self):
        return self.count

    def line(self, Py_ssize_t line):
        if not 0 < line <= self.count:
            raise IndexError(line)
        return self.text[self.starts[line]:self.starts[line + 1] - 1]

    def keys(self):
        cdef Py_ssize_t line
        return [self.text[self.starts[line]:self.key_end(line)] for line in range(1, self.count + 1)]

    def fields(self, Py_ssize_t line):
        """What follows the key, before and after `|`, without a comment."""
        cdef str text = self.line(line)
        content, _, note = text.partition("#")[0].partition(self.separator)[2].partition("|")
        return content.strip(), note.strip()

    def index(self, tuple endings not None, str odd_letters not None):
        """Enters each key that is one word in lower case, a space and one of the endings.

        Returns the other lines, and those that repeat a key.
        """
        cdef Py_ssize_t line, start, end, space
        cdef uint32_t *slot
        cdef list odd = []
        for line in range(1, self.count + 1):
            start, end = self.starts[line], self.key_end(line)
            space = self.word_end(start, end, odd_letters)
            if start < space < end and self.text[space] == " " and self.is_among(space + 1, end, endings):
                self.word_codes[line] = code_of(self.text, start, space)
                slot = self.slot(self.text, start, end, self.word_codes[line])
                if not slot[0]:
                    slot[0] = line
                    continue
            odd.append(line)
        return odd

    def find(self, str key not None):
        """The line that was entered under a key, or 0."""
        return self.slot(key, 0, len(key), code_of(key, 0, max(key.find(" "), 0)))[0]

    def add_first_words(self, WordFilter words not None):
        cdef Py_ssize_t place
        for place in range(self.slots.shape[0]):
            if self.slots[place]:
                words.add_code(self.word_codes[self.slots[place]])

    cdef uint32_t *slot(self, str text, Py_ssize_t start, Py_ssize_t end, uint32_t code) except NULL:
        """That of the key in `text`, or the free one where it would stand."""
        cdef uint32_t mask = self.slots.shape[0] - 1, place = code >> 8 & mask, line
        while line := self.slots[place]:
            if self.word_codes[line] == code and self.text[self.starts[line]:self.key_end(line)] == text[start:end]:
                break
            place = (place + 1) & mask
        return &self.slots[place]

    cdef Py_ssize_t key_end(self, Py_ssize_t line) except -1:
        cdef Py_ssize_t start = self.starts[line]
        return max(PyUnicode_FindChar(self.text, self.separator, start, self.starts[line + 1] - 1, 1), start)

    cdef Py_ssize_t word_end(self, Py_ssize_t start, Py_ssize_t end, str odd_letters) noexcept:
        cdef Py_UCS4 letter, odd
        for start in range(start, end):
            letter = self.text[start]
            if letter != "-" and not letter.islower():
                return start
            for odd in odd_letters:
                if letter == odd:
                    return start
        return end

    cdef bint is_among(self, Py_ssize_t start, Py_ssize_t end, tuple endings) except -1:
        for ending in endings:
            if len(<str?> ending) == end - start and PyUnicode_Tailmatch(self.text, ending, start, end, 1):
                return True
        return False


cdef inline uint32_t code_of(str text, Py_ssize_t start, Py_ssize_t end) noexcept:
    cdef uint32_t code = 0
    cdef Py_ssize_t place
    for place in range(start, end):
        code = ((code ^ code >> 15) + <uint32_t> text[place]) * 0x9E3779B1U
    return code


def first_words(keys):
    return {(<str?> key).partition(" ")[0] for key in keys}
