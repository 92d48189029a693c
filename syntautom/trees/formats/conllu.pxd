cdef class Rows:
    cdef bytes text  # what the forms spell
    cdef str comments  # the lines above the words, or None if the text is all that they say

    cdef int take(self, parsed) except -1
    cdef int row(self, Py_ssize_t word, str form, str lemma, str columns, Py_ssize_t head, Py_ssize_t relation,
                 int misc) except -1


cdef str columns_of(parsed, list chosen, list heads, list relations, Py_ssize_t word)
