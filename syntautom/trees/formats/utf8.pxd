cimport cython


@cython.final
cdef class Text:
    cdef unsigned char *data
    cdef Py_ssize_t size, room

    cdef int add(self, str part, bint tab) except -1
    cdef bytes done(self)
