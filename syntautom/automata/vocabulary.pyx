# cython: boundscheck=False, wraparound=False, cdivision=True
"""A surface word: a written form with everything that the automata need of it, worked out once and cached."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Malloc

from syntautom.automata.tables cimport POINT, Tables
from syntautom.automata.traits cimport ANIMACY_TRAITS, ANIMATE, CELL_SHIFT, INANIMATE
from syntautom.base.records cimport PyObject_GC_UnTrack
from syntautom.morphology.analyzer cimport Morphology
from syntautom.morphology.spelled cimport fold, spell
from syntautom.weights.embedding cimport Embedder
from syntautom.weights.frequencies cimport OF_FORM, OF_LEMMA, Frequencies, count_key, log_count, word_code

from syntautom.base import tagset
from syntautom.morphology.reading import CASES, in_cells
from syntautom.valence.lists import USER_SOURCE
from syntautom.valence.prepositions import inventory

# Two generations of this many forms are kept; a form in use moves to the newer one. They are plain dicts,
# as every token asks them and cachetools would be slower.
cdef Py_ssize_t GENERATION = 30_000
cdef Py_ssize_t LONGEST_CACHED = 100

cdef dict POS_NUMBERS, CASE_NUMBERS, FORM_NUMBERS, GENDER_NUMBERS
POS_NUMBERS, CASE_NUMBERS, FORM_NUMBERS, _, GENDER_NUMBERS, _ = [
    {name: number for number, name in enumerate(names)} for names in tagset.CATEGORIES
]


def valence_class(reading):
    """Under which class the valence lists know a reading's lemma."""
    if reading.pos in ("VERB", "AUX") and reading.form != "plain":
        return "verb"
    return {"ADJ": "adjective", "NOUN": "noun", "PROPN": "noun"}.get(reading.pos, "predicative")


cpdef int governed_cases(properties):
    return sum([2 << number for number, case in enumerate(CASES) if f"governs_{case}" in properties])


cdef int animacy_traits(frozenset properties) except -1:
    if "animate" in properties or "of_animate" in properties:
        return ANIMATE
    return INANIMATE if "inanimate" in properties or "of_inanimate" in properties else ANIMACY_TRAITS


@cython.no_gc
cdef class Readings:
    """A bundle of readings, compiled."""

    cdef bytearray memory
    cdef ReadingC *readings
    cdef int count
    cdef readonly str word_class
    cdef readonly bint transitive
    cdef dict valences  # by lemma; shared by all the readings of this class and transitivity

    def __init__(self, readings, Tables tables, dict scales):
        cdef ReadingC *own
        cdef int weight = 0
        last = None
        self.count = min(len(readings), <int> MOST_READINGS)
        self.memory = bytearray(self.count * sizeof(ReadingC))
        self.readings = <ReadingC *> <char *> self.memory
        self.word_class = valence_class(readings[0])
        self.transitive = "transitive" in readings[0].properties
        for number in range(self.count):
            pos, case, form, cells, numbered, gender, properties, _, origin = <tuple> readings[number]
            own = &self.readings[number]
            own.kind = tables.kinds.of(properties, in_cells(cells, cells, gender, pos) if numbered else None)
            if origin is not last:
                weight = round(origin.weight * POINT) + round(scales.get("reading " + origin.name, 0) * POINT)
            own.weight, last = weight, origin
            own.pos, own.case, own.form = POS_NUMBERS[pos], CASE_NUMBERS[case], FORM_NUMBERS[form]
            own.gender, own.cells, own.numbered = GENDER_NUMBERS[gender], cells, numbered
            own.animacy = 1 if "animate" in properties else 2 if "inanimate" in properties else 0
            own.cases = 1 << own.case if own.case else (pos == "ADP" and governed_cases(properties)) or ALL_CASES
            own.traits = own.kind.persons | own.cells << CELL_SHIFT | animacy_traits(properties)
            own.is_guess, own.place = origin.weight < 0, origin.place


cdef class ValenceBox:
    cdef ValenceC valence

    def __init__(self, combinations, added, removed, is_own, groups):
        cdef int filled, combination
        self.valence.added, self.valence.removed, self.valence.allowed[0] = added, removed, True
        self.valence.is_own, self.valence.groups = is_own, groups
        for combination in combinations:
            for filled in range(256):
                self.valence.allowed[filled] |= filled & ~combination == 0


@cython.no_gc
cdef class Surface:
    """Later stages keep in `profile` and the `chosen` fields what they have made of this form's readings."""

    def __dealloc__(self):
        PyMem_Free(self.word.senses)
        PyMem_Free(self.word.views)


