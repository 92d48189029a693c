# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, auto_pickle=False
"""The segmenter's compiled rules, as C tables."""

from cpython.mem cimport PyMem_Free, PyMem_Malloc
from libc.string cimport memset

from syntautom.segmenter.atoms cimport add_classes, to_classes


cdef int load_pattern(PatternC* target, pattern) except -1:
    if pattern is None:
        return 0
    target.states = <PatternState*>PyMem_Malloc(len(pattern.states) * sizeof(PatternState))
    if not target.states:
        raise MemoryError
    target.initial, target.accepting = pattern.initial, pattern.accepting
    target.over_space, target.over_line_end = pattern.over_space, pattern.over_line_end
    target.trigger = to_classes(pattern.trigger)
    for index, (required, forbidden, following) in enumerate(pattern.states):
        target.states[index] = PatternState(to_classes(required), to_classes(forbidden), following)
    return 0


cdef class RuleList:
    def __cinit__(self, list rules):
        self.rules = <RuleC*>PyMem_Malloc((len(rules) + 1) * sizeof(RuleC))
        if not self.rules:
            raise MemoryError
        memset(self.rules, 0, len(rules) * sizeof(RuleC))
        self.count = len(rules)
        cdef RuleC* target = self.rules
        cdef PatternC* leading
        for rule in rules:
            load_pattern(&target.before, rule.before)
            load_pattern(&target.match, rule.match)
            load_pattern(&target.after, rule.after)
            load_pattern(&target.unless, rule.unless)
            target.gives, target.verdict, target.layouts = to_classes(rule.gives), rule.verdict, rule.layouts
            leading = &target.match if target.match.states else &target.before
            add_classes(&self.trigger, leading.trigger)
            target += 1

    def __dealloc__(self):
        for index in range(self.count):
            PyMem_Free(self.rules[index].before.states)
            PyMem_Free(self.rules[index].match.states)
            PyMem_Free(self.rules[index].after.states)
            PyMem_Free(self.rules[index].unless.states)
        PyMem_Free(self.rules)


cdef class Automaton:
    """The tables. They do not change once built, so any number of scanners may share them."""

    def __cinit__(self, rules, phrases):
        self.table = AtomTable(rules.same, rules.words, rules.endings, list(phrases))
        self.phrases = list(phrases.values())
        self.tokens, self.sentences = RuleList(rules.tokens), RuleList(rules.sentences)
        self.units, self.cuts = RuleList(rules.units), RuleList(rules.cuts)
        self.unit_kinds = [rule.kind for rule in rules.units]
        self.narrowest, self.widest = rules.narrowest, rules.widest
