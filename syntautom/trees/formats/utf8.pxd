cimport cython

from syntautom.segmenter.segment cimport Segment


@cython.final
cdef class Text:
    cdef unsigned char *data
    cdef Py_ssize_t size, room

    cdef unsigned char *end(self, Py_ssize_t more) except NULL
    cdef int add_bytes(self, bytes part) except -1
    cdef int add_number(self, unsigned long long value) except -1
    cdef int add(self, str part, bint tab) except -1
    cdef int add_form(self, Segment segment, Py_ssize_t word, bint tab) except -1
    cdef int add_part(self, str text, Py_ssize_t first, Py_ssize_t stop, bint tab) except -1
    cdef bytes done(self)