cdef class Vocabulary:
    cdef readonly Morphology morphology
    cdef readonly object valences
    cdef Tables tables
    cdef Embedder embedder
    cdef Frequencies counts
    cdef dict scales, newer, older, valence_boxes, by_class
    cdef object typos
    cdef set listed
    cdef dict group_numbers, group_cases

    def __init__(self, morphology, valences, Tables tables, weights, typos=None):
        """`typos` offers more senses for an unknown word, each with its weight."""
        self.morphology, self.valences, self.tables, self.typos = morphology, valences, tables, typos
        self.embedder, self.counts, self.scales = weights.embedder, weights.frequencies, weights.scales
        self.listed, self.group_numbers, self.group_cases = valences.lemmas, {}, {}
        for number, group in enumerate(inventory().groups, 1):
            self.group_numbers[group] = number
            for form in inventory().forms_of(group.preposition):
                self.group_cases.setdefault(form, []).append((CASE_NUMBERS[group.case], number))
        self.newer, self.older, self.valence_boxes, self.by_class = {}, {}, {}, {}

    def surfaces(self, list forms):
        cdef list found = [self.newer.get(form) for form in forms]
        cdef Py_ssize_t place
        for place in range(len(found)):
            if found[place] is None:
                found[place] = self.remember(forms[place])
        return found

    cdef remember(self, str form):
        surface = self.newer.get(form) or self.older.pop(form, None) or self.build(form)
        if len(self.newer) >= GENERATION:
            self.older, self.newer = self.newer, {}
        if len(form) <= LONGEST_CACHED:
            self.newer[form] = surface
        return surface

    cpdef Surface build(self, str form, narrow=None, bint shows_narrowing=False):
        """A surface word that is not cached. `narrow` may rewrite its list of senses, and the network be told."""
        cdef Surface surface = Surface.__new__(Surface)
        cdef Readings readings
        cdef SenseC *own
        word = spell(form)
        cleaned, key, _, known, _ = <tuple> word
        cdef list senses = self.morphology.senses(word)
        if self.typos is not None and not known:
            senses, word = self.typos(word, senses)
        if narrow is not None:
            senses = narrow(senses)
        del senses[MOST_SENSES:]
        surface.form, surface.cleaned, surface.senses = form, cleaned, senses[:]
        PyObject_GC_UnTrack(<void *> surface.senses)
        if shows_narrowing:
            kept = [(sense.lemma, sense.paradigm) for sense in senses]
            lexemes = [each for each in word.lexemes if each[:2] in kept]
            shows_narrowing = 0 < len(lexemes) < len(word.lexemes)
            word = word._replace(lexemes=lexemes) if shows_narrowing else word
        self.embedder.embed(word, surface.word.embedding, shows_narrowing)
        for case, number in self.group_cases.get(key, ()):
            surface.word.groups[<int> case] = number
        surface.word.form = word_code(fold(key))
        surface.word.frequency = log_count(self.counts, count_key(OF_FORM, surface.word.form, 0, 0))
        surface.word.senses = own = <SenseC *> PyMem_Malloc(len(senses) * sizeof(SenseC))
        if own == NULL:
            raise MemoryError
        for sense in senses:
            _, lemma, _, bundle, weight = <tuple> sense
            if bundle.compiled is None:
                readings = Readings(bundle.readings, self.tables, self.scales)
                readings.valences = self.by_class.setdefault((readings.word_class, readings.transitive), {})
                if bundle.compiled is None:  # another thread's words may point into its version by now
                    bundle.compiled = readings
            readings = bundle.compiled
            own.readings, own.count, own.lemma = readings.readings, readings.count, word_code(lemma)
            own.valence, own.weight = self.valence(lemma, readings), round(weight * POINT) if weight else 0
            own.frequency = log_count(self.counts, count_key(OF_LEMMA, own.lemma, 0, 0))
            own += 1
        surface.word.count = len(senses)
        if known and len(word.lexemes) > 1:
            self.add_views(surface, word)
        return surface

    cdef int add_views(self, Surface surface, word) except -1:
        cdef dict groups = {}
        cdef ViewC *view
        for number, sense in enumerate(surface.senses):
            if sense.paradigm >= 0 and (pos := sense.bundle.readings[0].pos) != "PROPN":
                groups.setdefault(pos, []).append((number, (sense.lemma, sense.paradigm)))
        if len(groups) < 2 or groups.keys().isdisjoint(("NOUN", "VERB")):
            return 0
        surface.word.views = <ViewC *> PyMem_Malloc(len(groups) * sizeof(ViewC))
        if surface.word.views == NULL:
            raise MemoryError
        for members in groups.values():
            view, kept = &surface.word.views[surface.word.view_count], [key for _, key in members]
            view.senses = sum([1 << number for number, _ in members])
            lexemes = [each for each in word.lexemes if each[:2] in kept]
            self.embedder.embed(word._replace(lexemes=lexemes), view.embedding, True)
            surface.word.view_count += 1
        return 0

    cdef const ValenceC *valence(self, str lemma, Readings readings) except NULL:
        if lemma not in self.listed:
            lemma = ""  # all the others have their class's default
        cdef dict known = readings.valences
        cdef ValenceBox box = known.get(lemma)
        if box is None:
            listed = self.valences.lookup(lemma, readings.word_class, readings.transitive)
            groups = sum({2 ** self.group_numbers[each] for each in listed.prepositions if each in self.group_numbers})
            key = listed.combinations, listed.added, listed.removed, listed.source == USER_SOURCE, groups
            box = self.valence_boxes.get(key) or self.valence_boxes.setdefault(key, ValenceBox(*key))
            known[lemma] = box
        return &box.valence
