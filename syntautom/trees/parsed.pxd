cimport cython

from syntautom.morphology.senses cimport Sense
from syntautom.segmenter.segment cimport Segment
from syntautom.trees.chosen cimport Chooser, Inflection
from syntautom.words.tokens cimport Tokens


@cython.final
cdef class Parsed:
    cdef readonly Segment segment
    cdef readonly Tokens tokens
    cdef readonly Chooser describer
    cdef public int rank
    cdef list chosen_view
    cdef object path_view

    cdef void ask_printed(self) noexcept
    cdef Sense sense(self, int word)
    cdef Inflection shown(self, int word)
    cdef int governed_case(self, int word) except -1

    cdef inline Inflection inflection(self, int word):
        return <Inflection> self.tokens.at[word].inflection

    cdef inline int relation(self, int word) noexcept:
        """Its place in PRINTED_RELATIONS."""
        return (<Inflection> self.tokens.at[word].inflection).subtype or self.tokens.at[word].relation
