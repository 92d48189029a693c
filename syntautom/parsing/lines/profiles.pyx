# cython: boundscheck=False, wraparound=False
"""What a user's lines may ask of a written word. It is worked out once, and kept on its lexeme."""

cimport cython

from syntautom.morphology.senses cimport Bundle
from syntautom.morphology.spelled cimport fold
from syntautom.words.lexemes cimport Lexeme
from syntautom.words.tokens cimport Token, Tokens, cells_left

from syntautom.base import tagset
from syntautom.morphology.dictionary import shared_dictionary
from syntautom.parsing.lines.syntax import key_of
from syntautom.valence.dictionary import other_infinitives
from syntautom.valence.lists import ANY
from syntautom.valence.prepositions import inventory

ALL_SENSES = 0xFFFFFFFF
ALL_CASES = 0xFF
CASE_BITS = {case: 1 << number for number, case in enumerate(tagset.CASES)}


@cython.no_gc
cdef class Profile:
    def senses_of_class(self, str word_class):
        """Those that the valence lists know under this class; all, if none is named."""
        return self.keys.get(" " + word_class, 0) if word_class else ALL_SENSES


cdef class Summary:
    """The same of one bundle of readings, which many words share."""

    cdef tuple kinds
    cdef int cases
    cdef bint is_parting, is_number, is_preposition, is_verb


cdef class Profiler:
    cdef object grammar, classes
    cdef dict printed, parting

    def __init__(self, morphology, grammar):
        self.grammar, self.parting = grammar, {}
        self.classes = {*morphology.classes.names, *tagset.ANIMACIES[1:]}
        self.printed = {key_of(lemma): corrections for lemma, corrections in morphology.words.lemmas.items()}

    def all(self, Tokens tokens not None):
        cdef list found = tokens.owners[:]
        cdef int word
        for word in range(tokens.size):
            owner = found[word]
            if not isinstance(owner, Lexeme):
                found[word] = self.of(owner)
                continue
            if (<Lexeme> owner).profile is None:
                (<Lexeme> owner).profile = self.of(tokens[word])
            found[word] = (<Lexeme> owner).profile
        return found

    cdef Profile of(self, Token token):
        cdef Profile profile = Profile.__new__(Profile)
        cdef Summary summary
        cdef Bundle bundle
        cdef dict keys = {}
        cdef long bit
        cdef int number
        profile.keys, profile.preposition = keys, ""
        profile.form = fold(token.cleaned.lower()) if token.cleaned.isalpha() else key_of(token.cleaned)
        for number, sense in enumerate(token.senses):
            lemma, key, paradigm, bundle = sense.lemma, sense.key, sense.paradigm, sense.bundle
            if not token.c.senses & (bit := 1 << number):
                continue
            if token.c.cells:
                bundle = Bundle(tuple([
                    bundle.bare[place] for place in range(token.c.lexeme.senses[number].count)
                    if cells_left(&token.c, number, place)
                ]), bundle.extra)
            summary = bundle.summary or self.sum_up(bundle)
            keys[key] = <long> keys.get(key, 0) | bit
            for kind in summary.kinds:
                keys[kind] = <long> keys.get(kind, 0) | bit
            for correction in self.printed.get(key, ()):
                if profile.form.startswith(correction.beginnings):
                    keys[key_of(correction.lemma)] = keys[key]
            for place in other_infinitives(paradigm) if summary.is_verb else ():
                keys[key_of(shared_dictionary().form(lemma, paradigm, place))] = bit
            if not token.c.senses & (bit - 1):
                profile.is_parting, profile.is_number = summary.is_parting, summary.is_number
            if summary.is_preposition:
                profile.preposition = inventory().usual(profile.form)
            profile.cases |= summary.cases
        # A form that is no lemma of its own names the word in all its senses.
        keys.setdefault(profile.form, ALL_SENSES)
        for key in keys:
            add_code(&profile.own, key)
        if profile.preposition:
            add_code(&profile.own, profile.preposition)
        return profile

    cdef Summary sum_up(self, Bundle bundle):
        cdef Summary summary = Summary()
        first = bundle.reading(0)
        parts = {reading.pos for reading in bundle.bare}
        cases = sum({CASE_BITS[reading.case] for reading in bundle.bare})
        word_class, asked = bundle.word_class, first.properties & self.grammar.asked
        if asked not in self.parting:
            self.parting[asked] = self.grammar.concord.parting.holds(self.grammar.widen(asked))
        summary.kinds = (*[f"{ANY} {kind}" for kind in parts | (first.properties & self.classes)], " " + word_class)
        summary.cases = ALL_CASES if cases & CASE_BITS["none"] else cases
        summary.is_parting, summary.is_verb = self.parting[asked], word_class == "verb"
        summary.is_number, summary.is_preposition = "NUM" in parts, "ADP" in parts
        bundle.summary = summary
        return summary
