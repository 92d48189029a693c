# cython: boundscheck=False, wraparound=False
"""The hash table of the compiled code. Its keys are 64-bit hashes, so a look-up needs no string and makes no object.

Two keys are taken to be one if their hashes are: among a million, that happens in one run of 30 million.
"""

cimport cython
from libc.stdlib cimport calloc, free
from libc.string cimport memset


@cython.no_gc
cdef class Table:
    def __cinit__(self, size_t room=100, size_t most=1 << 16):
        """It grows past its first `room`. When it keeps `most` objects, it forgets them all."""
        self.most, self.kept, self.mask = most, [], (2 << int(room).bit_length()) - 1
        self.slots = new_slots(self.mask + 1)

    def __dealloc__(self):
        free(self.slots)

    cdef int put(self, uint64_t key, Py_ssize_t value) except -1:
        cdef Slot *old = self.slots
        cdef size_t place, size = self.mask + 1
        if 2 * self.count >= size:
            self.slots = new_slots(2 * size)
            self.mask = 2 * size - 1
            for place in range(size):
                if old[place].value:
                    slot_in(self.slots, self.mask, old[place].key)[0] = old[place]
            free(old)
        slot_in(self.slots, self.mask, key)[0] = Slot(key, value)
        self.count += 1
        return 0

    cdef keep(self, uint64_t key, value):
        """Returns the value. The collector does not see it, so it must not lead back to the table."""
        cdef list forgotten = self.kept  # it is freed last, as freeing may run any code
        if self.count >= self.most:
            self.kept, self.count = [], 0
            memset(self.slots, 0, (self.mask + 1) * sizeof(Slot))
        self.kept.append(value)
        self.put(key, <Py_ssize_t> <void *> value)
        del forgotten
        return value


cdef Slot *new_slots(size_t count) except NULL:
    cdef Slot *slots = <Slot *> calloc(count, sizeof(Slot))
    if slots == NULL:
        raise MemoryError
    return slots
