# cython: boundscheck=False, wraparound=False
"""Makes a sentence's words. The constructor of a frozen dataclass would take as long as half the parse."""

from syntautom.trees.branches cimport Tree
from syntautom.trees.choosing cimport attributes_of
from syntautom.trees.table cimport table_tree

from syntautom.base.tagset import PRINTED_RELATIONS


cdef extern from "Python.h":
    """
    #define set_slot(slot, made, value) Py_TYPE(slot)->tp_descr_set(slot, made, value)
    """
    object PyType_GenericAlloc(type kind, Py_ssize_t size)
    int set_slot(object slot, object made, object value) except -1

cdef tuple UD_RELATIONS = tuple(PRINTED_RELATIONS)


cdef class WordMaker:
    cdef type kind
    cdef tuple slots

    def __init__(self, type kind not None):
        self.kind, self.slots = kind, tuple([getattr(kind, name) for name in kind.__slots__])

    def __call__(self, parsed, sentence):
        segment, path = parsed.segment, parsed.path
        cdef list forms = segment.forms, starts = segment.starts, ends = segment.ends, chosen = parsed.chosen
        cdef list heads = path.heads, relations = path.relations, words = []
        cdef Tree table = table_tree(parsed)
        cdef Py_ssize_t place, field
        for place in range(table.size):
            lemma, inflection, _, reading, _ = <tuple> chosen[place]
            values = (place + 1, forms[place], lemma, table.above[place] + 1, table.relations[place], starts[place],
                      ends[place], reading.pos, attributes_of(chosen, heads, place), heads[place],
                      UD_RELATIONS[inflection.subtype or relations[place]], sentence)
            word = PyType_GenericAlloc(self.kind, 0)
            for field in range(min(len(self.slots), len(values))):
                set_slot(self.slots[field], word, values[field])
            words.append(word)
        return words
