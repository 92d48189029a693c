from libc.stdint cimport int8_t, uint8_t, uint32_t

from syntautom.morphology.dictionary cimport Dictionary
from syntautom.weights.context cimport Context


cdef struct Slot:
    uint32_t check
    int row  # from 1, so that a free slot has 0


cdef class Embedder:
    cdef Context context
    cdef Dictionary dictionary
    cdef uint8_t[::1] memory
    cdef Slot *slots
    cdef uint32_t mask
    cdef const int8_t *own
    cdef const float *own_scale
    cdef const float *classes
    cdef dict class_numbers
    cdef tuple rows_of  # the rows of each tag and shape, for guessed and for known words

    cdef int embed(self, word, uint8_t *out, bint nameless=*) except -1
    cdef bytes class_rows(self, source, bint known)
