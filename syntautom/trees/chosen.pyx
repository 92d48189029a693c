# cython: boundscheck=False, wraparound=False
"""The reading that a word ends up with, in the forms in which it is printed.

The columns are worked out once for a bundle, and the lemma once for a form.
"""

from cpython.mem cimport PyMem_Realloc
from cpython.object cimport PyObject
from cpython.ref cimport Py_INCREF

from syntautom.base.intrinsics cimport lowest_bit
from syntautom.morphology.senses cimport Lemma
from syntautom.words.lexemes cimport (
    PLURAL_CELL, SINGULAR_CELLS, SenseC, animacy_in, cell_in, reading_code, reading_in, sense_in,
)
from syntautom.words.tokens cimport Token, cells_left

from collections import namedtuple
from unicodedata import normalize

from syntautom.base.tagset import ANIMACIES, CASES

Chosen = namedtuple("Chosen", "lemma inflection sense reading code rivals", module=__name__)

cdef Py_ssize_t LONGEST_SIGN = 12
cdef str EMOJI_JOINER = "\u200d"


cdef class Inflection:
    def __init__(self, reading, properties, features, attributes, columns, subtype=0, in_context=()):
        self.reading, self.properties, self.features, self.attributes = reading, properties, features, attributes
        self.columns, self.subtype, self.in_context, self.slashed = columns, subtype, in_context, "/".join(attributes)
        self.pos, self.own, self.case, self.variants = reading.pos, reading.properties, CASES.index(reading.case), {}
        self.is_mark, self.is_preposition, self.is_name = self.pos == "PUNCT", self.pos == "ADP", self.pos == "PROPN"
        self.lemma_form = reading.lemma_form

    def __reduce__(self):
        return Inflection, (self.reading, self.properties, self.features, self.attributes, self.columns, self.subtype)


cdef class Chooser:
    """A subclass has the method `inflect`, which makes an inflection of a reading and all its properties."""

    def __init__(self, Morphology morphology, contested):
        """`contested` holds the lemmas that have homonyms."""
        self.morphology, self.contested = morphology, contested

    def one(self, Token token not None, int code):
        token.at(code)  # it raises for a code that the form does not have
        return self.view(token.lexeme, &token.c, code)

    def every(self, Token token not None):
        return [self.view(token.lexeme, &token.c, code) for code in token.codes]

    cdef view(self, Lexeme lexeme, const TokenC *token, int code, inflection=None):
        cdef ChosenC own = self.printed(lexeme, code)
        cdef tuple rivals = <tuple> own.rivals
        if rivals and token.cells:
            rivals = tuple([each for each in rivals if cells_left(token, sense_in(each), reading_in(each))])
        return tuple.__new__(Chosen, (
            <object> own.lemma, inflection or <object> own.inflection, lexeme.sense(sense_in(code)),
            (<Inflection> own.inflection).reading, code, rivals))

    cdef ChosenC printed(self, Lexeme lexeme, int code) except *:
        cdef ChosenC *known = lexeme.c.chosen
        cdef int number
        for number in range(lexeme.c.chosen_count):
            if known[number].code == code:
                return known[number]
        cdef const SenseC *sense = &lexeme.c.senses[sense_in(code)]
        cdef Inflection inflection = self.inflection(<Bundle> sense.bundle, code)
        lemma = self.morphology.lemma(
            lexeme.cleaned, (<Lemma> sense.row).text, sense.paradigm, inflection.lemma_form,
            inflection.is_name, inflection.properties)
        if sense.paradigm < 0:
            if (inflection.pos in ("PUNCT", "SYM") and len(lexeme.form) < LONGEST_SIGN and lemma == lexeme.cleaned
                    and lexeme.form.replace(EMOJI_JOINER, "").isprintable()):
                lemma = lexeme.form  # every quote is looked up as one
            lemma = normalize("NFC", lemma)
        rivals = self.rivals(lexeme, code, inflection) if sense.paradigm >= 0 and lexeme.c.count > 1 else ()
        known, number = &lexeme.c.only_chosen, lexeme.c.chosen_count
        if number:
            known = <ChosenC *> PyMem_Realloc(lexeme.c.chosen if number > 1 else NULL, (number + 1) * sizeof(ChosenC))
            if known == NULL:
                raise MemoryError
            known[0] = lexeme.c.only_chosen
        Py_INCREF(lemma)
        Py_INCREF(rivals)
        known[number] = ChosenC(code, <PyObject *> lemma, <PyObject *> inflection, <PyObject *> rivals)
        lexeme.c.chosen, lexeme.c.chosen_count = known, number + 1
        return known[number]

    cdef Inflection inflection(self, Bundle bundle, int code):
        key = code - reading_code(sense_in(code), 0, 0)
        if (found := bundle.inflections.get(key)) is None:
            reading = bundle.reading(reading_in(code))
            properties = reading.at(cell_in(code))
            if animacy_in(code):
                properties |= {ANIMACIES[animacy_in(code)]}
            found = bundle.inflections.setdefault(key, (<object> self).inflect(reading, properties))
        return found

    cdef Inflection given(self, Inflection inflection, frozenset properties):
        return inflection.variants.get(properties) or inflection.variants.setdefault(
            properties, (<object> self).inflect(inflection.reading, inflection.properties | properties))

    cdef tuple rivals(self, Lexeme lexeme, int code, Inflection inflection):
        """For each other lemma, its first reading by a like rule, with the same form, case and number."""
        cdef const SenseC *own = &lexeme.c.senses[sense_in(code)]
        cdef int cell = cell_in(code), cells, number
        cdef str lemma = (<Lemma> own.row).text
        for number in range(lexeme.c.count):
            if (other := (<Lemma> lexeme.c.senses[number].row).text) != lemma and other in self.contested:
                break
        else:
            return ()
        if "unknown" in inflection.own or own.weight < 0 or inflection.pos == "PRON" and "trd" in inflection.own:
            return ()
        cdef dict found = {lemma: None}
        for number in range(lexeme.c.count):
            own = &lexeme.c.senses[number]
            for place, reading in enumerate((<Bundle> own.bundle).bare[:own.count] if own.paradigm >= 0 else ()):
                cells = reading.cells & (1 << PLURAL_CELL if cell == PLURAL_CELL else SINGULAR_CELLS)
                if cells and reading[:3] == inflection.reading[:3] and is_by_like_rule(reading, inflection.reading):
                    cells = cell if cells >> cell & 1 else lowest_bit(cells)
                    found.setdefault((<Lemma> own.row).text, reading_code(number, place, cells))
        return tuple(found.values())[1:]


cdef bint is_by_like_rule(one, other) except -1:
    """A name and a common noun with a capital come by different rules, but are rivals."""
    return one.origin.name == other.origin.name or one.pos == "PROPN" and one.origin.weight >= other.origin.weight
