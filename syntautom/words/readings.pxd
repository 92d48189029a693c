# A reading and a valence, as the automata read them.

cimport cython
from libc.stdint cimport uint8_t, uint16_t, uint64_t

from syntautom.base.table cimport Table
from syntautom.grammar.kinds cimport Kind
from syntautom.grammar.tables cimport Tables
from syntautom.morphology.senses cimport Bundle

cdef enum:
    MOST_READINGS = 255  # of one sense
    ALL_CASES = 0x7E


cdef enum:  # in the order of `reading.PLACES`
    ANYWHERE, OPENING, MID_SENTENCE, BESIDE_NAME


cdef struct ReadingC:
    Kind *kind
    int weight  # of the rule that offered it
    uint8_t pos, case, form, gender, animacy, numbered
    uint8_t cells, cases  # what agreement intersects; a preposition's cases are those that it governs
    uint16_t traits  # see traits.pxd
    uint8_t is_guess  # its rule has a price
    uint8_t place  # where in a sentence it is offered


cdef struct ValenceC:
    uint64_t allowed[4]  # a bit for each set of filled slots
    uint8_t added, removed  # the slots that a user has added, and taken away
    uint64_t groups  # its prepositional groups, by their numbers from 1
    uint64_t obligatory_groups  # it must have one of these, or of the next, if it has anything in their place
    uint8_t obligatory, obliges
    uint8_t is_own  # a user wrote it


@cython.final
cdef class Compiler:
    cdef Tables tables
    cdef object valences
    cdef dict scales, plans, group_numbers, by_contents
    cdef Table by_lines

    cdef const ReadingC *readings(self, Bundle bundle) except NULL
    cdef tuple plan(self, reading)
    cdef const ValenceC *valence(self, str lemma, Bundle bundle) except NULL


cdef inline bint allows(const ValenceC *valence, unsigned int slots) noexcept nogil:
    return valence.allowed[slots >> 6] >> (slots & 63) & 1
