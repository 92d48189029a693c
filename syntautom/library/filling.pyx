# cython: boundscheck=False, wraparound=False
"""Makes a sentence's words. The constructor of a frozen dataclass would take as long as half the parse."""

from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF

from syntautom.morphology.fields cimport POS
from syntautom.trees.branches cimport Tree
from syntautom.trees.choosing cimport attributes_of
from syntautom.trees.fields cimport CHOSEN_READING, INFLECTION, PRINTED_LEMMA, SUBTYPE
from syntautom.trees.table cimport table_tree

from types import MemberDescriptorType

from syntautom.base.tagset import PRINTED_RELATIONS


cdef extern from "structmember.h":
    """
    #define slot_offset(slot) (((PyMemberDescrObject *)(slot))->d_member->offset)
    """
    object PyType_GenericAlloc(type kind, Py_ssize_t size)
    Py_ssize_t slot_offset(object slot)

cdef enum:
    ID, FORM, LEMMA, HEAD, RELATION, START, END, PART_OF_SPEECH, ATTRIBUTES, UD_HEAD, UD_RELATION, SENTENCE
    FIELDS

cdef tuple UD_RELATIONS = tuple(PRINTED_RELATIONS)


cdef class WordMaker:
    cdef type kind
    cdef Py_ssize_t offsets[FIELDS]

    def __init__(self, type kind not None):
        slots = [getattr(kind, name) for name in kind.__slots__]
        if [type(slot) for slot in slots] != [MemberDescriptorType] * FIELDS:
            raise TypeError(f"expected a class with {FIELDS} slots")
        self.kind, self.offsets = kind, [slot_offset(slot) for slot in slots]

    def __call__(self, parsed, sentence):
        segment, path = parsed.segment, parsed.path
        cdef list forms = segment.forms, starts = segment.starts, ends = segment.ends, chosen = parsed.chosen
        cdef list heads = path.heads, relations = path.relations, words = []
        cdef Tree table = table_tree(parsed)
        cdef Py_ssize_t place
        for place in range(table.size):
            own, word = <tuple> chosen[place], PyType_GenericAlloc(self.kind, 0)
            self.fill(word, ID, place + 1)
            self.fill(word, FORM, forms[place])
            self.fill(word, LEMMA, own[PRINTED_LEMMA])
            self.fill(word, HEAD, table.above[place] + 1)
            self.fill(word, RELATION, table.relations[place])
            self.fill(word, START, starts[place])
            self.fill(word, END, ends[place])
            self.fill(word, PART_OF_SPEECH, (<tuple> own[CHOSEN_READING])[POS])
            self.fill(word, ATTRIBUTES, attributes_of(chosen, heads, place))
            self.fill(word, UD_HEAD, heads[place])
            self.fill(word, UD_RELATION, UD_RELATIONS[(<tuple> own[INFLECTION])[SUBTYPE] or relations[place]])
            self.fill(word, SENTENCE, sentence)
            words.append(word)
        return words

    cdef inline void fill(self, word, int field, value) noexcept:
        """The slot is still empty."""
        Py_INCREF(value)
        (<PyObject **> (<char *> <void *> word + self.offsets[field]))[0] = <PyObject *> value
