# cython: boundscheck=False, wraparound=False, cdivision=True
"""Frequencies of readings and of lexicalized links, in one hashed table."""

from libc.math cimport expm1, log1p, lround
from libc.stdint cimport uint32_t, uint64_t

from array import array

from syntautom.errors import DataError

cdef enum:
    MOST_SLOTS = 1 << 21


cpdef uint32_t word_code(str word):
    cdef uint32_t code = 2166136261U
    cdef Py_UCS4 letter
    for letter in word:
        code = (code ^ <uint32_t> letter) * 16777619U
    return code


cdef class Frequencies:
    def __init__(self, sections):
        data = sections["frequencies"]
        size = len(data) // 4
        if size == 0 or size & (size - 1) or len(data) % 4:
            raise DataError("the section 'frequencies' has the wrong size", sections.file)
        cdef const uint32_t[::1] slots = memoryview(data).cast("I")
        self.memory, self.table = data, CountTable(&slots[0], size - 1)


cdef class Counts:
    """Gathers a table. Words come in lower case with their optional letters folded."""

    cdef dict counts

    def __init__(self):
        self.counts = {}

    cdef add(self, uint64_t key, long times):
        self.counts[key] = self.counts.get(key, 0) + times

    def add_reading(self, str form, str lemma, int pos, int case, long times=1):
        self.add(count_key(OF_FORM, word_code(form), 0, 0), times)
        self.add(count_key(OF_READING, word_code(form), word_code(lemma), pos * 8 + case), times)
        self.add(count_key(OF_LEMMA, word_code(lemma), 0, 0), times)

    def add_link(self, str head, int head_pos, int relation, str preposition, str dependent, int pos,
                 long times=1):
        cdef uint64_t label = link_label(relation, word_code(preposition) if preposition else 0)
        self.add(count_key(OF_PAIR, word_code(head), word_code(dependent), label), times)
        self.add(count_key(OF_HEAD, word_code(head), pos, label), times)
        self.add(count_key(OF_DEPENDENT, head_pos, word_code(dependent), label), times)

    def table(self, Frequencies base=None):
        """The table's bytes, with the counts of `base` added. The rarest are left out where room is short."""
        cdef uint64_t key
        cdef uint32_t size = 16 if base is None else base.table.mask + 1, place
        cdef int tries
        rarest, kept = 1, sorted(self.counts.items())
        while len(kept) > 0.7 * MOST_SLOTS:
            rarest += 1
            kept = [entry for entry in kept if entry[1] >= rarest]
        while base is None and len(kept) > 0.7 * size:
            size *= 2
        table = array("I", bytes(4 * size) if base is None else bytes(base.memory))
        cdef uint32_t[::1] slots = table
        for key, count in kept:
            for tries in range(MOST_TRIES):
                place = ((key >> 40) + tries) & (size - 1)
                if slots[place] == 0 or slots[place] >> 8 == key >> 8 & 0xFFFFFF:
                    count += expm1((slots[place] & 0xFF) / <double> STEPS)
                    slots[place] = (key & 0xFFFFFF00ULL) | min(lround(log1p(count) * STEPS), 255)
                    break
        return table.tobytes()
