from syntautom.automata.chart cimport Chart
from syntautom.weights.context cimport NetworkBatch


cdef class Workspace:
    cdef Chart *chart
    cdef NetworkBatch *batch
    cdef NetworkBatch *spare_batch  # for a sentence that is read again
    cdef bytearray batch_memory
