cpdef frozenset shared(frozenset names)
cdef frozenset union(frozenset one, frozenset other)
