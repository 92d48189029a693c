cdef class Membership:
    cdef dict members
    cdef dict endings  # by their last letter: each with its class

    cpdef frozenset of(self, str lemma)
