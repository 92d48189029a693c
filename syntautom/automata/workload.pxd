from libc.stdint cimport int16_t, uint8_t, uint16_t

from syntautom.automata.chart cimport OrderC, UnitC
from syntautom.automata.tables cimport Tables
from syntautom.automata.vocabulary cimport SurfaceC


# One word of a path; `results.Path` explains the fields.
cdef struct Picked:
    int reading
    int16_t head
    uint16_t rule
    uint8_t relation, is_fragment


cdef struct SentenceC:
    int number  # its place among those that were given
    int size, unit_count, order_count
    const SurfaceC **words
    UnitC *units
    OrderC *orders
    Picked *picked
    float *evidence
    int attempt  # the one that won, or NONE
    int cost, slips, splits, unmet
    int reread  # the word that was, or NONE
    int rereading_price
    long long repaid
    long long weight, work


cdef class Workload:
    cdef SentenceC *sentences  # the longest first
    cdef int count
    cdef list details, kept

    cdef void *allocate(self, Py_ssize_t size) except NULL
    cdef int add_orders(self, SentenceC *sentence, orders) except -1
    cdef int add_units(self, SentenceC *sentence, units, Tables tables) except -1
