cimport cython

from syntautom.words.tokens cimport Tokens

cdef enum:
    TOP_WORD = -1
    END = -1  # of a row of children


@cython.final
cdef class Tree:
    cdef int size
    cdef int *above
    cdef int *first  # each word's leftmost child; `first[TOP_WORD]` is that of *Top*
    cdef int *next  # its next sibling
    cdef int *queue  # where `gather` leaves a phrase
    cdef readonly list relations
    cdef list head_list, child_lists

    cdef void move(self, int word, int head) noexcept
    cdef list under(self, int head)
    cdef int gather(self, int head) noexcept
    cdef (int, int) span(self, int head) noexcept
    cdef bint has_child(self, int head, frozenset relations) except -1
