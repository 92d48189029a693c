"""The parser's choice at a doubtful sentence boundary, and at one that no stop marks."""

cimport cython

from syntautom.base.matching cimport Condition
from syntautom.segmenter.segment cimport Segment
from syntautom.trees.parsed cimport Parsed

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
    cdef Condition after, likely, possible, after_label
    cdef readonly set asked

    def __init__(self, properties):
        file = datafile.load(RULES / "parsing" / "boundaries.yaml", ("unmarked", "loose"))
        self.loose = {RELATIONS.index(item.choice("relation", RELATIONS)) for item in file["loose"].items()}
        keys = ("after", "likely", "possible", "after_label")
        conditions = [read_condition(file["unmarked"].require(key), properties) for key in keys]
        self.after, self.likely, self.possible, self.after_label = conditions
        self.asked = {name for condition in conditions for name in condition.names}

    def choose(self, wholes, parse):
        """The sentences in each. One boundary of each is tried at a time, so that the halves make a batch."""
        found = [[whole] for whole in wholes]
        waiting = [(parts, places) for parts in found if (places := self.candidates(parts[0]))]
        while waiting:
            cuts = [(parts[-1].segment, places.pop(0)) for parts, places in waiting]
            halves = iter(parse([own.cut(*ends) for own, at in cuts for ends in ((0, at), (at, own.size))]))
            for (parts, places), first, rest in zip(waiting, halves, halves, strict=True):
                if self.ends_sentence(parts[-1], first, rest):
                    parts[-1:], places[:] = (first, rest), self.candidates(rest)
            waiting = [each for each in waiting if each[1]]
        return found

    cdef list candidates(self, Parsed whole):
        """The words before which a new sentence may begin."""
        cdef Segment segment = whole.segment
        cdef list found = []
        cdef int word
        cdef Py_UCS4 first
        for word in range(1, segment.size - 1):
            first = segment.text[segment.spans[word].first]
            if (first.isupper() or first == MENTION) and segment.spans[word - 1].is_spaced:
                if len(found) < MOST_UNMARKED and self.is_unmarked(whole, word):
                    found.append(word)
        return sorted({*segment.doubtful, *found}) if segment.doubtful else found

    cdef bint ends_sentence(self, Parsed whole, Parsed first, Parsed rest) except -1:
        """Whether the two halves are better off apart: nothing tight links them, or they weigh more."""
        if first.weight + rest.weight > whole.weight + CLEARLY_BETTER:
            return True
        # A dash after a stop is itself a loose link: it joins the author's words, or a reference's parts.
        return unicodedata.category(rest.segment.text[0]) != "Pd" and self.is_loose(whole, first.segment.size)

    cdef bint is_unmarked(self, Parsed whole, int word) except -1:
        own = whole.inflection(word).properties
        if not self.possible.holds(own) or not self.after.holds(whole.inflection(word - 1).properties):
            return False
        form = whole.segment.forms[word]
        if form.isupper() and (len(form) > 1 or self.after_label.holds(whole.inflection(word + 1).properties)):
            return False  # a shout, or a label
        return (any(["native" in whole.inflection(each).properties for each in range(word, whole.segment.size)])
                and (self.likely.holds(own) or self.is_loose(whole, word)))

    cdef bint is_loose(self, Parsed whole, int boundary) except -1:
        cdef int word
        for word in range(whole.segment.size):
            if (word < boundary) != (whole.tokens.at[word].head <= boundary):
                if whole.tokens.at[word].relation not in self.loose:
                    return False
        return True
