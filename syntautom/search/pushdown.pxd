from syntautom.search.chart cimport Chart


cdef int search(Chart *chart) noexcept nogil
