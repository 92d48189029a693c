# cython: boundscheck=False, wraparound=False
"""Finds each word's printable reading, which is worked out once for a form and kept on its surface word."""

cimport cython
from cpython.mem cimport PyMem_Realloc
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF
from libc.stdint cimport uint64_t

from syntautom.automata.vocabulary cimport (
    CELLS,
    PLURAL_CELL,
    SINGULAR_CELLS,
    Described,
    Surface,
    animacy_in,
    cell_in,
    reading_code,
    reading_in,
    sense_in,
    with_animacy,
)
from syntautom.base.intrinsics cimport CACHE_LINE, USUAL_OBJECT, ask_all, prefetch
from syntautom.base.memo cimport Memo, mixed, with_identity
from syntautom.base.records cimport PyObject_GC_UnTrack, record
from syntautom.morphology.analyzer cimport Morphology
from syntautom.morphology.bundles cimport Bundle
from syntautom.morphology.fields cimport BUNDLE, CASE, LEMMA, PARADIGM, POS, PROPERTIES
from syntautom.trees.fields cimport ATTRIBUTES, CHOSEN_READING, INFLECTED, INFLECTION, PRINTED_LEMMA, RIVALS, SUBTYPE

from unicodedata import normalize

from syntautom.base.tagset import ANIMACIES
from syntautom.trees.chosen import Chosen, Inflection

assert (len(Chosen._fields), len(Inflection._fields)) == (RIVALS + 1, SUBTYPE + 1)

cdef type CHOSEN = Chosen
cdef Py_ssize_t LONGEST_SIGN = 12
cdef str EMOJI_JOINER = "\u200d"
cdef size_t CACHED = 1 << 15


@cython.boundscheck(True)
cpdef tuple attributes_of(list chosen, list heads, Py_ssize_t word):
    """A preposition also shows the case that it governs here, which only the tree can tell."""
    cdef tuple own = <tuple> chosen[word], reading = <tuple> own[CHOSEN_READING]
    cdef tuple attributes = (<tuple> own[INFLECTION])[ATTRIBUTES]
    if <str> reading[POS] != "ADP" or not heads[word]:
        return attributes
    cdef str case = (<tuple> (<tuple> chosen[<Py_ssize_t> heads[word] - 1])[CHOSEN_READING])[CASE]
    return attributes + (case,) if "governs_" + case in reading[PROPERTIES] else attributes


cdef void ask_fields(list forms, list chosen, int field) noexcept:
    """Brings the forms, the lemmas and one field of the inflections into the processor's cache, a level at a time."""
    cdef Py_ssize_t word
    for word in range(min(len(forms), len(chosen))):
        ask_all(<void *> forms[word], USUAL_OBJECT)
        prefetch(<void *> chosen[word])
    for word in range(len(chosen)):
        ask_all(<void *> (<tuple> chosen[word])[PRINTED_LEMMA], USUAL_OBJECT)
        ask_all(<void *> (<tuple> chosen[word])[INFLECTION], USUAL_OBJECT)
    for word in range(len(chosen)):
        ask_all(<void *> (<tuple> (<tuple> chosen[word])[INFLECTION])[field], USUAL_OBJECT)


cdef bint is_by_like_rule(one, other) except -1:
    """A name and a common noun with a capital come by different rules, but are rivals."""
    return one.origin.name == other.origin.name or one.pos == "PROPN" and one.origin.weight >= other.origin.weight


