cimport cython
from libc.stdint cimport uint8_t

from syntautom.search.chart cimport Chart, OrderC, UnitC
from syntautom.weights.context cimport Context, NetworkBatch
from syntautom.words.tokens cimport Outcome, TokenC


cdef struct Sentence:
    TokenC *words
    Outcome *outcome
    const UnitC *units
    const OrderC *orders
    int size, unit_count, order_count
    void *tokens


@cython.final
@cython.no_gc
cdef class Workspace:
    cdef Chart *chart
    cdef Context context
    cdef NetworkBatch *batch
    cdef uint8_t *states  # what the network has made of the sentences that it has read ahead
    cdef uint8_t *spare_states  # the same for a sentence that is read again
    cdef list blocks

    cdef void *allocate(self, size_t size) except NULL
    cdef int read_ahead(self, const Sentence *sentences, int count) noexcept nogil
    cdef void read_again(self, const Sentence *sentence) noexcept nogil
