from syntautom.search.chart cimport Chart


cdef void add_lifted(Chart *chart, int word) noexcept nogil
cdef void add_swapped(Chart *chart, int first) noexcept nogil
cdef void add_fragments(Chart *chart, int word, bint whole) noexcept nogil
cdef void add_units(Chart *chart) noexcept nogil
