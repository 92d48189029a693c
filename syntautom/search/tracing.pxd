from syntautom.search.chart cimport Chart


cdef void trace(Chart *chart, int item) noexcept nogil
