cimport cython
from libc.stdint cimport uint32_t, uint64_t

from syntautom.base.table cimport Table


cdef struct AtomClasses:
    uint64_t low
    uint64_t middle
    uint64_t high


# Bits of `AtomClasses.low`, in the order of `BUILT_IN`.
cdef enum:
    ANY = 1 << 0
    WORD = 1 << 1
    DIGITS = 1 << 2
    SIGN = 1 << 3
    PICTURE = 1 << 4
    INVISIBLE = 1 << 5
    CAPITAL = 1 << 6
    LOWER = 1 << 7
    UPPER = 1 << 8
    LATIN = 1 << 9
    LENGTH1 = 1 << 10
    LENGTHS = 15 << 10
    SOFT_HYPHEN = 1 << 14
    GLUED = 1 << 15
    SPACED = 1 << 16
    LINE_START = 1 << 17
    LINE_END = 1 << 18
    FIRST = 1 << 19
    END = 1 << 20
    COMPLEX = 1 << 21
    CLIPPED = 1 << 22


cdef enum:
    PHRASE_SEED = 1 << 29


cdef struct Atom:
    Py_ssize_t start
    Py_ssize_t end
    Py_ssize_t line
    Py_ssize_t column  # the visible width of the line up to the next atom
    AtomClasses classes
    uint64_t key


cdef struct Listed:
    AtomClasses classes
    int phrase  # 0: none; -1: only the beginning of one; otherwise its number, from 1


cdef inline void add_classes(AtomClasses* classes, AtomClasses more) noexcept:
    classes.low |= more.low
    classes.middle |= more.middle
    classes.high |= more.high


cdef inline AtomClasses to_classes(bits) except *:
    return AtomClasses(bits & 0xFFFFFFFFFFFFFFFF, bits >> 64 & 0xFFFFFFFFFFFFFFFF, bits >> 128)


@cython.final
cdef class AtomTable:
    cdef uint32_t* characters
    cdef dict same
    cdef object dictionary
    cdef Table places
    cdef Listed* listed  # the first stands for all that is not listed
    cdef uint32_t describe(self, Py_UCS4 character) except 0
    cdef Listed* enter(self, uint64_t key) except NULL

    cdef inline Listed* find(self, uint64_t key) noexcept:
        return &self.listed[self.places.get(key)]


@cython.final
cdef class Lexer:
    cdef AtomTable table
    cdef str text
    cdef int kind
    cdef void* data
    cdef Py_ssize_t length
    cdef bint final  # no more text will come
    cdef bint paragraphs  # a blank line ends the atoms
    cdef bint starved  # an answer depended on text that has not arrived
    cdef bint closed  # the last atom is the `end` mark
    cdef Atom* atoms
    cdef Py_ssize_t count, capacity
    cdef readonly Py_ssize_t position, line, column  # where the current sentence begins
    cdef readonly Py_ssize_t breaks, width_above  # the line ends before it, and the width of the line that they end
    cdef readonly Py_ssize_t horizon  # no character from here on was looked at
    cdef uint32_t look(self, Py_ssize_t index) except? 0
    cdef int read_atom(self) except -1
    cdef Py_ssize_t skip_gap(self, Py_ssize_t index, Py_ssize_t* breaks) except -1
    cdef Py_ssize_t read_body(self, Atom* atom) except -1
    cdef void classify(self, Atom* atom, uint64_t tail, Py_ssize_t width) noexcept
    cdef bint is_clipped(self, Atom* atom) except -1
    cdef void restart_after(self, Py_ssize_t index) noexcept
    cdef Py_ssize_t measure(self, Py_ssize_t* index, Py_ssize_t limit, bint one_word) except -1
