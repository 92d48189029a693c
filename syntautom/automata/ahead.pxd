from libc.stdint cimport uint8_t

from syntautom.automata.chart cimport Rereading
from syntautom.automata.workload cimport SentenceC
from syntautom.weights.context cimport Context, NetworkBatch


cdef int read_ahead(Context context, NetworkBatch *batch, const SentenceC *sentences, int count,
                    uint8_t *states) noexcept nogil
cdef void read_again(Context context, NetworkBatch *batch, const SentenceC *sentence, Rereading rereading,
                     uint8_t *states) noexcept nogil
cdef void ask_ahead(const SentenceC *sentences, int count) noexcept nogil
