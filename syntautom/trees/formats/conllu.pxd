from syntautom.segmenter.segment cimport Segment
from syntautom.trees.formats.utf8 cimport Text
from syntautom.trees.parsed cimport Parsed


cdef Segment printable(Segment segment)
cdef int add_sentence_text(Text text, Segment segment) except -1
cdef str comments_of(Parsed parsed, Segment segment)
cdef str lemma_of(Parsed parsed, int word)
cdef int misc_of(Parsed parsed, Segment segment, bytes slips, int word) noexcept
