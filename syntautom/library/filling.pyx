# cython: boundscheck=False, wraparound=False
"""Makes a sentence's words. The constructor of a frozen dataclass would take as long as half the parse."""

from cpython.object cimport Py_TYPE

from syntautom.segmenter.segment cimport Span
from syntautom.trees.branches cimport Tree
from syntautom.trees.parsed cimport Parsed
from syntautom.trees.table cimport table_tree

from syntautom.base.tagset import PRINTED_RELATIONS


def make_words(type kind not None, Parsed parsed not None, sentence):
    cdef Tree table = table_tree(parsed)
    cdef tuple relations = PRINTED_RELATIONS, values
    cdef list words = [], slots = [getattr(kind, name) for name in kind.__slots__]
    cdef Span span
    cdef int place, field
    for place in range(table.size):
        word, span = kind.__new__(kind), parsed.segment.spans[place]
        values = (
            place + 1, parsed.segment.text[span.first:span.stop], <str> parsed.tokens.at[place].lemma,
            table.above[place] + 1, table.relations[place], span.start, span.end, parsed.inflection(place).pos,
            parsed.shown(place).attributes, parsed.tokens.at[place].head, relations[parsed.relation(place)], sentence)
        for field in range(min(len(slots), len(values))):
            Py_TYPE(slots[field]).tp_descr_set(slots[field], word, values[field])
        words.append(word)
    return words
