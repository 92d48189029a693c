# One struct for a form's place in a sentence.

cimport cython
from cpython.object cimport PyObject
from libc.stdint cimport uint8_t, uint16_t, uint32_t

from syntautom.words.lexemes cimport Lexeme, LexemeC
from syntautom.words.readings cimport ReadingC


cdef struct TokenC:
    # What the word may be. Narrowing changes the masks, and a disguise what the network and the counts are shown.
    const LexemeC *lexeme
    const LexemeC *shown
    const uint8_t *embedding
    const uint8_t *cells  # those that are left of each reading of the lexeme; NULL for all
    uint32_t senses  # a bit for each that has a reading left
    bint is_ordered  # a user's line chose its readings, so they are in place anywhere
    int bonus  # what that line adds to them
    # What the search has made of it; `results.Path` explains these.
    int reading, head
    float evidence
    uint16_t rule
    uint8_t relation, is_fragment
    # How it is printed. A homonym may have taken the reading's place.
    int chosen
    bint has_rivals
    PyObject *lemma
    PyObject *inflection


# What the search says of a whole sentence.
cdef struct Outcome:
    bint is_found
    int margin, reread, rereading_price
    long long weight, repaid, work


@cython.final
cdef class Token:
    cdef TokenC c
    cdef Lexeme lexeme
    cdef tuple kept  # what its masks and overrides point into
    cdef readonly object origin

    cdef Token copy(self, kept)


@cython.final
cdef class Tokens:
    cdef TokenC *at
    cdef int size
    cdef list owners  # for each word its lexeme, or its `Token` if it has been narrowed or disguised
    cdef bint has_short
    cdef Outcome outcome
    cdef public object units, orders
    cdef object details

    cdef Lexeme lexeme(self, int word)


cdef Tokens new_tokens(Py_ssize_t size)


cdef inline void start_token(TokenC *token, const LexemeC *lexeme) noexcept:
    token.lexeme = token.shown = lexeme
    token.embedding = <const uint8_t *> &lexeme.embedding[0]
    token.senses = 0xFFFFFFFF


cdef inline int cells_left(const TokenC *token, int sense, int reading) noexcept nogil:
    if token.cells:
        return token.cells[token.lexeme.senses[sense].first + reading]
    return token.lexeme.senses[sense].readings[reading].cells


cdef inline const ReadingC *first_reading(const TokenC *token) noexcept nogil:
    cdef int sense = 0, reading = 0
    while token.cells and not token.senses >> sense & 1:
        sense += 1
    while token.cells and not cells_left(token, sense, reading):
        reading += 1
    return &token.lexeme.senses[sense].readings[reading]
