from syntautom.automata.chart cimport Chart


cdef void unsettle(Chart *chart) noexcept nogil
cdef void settle(Chart *chart) noexcept nogil
