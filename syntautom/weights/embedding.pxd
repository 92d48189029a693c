cimport cython
from libc.stdint cimport int8_t, uint8_t, uint16_t, uint32_t, uint64_t

from syntautom.morphology.dictionary cimport Dictionary
from syntautom.morphology.spelled cimport OWN_FEATURES
from syntautom.weights.context cimport Context

cdef enum:
    ROWS_OF_A_SOURCE = 31


cdef struct Slot:
    uint32_t check
    int row  # from 1, so that a free slot has 0


# The vectors of a tag, or of a shape.
cdef struct ClassRows:
    uint16_t end  # 1 + their count, or 0 until they are known
    uint16_t rows[ROWS_OF_A_SOURCE]


# A word on its way to an embedding.
cdef struct Sought:
    uint64_t codes[OWN_FEATURES]
    Py_ssize_t rows[OWN_FEATURES]  # or -1


@cython.final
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
    cdef ClassRows *of_tags  # for guessed and for known words, in turn
    cdef tuple of_shapes

    cdef int embed(self, word, uint8_t *out, bint nameless=*) except -1
    cdef int ask_slots(self, word, Sought *sought) except -1
    cdef void ask_rows(self, Sought *sought) noexcept
    cdef int add_up(self, word, const Sought *sought, uint8_t *out) except -1
    cdef bytes shape_rows(self, str shape, bint known)
    cdef ClassRows rows_of(self, names) except *
    cdef void add_classes(self, const ClassRows *source, uint64_t *added, float *total) noexcept
