"""The parser's choice at a doubtful sentence boundary, and at one that no stop marks."""

cimport cython

from syntautom.base.matching cimport holds
from syntautom.trees.fields cimport INFLECTED, INFLECTION

import unicodedata

from syntautom.base import datafile
from syntautom.base.conditions import read_condition
from syntautom.base.resources import RULES
from syntautom.base.tagset import RELATIONS
from syntautom.weights.factors import POINT

cdef double CLEARLY_BETTER = 0.4 * POINT
cdef Py_ssize_t MOST_UNMARKED = 8  # in one sentence, as each may cost another parse of it
cdef Py_UCS4 MENTION = "@"


@cython.final
cdef class Boundaries:
    cdef set loose
    cdef object after, likely, possible, after_label
    cdef readonly set asked

    def __init__(self, properties):
        file = datafile.load(RULES / "parsing" / "boundaries.yaml", ("unmarked", "loose"))
        self.loose = {RELATIONS.index(item.choice("relation", RELATIONS)) for item in file["loose"].items()}
        keys = ("after", "likely", "possible", "after_label")
        conditions = [read_condition(file["unmarked"].require(key), properties) for key in keys]
        self.after, self.likely, self.possible, self.after_label = conditions
        self.asked = {name for condition in conditions for name in condition.names}

    def candidates(self, whole):
        """The words before which a new sentence may begin."""
        segment = whole.segment
        cdef list forms = segment.forms, spaces = segment.spaces, chosen = whole.chosen, found = []
        cdef Py_ssize_t word
        cdef Py_UCS4 first
        for word in range(1, len(forms) - 1):
            first = (<str> forms[word])[0]
            if (first.isupper() or first == MENTION) and spaces[word - 1] and len(found) < MOST_UNMARKED:
                if self.is_unmarked(whole, chosen, word, forms[word]):
                    found.append(word)
        return sorted({*segment.doubtful, *found}) if segment.doubtful else found

    def ends_sentence(self, whole, first, rest):
        """Whether the two halves are better off apart: nothing tight links them, or they weigh more."""
        if first.path.weight + rest.path.weight > whole.path.weight + CLEARLY_BETTER:
            return True
        # A dash after a stop is itself a loose link: it joins the author's words, or a reference's parts.
        if unicodedata.category(rest.segment.forms[0][0]) == "Pd":
            return False
        return self.is_loose(whole, len(first.chosen))

    cdef bint is_unmarked(self, whole, list chosen, Py_ssize_t word, str form) except -1:
        own = properties_of(chosen[word])
        if not holds(self.possible, own) or not holds(self.after, properties_of(chosen[word - 1])):
            return False
        if form.isupper() and (len(form) > 1 or holds(self.after_label, properties_of(chosen[word + 1]))):
            return False  # a shout, or a label
        return (any(["native" in properties_of(each) for each in chosen[word:]])
                and (holds(self.likely, own) or self.is_loose(whole, word)))

    cdef bint is_loose(self, whole, Py_ssize_t boundary) except -1:
        cdef list heads = whole.path.heads, relations = whole.path.relations
        cdef Py_ssize_t word
        for word in range(len(heads)):
            if (word < boundary) != (<Py_ssize_t> heads[word] <= boundary) and relations[word] not in self.loose:
                return False
        return True


cdef inline properties_of(chosen):
    return (<tuple> (<tuple> chosen)[INFLECTION])[INFLECTED]
