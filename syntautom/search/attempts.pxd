from libc.stdint cimport uint8_t

from syntautom.search.workspace cimport Sentence, Workspace


cdef int find_path(Workspace workspace, const Sentence *sentence, const uint8_t *states) except -1 nogil
