# cython: boundscheck=False, wraparound=False, cdivision=True
"""Judges a link by the vectors of its two lemmas and of its kind."""

from libc.math cimport isfinite, lround
from libc.stdint cimport int16_t, uint32_t, uint64_t

from syntautom.weights.frequencies cimport AS_DEPENDENT, AS_HEAD, kind_key, link_label, role_key, word_code

from syntautom.errors import DataError
from syntautom.weights.store import LIKENESS

cdef enum:
    MOST_TRIES = 12

VECTOR_SIZE = VECTOR
cdef double LOAD = 0.75


cdef class Likeness:
    def __init__(self, sections):
        cdef const unsigned char[::1] data = sections.parts.get(LIKENESS, b"")
        if len(data) % sizeof(VectorC):
            raise DataError(f"the section {LIKENESS!r} has the wrong size", sections.file)
        self.memory, self.table.size = data, len(data) // sizeof(VectorC)
        if self.table.size:
            self.table.slots = <const VectorC *> &data[0]


cdef inline uint32_t check_of(uint64_t key) noexcept nogil:
    return <uint32_t> key | 1


cdef inline const VectorC *slot_of(VectorTable table, uint64_t key) noexcept nogil:
    """The key's own slot, or the free one where it would go, or NULL."""
    cdef uint32_t place, first = vector_place(table.size, key)
    for place in range(first, min(first + <uint32_t> MOST_TRIES, table.size)):
        if table.slots[place].check == check_of(key) or not table.slots[place].check:
            return &table.slots[place]
    return NULL


cdef float likeness(VectorTable table, uint64_t kind, uint64_t head, uint64_t dependent) noexcept nogil:
    """The logarithm of how much more often than by chance such words are so linked; 0 if a vector is lacking."""
    cdef const VectorC *link = slot_of(table, kind)
    if not (link and link.check):
        return 0
    cdef const VectorC *above = slot_of(table, head)
    cdef const VectorC *below = slot_of(table, dependent)
    cdef int place, total = 0
    if not (above and below):  # a free slot holds zeros
        return 0
    for place in range(VECTOR):
        total += <int16_t> (above.values[place] * below.values[place]) * <int16_t> link.values[place]
    cdef float found = total * link.scale * above.scale * below.scale
    return found if isfinite(found) else 0


def vector_table(kinds, heads, dependents):
    """The section's bytes. Each argument maps to vectors, with the commonest first, as they get the nearest slots."""
    lemmas = [
        (rank, role_key(role, word_code(lemma)), vector)
        for role, vectors in ((AS_HEAD, heads), (AS_DEPENDENT, dependents))
        for rank, (lemma, vector) in enumerate(vectors.items())
    ]
    entries = [
        (kind_key(head_pos, pos, link_label(relation, word_code(preposition) if preposition else 0)), vector)
        for (head_pos, relation, preposition, pos), vector in kinds.items()
    ] + [entry[1:] for entry in sorted(lemmas)]
    data = bytearray(sizeof(VectorC) * int(len(entries) / LOAD + 1))
    cdef VectorTable table = VectorTable(<const VectorC *> <char *> data, len(data) // sizeof(VectorC))
    cdef VectorC *slot
    for key, vector in entries:
        slot = <VectorC *> slot_of(table, key)
        if slot and not slot.check:
            slot.check, slot.scale = check_of(key), max(1e-6, *map(abs, vector)) / 127
            slot.values = [lround(value / slot.scale) for value in vector]
    return bytes(data)
