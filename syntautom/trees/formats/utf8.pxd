cimport cython


@cython.final
cdef class Text:
    cdef unsigned char *data
    cdef Py_ssize_t size, room

    cdef unsigned char *end(self, Py_ssize_t more) except NULL
    cdef int add_bytes(self, bytes part) except -1
    cdef int add_number(self, unsigned long long value) except -1
    cdef int add(self, str part, bint tab) except -1
    cdef bytes done(self)
