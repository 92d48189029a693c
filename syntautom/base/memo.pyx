# cython: boundscheck=False, wraparound=False
"""Keeps objects under 64-bit hashes.

A hit reads one cache line, where a dictionary or cachetools would read four or more, and it can be asked for ahead.
"""

cimport cython
from libc.stdlib cimport calloc, free
from libc.string cimport memset

from syntautom.base.records cimport PyObject_GC_UnTrack

cdef enum:
    FIRST_SLOTS = 256


@cython.final
@cython.no_gc
cdef class Memo:
    def __cinit__(self, size_t most):
        """Past `most` entries it forgets them all."""
        self.most, self.mask, self.kept, self.slots = most, FIRST_SLOTS - 1, unwatched([]), new_slots(FIRST_SLOTS)

    def __dealloc__(self):
        free(self.slots)

    cdef put(self, uint64_t key, value, owners=None):
        """Returns the value. `owners` are kept alive with it."""
        cdef list forgotten = None  # it is freed last, as freeing may run any code
        cdef MemoSlot *old = self.slots
        cdef size_t place, size = self.mask + 1
        if self.count >= self.most:
            forgotten, self.kept, self.count = self.kept, unwatched([]), 0
            memset(self.slots, 0, (self.mask + 1) * sizeof(MemoSlot))
        elif 2 * self.count >= size:
            self.slots = new_slots(2 * size)
            self.mask = 2 * size - 1
            for place in range(size):
                if old[place].value:
                    self.slot(old[place].key)[0] = old[place]
            free(old)
        self.kept.append(unwatched(value))
        if owners is not None:
            self.kept.append(unwatched(owners))
        self.slot(key)[0] = MemoSlot(key, <PyObject *> value)
        self.count += 1
        del forgotten
        return value


cdef MemoSlot *new_slots(size_t count) except NULL:
    cdef MemoSlot *slots = <MemoSlot *> calloc(count, sizeof(MemoSlot))
    if slots == NULL:
        raise MemoryError
    return slots


cdef unwatched(value):
    """No cycle leads through a memo, and a full collection would visit everything in it."""
    if isinstance(value, (list, tuple, frozenset)):
        PyObject_GC_UnTrack(<void *> value)
    return value
