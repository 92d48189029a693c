cimport cython

from syntautom.automata.tables cimport Tables
from syntautom.automata.vocabulary cimport ReadingC, ValenceC
from syntautom.base.memo cimport Memo
from syntautom.morphology.bundles cimport Bundle


@cython.final
@cython.no_gc
cdef class Readings:
    cdef ReadingC *readings
    cdef int count
    cdef str word_class
    cdef bint transitive
    cdef dict valences  # by lemma; shared by all the readings of this class and transitivity
    cdef const ValenceC *usual_valence


@cython.final
cdef class Compiler:
    cdef Tables tables
    cdef object valences
    cdef set listed
    cdef dict scales, valence_boxes, by_class, group_numbers
    cdef Memo plans

    cdef Readings readings(self, Bundle bundle)
    cdef bytes plan(self, tuple reading)
    cdef const ValenceC *valence(self, str lemma, Readings readings) except NULL
