from syntautom.automata.chart cimport Chart, Rereading

cdef enum:
    MOST_REREADINGS = 6

cdef int list_rereadings(const Chart *chart, int price, Rereading *out) noexcept nogil
cdef int price_for(int price, int size) noexcept nogil
