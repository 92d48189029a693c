# cython: boundscheck=False, wraparound=False, cdivision=True
"""Sums the vectors of a word's features into the network's input."""

from libc.stdint cimport uint16_t, uint64_t
from libc.string cimport memset

from syntautom.base.intrinsics cimport prefetch
from syntautom.morphology.spelled cimport own_features, tag_features
from syntautom.weights.context cimport MOST_EMBEDDING
from syntautom.weights.kernels cimport Kernels, best_kernels

from array import array

from syntautom.base.memory import table_memory
from syntautom.errors import DataError
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.spelled import word_features

cdef enum:
    OWN_FEATURES = 6
    NAMING_FEATURES = 0b110001  # of those: the form, and its long edges
    AHEAD = 16  # how early a slot is asked for, while the table is filled
    MOST_CLASSES = 4096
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
        self.context, self.dictionary, self.rows_of = context, shared_dictionary(), ({}, {})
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

    cdef int embed(self, word, uint8_t *out, bint nameless=False) except -1:
        """If `nameless`, the features that give the form away are left out."""
        cdef float total[MOST_EMBEDDING]
        cdef int width = self.context.shape.embedding
        cdef uint8_t added[MOST_CLASSES]
        cdef const uint16_t *rows
        cdef Py_ssize_t own[OWN_FEATURES]
        cdef uint64_t codes[OWN_FEATURES]
        cdef Py_UCS4 letter
        cdef Py_ssize_t number
        cdef bint known = word[3]
        memset(total, 0, sizeof(total))
        memset(added, 0, len(self.class_numbers))
        # The rows lie far apart in memory, so each is asked for well before it is needed.
        for number, name in enumerate(own_features(word)[:OWN_FEATURES]):
            codes[number] = SEED
            for letter in <str> name:
                codes[number] = mix(codes[number], letter)
            prefetch(&self.slots[codes[number] & self.mask])
        cdef list sources = [word[2]]
        for lexeme in <list> word[4]:
            for cell in <tuple> lexeme[2]:
                sources.append(self.dictionary.tag(lexeme[1], cell))
        for number in range(OWN_FEATURES):
            own[number] = find(self.slots, self.mask, codes[number]).row - 1
            if nameless and NAMING_FEATURES >> number & 1:
                own[number] = -1
            if own[number] >= 0:
                prefetch(self.own + own[number] * width)
                prefetch(self.own + own[number] * width + width // 2)
                prefetch(self.own_scale + own[number])
        for source in sources:
            packed = self.class_rows(source, known)
            rows = <const uint16_t *> <const char *> packed
            for number in range(len(packed) // 2):
                if not added[rows[number]]:
                    added[rows[number]] = True
                    kernels.add_floats(self.classes + <Py_ssize_t> rows[number] * width, width, total)
        for number in range(OWN_FEATURES):
            if own[number] >= 0:
                kernels.add_bytes(self.own + own[number] * width, self.own_scale[own[number]], width, total)
        kernels.squash(total, width, out)
        return 0

    cdef bytes class_rows(self, source, bint known):
        """`source` is a tag or a shape."""
        cdef dict made = self.rows_of[known]
        rows = made.get(source)
        if rows is None:
            names = word_features(source, known) if isinstance(source, str) else tag_features(source, known)
            rows = array("H", sorted([self.class_numbers[name] for name in names if name in self.class_numbers]))
            rows = rows.tobytes()
            if len(made) < MOST_SHAPES:
                made[source] = rows
        return rows
