# cython: boundscheck=False, wraparound=False, cdivision=True
"""Finds the lexeme of each written form. One that is new is made of its classes' work and its lemmas' rows."""

cimport cython
from cpython.mem cimport PyMem_Malloc
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF
from libc.math cimport rint
from libc.stdint cimport uint8_t, uint32_t, uint64_t

from syntautom.base.table cimport Table, text_key
from syntautom.grammar.tables cimport POINT, Tables
from syntautom.morphology.analyzer cimport Morphology
from syntautom.morphology.bundles cimport Bundle
from syntautom.morphology.spelled cimport Spelled, spell
from syntautom.segmenter.segment cimport Segment
from syntautom.weights.context cimport MOST_EMBEDDING
from syntautom.weights.embedding cimport Embedder
from syntautom.weights.frequencies cimport OF_FORM, OF_LEMMA, Frequencies, count_key, log_count, word_code
from syntautom.words.lexemes cimport MOST_SENSES, Lemma, Lexeme, LexemeC, SenseC, ViewC
from syntautom.words.readings cimport MOST_READINGS, Compiler
from syntautom.words.tokens cimport Token, Tokens, new_tokens, start_token

from syntautom.base import tagset
from syntautom.valence.prepositions import inventory

cdef enum:
    GENERATION = 60_000  # two generations of this many forms are kept; a form in use moves to the newer one
    LONGEST_CACHED = 100

cdef int NOUN, VERB, PROPER_NOUN
NOUN, VERB, PROPER_NOUN = map(tagset.PARTS_OF_SPEECH.index, ("NOUN", "VERB", "PROPN"))


