cimport cython
from libc.stdint cimport int8_t, uint8_t

from syntautom.base.table cimport Table
from syntautom.morphology.dictionary cimport Dictionary
from syntautom.morphology.spelled cimport Spelled
from syntautom.weights.context cimport Context


@cython.final
cdef class Embedder:
    cdef Context context
    cdef Dictionary dictionary
    cdef Table own_rows  # from 1, by the hash of the feature's name
    cdef Table shares  # the sum of the class features, for each class of ambiguity
    cdef const int8_t *own
    cdef const float *own_scale
    cdef const float *classes
    cdef dict class_numbers, class_rows

    cdef int embed(self, Spelled word, uint8_t *out, bint nameless=*) except -1
    cdef bytes share(self, Spelled word)
    cdef list rows_of(self, source, bint known)
