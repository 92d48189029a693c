# cython: boundscheck=False, wraparound=False, cdivision=True
"""Frequencies of readings and of lexicalized links, in one hashed table."""

from libc.math cimport expm1, log1p, lround
from libc.stdint cimport uint32_t, uint64_t

from array import array
from operator import itemgetter

from syntautom.errors import DataError

cdef enum:
    MOST_SLOTS = 1 << 22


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
        self.memory, self.table = data, CountTable(&slots[0], &self.totals, size - 1)
        self.totals.counts = [expm1(steps / <double> STEPS) for steps in range(256)]
        self.totals.per_word = [1 / max(count_of(self.table, class_key(pos)), 1) for pos in range(32)]

    def of_pair(self, str head, int relation, str preposition, str dependent):
        """To within a few per cent. A pair that was seen once may have been left out."""
        cdef uint64_t label = link_label(relation, word_code(preposition) if preposition else 0)
        return round(count_of(self.table, count_key(OF_PAIR, word_code(head), word_code(dependent), label)))


cdef inline uint64_t class_key(int pos) noexcept:
    return count_key(OF_CLASS, pos, 1, 0)


cdef class Counts:
    """Gathers a table. Words come in lower case with their optional letters folded."""

    cdef dict counts, pairs

    def __init__(self):
        self.counts, self.pairs = {}, {}

    cdef add(self, uint64_t key, long times):
        self.counts[key] = self.counts.get(key, 0) + times

    def add_reading(self, str form, str lemma, int pos, int case, long times=1):
        self.add(count_key(OF_FORM, word_code(form), 0, 0), times)
        self.add(count_key(OF_READING, word_code(form), word_code(lemma), pos * 8 + case), times)
        self.add(count_key(OF_LEMMA, word_code(lemma), 0, 0), times)
        self.add(class_key(pos), times)

    def add_link(self, str head, int head_pos, int relation, str preposition, str dependent, int pos,
                 long times=1):
        cdef uint64_t label = link_label(relation, word_code(preposition) if preposition else 0)
        key = count_key(OF_PAIR, word_code(head), word_code(dependent), label)
        self.pairs[key] = self.pairs.get(key, 0) + times
        self.add(kind_key(head_pos, pos, label), times)
        self.add(count_key(OF_HEAD, word_code(head), pos, label), times)
        self.add(count_key(OF_DEPENDENT, head_pos, word_code(dependent), label), times)

    def table(self, Frequencies base=None):
        """The table's bytes, with the counts of `base` added.

        Where room is short the rarest are left out. Of those as rare, pairs stay, and those that came first.
        """
        cdef uint64_t key
        cdef uint32_t size = 16 if base is None else base.table.mask + 1, place
        cdef int tries
        kept = sorted([*self.pairs.items(), *self.counts.items()], key=itemgetter(1), reverse=True)
        kept = sorted(sorted(kept[:int(0.7 * MOST_SLOTS)]), key=itemgetter(1), reverse=True)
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
