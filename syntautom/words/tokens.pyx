# cython: boundscheck=False, wraparound=False
"""A sentence's words as an array of structs, and the view that Python gets of one of them."""

from cpython.mem cimport PyMem_Calloc, PyMem_Free
from libc.string cimport memcpy

from syntautom.grammar.tables cimport POINT
from syntautom.words.lexemes cimport CELLS, cell_in, reading_code, reading_in, sense_in


cdef class Token:
    """It never changes: narrowing gives a new one, over the same lexeme."""

    @property
    def form(self):
        return self.lexeme.form

    @property
    def cleaned(self):
        return self.lexeme.cleaned

    @property
    def senses(self):
        return [self.lexeme.sense(number) for number in range(self.lexeme.c.count)]

    @property
    def codes(self):
        cdef int sense, reading, cell
        return [
            reading_code(sense, reading, cell)
            for sense in range(self.lexeme.c.count) for reading in range(self.lexeme.c.senses[sense].count)
            for cell in range(CELLS) if cells_left(&self.c, sense, reading) >> cell & 1
        ]

    @property
    def readings(self):
        return [self.at(code * CELLS) for code in dict.fromkeys([code // CELLS for code in self.codes])]

    def at(self, int code):
        if code < 0 or sense_in(code) >= self.lexeme.c.count:
            raise IndexError(code)
        sense = self.lexeme.sense(sense_in(code))
        return sense, sense.bundle.reading(reading_in(code))

    def narrowed(self, keep, origin=None):
        cdef list codes = list(filter(keep, self.codes))
        cdef int last = self.lexeme.c.count - 1
        cdef bytearray cells = bytearray(self.lexeme.c.senses[last].first + self.lexeme.c.senses[last].count)
        cdef Token other = self.copy(cells)
        other.c.cells, other.c.senses = <const uint8_t *> <char *> cells, 0
        for code in codes:
            cells[self.lexeme.c.senses[sense_in(code)].first + reading_in(code)] |= 1 << cell_in(code)
            other.c.senses |= 1 << sense_in(code)
        if origin is not None and codes:  # each reading keeps the price of its rule, less the least among them
            other.origin = origin._replace(weight=-max([reading.origin.weight for _, reading in other.readings]))
            other.c.is_ordered, other.c.bonus = True, round(other.origin.weight * POINT)
        return other if codes else None

    def disguised(self, Token stand_in not None):
        cdef Token other = self.copy(stand_in)
        other.c.shown, other.c.embedding = stand_in.c.shown, stand_in.c.embedding
        return other

    cdef Token copy(self, kept):
        cdef Token other = Token.__new__(Token)
        other.c, other.lexeme, other.origin, other.kept = self.c, self.lexeme, self.origin, (self, kept)
        return other


cdef class Tokens:
    def __dealloc__(self):
        PyMem_Free(self.at)

    def __len__(self):
        return self.size

    def __getitem__(self, int word):
        if not 0 <= word < self.size:
            raise IndexError(word)
        if isinstance(self.owners[word], Token):
            return self.owners[word]
        cdef Token token = Token.__new__(Token)
        token.lexeme = self.owners[word]
        start_token(&token.c, &token.lexeme.c)
        return token

    def __setitem__(self, int word, Token token not None):
        if not 0 <= word < self.size:
            raise IndexError(word)
        self.at[word], self.owners[word] = token.c, token

    def copy(self):
        cdef Tokens other = new_tokens(self.size)
        memcpy(other.at, self.at, self.size * sizeof(TokenC))
        other.owners, other.units, other.orders, other.outcome = self.owners[:], self.units, self.orders, self.outcome
        return other

    @property
    def has_path(self):
        return self.outcome.is_found

    def short_words(self):
        cdef int word
        return [word for word in range(self.size * self.has_short) if self.at[word].lexeme.is_short]

    cdef Lexeme lexeme(self, int word):
        owner = self.owners[word]
        return (<Token> owner).lexeme if isinstance(owner, Token) else owner


cdef Tokens new_tokens(Py_ssize_t size):
    cdef Tokens tokens = Tokens.__new__(Tokens)
    tokens.at = <TokenC *> PyMem_Calloc(size, sizeof(TokenC))
    if tokens.at == NULL:
        raise MemoryError
    tokens.size, tokens.owners, tokens.units, tokens.orders = size, [None] * size, (), ()
    return tokens
