from syntautom.search.chart cimport Chart


cdef void add_nodes(Chart *chart) noexcept nogil
