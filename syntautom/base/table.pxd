cimport cython
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_KIND, PyUnicode_READ
from libc.stdint cimport uint64_t


cdef struct Slot:
    uint64_t key
    Py_ssize_t value  # 0 in a free slot


@cython.final
@cython.no_gc
cdef class Table:
    cdef Slot *slots
    cdef size_t mask, count, most
    cdef list kept

    cdef int put(self, uint64_t key, Py_ssize_t value) except -1
    cdef keep(self, uint64_t key, value)

    cdef inline Py_ssize_t get(self, uint64_t key) noexcept:
        return slot_in(self.slots, self.mask, key).value

    cdef inline find(self, uint64_t key):
        """What `keep` was given, or None."""
        cdef Py_ssize_t address = self.get(key)
        return <object> <void *> address if address else None

    cdef inline Slot *home(self, uint64_t key) noexcept:
        return &self.slots[key >> 32 & self.mask]


cdef inline Slot *slot_in(Slot *slots, size_t mask, uint64_t key) noexcept nogil:
    """The key's, or the free one where it would stand."""
    cdef size_t place = key >> 32 & mask
    while slots[place].value and slots[place].key != key:
        place = (place + 1) & mask
    return &slots[place]


cdef inline uint64_t mixed(uint64_t key, uint64_t part) noexcept nogil:
    key = (key + part + 1) * 0x9E3779B97F4A7C15ULL
    return key ^ key >> 29


cdef inline uint64_t text_key(uint64_t key, str text, Py_ssize_t start, Py_ssize_t end) noexcept:
    cdef int kind = PyUnicode_KIND(text)
    cdef void *letters = PyUnicode_DATA(text)
    for start in range(start, end):
        key = mixed(key, PyUnicode_READ(kind, letters, start))
    return key
