# cython: boundscheck=False, wraparound=False
"""Finds each word's printable reading, which is worked out once for a form and kept on its entry."""

from syntautom.automata.vocabulary cimport Entry
from syntautom.base.intrinsics cimport prefetch
from syntautom.base.records cimport record
from syntautom.morphology.analyzer cimport Morphology

from unicodedata import normalize


cdef class Chooser:
    cdef Morphology morphology
    cdef type kind
    cdef object inflect

    def __init__(self, Morphology morphology, type kind, inflect):
        """`kind` is `Chosen`; `inflect` takes a part of speech and properties."""
        self.morphology, self.kind, self.inflect = morphology, kind, inflect

    def all(self, list entries, list codes):
        if len(entries) != len(codes):
            raise ValueError("expected a reading for each word")
        cdef Py_ssize_t word
        cdef Entry entry
        for word in range(len(entries)):  # a rare word's objects are far from the processor's cache
            entry = entries[word]
            if entry is not None:
                prefetch(<void *> entry.first_chosen)
        return [self.one(<Entry?> entries[word], codes[word]) for word in range(len(codes))]

    cpdef one(self, Entry entry, int code):
        """`code` is as in `Path.readings`. Most forms are only ever read in one way."""
        if entry.first_chosen is not None and entry.first_code == code:
            return entry.first_chosen
        chosen = entry.other_chosen.get(code) if entry.other_chosen is not None else None
        if chosen is None:
            chosen = self.describe(entry, code)
            if entry.first_chosen is None:
                entry.first_chosen, entry.first_code = chosen, code
            elif entry.other_chosen is None:
                entry.other_chosen = {code: chosen}
            else:
                entry.other_chosen[code] = chosen
        return chosen

    cdef describe(self, Entry entry, int code):
        sense = (<object> entry.senses)[code >> 10]
        bundle = sense.bundle
        reading = bundle.readings[code >> 2 & 0xFF]
        inflection = bundle.inflections.get(code & 0x3FF)
        if inflection is None:
            inflection = bundle.inflections[code & 0x3FF] = self.inflect(reading.pos, reading.at(code & 3))
        lemma = self.morphology.lemma(entry.cleaned, sense, reading, inflection.properties)
        if reading.pos in ("PUNCT", "SYM") and len(entry.form) < 12 and entry.form.isprintable():
            lemma = entry.form if lemma == entry.cleaned else lemma  # every quote is looked up as one
        return record(self.kind, (lemma if sense[2] >= 0 else normalize("NFC", lemma), inflection, sense, reading))
