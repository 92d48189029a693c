# cython: boundscheck=False, wraparound=False, cdivision=True
"""Puts bundles of readings, and valences, into the forms in which the automata read them."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.stdint cimport uint64_t

from syntautom.automata.readings cimport ALL_CASES, MOST_READINGS
from syntautom.automata.tables cimport POINT
from syntautom.automata.traits cimport ANIMACY_TRAITS, ANIMATE, CELL_SHIFT, INANIMATE
from syntautom.base.memo cimport mixed, with_identity
from syntautom.morphology.fields cimport CELL_MASK, FORM, GENDER, POS, PROPERTIES
from syntautom.weights.frequencies cimport word_code

from syntautom.base import tagset
from syntautom.morphology.reading import CASES, in_cells
from syntautom.valence.lists import USER_SOURCE, WORD_CLASSES
from syntautom.valence.prepositions import inventory

cdef size_t CACHED = 1 << 15
cdef int PREPOSITION = tagset.PARTS_OF_SPEECH.index("ADP")
cdef frozenset NOTHING = frozenset()
cdef dict CLASS_OF = {"ADJ": "adjective", "NOUN": "noun", "PROPN": "noun"}
cdef dict POS_NUMBERS, CASE_NUMBERS, FORM_NUMBERS, GENDER_NUMBERS
POS_NUMBERS, CASE_NUMBERS, FORM_NUMBERS, _, GENDER_NUMBERS, _ = [
    {name: number for number, name in enumerate(names)} for names in tagset.CATEGORIES
]


def valence_class(reading):
    """Under which class the valence lists know a reading's lemma."""
    cdef str pos = (<tuple> reading)[POS]
    if pos in ("VERB", "AUX") and (<tuple> reading)[FORM] != "plain":
        return "verb"
    return CLASS_OF.get(pos, "predicative")


cdef int governed_cases(frozenset properties) except -1:
    return sum([2 << number for number, case in enumerate(CASES) if f"governs_{case}" in properties])


cdef int animacy_traits(frozenset properties) except -1:
    if "animate" in properties or "of_animate" in properties:
        return ANIMATE
    return INANIMATE if "inanimate" in properties or "of_inanimate" in properties else ANIMACY_TRAITS


@cython.final
@cython.no_gc
cdef class Readings:
    def __dealloc__(self):
        PyMem_Free(self.readings)


cdef class ValenceBox:
    cdef ValenceC valence

    def __init__(self, combinations, added, removed, is_own, groups):
        cdef int filled, combination
        self.valence.added, self.valence.removed, self.valence.allowed[0] = added, removed, 1
        self.valence.is_own, self.valence.groups = is_own, groups
        for combination in combinations:
            for filled in range(256):
                self.valence.allowed[filled >> 6] |= <uint64_t> (filled & ~combination == 0) << (filled & 63)


@cython.final
cdef class Compiler:
    def __init__(self, Tables tables, valences, dict scales):
        self.tables, self.valences, self.listed, self.scales = tables, valences, valences.lemmas, scales
        self.group_numbers = {group: number for number, group in enumerate(inventory().groups, 1)}
        self.valence_boxes, self.by_lemma, self.plans = {}, Memo(2 * CACHED), Memo(CACHED)

    cdef Readings readings(self, Bundle bundle):
        if bundle.compiled is not None:
            return bundle.compiled
        if not bundle.bare:
            raise ValueError("a sense has no reading")
        cdef Readings made = Readings.__new__(Readings)
        cdef ReadingC *own
        cdef tuple reading = <tuple> bundle.bare[0]
        cdef int number
        made.count = min(len(bundle.bare), <int> MOST_READINGS)
        made.readings = <ReadingC *> PyMem_Malloc(made.count * sizeof(ReadingC))
        if made.readings == NULL:
            raise MemoryError
        made.word_class = valence_class(reading)
        made.transitive = "transitive" in reading[PROPERTIES] or "transitive" in bundle.extra
        made.class_number = 2 * WORD_CLASSES.index(made.word_class) + made.transitive
        for number in range(made.count):
            reading, own = <tuple> bundle.bare[number], &made.readings[number]
            plan = self.plan(reading)
            own[0] = (<const ReadingC *> <const char *> plan)[0]
            cells = NOTHING
            if own.numbered:
                cells = in_cells(reading[CELL_MASK], reading[CELL_MASK], reading[GENDER], reading[POS])
            own.kind = self.tables.kinds.of((reading[PROPERTIES], cells, bundle.extra))
            own.traits |= own.kind.persons
            if own.pos == PREPOSITION and not own.case:
                own.cases = governed_cases(reading[PROPERTIES] | bundle.extra) or ALL_CASES
        if bundle.compiled is None:  # another thread's words may point into its version by now
            bundle.compiled = made
        return bundle.compiled

    cdef bytes plan(self, tuple reading):
        """A ReadingC, but for what the bundle's other properties decide."""
        cdef ReadingC own
        cdef bytes found = self.plans.get(with_identity(0, reading))
        if found is not None:
            return found
        pos, case, form, cells, numbered, gender, properties, _, origin = reading
        name, weight, _, _, place = <tuple> origin
        own.kind, own.weight = NULL, round(weight * POINT) + round(self.scales.get("reading " + name, 0) * POINT)
        own.pos, own.case, own.form = POS_NUMBERS[pos], CASE_NUMBERS[case], FORM_NUMBERS[form]
        own.gender, own.cells, own.numbered = GENDER_NUMBERS[gender], cells, numbered
        own.animacy = 1 if "animate" in properties else 2 if "inanimate" in properties else 0
        own.cases = 1 << own.case if own.case else <int> ALL_CASES
        own.traits = own.cells << CELL_SHIFT | animacy_traits(properties)
        own.is_guess, own.place = weight < 0, place
        return self.plans.put(with_identity(0, reading), (<char *> &own)[:sizeof(ReadingC)], reading)

    cdef const ValenceC *valence(self, str lemma, Readings readings) except NULL:
        if not self.listed.may_have(lemma):  # all the others have their class's default
            if readings.usual_valence:
                return readings.usual_valence
            lemma = ""
        cdef uint64_t own = mixed(mixed(hash(lemma), word_code(lemma)), readings.class_number), bits = 0
        cdef ValenceBox box = self.by_lemma.get(own)
        if box is None:
            combinations, _, source, _, _, added, removed, groups = <tuple> self.valences.lookup(
                lemma, readings.word_class, readings.transitive)
            for group in <tuple> groups:
                bits |= <uint64_t> 1 << <int> self.group_numbers.get(group, 0)
            key = combinations, added, removed, source == USER_SOURCE, bits & ~<uint64_t> 1
            box = self.valence_boxes.get(key) or self.valence_boxes.setdefault(key, ValenceBox(*key))
            self.by_lemma.put(own, box)
        if not lemma:
            readings.usual_valence = &box.valence
        return &box.valence
