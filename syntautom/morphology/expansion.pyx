"""Makes readings out of a part of speech and a set of properties."""

from syntautom.base.memo cimport Memo, with_identity
from syntautom.base.records cimport PyObject_GC_UnTrack, record

from syntautom.base import tagset
from syntautom.morphology import reading as model

cdef type READING = model.Reading
cdef tuple CASES = model.CASES, GENDERS = model.GENDERS, FORMS = tagset.FORMS
cdef int SINGULAR = model.SINGULAR, PLURAL = model.PLURAL
cdef frozenset INFLECTION = frozenset({*CASES, *GENDERS, "sg", "pl"})
cdef frozenset DROPPED = INFLECTION | model.DIRECTIVES
cdef frozenset DROPPED_FROM_MODIFIERS = DROPPED | {"animate", "inanimate"}

# All that `expand` looks at. Any other name passes through it unchanged.
SHAPING = DROPPED_FROM_MODIFIERS | {*FORMS, *model.SUITS}

cdef Py_ssize_t MOST_SHARED = 1 << 15
cdef dict known_sets = {}
cdef Memo unions = Memo(MOST_SHARED)


cpdef frozenset shared(frozenset names):
    """The one copy of a set, since each takes up to a kilobyte and many are alike."""
    if len(known_sets) >= MOST_SHARED:
        known_sets.clear()
    PyObject_GC_UnTrack(<void *> names)  # it holds only strings, and a full collection would visit each
    return known_sets.setdefault(names, names)


cdef frozenset union(frozenset one, frozenset other):
    """Quick for sets that are shared."""
    if not other:
        return one
    key = with_identity(with_identity(0, one), other)
    found = unions.get(key)
    return unions.put(key, shared(one | other), (one, other)) if found is None else found


def expand(str pos, names, lemma_form, origin):
    """A reading for each case among `names`."""
    cdef frozenset own = frozenset(names)
    cdef int singular = 0, cells, number
    if "uninflected" in own:
        own -= INFLECTION
    gender, form, lemma_form = "none", "plain", lemma_form and shared(lemma_form)
    for number in range(len(GENDERS) - 1, -1, -1):
        if GENDERS[number] in own and "any_gender" not in own:
            singular |= 1 << number
            gender = GENDERS[number] if pos == "NOUN" or pos == "PROPN" else "none"
    cdef bint any_case = "any_case" in own, is_singular = "sg" in own, is_plural = "pl" in own
    cells = (singular or SINGULAR) * (is_singular or not is_plural) | PLURAL * (is_plural or not is_singular)
    numbered = is_singular or is_plural or any_case and pos != "NUM"
    for name in FORMS:
        if name in own:
            form = name
            break
    rest = (own - (DROPPED if pos in ("NOUN", "PROPN", "PRON") else DROPPED_FROM_MODIFIERS)).union((pos, form))
    if pos in ("ADJ", "DET", "VERB", "NUM") and "acc" in own and not any_case:
        rest = rest.union([suits for animacy, suits in model.SUITS.items() if animacy in own])
    return [
        record(READING, (pos, case, form, cells, numbered, gender, shared(rest.union((case,))), lemma_form, origin))
        for case in CASES if any_case or case in own
    ] or [record(READING, (pos, "none", form, cells, numbered, gender, shared(rest), lemma_form, origin))]
