cpdef bint holds(condition, properties) except -1
