from libc.stdint cimport uint32_t, uint64_t

from syntautom.base.intrinsics cimport prefetch

# What a count is of.
cdef enum:
    OF_CLASS = 0  # a part of speech
    OF_FORM = 1  # a written form
    OF_READING = 2  # a form with a lemma, part of speech and case
    OF_LEMMA = 3
    OF_PAIR = 4  # two lemmas in a relation, with the dependent's preposition
    OF_HEAD = 5  # the same with the dependent's word class for its lemma
    OF_DEPENDENT = 6  # the same with the head's word class for its lemma
    OF_KIND = 7  # the same with both word classes
    AS_HEAD, AS_DEPENDENT  # a lemma has a vector for each
    MOST_TRIES = 32
    STEPS = 16  # a count is kept as log(1 + count) in these parts of 1


cdef struct Totals:
    float counts[256]  # for each number of steps
    float per_word[32]  # 1 over the count of each part of speech


cdef struct CountTable:
    const uint32_t *slots
    const Totals *totals
    uint32_t mask


cdef class Frequencies:
    cdef object memory
    cdef CountTable table
    cdef Totals totals


cdef inline uint64_t count_key(uint64_t of, uint64_t first, uint64_t second, uint64_t third) noexcept nogil:
    cdef uint64_t key = (first << 32 | second) * 0x9E3779B97F4A7C15ULL
    key = (key ^ key >> 29 ^ (third << 3 | of)) * 0xBF58476D1CE4E5B9ULL
    return (key ^ key >> 32) * 0x94D049BB133111EBULL


cdef inline uint64_t link_label(int relation, uint64_t preposition) noexcept nogil:
    return preposition << 8 | relation


cdef inline uint64_t kind_key(int head_pos, int pos, uint64_t label) noexcept nogil:
    return count_key(OF_KIND, head_pos, pos, label)


cdef inline uint64_t role_key(int role, uint64_t lemma) noexcept nogil:
    return count_key(OF_LEMMA, lemma, role, 0)


cdef inline void ask_count(CountTable table, uint64_t key) noexcept nogil:
    prefetch(&table.slots[key >> 40 & table.mask])


cdef inline int steps_of(CountTable table, uint64_t key) noexcept nogil:
    """A slot holds 24 bits of its key above the count; a free slot, or too many tries, ends the search."""
    cdef uint32_t place = key >> 40, check = (key >> 8) & 0xFFFFFF, slot
    cdef int tries
    for tries in range(MOST_TRIES):
        slot = table.slots[(place + tries) & table.mask]
        if slot == 0:
            break
        if slot >> 8 == check:
            return slot & 0xFF
    return 0


cdef inline float log_count(CountTable table, uint64_t key) noexcept nogil:
    return steps_of(table, key) / <float> STEPS


cdef inline float count_of(CountTable table, uint64_t key) noexcept nogil:
    return table.totals.counts[steps_of(table, key)]


cdef inline float from_log(CountTable table, float logarithm) noexcept nogil:
    return table.totals.counts[<int> (logarithm * <int> STEPS)]


cpdef uint32_t word_code(str word)
