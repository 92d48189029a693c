from syntautom.automata.chart cimport Chart
from syntautom.automata.tables cimport Tables
from syntautom.weights.context cimport Context
from syntautom.weights.frequencies cimport Frequencies


cdef class Candidates:
    cdef Tables tables
    cdef Context context
    cdef Frequencies counts

    cdef void add_all(self, Chart *chart) noexcept nogil
    cdef int add_word(self, Chart *chart, int word, const unsigned char *users) noexcept nogil
    cdef void add_links(self, Chart *chart, int word, int head, const float *scores, int floor,
                        int users) noexcept nogil
    cdef void add_ordered(self, Chart *chart, int word) noexcept nogil
    cdef bint is_favoured(self, const Chart *chart, int word, int head) noexcept nogil
    cdef void add_pairs(self, Chart *chart, int word, int head, const void *offered) noexcept nogil
    cdef void add_pair(self, Chart *chart, int head, int dependent, const void *offered) noexcept nogil
    cdef void add_factors(self, Chart *chart, int first) noexcept nogil
    cdef void add_lifted(self, Chart *chart, int word) noexcept nogil
    cdef void add_swapped(self, Chart *chart, int first) noexcept nogil
    cdef void add_fragments(self, Chart *chart, int word, bint whole) noexcept nogil
    cdef void add_units(self, Chart *chart) noexcept nogil
    cdef void add_costs(self, Chart *chart) noexcept nogil
