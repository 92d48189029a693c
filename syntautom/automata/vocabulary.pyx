# cython: boundscheck=False, wraparound=False, cdivision=True
"""A surface word: a written form with everything that the automata need of it, worked out once and cached."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Malloc
from cpython.ref cimport Py_XDECREF
from cpython.unicode cimport PyUnicode_DATA, PyUnicode_KIND
from libc.stdint cimport uint64_t
from libc.string cimport memcmp

from syntautom.automata.compiled cimport Compiler, Readings
from syntautom.automata.tables cimport POINT, Tables
from syntautom.base.intrinsics cimport USUAL_OBJECT, ask_all, prefetch
from syntautom.base.memo cimport Memo, mixed
from syntautom.base.records cimport PyObject_GC_UnTrack, record
from syntautom.morphology.analyzer cimport Morphology
from syntautom.morphology.fields cimport (
    BUNDLE,
    CLEANED,
    KEY,
    KNOWN,
    LEMMA,
    LEMMA_KEY,
    LEXEME_LEMMA,
    LEXEME_PARADIGM,
    LEXEMES,
    PARADIGM,
    WEIGHT,
)
from syntautom.morphology.spelled cimport fold, spell
from syntautom.weights.embedding cimport Embedder, Sought
from syntautom.weights.frequencies cimport OF_FORM, OF_LEMMA, Frequencies, ask_count, count_key, log_count, word_code

from syntautom.base import tagset
from syntautom.morphology.lexemes import Spelled
from syntautom.valence.prepositions import inventory

cdef enum:
    GENERATION = 45_000  # two generations of this many forms are kept; a form in use moves to the newer one
    LONGEST_CACHED = 100
    KEYS_AT_ONCE = 64
    AT_ONCE = 32  # new forms take each step together, so that their waits for memory overlap

cdef int NOUN, VERB, PROPER_NOUN
NOUN, VERB, PROPER_NOUN = map(tagset.PARTS_OF_SPEECH.index, ("NOUN", "VERB", "PROPN"))
cdef type SPELLED = Spelled


@cython.no_gc
cdef class Surface:
    """Later stages keep in `profile`, `first` and `others` what they have made of this form's readings."""

    def __dealloc__(self):
        cdef int number
        Py_XDECREF(self.first.chosen)
        for number in range(self.other_count):
            Py_XDECREF(self.others[number].chosen)
        PyMem_Free(self.others)
        PyMem_Free(self.word.senses)
        PyMem_Free(self.word.views)


