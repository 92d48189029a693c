cpdef tuple attributes_of(list chosen, list heads, Py_ssize_t word)
