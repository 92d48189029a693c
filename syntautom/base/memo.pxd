cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint64_t

from syntautom.base.intrinsics cimport prefetch


cdef struct MemoSlot:
    uint64_t key
    PyObject *value  # NULL in a free slot


@cython.final
@cython.no_gc
cdef class Memo:
    cdef MemoSlot *slots
    cdef size_t mask, count, most
    cdef list kept

    cdef put(self, uint64_t key, value, owners=*)

    cdef inline MemoSlot *slot(self, uint64_t key) noexcept:
        """The key's, or the free one where it would stand."""
        cdef size_t place = key >> 32 & self.mask
        while self.slots[place].value and self.slots[place].key != key:
            place = (place + 1) & self.mask
        return &self.slots[place]

    cdef inline get(self, uint64_t key):
        cdef PyObject *value = self.slot(key).value
        return <object> value if value else None

    cdef inline void ask(self, uint64_t key) noexcept:
        prefetch(&self.slots[key >> 32 & self.mask])


cdef inline uint64_t mixed(uint64_t key, uint64_t part) noexcept:
    key = (key + part + 1) * 0x9E3779B97F4A7C15ULL
    return (key ^ key >> 29) * 0xBF58476D1CE4E5B9ULL


cdef inline uint64_t with_identity(uint64_t key, owner) noexcept:
    """The memo must be given the owner to keep, or another object could take its address."""
    return mixed(key, <size_t> <void *> owner)
