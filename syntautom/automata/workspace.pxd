from syntautom.automata.chart cimport Chart
from syntautom.weights.context cimport NetworkBatch


cdef class Workspace:
    cdef Chart *chart
    cdef NetworkBatch *batch
    cdef bytearray batch_memory
