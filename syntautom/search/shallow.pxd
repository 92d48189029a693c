from syntautom.search.chart cimport Chart


cdef void find_groups(Chart *chart) noexcept nogil
