from libc.stdint cimport uint8_t, uint32_t

from syntautom.automata.tables cimport Kind
from syntautom.weights.context cimport EMBEDDING

cdef enum:
    MOST_SENSES = 24
    MOST_READINGS = 255  # of one sense
    ALL_CASES = 0x7E
    PLURAL_CELL = 3


cdef struct Reading:
    Kind *kind
    int weight  # of the rule that offered it
    uint8_t pos, case, form, gender, animacy, numbered
    uint8_t cells, cases  # what agreement intersects; a preposition's cases are those that it governs


cdef struct Valence:
    uint8_t allowed[256]  # by the set of filled slots
    uint8_t added  # the slots that a user has added


cdef struct Sense:
    const Reading *readings
    const Valence *valence
    uint32_t lemma
    float frequency  # of the lemma, as a logarithm
    int count, weight


cdef struct Word:
    uint8_t embedding[EMBEDDING]
    uint32_t form
    float frequency
    int count
    Sense *senses


cdef class Entry:
    cdef Word word
    cdef readonly str form, cleaned
    cdef readonly list senses
    cdef int first_code
    cdef object first_chosen
    cdef dict other_chosen
