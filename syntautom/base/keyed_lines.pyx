# cython: boundscheck=False, wraparound=False
"""Indexes a long list by the keys that open its lines. Making a string of each would slow every start."""

cimport cython
from cpython.unicode cimport PyUnicode_FindChar, PyUnicode_Tailmatch
from libc.stdint cimport uint64_t

from syntautom.base.intrinsics cimport prefetch
from syntautom.base.table cimport Table, mixed, text_key

from array import array


@cython.final
cdef class KeyedLines:
    """Lines count from 1. A line without the separator has an empty key."""

    cdef str text
    cdef Py_UCS4 separator
    cdef long long[::1] starts  # with one past the last line
    cdef Table lines
    cdef Py_ssize_t count

    def __init__(self, str text not None, Py_UCS4 separator):
        cdef Py_ssize_t line
        self.text, self.separator, self.count = text, separator, text.count("\n") + 1
        self.starts, self.lines = array("q", bytes(8 * (self.count + 2))), Table(self.count)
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

    def index(self, tuple endings not None, str odd_letters not None):
        """Enters each key that is one word in lower case, a space and one of the endings.

        Returns the other lines, and those that repeat a key.
        """
        cdef Py_ssize_t line, start, end, space
        cdef list odd = []
        for line in range(1, self.count + 1):
            start, end = self.starts[line], self.key_end(line)
            space, key = self.word_end(start, end, odd_letters), text_key(0, self.text, start, end)
            if (start < space < end and self.text[space] == " " and self.is_among(space + 1, end, endings)
                    and not self.lines.get(key)):
                self.lines.put(key, line)
            else:
                odd.append(line)
        return odd

    def enter(self, str key not None, Py_ssize_t line):
        self.lines.put(text_key(0, key, 0, len(key)), line)

    def find(self, str key not None):
        """The line that was entered under a key, or 0."""
        return self.lines.get(text_key(0, key, 0, len(key)))

    cdef Py_ssize_t key_end(self, Py_ssize_t line) except -1:
        cdef Py_ssize_t start = self.starts[line]
        return max(PyUnicode_FindChar(self.text, self.separator, start, self.starts[line + 1] - 1, 1), start)

    cdef Py_ssize_t word_end(self, Py_ssize_t start, Py_ssize_t end, str odd_letters) noexcept:
        cdef Py_UCS4 letter
        for start in range(start, end):
            letter = self.text[start]
            if letter != "-" and not letter.islower() or letter in odd_letters:
                return start
        return end

    cdef bint is_among(self, Py_ssize_t start, Py_ssize_t end, tuple endings) except -1:
        for ending in endings:
            if len(<str?> ending) == end - start and PyUnicode_Tailmatch(self.text, ending, start, end, 1):
                return True
        return False


def contents_key(list lists not None, str word not None, str ending not None):
    """A hash of what follows the word and the ending on its line in each list, up to any note or comment."""
    cdef uint64_t key = text_key(mixed(text_key(0, word, 0, len(word)), ord(" ")), ending, 0, len(ending)), found = 0
    cdef KeyedLines own
    cdef Py_ssize_t line, place
    for own in lists:
        prefetch(own.lines.home(key))
    for own in lists:
        line = own.lines.get(key)
        found = mixed(found, line > 0)
        for place in range(own.key_end(line) if line else 0, own.starts[line + 1] - 1 if line else 0):
            if own.text[place] in "|#":
                break
            found = mixed(found, own.text[place])
    return found
