# cython: boundscheck=False, wraparound=False
"""Finds each word's printable reading, which is worked out once for a form and kept on its surface word."""

from syntautom.automata.vocabulary cimport Surface, cell_in, reading_code, reading_in, sense_in
from syntautom.base.intrinsics cimport prefetch
from syntautom.base.records cimport record
from syntautom.morphology.analyzer cimport Morphology

from unicodedata import normalize

from syntautom.trees.chosen import Chosen

cdef type CHOSEN = Chosen
cdef Py_ssize_t LONGEST_SIGN = 12


cdef class Chooser:
    cdef Morphology morphology
    cdef object inflect

    def __init__(self, Morphology morphology, inflect):
        """`inflect` takes a part of speech and properties."""
        self.morphology, self.inflect = morphology, inflect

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

    cdef describe(self, Surface surface, int code):
        sense = (<object> surface.senses)[sense_in(code)]
        bundle = sense.bundle
        reading = bundle.readings[reading_in(code)]
        key = reading_code(0, reading_in(code), cell_in(code))
        inflection = bundle.inflections.get(key)
        if inflection is None:
            inflection = bundle.inflections[key] = self.inflect(reading.pos, reading.at(cell_in(code)))
        lemma = self.morphology.lemma(surface.cleaned, sense, reading, inflection.properties)
        if reading.pos in ("PUNCT", "SYM") and len(surface.form) < LONGEST_SIGN and surface.form.isprintable():
            lemma = surface.form if lemma == surface.cleaned else lemma  # every quote is looked up as one
        if sense.paradigm < 0:
            lemma = normalize("NFC", lemma)
        return record(CHOSEN, (lemma, inflection, sense, reading))
