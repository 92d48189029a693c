cimport cython

from syntautom.base.memo cimport Memo
from syntautom.morphology.bundles cimport Bundle
from syntautom.morphology.dictionary cimport Dictionary


@cython.final
cdef class Bundler:
    cdef Dictionary dictionary
    cdef dict grammemes
    cdef list tag_rules, token_rules, fact_names
    cdef object tag_matcher, token_matcher, fact_matcher, preferred
    cdef frozenset asked
    cdef Memo of_lexemes, of_tokens, of_tags, offers, tag_names, parts

    cdef Bundle of_lexeme(self, int paradigm, tuple places, frozenset extra)
    cdef Bundle of_token(self, frozenset properties)
    cdef frozenset facts_of(self, Bundle bundle)
    cdef bint is_preferred(self, reading, frozenset extra) except -1
    cdef tuple parts_of(self, frozenset extra)
    cdef list of_tag(self, int number, frozenset asked, frozenset shaping)
