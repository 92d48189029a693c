cdef class Membership:
    cdef dict members
    cdef list endings  # by the low bits of their last letter: each with its class

    cpdef frozenset of(self, str lemma)
