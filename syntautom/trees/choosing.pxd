cpdef tuple attributes_of(list chosen, list heads, Py_ssize_t word)
cdef void ask_fields(list forms, list chosen, int field) noexcept