@cython.final
cdef class Vocabulary:
    cdef readonly Morphology morphology
    cdef readonly object valences
    cdef Compiler compiler
    cdef Embedder embedder
    cdef Frequencies counts
    cdef Table newer, older, lemmas
    cdef object typos
    cdef dict group_cases, short_forms

    def __init__(self, morphology, valences, Tables tables, weights, typos=None):
        """`typos` offers more senses for an unknown word, each with its weight."""
        self.morphology, self.valences, self.typos = morphology, valences, typos
        self.embedder, self.counts = weights.embedder, weights.frequencies
        self.compiler, self.group_cases = Compiler(tables, valences, weights.scales), {}
        for group, number in self.compiler.group_numbers.items():
            for form in inventory().forms_of(group.preposition):
                self.group_cases.setdefault(form, []).append((tagset.CASES.index(group.case), number))
        self.newer, self.older, self.lemmas = Table(), Table(), Table(most=2 * GENERATION)
        self.short_forms = morphology.words.contexts.mapping()

    def tokens(self, Segment segment not None):
        cdef Tokens tokens = new_tokens(segment.size)
        cdef Lexeme lexeme
        cdef Py_ssize_t word
        for word in range(segment.size):
            lexeme = self.lexeme(segment.text, segment.spans[word].first, segment.spans[word].stop)
            tokens.owners[word] = lexeme
            start_token(&tokens.at[word], &lexeme.c)
        tokens.units = segment.units
        return tokens

    def token(self, str form not None, list senses=None):
        """With `senses`, it is a user's own entry for the form, and is not cached."""
        cdef Token token = Token.__new__(Token)
        token.lexeme = self.lexeme(form, 0, len(form)) if senses is None else self.make(form, senses)
        start_token(&token.c, &token.lexeme.c)
        return token

    def shown_narrowed(self, Token token not None):
        """The token, with the network told which of its dictionary's entries are left."""
        cdef uint8_t embedding[MOST_EMBEDDING]
        cdef Spelled word = spell(token.lexeme.cleaned), narrowed = only(word, &token.lexeme.c, token.c.senses)
        if not 0 < len(narrowed.entries) < len(word.entries):
            return token
        self.embedder.embed(narrowed, embedding, True)
        cdef bytes kept = (<char *> embedding)[:sizeof(embedding)]
        token = token.copy(kept)
        token.c.embedding = <const uint8_t *> <const char *> kept
        return token

    cdef Lexeme lexeme(self, str text, Py_ssize_t first, Py_ssize_t stop):
        cdef uint64_t key = text_key(0, text, first, stop)
        cdef Lexeme lexeme = <Lexeme> self.newer.find(key)
        if lexeme is not None:
            return lexeme
        lexeme = self.older.find(key) or self.make(text[first:stop], None)
        if self.newer.count >= GENERATION:
            self.older, self.newer = self.newer, Table(GENERATION)
        return self.newer.keep(key, lexeme) if stop - first <= LONGEST_CACHED else lexeme

    cdef Lexeme make(self, str form, list senses):
        """It enters the cache only when it is whole, as other threads may be reading that."""
        cdef Lexeme lexeme = Lexeme.__new__(Lexeme)
        cdef Spelled word = spell(form), shown = word
        if senses is None:
            senses = self.morphology.senses(word)
            if self.typos is not None and not word.known:  # a correction lends its senses and its looks
                senses, shown = self.typos(word, senses)
        lexeme.form, lexeme.cleaned, lexeme.c.is_short = form, word.cleaned, word.key in self.short_forms
        lexeme.c.form = word_code(word.folded)
        lexeme.c.frequency = log_count(self.counts.table, count_key(OF_FORM, lexeme.c.form, 0, 0))
        for case, number in self.group_cases.get(word.key, ()):
            lexeme.c.groups[<int> case] = number
        self.embedder.embed(shown, lexeme.c.embedding)
        self.add_senses(&lexeme.c, senses)
        if word.known and len(word.entries) > 1:
            self.add_views(&lexeme.c, word)
        return lexeme

    cdef int add_senses(self, LexemeC *lexeme, list senses) except -1:
        cdef int first = 0, count, most = min(len(senses), <int> MOST_SENSES)
        cdef Bundle bundle
        cdef Lemma row
        lexeme.senses = <SenseC *> allocate(most * sizeof(SenseC))
        while lexeme.count < most:
            lemma, key, paradigm, bundle, weight = <tuple> senses[lexeme.count]
            readings, count = self.compiler.readings(bundle), min(len(bundle.bare), <int> MOST_READINGS)
            row = self.lemma(lemma, key, bundle)
            lexeme.senses[lexeme.count] = SenseC(
                readings, row.valence, row.code, row.frequency, count, <int> rint(<double> weight * POINT), first,
                paradigm, <PyObject *> row, <PyObject *> bundle)
            Py_INCREF(row)
            Py_INCREF(bundle)
            lexeme.count, first = lexeme.count + 1, first + count
        if not first:
            raise ValueError("a word has no reading")
        return 0

    cdef Lemma lemma(self, str text, str key, Bundle bundle):
        """A lemma has a row for each word class under which the valence lists may know it."""
        cdef uint64_t own = text_key(hash(bundle.word_class) + (bundle.is_transitive << 30), text, 0, len(text))
        cdef Lemma row = <Lemma> self.lemmas.find(own)
        if row is not None:
            return row
        row = Lemma.__new__(Lemma)
        row.text, row.key, row.code, row.valence = text, key, word_code(key), self.compiler.valence(key, bundle)
        row.frequency = log_count(self.counts.table, count_key(OF_LEMMA, row.code, 0, 0))
        return self.lemmas.keep(own, row)

    cdef int add_views(self, LexemeC *lexeme, Spelled word) except -1:
        cdef dict groups = {}  # the senses of each part of speech
        cdef int number
        for number in range(lexeme.count):
            pos = lexeme.senses[number].readings.pos
            if pos != PROPER_NOUN and lexeme.senses[number].paradigm >= 0:
                groups[pos] = groups.get(pos, 0) | 1 << number
        if len(groups) > 1 and (NOUN in groups or VERB in groups):
            lexeme.views = <ViewC *> allocate(len(groups) * sizeof(ViewC))
            for senses in groups.values():
                lexeme.views[lexeme.view_count].senses = senses
                self.embedder.embed(only(word, lexeme, senses), lexeme.views[lexeme.view_count].embedding, True)
                lexeme.view_count += 1
        return 0


cdef void *allocate(size_t size) except NULL:
    cdef void *memory = PyMem_Malloc(size)
    if memory == NULL:
        raise MemoryError
    return memory


cdef Spelled only(Spelled word, const LexemeC *lexeme, uint32_t senses):
    """The word with just the entries of these senses."""
    cdef int number
    kept = [
        ((<Lemma> lexeme.senses[number].row).text, lexeme.senses[number].paradigm)
        for number in range(lexeme.count) if senses >> number & 1
    ]
    return word.with_entries([each for each in word.entries if each[:2] in kept], word.known)
