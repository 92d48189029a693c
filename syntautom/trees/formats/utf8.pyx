# cython: boundscheck=False, wraparound=False
"""Joins many short strings into UTF-8 without making an object for each."""

from cpython.mem cimport PyMem_Free, PyMem_Realloc
from libc.stdint cimport uint16_t
from libc.string cimport memcpy


cdef extern from "Python.h":
    bint PyUnicode_IS_ASCII(object text)
    int PyUnicode_KIND(object text)
    void *PyUnicode_DATA(object text)


cdef class Text:
    def __dealloc__(self):
        PyMem_Free(self.data)

    cdef unsigned char *end(self, Py_ssize_t more) except NULL:
        """Where to write, with room for so many bytes."""
        cdef Py_ssize_t needed = self.size + more + 1
        cdef unsigned char *data
        if needed > self.room:
            data = <unsigned char *> PyMem_Realloc(self.data, 2 * needed + 400)
            if data == NULL:
                raise MemoryError
            self.data, self.room = data, 2 * needed + 400
        return self.data + self.size

    cdef int add_bytes(self, bytes part) except -1:
        memcpy(self.end(len(part)), <const char *> part, len(part))
        self.size += len(part)
        return 0

    cdef int add_number(self, unsigned long long value) except -1:
        if value >= 10:
            self.add_number(value // 10)
        self.end(1)[0] = ord("0") + value % 10
        self.size += 1
        return 0

    cdef int add(self, str part, bint tab) except -1:
        return self.add_part(part, 0, len(part), tab)

    cdef int add_form(self, Segment segment, Py_ssize_t word, bint tab) except -1:
        return self.add_part(segment.text, segment.spans[word].first, segment.spans[word].stop, tab)

    cdef int add_part(self, str text, Py_ssize_t first, Py_ssize_t stop, bint tab) except -1:
        cdef unsigned char *end = self.end(4 * (stop - first))
        cdef Py_UCS4 letter
        if PyUnicode_IS_ASCII(text):
            end = <unsigned char *> memcpy(end, <char *> PyUnicode_DATA(text) + first, stop - first) + (stop - first)
        elif PyUnicode_KIND(text) == 2:  # as for Russian; the loop below asks that for each letter
            for letter in (<const uint16_t *> PyUnicode_DATA(text))[first:stop]:
                end = put(end, letter)
        else:
            for first in range(first, stop):
                end = put(end, text[first])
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