cdef class Chooser:
    cdef Morphology morphology
    cdef object inflect, contested
    cdef Memo ways  # a bundle's reading in a cell, with its inflection

    def __init__(self, Morphology morphology, inflect, contested):
        """`inflect` takes a part of speech and properties; `contested` holds the lemmas that have homonyms."""
        self.morphology, self.inflect, self.contested = morphology, inflect, contested
        self.ways = Memo(CACHED)

    def all(self, list surfaces, list codes):
        if len(surfaces) != len(codes):
            raise ValueError("expected a reading for each word")
        cdef Py_ssize_t word
        for word in range(len(surfaces)):  # a rare word's objects are far from the processor's cache
            if not isinstance(surfaces[word], Surface):
                raise TypeError("expected surface words")
            prefetch(&(<Surface> surfaces[word]).first)
        for word in range(len(surfaces)):
            prefetch((<Surface> surfaces[word]).first.chosen or <PyObject *> (<Surface> surfaces[word]).senses)
        return [Chooser.one(self, <Surface> surfaces[word], codes[word]) for word in range(len(codes))]

    def with_rivals(self, list chosen):
        cdef Py_ssize_t word
        for word in range(len(chosen)):
            prefetch(<char *> <void *> (<tuple> chosen[word])[INFLECTION] + CACHE_LINE)  # for the step after this
        return [word for word in range(len(chosen)) if (<tuple> chosen[word])[RIVALS]]

    cpdef one(self, Surface surface, int code):
        """`code` is as in `Path.readings`."""
        cdef Described *others
        cdef int number
        if surface.first.chosen and surface.first.code == code:
            return <object> surface.first.chosen
        for number in range(surface.other_count):
            if surface.others[number].code == code:
                return <object> surface.others[number].chosen
        chosen = self.describe(surface, code)
        if surface.first.chosen:
            others = <Described *> PyMem_Realloc(surface.others, (surface.other_count + 1) * sizeof(Described))
            if others == NULL:
                raise MemoryError
            surface.others, others[surface.other_count] = others, Described(code, <PyObject *> chosen)
            surface.other_count += 1
        else:
            surface.first = Described(code, <PyObject *> chosen)
        Py_INCREF(chosen)
        return chosen

    def at(self, Surface surface, int sense, int reading, int cell):
        return self.one(surface, reading_code(sense, reading, cell))

    def every(self, Surface surface):
        """Each reading of each sense, in each of its cells."""
        return [
            self.at(surface, number, place, cell)
            for number, sense in enumerate(surface.senses) for place, reading in enumerate(sense.bundle.readings)
            for cell in range(CELLS) if reading.cells >> cell & 1
        ]

    def in_cell(self, Surface surface, int code, int cell):
        return self.one(surface, code - cell_in(code) + cell)

    cdef describe(self, Surface surface, int code):
        sense = (<object> surface.senses)[sense_in(code)]
        reading, inflection = self.way((<tuple> sense)[BUNDLE], code)
        cdef str pos = (<tuple> reading)[POS]
        cdef bint has_paradigm = <int> (<tuple> sense)[PARADIGM] >= 0
        lemma = self.morphology.lemma(surface.cleaned, sense, reading, (<tuple> inflection)[INFLECTED])
        if pos in ("PUNCT", "SYM") and len(surface.form) < LONGEST_SIGN:
            if lemma == surface.cleaned and surface.form.replace(EMOJI_JOINER, "").isprintable():
                lemma = surface.form  # every quote is looked up as one
        if not has_paradigm:
            lemma = normalize("NFC", lemma)
        rivals = self.rivals(surface, code) if len(surface.senses) > 1 and has_paradigm else ()
        return record(CHOSEN, (lemma, inflection, sense, reading, rivals))

    cdef tuple way(self, Bundle bundle, int code):
        cdef uint64_t key = mixed(
            with_identity(0, bundle), with_animacy(reading_code(0, reading_in(code), cell_in(code)), animacy_in(code)))
        cdef tuple found = self.ways.get(key)
        if found is not None:
            return found
        reading = bundle.reading(reading_in(code))
        cdef frozenset properties = reading.at(cell_in(code))
        if animacy_in(code):
            properties |= {ANIMACIES[animacy_in(code)]}
        PyObject_GC_UnTrack(<void *> properties)
        inflection = self.inflect((<tuple> reading)[POS], properties)
        PyObject_GC_UnTrack(<void *> inflection)
        return self.ways.put(key, (reading, inflection), bundle)

    cdef tuple rivals(self, Surface surface, int code):
        """For each other lemma, its first reading by a like rule, with the same form, case and number."""
        cdef list senses = surface.senses
        cdef int cell = cell_in(code), cells
        own = senses[sense_in(code)]
        for sense in senses:
            if <str> (<tuple> sense)[LEMMA] != <str> (<tuple> own)[LEMMA] and (<tuple> sense)[LEMMA] in self.contested:
                break
        else:
            return ()
        reading = own.bundle.readings[reading_in(code)]
        if "unknown" in reading.properties or own.weight < 0 or reading.pos == "PRON" and "trd" in reading.properties:
            return ()
        cdef dict found = {own.lemma: None}
        for number, sense in enumerate(senses):
            for place, other in enumerate(sense.bundle.readings if sense.paradigm >= 0 else ()):
                cells = other.cells & (1 << PLURAL_CELL if cell == PLURAL_CELL else SINGULAR_CELLS)
                if cells and other[:3] == reading[:3] and is_by_like_rule(other, reading):
                    cells = cell if cells >> cell & 1 else [each for each in range(CELLS) if cells >> each & 1][0]
                    found.setdefault(sense.lemma, reading_code(number, place, cells))
        return tuple(found.values())[1:]
