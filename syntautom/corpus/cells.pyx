# cython: boundscheck=False, wraparound=False
"""Gathers the cells of CoNLL-U as numbers, with each distinct string once, which is how Parquet keeps them."""

cimport cython
from cpython.array cimport array, resize_smart

from syntautom.trees.formats.conllu cimport Rows

FIELDS = ("id", "form", "lemma", "columns", "head", "deprel", "misc", "rule")

cdef enum:
    WIDTH = 8


@cython.final
cdef class Cells(Rows):
    """`numbers` has the FIELDS of each token in turn. The dictionaries number their strings from 0."""

    cdef readonly array numbers
    cdef readonly dict forms, lemmas, columns
    cdef int *sentence
    cdef list rules

    def __init__(self):
        self.numbers, self.forms, self.lemmas, self.columns = array("i"), {}, {}, {}

    def add(self, parsed):
        """Returns the sentence's text, and its comment lines if it came with any."""
        cdef Py_ssize_t start = len(self.numbers)
        resize_smart(self.numbers, start + WIDTH * len(parsed.segment.forms))
        self.sentence, self.rules = self.numbers.data.as_ints + start, parsed.path.rules
        self.take(parsed)
        return self.text.decode(), self.comments

    cdef int row(self, Py_ssize_t word, str form, str lemma, str columns, Py_ssize_t head, Py_ssize_t relation,
                 int misc) except -1:
        cdef int *cell = self.sentence + WIDTH * word
        cell[0], cell[1], cell[2] = word + 1, number(self.forms, form), number(self.lemmas, lemma)
        cell[3], cell[4], cell[5] = number(self.columns, columns), head, relation
        cell[6], cell[7] = misc, self.rules[word]
        return 0


cdef inline int number(dict numbers, str text) except -1:
    found = numbers.get(text)
    if found is None:
        found = numbers[text] = len(numbers)
    return found
