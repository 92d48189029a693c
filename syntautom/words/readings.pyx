# cython: boundscheck=False, wraparound=False, cdivision=True
"""Puts bundles of readings, and valences, into the forms in which the automata read them."""

from libc.string cimport memset

from syntautom.base.table cimport mixed
from syntautom.grammar.tables cimport POINT
from syntautom.grammar.traits cimport ANIMACY_TRAITS, ANIMATE, CELL_SHIFT, INANIMATE

from syntautom.base import tagset
from syntautom.base.keyed_lines import contents_key
from syntautom.morphology.reading import CASES
from syntautom.valence.lists import USER_SOURCE
from syntautom.valence.prepositions import inventory
from syntautom.valence.slots import BITS

cdef Py_ssize_t MOST_PLANS = 1 << 16
cdef int PREPOSITION = tagset.PARTS_OF_SPEECH.index("ADP")
cdef dict POS_NUMBERS, CASE_NUMBERS, FORM_NUMBERS, GENDER_NUMBERS
POS_NUMBERS, CASE_NUMBERS, FORM_NUMBERS, _, GENDER_NUMBERS, _ = [
    {name: number for number, name in enumerate(names)} for names in tagset.CATEGORIES
]


cdef int governed_cases(frozenset properties) except -1:
    return sum([2 << number for number, case in enumerate(CASES) if f"governs_{case}" in properties])


cdef int animacy_traits(frozenset properties) except -1:
    if "animate" in properties or "of_animate" in properties:
        return ANIMATE
    return INANIMATE if "inanimate" in properties or "of_inanimate" in properties else ANIMACY_TRAITS


cdef class Compiler:
    def __init__(self, Tables tables, valences, dict scales):
        self.tables, self.valences, self.scales = tables, valences, scales
        self.group_numbers = {group: number for number, group in enumerate(inventory().groups, 1)}
        self.plans, self.by_lines, self.by_contents = {}, Table(), {}

    cdef const ReadingC *readings(self, Bundle bundle) except NULL:
        """They are made once, and stay with the bundle."""
        cdef ReadingC made[MOST_READINGS]
        cdef ReadingC *own = made
        for reading in bundle.bare[:MOST_READINGS] if bundle.compiled == NULL else ():
            plan, properties, cells = self.plans.get(reading) or self.plan(reading)
            own[0] = (<const ReadingC *> <const char *> plan)[0]
            own.kind = self.tables.kinds.of((properties, cells, bundle.extra))
            own.traits |= own.kind.persons
            if own.pos == PREPOSITION and not own.case:
                own.cases = governed_cases(properties | bundle.extra) or ALL_CASES
            own += 1
        if bundle.compiled == NULL:  # another thread's words may point into its version by now
            bundle.compiled_memory = (<char *> made)[:(own - made) * sizeof(ReadingC)]
            bundle.compiled = <const char *> bundle.compiled_memory
        return <const ReadingC *> bundle.compiled

    cdef tuple plan(self, reading):
        """A ReadingC, but for what the bundle's other properties decide; and the reading's own properties."""
        cdef ReadingC own
        pos, case, form, cells, numbered, gender, properties, _, (name, weight, _, _, place) = reading
        own.kind, own.weight = NULL, round(weight * POINT) + round(self.scales.get("reading " + name, 0) * POINT)
        own.pos, own.case, own.form = POS_NUMBERS[pos], CASE_NUMBERS[case], FORM_NUMBERS[form]
        own.gender, own.cells, own.numbered = GENDER_NUMBERS[gender], cells, numbered
        own.animacy = 1 if "animate" in properties else 2 if "inanimate" in properties else 0
        own.cases = 1 << own.case if own.case else <int> ALL_CASES
        own.traits = own.cells << CELL_SHIFT | animacy_traits(properties)
        own.is_guess, own.place = weight < 0, place
        if len(self.plans) >= MOST_PLANS:
            self.plans = {}
        return self.plans.setdefault(reading, ((<char *> &own)[:sizeof(ReadingC)], properties, reading.in_any_cell()))

    cdef const ValenceC *valence(self, str lemma, Bundle bundle) except NULL:
        cdef ValenceC own
        cdef int filled, combination
        cdef uint64_t key = contents_key(self.valences.lines, lemma, bundle.word_class)
        if lemma in self.valences.own_lemmas:
            key = mixed(key, hash(lemma))
        key = mixed(mixed(key, hash(bundle.word_class)), bundle.is_transitive)
        cdef bytes found = self.by_lines.find(key)
        if found is None:
            entry = self.valences.lookup(lemma, bundle.word_class, bundle.is_transitive)
            memset(&own, 0, sizeof(ValenceC))
            own.added, own.removed, own.is_own = entry.added, entry.removed, entry.source == USER_SOURCE
            for group in entry.prepositions:
                own.groups |= <uint64_t> 1 << <int> self.group_numbers.get(group, 0) & ~<uint64_t> 1
            for each in self.valences.obligatory.of(lemma, bundle.word_class):
                own.obligatory, own.obliges = own.obligatory | own.added | BITS.get(each, 0), True
                own.obligatory_groups |= <uint64_t> 1 << <int> self.group_numbers.get(each, 0) & ~<uint64_t> 1
            for combination in (0, *entry.combinations):
                for filled in range(combination + 1):
                    own.allowed[filled >> 6] |= <uint64_t> (filled & ~combination == 0) << (filled & 63)
            found = (<char *> &own)[:sizeof(ValenceC)]
            found = self.by_lines.keep(key, self.by_contents.setdefault(found, found))
        return <const ValenceC *> <const char *> found
