# cython: boundscheck=False, wraparound=False
"""Works out what the grammar makes of a reading. A text has thousands of kinds, so this is done on bits."""

from libc.string cimport memset

from syntautom.grammar.traits cimport ALL_TRAITS, PERSON_TRAITS

from syntautom.base.conditions import Condition
from syntautom.grammar import model
from syntautom.weights.factors import POINT

cdef enum:  # the order of the tests; each link has two, and the functions and the marks have one
    IS_TOP, FIRST_PERSON, SECOND_PERSON, THIRD_PERSON, AS_THIRD_PERSON, PREDICATE, PARTING, NAMING, LEXICAL
    LINKS


cdef class Function:
    cdef int shallow_start
    cdef int starts[2]
    cdef uint64_t scope
    cdef bint is_top, is_shipped
    cdef RuleSet links[2]
    cdef RuleSet called_by

    def __init__(self, function, links):
        self.is_top, self.is_shipped = model.TOP in function.head.names, function.is_shipped
        self.scope, self.starts, self.shallow_start = function.scope, function.starts, function.shallow_start
        for side in (LEFT, RIGHT):
            for number in function.links[side]:
                add_rule(&self.links[<int> side], number)
        for link in links:
            if function.name in link.calls:
                add_rule(&self.called_by, link.number)


cdef class Kinds:
    def __init__(self, grammar):
        self.marks = [mark for mark in grammar.marks if mark.source]
        self.tests = Conditions([
            *[Condition(name, ((frozenset(), (frozenset({name}),)),)) for name in (model.TOP, *model.PERSONS)],
            grammar.concord.third_person, grammar.concord.predicates, grammar.concord.parting, grammar.concord.naming,
            grammar.top.lexical, *[each for link in grammar.links for each in (link.head, link.dependent)],
            *[function.head for function in grammar.functions], *[mark.source for mark in self.marks],
        ], grammar.conditions)
        self.known, self.masks, self.by_bits, self.link_count = {}, {}, Table(), len(grammar.links)
        made = {step.link for state in grammar.states for step in state.transitions}
        for link in grammar.links:
            self.joins[<int> link.number] = model.relation_bits(*{*link.relations} & {*grammar.top.joined_by})
            self.weights[<int> link.number] = round(link.weight * POINT) * (link.number in made and not link.swapped)
            if not link.calls:
                add_rule(&self.open_to_all, link.number)
        calling = [link for link in grammar.links if link.calls]
        self.functions = [Function(function, calling) for function in grammar.functions]

    cdef Kind *of(self, tuple parts) except NULL:
        """That of a reading whose properties are these frozen sets together."""
        cdef Kind kind
        cdef int word
        if <size_t> len(self.masks) > self.by_bits.most:
            self.masks = {}
        cdef list masks = [self.masks.get(part) or self.masks.setdefault(part, self.tests.mask(part)) for part in parts]
        for word in range(self.tests.words):
            self.tests.bits[word] = 0
            for mask in masks:
                self.tests.bits[word] |= (<const uint64_t *> <const char *> <bytes> mask)[word]
        cdef uint64_t key = self.tests.key()
        cdef bytes found = self.by_bits.find(key), held
        if found is None:
            held = self.tests.run()[:self.tests.count - len(self.tests.names)]
            memset(&kind, 0, sizeof(Kind))
            self.add_links(&kind, held)
            self.add_traits(&kind, held)
            found = (<char *> &kind)[:sizeof(Kind)]
            found = self.by_bits.keep(key, self.known.setdefault(found, found))
        return <Kind *> <const char *> found

    cdef int add_links(self, Kind *kind, const char *held) except -1:
        """As `Grammar.function_of` and `Grammar.callable_as` have it."""
        cdef RuleSet calling = self.open_to_all
        cdef Function function, own = None
        cdef int number, side, test
        for test, function in enumerate(self.functions, LINKS + 2 * self.link_count):
            if held[test] and function.is_top == held[IS_TOP]:
                own = function if own is None else own
                for number in range(SET_WORDS):
                    calling.words[number] |= function.called_by.words[number]
                if function.is_shipped:
                    break
        if own is None:
            raise LookupError("no function takes the reading")
        kind.scope, kind.starts, kind.shallow_start = own.scope, own.starts, own.shallow_start
        for number in range(self.link_count):
            if held[LINKS + 2 * number + 1] and has_rule(&calling, number):
                add_rule(&kind.as_dependent, number)
                kind.joins, kind.favour = kind.joins | self.joins[number], max(kind.favour, self.weights[number])
            kind.as_head[LEFT].words[number >> 6] |= <uint64_t> held[LINKS + 2 * number] << (number & 63)
        for number in range(SET_WORDS):
            for side in (RIGHT, LEFT):
                kind.as_head[side].words[number] = kind.as_head[LEFT].words[number] & own.links[side].words[number]
        return 0

    cdef int add_traits(self, Kind *kind, const char *held) except -1:
        cdef int test, persons = held[FIRST_PERSON] | held[SECOND_PERSON] << 1 | held[THIRD_PERSON] << 2
        for test, mark in enumerate(self.marks, LINKS + 2 * self.link_count + len(self.functions)):
            if held[test]:
                kind.marks |= mark.bit
                kind.lent |= mark.bit * (mark.rises is None)
                kind.is_relative |= mark.agrees
        kind.persons = persons or held[AS_THIRD_PERSON] << 2 or <int> PERSON_TRAITS
        kind.not_as_predicate = PERSON_TRAITS * (not persons) if held[PREDICATE] else ALL_TRAITS
        kind.is_parting, kind.is_naming, kind.is_lexical = held[PARTING], held[NAMING], held[LEXICAL]
        return 0
