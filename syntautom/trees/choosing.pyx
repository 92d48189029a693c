# cython: boundscheck=False, wraparound=False
"""Finds each word's printable reading, which is worked out once for a form and kept on its surface word."""

cimport cython

from syntautom.automata.vocabulary cimport (
    CELLS,
    PLURAL_CELL,
    SINGULAR_CELLS,
    Surface,
    animacy_in,
    cell_in,
    reading_code,
    reading_in,
    sense_in,
    with_animacy,
)
from syntautom.base.intrinsics cimport prefetch
from syntautom.base.records cimport PyObject_GC_UnTrack, record
from syntautom.morphology.analyzer cimport Morphology

from unicodedata import normalize

from syntautom.base.tagset import ANIMACIES
from syntautom.trees.chosen import Chosen

cdef type CHOSEN = Chosen
cdef Py_ssize_t LONGEST_SIGN = 12
cdef str EMOJI_JOINER = "\u200d"
cdef Py_ssize_t RIVALS = Chosen._fields.index("rivals")


@cython.boundscheck(True)
cpdef tuple attributes_of(list chosen, list heads, Py_ssize_t word):
    """A preposition also shows the case that it governs here, which only the tree can tell."""
    _, inflection, _, reading, _ = <tuple> chosen[word]
    cdef tuple attributes = inflection.attributes
    if <str> reading.pos != "ADP" or not heads[word]:
        return attributes
    cdef str case = chosen[<Py_ssize_t> heads[word] - 1].reading.case
    return attributes + (case,) if "governs_" + case in reading.properties else attributes


cdef bint is_by_like_rule(one, other) except -1:
    """A name and a common noun with a capital come by different rules, but are rivals."""
    return one.origin.name == other.origin.name or one.pos == "PROPN" and one.origin.weight >= other.origin.weight


cdef class Chooser:
    cdef Morphology morphology
    cdef object inflect, contested

    def __init__(self, Morphology morphology, inflect, contested):
        """`inflect` takes a part of speech and properties; `contested` holds the lemmas that have homonyms."""
        self.morphology, self.inflect, self.contested = morphology, inflect, contested

    def all(self, list surfaces, list codes):
        if len(surfaces) != len(codes):
            raise ValueError("expected a reading for each word")
        cdef Py_ssize_t word
        cdef Surface surface
        for word in range(len(surfaces)):  # a rare word's objects are far from the processor's cache
            surface = surfaces[word]
            if surface is not None:
                prefetch(<void *> surface.first_chosen)
        return [self.one(<Surface?> surfaces[word], codes[word]) for word in range(len(codes))]

    def with_rivals(self, list chosen):
        return [word for word in range(len(chosen)) if (<tuple> chosen[word])[RIVALS]]

    cpdef one(self, Surface surface, int code):
        """`code` is as in `Path.readings`. Most forms are only ever read in one way."""
        if surface.first_chosen is not None and surface.first_code == code:
            return surface.first_chosen
        chosen = surface.other_chosen.get(code) if surface.other_chosen is not None else None
        if chosen is None:
            chosen = self.describe(surface, code)
            if surface.first_chosen is None:
                surface.first_chosen, surface.first_code = chosen, code
            elif surface.other_chosen is None:
                surface.other_chosen = {code: chosen}
            else:
                surface.other_chosen[code] = chosen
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
        bundle = sense.bundle
        reading = bundle.readings[reading_in(code)]
        key = with_animacy(reading_code(0, reading_in(code), cell_in(code)), animacy_in(code))
        inflection = bundle.inflections.get(key)
        cdef frozenset properties
        if inflection is None:
            properties = reading.at(cell_in(code))
            if animacy_in(code):
                properties |= {ANIMACIES[animacy_in(code)]}
            PyObject_GC_UnTrack(<void *> properties)
            inflection = bundle.inflections[key] = self.inflect(reading.pos, properties)
        lemma = self.morphology.lemma(surface.cleaned, sense, reading, inflection.properties)
        is_sign = reading.pos in ("PUNCT", "SYM") and len(surface.form) < LONGEST_SIGN
        if is_sign and surface.form.replace(EMOJI_JOINER, "").isprintable():
            lemma = surface.form if lemma == surface.cleaned else lemma  # every quote is looked up as one
        if sense.paradigm < 0:
            lemma = normalize("NFC", lemma)
        rivals = self.rivals(surface, code) if len(surface.senses) > 1 and sense.paradigm >= 0 else ()
        return record(CHOSEN, (lemma, inflection, sense, reading, rivals))

    cdef tuple rivals(self, Surface surface, int code):
        """For each other lemma, its first reading by a like rule, with the same form, case and number."""
        cdef list senses = surface.senses
        cdef int cell = cell_in(code), cells
        own = senses[sense_in(code)]
        if not any([sense.lemma in self.contested and sense.lemma != own.lemma for sense in senses]):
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
