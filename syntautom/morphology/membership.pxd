from syntautom.base.table cimport Table


cdef class Membership:
    cdef dict members
    cdef Table endings  # by their letters from the last; the end of a longer one has no class

    cpdef frozenset of(self, str lemma)
