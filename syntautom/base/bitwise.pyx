# cython: boundscheck=False, wraparound=False
"""Tests hundreds of conditions at once, on properties that are held as bits."""

from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.string cimport memset


# In `clauses`, the mask of its forbidden names follows it, and then a mask for each choice.
cdef struct Clause:
    int test, choices
    int gives, padding  # the property that it adds for later tests, or -1


cdef class BitTests:
    def __init__(self, names):
        """`names` are all that any condition asks about or gives."""
        self.numbers = {name: number for number, name in enumerate(sorted(names))}
        self.words, self.known, self.clauses = len(names) // 64 + 1, {}, bytearray()

    cdef int add(self, condition, str gives=None) except -1:
        """The condition's place among the results. Like conditions share one."""
        cdef Clause clause
        if gives is None and (known := self.known.get(condition.clauses)) is not None:
            return known
        for forbidden, choices in condition.clauses:
            clause = Clause(self.count, len(choices), self.numbers.get(gives, -1), 0)
            self.clauses += (<char *> &clause)[:sizeof(Clause)]
            for names in (forbidden, *choices):
                self.clauses += self.bits(names)
        if gives is None:
            self.known[condition.clauses] = self.count
        self.count += 1
        return self.count - 1

    cdef bytes bits(self, frozenset properties):
        """Names that no condition asks about are left out, so this is a key for the results."""
        cdef bytes memory = PyBytes_FromStringAndSize(NULL, self.words * sizeof(uint64_t))
        cdef uint64_t *bits = <uint64_t *> PyBytes_AS_STRING(memory)
        memset(bits, 0, len(memory))
        for name in properties:
            set_bit(bits, self.numbers.get(name, -1))
        return memory

    cdef bytearray run(self, bytes bits):
        """A byte for each condition, which says whether it holds."""
        cdef bytearray memory = bytearray(bits), results = bytearray(self.count)
        cdef uint64_t *own = <uint64_t *> <char *> memory
        cdef char *held = results
        cdef const uint64_t *place = <const uint64_t *> <char *> self.clauses
        cdef const uint64_t *end = place + len(self.clauses) // sizeof(uint64_t)
        cdef const Clause *clause
        cdef int choice, words = self.words
        cdef bint holds
        while place < end:
            clause = <const Clause *> place
            place = <const uint64_t *> (clause + 1)
            holds = not meet(own, place, words)
            for choice in range(1, clause.choices + 1):
                holds &= meet(own, place + choice * words, words)
            held[clause.test] |= holds
            if clause.gives >= 0 and holds:
                set_bit(own, clause.gives)
            place += (clause.choices + 1) * words
        return results


cdef inline void set_bit(uint64_t *bits, int number) noexcept:
    if number >= 0:
        bits[number >> 6] |= <uint64_t> 1 << (number & 63)
