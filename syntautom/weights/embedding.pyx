# cython: boundscheck=False, wraparound=False, cdivision=True
"""Sums the vectors of a word's features into the network's input: its class's share, and then its own rows."""

from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset

from syntautom.base.intrinsics cimport ask_all, prefetch
from syntautom.base.table cimport mixed, text_key
from syntautom.morphology.dictionary cimport Entry
from syntautom.morphology.spelled cimport tag_features
from syntautom.weights.context cimport MOST_EMBEDDING
from syntautom.weights.kernels cimport Kernels, best_kernels

from array import array

from syntautom.errors import DataError
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.morphology.spelled import word_features

cdef enum:
    OWN_FEATURES = 6
    AHEAD = 16
    MOST_CLASSES = 4096
    MOST_SHARES = 1 << 14

cdef Kernels kernels = best_kernels()


cdef class Embedder:
    def __init__(self, Context context):
        cdef str names = str(context.sections["own.names"], "utf-8", "replace")
        cdef Py_ssize_t count = names.count("\n") + 1, row = 0
        cdef Py_UCS4 letter
        classes = context.sections.lines("class.names")
        if len(classes) > MOST_CLASSES:
            raise DataError("the section 'class.names' is too long", context.sections.file)
        self.context, self.dictionary = context, shared_dictionary()
        self.class_numbers, self.class_rows = {name: number for number, name in enumerate(classes)}, {}
        self.own = <const int8_t *> context.section("own", count * context.shape.embedding)
        self.own_scale = <const float *> context.section("own.scale", 4 * count)
        self.classes = <const float *> context.section("class", 4 * len(classes) * context.shape.embedding)
        self.own_rows, self.shares = Table(count), Table(most=MOST_SHARES)
        cdef uint64_t[::1] keys = array("Q", bytes(8 * (count + AHEAD)))
        for letter in names:
            if letter == "\n":
                row += 1
            else:
                keys[row] = mixed(keys[row], letter)
        for row in range(count):
            prefetch(self.own_rows.home(keys[row + AHEAD]))
            self.own_rows.put(keys[row], row + 1)

    cdef int embed(self, Spelled word, uint8_t *out, bint nameless=False) except -1:
        """The features are those of `own_features`. If `nameless`, those that give the form away are left out."""
        cdef float total[MOST_EMBEDDING]
        cdef uint64_t keys[OWN_FEATURES]
        cdef Py_ssize_t rows[OWN_FEATURES]
        cdef Py_ssize_t width = self.context.shape.embedding, size = len(word.folded), row
        cdef int number
        keys[0] = text_key(mixed(0, ord("f")), word.folded, 0, size) * (not nameless)
        keys[1], keys[2] = mixed(0, ord("l")), 0
        if len(word.entries) > 1:
            keys[2] = (<Entry> word.entries[len(word.entries) - 1]).key(keys[1], True)
        keys[1] = ((<Entry> word.entries[0]).key(keys[1], True) if word.entries
                   else text_key(keys[1], word.folded, 0, size))
        keys[2] *= keys[2] != keys[1]
        keys[3] = text_key(mixed(0, ord("e")), word.folded, max(size - 2, 0), size)
        keys[4] = text_key(mixed(0, ord("e")), word.folded, max(size - 4, 0), size) * (not nameless)
        keys[5] = text_key(mixed(0, ord("b")), word.folded, 0, min(size, 4)) * (not nameless)
        for number in range(OWN_FEATURES):
            prefetch(self.own_rows.home(keys[number]))
        share = self.share(word)
        for number in range(OWN_FEATURES):
            rows[number] = self.own_rows.get(keys[number]) - 1 if keys[number] else -1
            ask_all(self.own + max(rows[number], 0) * width, width)
            prefetch(self.own_scale + max(rows[number], 0))
        memcpy(total, <const char *> share, len(share))
        for row in rows[:OWN_FEATURES]:
            if row >= 0:
                kernels.add_bytes(self.own + row * width, self.own_scale[row], width, total)
        kernels.squash(total, width, out)
        return 0

    cdef bytes share(self, Spelled word):
        """Each feature counts once. The order of the sum decides its rounding, so that is fixed."""
        cdef float total[MOST_EMBEDDING]
        cdef char added[MOST_CLASSES]
        cdef Py_ssize_t width = self.context.shape.embedding, row
        cdef uint64_t key = text_key(word.known, word.shape, 0, len(word.shape))
        for entry in word.entries:
            key = mixed(key, (<Entry> entry).pattern.tags)
        if (found := self.shares.find(key)) is not None:
            return found
        memset(total, 0, sizeof(total))
        memset(added, 0, sizeof(added))
        tags = [self.dictionary.tag(entry.paradigm, place) for entry in word.entries for place in entry.places]
        for source in [word.shape, *tags]:
            for row in self.rows_of(source, word.known):
                if not added[row]:
                    added[row] = True
                    kernels.add_floats(self.classes + row * width, width, total)
        return self.shares.keep(key, (<char *> total)[:width * sizeof(float)])

    cdef list rows_of(self, source, bint known):
        """Those of a shape or of a tag. Only the tags are few enough to keep."""
        cdef list rows = self.class_rows.get((source, known))
        if rows is None:
            names = word_features(source, known) if isinstance(source, str) else tag_features(source, known)
            rows = sorted([self.class_numbers[name] for name in names if name in self.class_numbers])
            if not isinstance(source, str):
                self.class_rows[source, known] = rows
        return rows
