from cpython.object cimport PyObject
from libc.stdint cimport uint8_t, uint32_t

from syntautom.automata.readings cimport ReadingC, ValenceC
from syntautom.weights.context cimport MOST_EMBEDDING

cdef enum:
    MOST_SENSES = 24
    READING_ROOM = 256
    CELLS = 4  # the three genders of the singular, and the plural
    PLURAL_CELL = 3
    SINGULAR_CELLS = 0b0111
    ALL_CELLS = 0b1111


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
