# cython: boundscheck=False, wraparound=False
"""Owns the memory of a form's struct. `vocabulary.pyx` fills it."""

cimport cython
from cpython.mem cimport PyMem_Free
from cpython.ref cimport Py_XDECREF

from syntautom.grammar.tables cimport POINT
from syntautom.morphology.senses cimport Bundle, Lemma, new_sense


@cython.no_gc
cdef class Lexeme:
    def __dealloc__(self):
        cdef int number
        for number in range(self.c.count):
            Py_XDECREF(self.c.senses[number].row)
            Py_XDECREF(self.c.senses[number].bundle)
        for number in range(self.c.chosen_count):
            Py_XDECREF(self.c.chosen[number].lemma)
            Py_XDECREF(self.c.chosen[number].rivals)
        PyMem_Free(self.c.senses if self.c.senses != &self.c.only_sense else NULL)
        PyMem_Free(self.c.views)
        PyMem_Free(self.c.chosen if self.c.chosen != &self.c.only_chosen else NULL)

    cdef Sense sense(self, int number):
        cdef const SenseC *own = &self.c.senses[number]
        return new_sense(<Lemma> own.row, own.paradigm, <Bundle> own.bundle, own.weight / <double> POINT)
