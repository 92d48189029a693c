cimport cython

from syntautom.automata.readings cimport ReadingC, ValenceC
from syntautom.automata.tables cimport Tables
from syntautom.base.keyed_lines cimport WordFilter
from syntautom.base.memo cimport Memo
from syntautom.morphology.bundles cimport Bundle


@cython.final
@cython.no_gc
cdef class Readings:
    cdef ReadingC *readings
    cdef int count
    cdef str word_class
    cdef bint transitive
    cdef int class_number  # for those two together
    cdef const ValenceC *usual_valence


@cython.final
cdef class Compiler:
    cdef Tables tables
    cdef object valences
    cdef WordFilter listed
    cdef dict scales, valence_boxes, group_numbers
    cdef Memo plans, by_lemma

    cdef Readings readings(self, Bundle bundle)
    cdef bytes plan(self, tuple reading)
    cdef const ValenceC *valence(self, str lemma, Readings readings) except NULL
