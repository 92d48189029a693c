cimport cython

from syntautom.morphology.analyzer cimport Morphology
from syntautom.morphology.senses cimport Bundle
from syntautom.words.lexemes cimport ChosenC, Lexeme
from syntautom.words.tokens cimport TokenC


@cython.final
cdef class Inflection:
    cdef readonly object reading
    cdef readonly frozenset properties
    cdef readonly dict features
    cdef readonly tuple attributes
    cdef readonly str columns
    cdef readonly int subtype
    cdef tuple in_context  # the rules that may give it more properties in a tree
    cdef str pos, slashed
    cdef frozenset own  # the reading's properties, which leave out number and gender
    cdef frozenset lemma_form
    cdef int case
    cdef bint is_mark, is_preposition, is_name
    cdef dict variants  # what it becomes in some trees
    cdef bytes json


cdef class Chooser:
    cdef Morphology morphology
    cdef object contested

    cdef ChosenC printed(self, Lexeme lexeme, int code) except *
    cdef view(self, Lexeme lexeme, const TokenC *token, int code, inflection=*)
    cdef Inflection inflection(self, Bundle bundle, int code)
    cdef Inflection given(self, Inflection inflection, frozenset properties)
    cdef tuple rivals(self, Lexeme lexeme, int code, Inflection inflection)
