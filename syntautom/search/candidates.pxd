from syntautom.search.chart cimport Chart


cdef void add_candidates(Chart *chart) noexcept nogil