@cython.final
cdef class Vocabulary:
    cdef readonly Morphology morphology
    cdef readonly object valences
    cdef Compiler compiler
    cdef Embedder embedder
    cdef Frequencies counts
    cdef Memo newer, older
    cdef object typos
    cdef dict group_cases

    def __init__(self, morphology, valences, Tables tables, weights, typos=None):
        """`typos` offers more senses for an unknown word, each with its weight."""
        self.morphology, self.valences, self.typos = morphology, valences, typos
        self.embedder, self.counts = weights.embedder, weights.frequencies
        self.compiler, self.group_cases = Compiler(tables, valences, weights.scales), {}
        for group, number in self.compiler.group_numbers.items():
            for form in inventory().forms_of(group.preposition):
                self.group_cases.setdefault(form, []).append((tagset.CASES.index(group.case), number))
        self.newer, self.older = Memo(GENERATION), Memo(GENERATION)

    def surfaces(self, list forms not None):
        return self.surfaces_of_all([forms])[0]

    def surfaces_of_all(self, list sentences not None):
        cdef dict new = {}  # they enter the cache only when they are whole, as other threads may be reading it
        cdef list found = [self.look_up(<list?> forms, new) for forms in sentences]
        self.fill_all(new)
        return found

    def build(self, str form not None, narrow=None, bint shows_narrowing=False):
        """A surface word that is not cached. `narrow` may rewrite its list of senses, and the network be told."""
        cdef Surface surface = Surface.__new__(Surface)
        surface.form = form
        typed = spell(form)
        senses, word = self.read(typed)
        if narrow is not None:
            senses = narrow(senses)
        surface.senses = senses[:MOST_SENSES]
        if shows_narrowing:
            narrowed = only(word, surface.senses)
            shows_narrowing = 0 < len(narrowed.lexemes) < len(word.lexemes)
            word = narrowed if shows_narrowing else word
        self.embedder.embed(word, surface.word.embedding, shows_narrowing)
        self.add_senses(surface, word if typed.known else typed)  # a correction lends only its senses
        self.add_frequencies(&surface.word)
        return surface

    cdef list look_up(self, list forms, dict new):
        cdef list found = [None] * len(forms)
        cdef uint64_t keys[KEYS_AT_ONCE]
        cdef Py_ssize_t first, count, place
        for first in range(0, len(forms), KEYS_AT_ONCE):
            count = min(len(forms) - first, <int> KEYS_AT_ONCE)
            for place in range(count):
                keys[place] = key_of(<str?> forms[first + place])
                self.newer.ask(keys[place])
            for place in range(count):
                if self.newer.slot(keys[place]).value:
                    prefetch(self.newer.slot(keys[place]).value)
                    prefetch(&(<Surface> self.newer.slot(keys[place]).value).word.senses)
                else:
                    self.older.ask(keys[place])
            for place in range(count):
                if (surface := self.newer.get(keys[place])) is not None:
                    found[first + place] = surface
                    ask_all(<void *> (<Surface> surface).form, USUAL_OBJECT)
        for place in range(len(forms)):
            if not is_of(found[place], forms[place]):
                found[place] = self.recall(forms[place], new)
        return found

    cdef Surface recall(self, str form, dict new):
        cdef Surface surface = self.newer.get(key_of(form))
        if is_of(surface, form):
            return surface
        if is_of(surface := self.older.get(key_of(form)), form):
            return self.remember(surface)
        if (surface := new.get(form)) is None:
            if len(new) == AT_ONCE:
                self.fill_all(new)
            surface = new[form] = Surface.__new__(Surface)
            surface.form = form
        return surface

    cdef Surface remember(self, Surface surface):
        if self.newer.count >= GENERATION:
            self.older, self.newer = self.newer, Memo(GENERATION)
        return self.newer.put(key_of(surface.form), surface) if len(surface.form) <= LONGEST_CACHED else surface

    cdef int fill_all(self, dict new) except -1:
        cdef Sought sought[AT_ONCE]
        cdef list surfaces = list(new.values()), typed = [], words = []
        cdef Surface surface
        cdef Py_ssize_t number
        self.morphology.dictionary.words.ask(list(new))
        for number, surface in enumerate(surfaces):
            typed.append(spell(surface.form))
            surface.senses, word = self.read(typed[number])
            del surface.senses[MOST_SENSES:]
            words.append(word)
            self.embedder.ask_slots(word, &sought[number])
        for number, surface in enumerate(surfaces):
            self.embedder.ask_rows(&sought[number])
            self.add_senses(surface, typed[number])
        for number, surface in enumerate(surfaces):
            self.embedder.add_up(words[number], &sought[number], surface.word.embedding)
            self.add_frequencies(&surface.word)
            self.remember(surface)
        new.clear()
        return 0

    cdef tuple read(self, word):
        """Its senses, and the word as the network is to see it."""
        cdef list senses = self.morphology.senses(word)
        if self.typos is not None and not (<tuple> word)[KNOWN]:
            return self.typos(word, senses)
        return senses, word

    cdef int add_senses(self, Surface surface, word) except -1:
        cdef Readings readings
        cdef SenseC *own = <SenseC *> PyMem_Malloc(len(surface.senses) * sizeof(SenseC))
        cdef str key = (<tuple> word)[KEY], lemma
        cdef double weight
        if own == NULL:
            raise MemoryError
        PyObject_GC_UnTrack(<void *> surface.senses)
        surface.word.senses, surface.cleaned, surface.word.form = own, (<tuple> word)[CLEANED], word_code(fold(key))
        ask_count(self.counts, count_key(OF_FORM, surface.word.form, 0, 0))
        for case, number in self.group_cases.get(key, ()):
            surface.word.groups[<int> case] = number
        for sense in surface.senses:
            lemma, weight = (<tuple> sense)[LEMMA_KEY], (<tuple> sense)[WEIGHT]
            own.lemma = word_code(lemma)
            ask_count(self.counts, count_key(OF_LEMMA, own.lemma, 0, 0))
            readings = self.compiler.readings((<tuple> sense)[BUNDLE])
            own.readings, own.count = readings.readings, readings.count
            own.valence, own.weight = self.compiler.valence(lemma, readings), round(weight * POINT) if weight else 0
            own += 1
        surface.word.count = len(surface.senses)
        if (<tuple> word)[KNOWN] and len((<tuple> word)[LEXEMES]) > 1:
            self.add_views(surface, word)
        return 0

    cdef void add_frequencies(self, SurfaceC *word) noexcept:
        cdef int number
        word.frequency = log_count(self.counts, count_key(OF_FORM, word.form, 0, 0))
        for number in range(word.count):
            word.senses[number].frequency = log_count(self.counts, count_key(OF_LEMMA, word.senses[number].lemma, 0, 0))

    cdef int add_views(self, Surface surface, word) except -1:
        cdef ViewC *view
        cdef uint32_t groups[32]  # the senses of each part of speech
        cdef int order[MOST_SENSES]
        cdef int number, pos, count = 0
        cdef uint32_t seen = 0
        for number in range(surface.word.count):
            pos = surface.word.senses[number].readings.pos
            if pos != PROPER_NOUN and <int> (<tuple> surface.senses[number])[PARADIGM] >= 0:
                if not seen >> pos & 1:
                    groups[pos], order[count], count, seen = 0, pos, count + 1, seen | 1 << pos
                groups[pos] |= 1 << number
        if count < 2 or not seen & (1 << NOUN | 1 << VERB):
            return 0
        surface.word.views = <ViewC *> PyMem_Malloc(count * sizeof(ViewC))
        if surface.word.views == NULL:
            raise MemoryError
        for pos in order[:count]:
            view = &surface.word.views[surface.word.view_count]
            view.senses = groups[pos]
            senses = [surface.senses[number] for number in range(surface.word.count) if view.senses >> number & 1]
            self.embedder.embed(only(word, senses), view.embedding, True)
            surface.word.view_count += 1
        return 0


cdef inline uint64_t key_of(str form) except? 0:
    return mixed(0, hash(form))


cdef inline bint is_of(surface, form) except -1:
    if surface is None:
        return False
    cdef str own = (<Surface> surface).form
    return (len(own) == len(<str> form) and PyUnicode_KIND(own) == PyUnicode_KIND(form)
            and not memcmp(PyUnicode_DATA(own), PyUnicode_DATA(form), len(own) * PyUnicode_KIND(own)))


cdef only(word, list senses):
    """The word with just the lexemes of these senses."""
    kept = [((<tuple> sense)[LEMMA], (<tuple> sense)[PARADIGM]) for sense in senses]
    lexemes = [
        each for each in (<tuple> word)[LEXEMES]
        if ((<tuple> each)[LEXEME_LEMMA], (<tuple> each)[LEXEME_PARADIGM]) in kept
    ]
    return record(SPELLED, (<tuple> word)[:LEXEMES] + (lexemes,))
