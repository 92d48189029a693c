from syntautom.automata.chart cimport Chart
from syntautom.weights.context cimport Batch


cdef class Workspace:
    cdef Chart *chart
    cdef Batch *batch
    cdef bytearray batch_memory
