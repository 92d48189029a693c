# cython: boundscheck=False, wraparound=False
"""Joins many short strings into UTF-8 without making an object for each."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Realloc
from libc.string cimport memcpy


cdef extern from "Python.h":
    bint PyUnicode_IS_ASCII(object text)
    void *PyUnicode_DATA(object text)


@cython.final
cdef class Text:
    def __dealloc__(self):
        PyMem_Free(self.data)

    cdef int add(self, str part, bint tab) except -1:
        cdef Py_ssize_t needed = self.size + 4 * len(part) + 1
        cdef unsigned char *end
        cdef Py_UCS4 letter
        if needed > self.room:
            end = <unsigned char *> PyMem_Realloc(self.data, 4 * needed + 400)
            if end == NULL:
                raise MemoryError
            self.data, self.room = end, 4 * needed + 400
        end = self.data + self.size
        if PyUnicode_IS_ASCII(part):
            memcpy(end, PyUnicode_DATA(part), len(part))
            end += len(part)
        else:
            for letter in part:
                end = put(end, letter)
        end[0] = b"\t"
        self.size = end - self.data + tab
        return 0

    cdef bytes done(self):
        return (<char *> self.data)[:self.size]


cdef inline unsigned char *put(unsigned char *end, unsigned int code) noexcept:
    if code < 0x80:
        end[0] = code
        return end + 1
    if code < 0x800:
        end[0], end[1] = 0xC0 | code >> 6, 0x80 | code & 63
        return end + 2
    if code < 0x10000:
        code = 0xFFFD if 0xD800 <= code < 0xE000 else code  # UTF-8 has no lone surrogates
        end[0], end[1], end[2] = 0xE0 | code >> 12, 0x80 | code >> 6 & 63, 0x80 | code & 63
        return end + 3
    end[0], end[1], end[2], end[3] = 0xF0 | code >> 18, 0x80 | code >> 12 & 63, 0x80 | code >> 6 & 63, 0x80 | code & 63
    return end + 4
