from cpython.object cimport PyObject
from libc.stdint cimport uint8_t, uint16_t, uint32_t, uint64_t

from syntautom.automata.kinds cimport Kind
from syntautom.weights.context cimport MOST_EMBEDDING

cdef enum:
    MOST_SENSES = 24
    MOST_READINGS = 255  # of one sense
    ALL_CASES = 0x7E
    READING_ROOM = 256
    CELLS = 4  # the three genders of the singular, and the plural
    PLURAL_CELL = 3
    SINGULAR_CELLS = 0b0111
    ALL_CELLS = 0b1111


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
    uint8_t is_own  # a user wrote it


cdef struct SenseC:
    const ReadingC *readings
    const ValenceC *valence
    uint32_t lemma
    float frequency  # of the lemma, as a logarithm
    int count, weight


# A homonym as the network would see it, were it a word of one part of speech only.
cdef struct ViewC:
    uint8_t embedding[MOST_EMBEDDING]
    uint32_t senses  # a bit for each that it then has


cdef struct SurfaceC:
    uint8_t embedding[MOST_EMBEDDING]
    uint32_t form
    float frequency
    uint8_t groups[8]  # for a preposition, the number of its group with each case; otherwise 0
    int count, view_count
    SenseC *senses
    ViewC *views


# A reading as it is printed, under its code.
cdef struct Described:
    int code
    PyObject *chosen


cdef class Surface:
    cdef SurfaceC word
    cdef readonly str form, cleaned
    cdef readonly list senses
    cdef public object profile
    cdef Described first  # most forms are only ever read in one way
    cdef Described *others
    cdef int other_count


cdef inline bint allows(const ValenceC *valence, unsigned int slots) noexcept nogil:
    return valence.allowed[slots >> 6] >> (slots & 63) & 1


# A reading code says in one number which sense, which of its readings, and which cell a word has.
cdef inline int reading_code(int sense, int reading, int cell) noexcept nogil:
    return (sense * READING_ROOM + reading) * CELLS + cell


# Above that stands the network's guess at the animacy of a noun that has none: 1 or 2, as in `ReadingC`.
cdef inline int with_animacy(int code, int animacy) noexcept nogil:
    return code + animacy * MOST_SENSES * READING_ROOM * CELLS


cdef inline int animacy_in(int code) noexcept nogil:
    return code // (MOST_SENSES * READING_ROOM * CELLS)


cdef inline int sense_in(int code) noexcept nogil:
    return code // (READING_ROOM * CELLS) % MOST_SENSES


cdef inline int reading_in(int code) noexcept nogil:
    return code // CELLS % READING_ROOM


cdef inline int cell_in(int code) noexcept nogil:
    return code % CELLS
