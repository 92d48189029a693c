# One struct for a written form, with all that the search and the printers need of it.

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint8_t, uint32_t

from syntautom.morphology.senses cimport Sense
from syntautom.weights.context cimport MOST_EMBEDDING
from syntautom.words.readings cimport ReadingC, ValenceC

cdef enum:
    MOST_SENSES = 24
    READING_ROOM = 256
    CELLS = 4  # the three genders of the singular, and the plural
    PLURAL_CELL = 3
    SINGULAR_CELLS = 0b0111
    ALL_CELLS = 0b1111


# A lemma of the form. The readings belong to its bundle, and the next three fields come from its lemma's row.
cdef struct SenseC:
    const ReadingC *readings
    const ValenceC *valence
    uint32_t lemma
    float frequency  # as a logarithm
    int count, weight
    int first  # how many readings the senses before it have
    int paradigm
    PyObject *row
    PyObject *bundle


# A homonym as the network would see it, were it a word of one part of speech only.
cdef struct ViewC:
    uint8_t embedding[MOST_EMBEDDING]
    uint32_t senses  # a bit for each that it then has


# How the form is printed in one of its readings. The inflection belongs to the bundle.
cdef struct ChosenC:
    int code
    PyObject *lemma
    PyObject *inflection
    PyObject *rivals


cdef struct LexemeC:
    SenseC *senses
    ViewC *views
    ChosenC *chosen  # for the readings that it has had in some tree
    uint8_t count, view_count
    bint is_short  # it may be an abbreviation whose meaning its neighbours show
    int chosen_count
    uint32_t form
    float frequency
    uint8_t groups[8]  # for a preposition, the number of its group with each case; otherwise 0
    # Most forms have one sense and are only ever read in one way, and these are then where the pointers lead.
    SenseC only_sense
    ChosenC only_chosen
    uint8_t embedding[MOST_EMBEDDING]


@cython.final
@cython.no_gc
cdef class Lexeme:
    cdef LexemeC c
    cdef str form, cleaned
    cdef object profile  # what a user's lines may ask of it

    cdef Sense sense(self, int number)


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
