cimport cython

from syntautom.base.matching cimport Conditions
from syntautom.base.table cimport Table
from syntautom.morphology.senses cimport Bundle
from syntautom.morphology.dictionary cimport Dictionary, Pattern


@cython.final
cdef class Bundler:
    cdef Dictionary dictionary
    cdef object rules
    cdef Conditions for_tags, for_tokens, facts, preferred
    cdef frozenset asked, preferring
    cdef Table bundles
    cdef dict extras, of_patterns, of_tags, offers

    cdef Bundle of_entry(self, Pattern pattern, frozenset written, frozenset classes)
    cdef tuple of_pattern(self, Pattern pattern, frozenset asked, frozenset preferring)
    cdef Bundle of_token(self, list parts)
    cdef frozenset facts_of(self, Bundle bundle)
    cdef list of_tag(self, int number, frozenset asked)
