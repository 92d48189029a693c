# cython: boundscheck=False, wraparound=False, cdivision=True
"""Sums the vectors of a word's features into the network's input."""

cimport cython
from libc.stdlib cimport calloc, free
from libc.string cimport memset

from syntautom.base.intrinsics cimport prefetch
from syntautom.morphology.fields cimport KNOWN, LEXEME_PARADIGM, LEXEMES, PLACES, SHAPE
from syntautom.morphology.spelled cimport OwnFeature, find_own_features, tag_features
from syntautom.weights.context cimport MOST_EMBEDDING
from syntautom.weights.kernels cimport Kernels, best_kernels

from array import array

from syntautom.base.memory import table_memory
from syntautom.errors import DataError
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.spelled import word_features

cdef enum:
    NAMING_FEATURES = 0b110001  # among the own features: the form, and its long edges
    AHEAD = 16  # how early a slot is asked for, while the table is filled
    CLASS_WORDS = 64
    MOST_CLASSES = 64 * CLASS_WORDS
    MOST_SHAPES = 1 << 14

cdef Kernels kernels = best_kernels()
cdef uint64_t SEED = 0xCBF29CE484222325ULL


cdef inline uint64_t mix(uint64_t code, Py_UCS4 letter) noexcept:
    code = (code ^ <uint64_t> letter) * 0x9E3779B97F4A7C15ULL
    return code ^ code >> 29


cdef inline Slot *find(Slot *slots, uint32_t mask, uint64_t code) noexcept:
    """The feature's slot, or the free one where it would stand."""
    cdef uint32_t place = code & mask
    while slots[place].row and slots[place].check != code >> 32:
        place = (place + 1) & mask
    return &slots[place]


@cython.final
cdef class Embedder:
    """Features are found by a 64-bit hash of their names, which loads far faster than a dictionary."""

    def __init__(self, Context context):
        cdef str names = str(context.sections["own.names"], "utf-8", "replace")
        cdef Py_ssize_t count = names.count("\n") + 1
        cdef uint64_t[::1] codes = array("Q", bytes(8 * count))
        cdef uint64_t code = SEED
        cdef Py_UCS4 letter
        cdef int row = 0
        classes = context.sections.lines("class.names")
        if len(classes) > MOST_CLASSES:
            raise DataError("the section 'class.names' is too long", context.sections.file)
        self.context, self.dictionary, self.of_shapes = context, shared_dictionary(), ({}, {})
        self.of_tags = <ClassRows *> calloc(2 * len(self.dictionary.tag_sets), sizeof(ClassRows))
        if self.of_tags == NULL:
            raise MemoryError
        self.class_numbers = {name: number for number, name in enumerate(classes)}
        self.own = <const int8_t *> context.section("own", count * context.shape.embedding)
        self.own_scale = <const float *> context.section("own.scale", 4 * count)
        self.classes = <const float *> context.section("class", 4 * len(classes) * context.shape.embedding)
        self.mask = (2 << int(count).bit_length()) - 1
        self.memory = table_memory((self.mask + 1) * sizeof(Slot))
        self.slots = <Slot *> &self.memory[0]
        for letter in names:
            if letter != "\n":
                code = mix(code, letter)
                continue
            codes[row], code, row = code, SEED, row + 1
        codes[row] = code
        for row in range(count):
            prefetch(&self.slots[codes[min(row + AHEAD, count - 1)] & self.mask])
            find(self.slots, self.mask, codes[row])[0] = Slot(codes[row] >> 32, row + 1)

    def __dealloc__(self):
        free(self.of_tags)

    cdef int embed(self, word, uint8_t *out, bint nameless=False) except -1:
        """If `nameless`, the features that give the form away are left out."""
        cdef Sought sought
        cdef int number
        self.ask_slots(word, &sought)
        self.ask_rows(&sought)
        for number in range(OWN_FEATURES * nameless):
            if NAMING_FEATURES >> number & 1:
                sought.rows[number] = -1
        return self.add_up(word, &sought, out)

    cdef int ask_slots(self, word, Sought *sought) except -1:
        """The rows lie far apart in memory. A caller with many words takes each of three steps for all of them."""
        cdef OwnFeature features[OWN_FEATURES]
        cdef Py_ssize_t number, place
        cdef uint64_t code
        kept = find_own_features(word, features)
        for number in range(OWN_FEATURES):
            code = mix(SEED, features[number].letter) if features[number].letter else SEED
            for place in range(features[number].start, features[number].end):
                code = mix(code, (<str> features[number].text)[place])
            sought.codes[number] = code
            prefetch(&self.slots[code & self.mask])
        del kept
        return 0

    cdef void ask_rows(self, Sought *sought) noexcept:
        cdef Py_ssize_t width = self.context.shape.embedding, number, row
        for number in range(OWN_FEATURES):
            sought.rows[number] = row = find(self.slots, self.mask, sought.codes[number]).row - 1
            if row >= 0:
                prefetch(self.own + row * width)
                prefetch(self.own + row * width + width // 2)
                prefetch(self.own_scale + row)

    cdef int add_up(self, word, const Sought *sought, uint8_t *out) except -1:
        cdef float total[MOST_EMBEDDING]
        cdef uint64_t added[CLASS_WORDS]
        cdef Py_ssize_t width = self.context.shape.embedding, number, row
        cdef bint known = (<tuple> word)[KNOWN]
        cdef bytes of_shape = self.shape_rows((<tuple> word)[SHAPE], known)
        cdef ClassRows *rows
        memset(total, 0, sizeof(total))
        memset(added, 0, sizeof(added))
        self.add_classes(<const ClassRows *> <const char *> of_shape, added, total)
        for lexeme in <list> (<tuple> word)[LEXEMES]:
            for place in <tuple> (<tuple> lexeme)[PLACES]:
                number = self.dictionary.tag_number((<tuple> lexeme)[LEXEME_PARADIGM], place)
                rows = &self.of_tags[2 * number + known]
                if not rows.end:
                    rows[0] = self.rows_of(tag_features(self.dictionary.numbered_tag(number), known))
                self.add_classes(rows, added, total)
        for number in range(OWN_FEATURES):
            if (row := sought.rows[number]) >= 0:
                kernels.add_bytes(self.own + row * width, self.own_scale[row], width, total)
        kernels.squash(total, width, out)
        return 0

    cdef bytes shape_rows(self, str shape, bint known):
        cdef dict made = self.of_shapes[known]
        cdef bytes found = made.get(shape)
        cdef ClassRows rows
        if found is None:
            rows = self.rows_of(word_features(shape, known))
            found = (<char *> &rows)[:sizeof(ClassRows)]
            if len(made) < MOST_SHAPES:
                made[shape] = found
        return found

    cdef ClassRows rows_of(self, names) except *:
        cdef ClassRows found
        found.end = 1
        rows = sorted([self.class_numbers[name] for name in names if name in self.class_numbers])
        for row in rows[:ROWS_OF_A_SOURCE]:
            found.rows[found.end - 1], found.end = row, found.end + 1
        return found

    cdef void add_classes(self, const ClassRows *source, uint64_t *added, float *total) noexcept:
        cdef Py_ssize_t width = self.context.shape.embedding, number, row
        for number in range(source.end - 1):
            row = source.rows[number]
            if not added[row >> 6] >> (row & 63) & 1:
                added[row >> 6] |= <uint64_t> 1 << (row & 63)
                kernels.add_floats(self.classes + row * width, width, total)
