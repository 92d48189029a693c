from libc.stdint cimport uint8_t

from syntautom.automata.chart cimport Chart
from syntautom.weights.context cimport NetworkBatch

cdef enum:
    WORDS_AHEAD = 8192


cdef class Workspace:
    cdef Chart *chart
    cdef NetworkBatch *batch
    cdef uint8_t *states  # what the network has made of up to WORDS_AHEAD words
    cdef uint8_t *spare_states  # the same for a sentence that is read again
    cdef list blocks

    cdef void *allocate(self, size_t size) except NULL
