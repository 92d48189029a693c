# cython: boundscheck=False, wraparound=False
"""Works out what the grammar makes of a reading. A text has thousands of kinds, so this is done on bits."""

cimport cython
from cpython.bytes cimport PyBytes_AS_STRING, PyBytes_FromStringAndSize
from libc.string cimport memset

from syntautom.automata.traits cimport ALL_TRAITS, PERSON_TRAITS
from syntautom.base.memo cimport mixed, with_identity

from syntautom.base.conditions import Clause, Condition
from syntautom.grammar import model

cdef size_t CACHED = 1 << 16
cdef int THIRD_PERSON = 1 << model.PERSONS.index("trd")


@cython.no_gc
cdef class KindBox:
    """Owns a kind, so that its address stays good while other threads add theirs."""

    cdef Kind kind


cdef class Function:
    cdef int test, shallow_start
    cdef int starts[2]
    cdef uint64_t scope
    cdef bint is_top, is_shipped
    cdef RuleSet links[2]
    cdef RuleSet called_by

    def __init__(self, function, links, BitTests tests):
        self.test, self.is_top = tests.add(function.head), model.TOP in function.head.names
        self.scope, self.starts, self.shallow_start = function.scope, function.starts, function.shallow_start
        self.is_shipped = function.is_shipped
        for side in (LEFT, RIGHT):
            for number in function.links[side]:
                add_rule(&self.links[<int> side], number)
        for link in links:
            if function.name in link.calls:
                add_rule(&self.called_by, link.number)


cdef class Mark:
    cdef int test
    cdef uint64_t own, lent
    cdef bint agrees

    def __init__(self, mark, BitTests tests):
        self.test, self.agrees = tests.add(mark.source), mark.agrees
        self.own, self.lent = mark.bit, mark.bit * (mark.rises is None)


def _having(name):
    return Condition(name, (Clause(frozenset(), (frozenset({name}),)),))


cdef class Kinds:
    def __init__(self, grammar):
        cdef BitTests tests = BitTests(grammar.asked | {model.TOP})
        self.tests, self.known, self.link_count = tests, {}, len(grammar.links)
        self.part_bits, self.by_bits = Memo(CACHED), Memo(CACHED)
        for names in grammar.rounds():
            for name in names:
                tests.add(grammar.conditions[name], name)
        for link in grammar.links:
            joins = sum([2 ** model.RELATIONS.index(name) for name in {*link.relations} & {*grammar.top.joined_by}])
            self.links[<int> link.number] = LinkTests(tests.add(link.head), tests.add(link.dependent), joins)
            if not link.calls:
                add_rule(&self.open_to_all, link.number)
        calling = [link for link in grammar.links if link.calls]
        self.functions = [Function(function, calling, tests) for function in grammar.functions]
        self.marks = [Mark(mark, tests) for mark in grammar.marks if mark.source]
        self.persons = [tests.add(_having(name)) for name in model.PERSONS]
        self.top, self.lexical = tests.add(_having(model.TOP)), tests.add(grammar.top.lexical)
        concord = grammar.concord
        self.third_person, self.predicates = tests.add(concord.third_person), tests.add(concord.predicates)
        self.parting, self.naming = tests.add(concord.parting), tests.add(concord.naming)

    cdef Kind *of(self, tuple parts) except NULL:
        """That of a reading whose properties are these frozen sets together."""
        cdef uint64_t key = 0
        cdef bytes bits = PyBytes_FromStringAndSize(NULL, self.tests.words * sizeof(uint64_t))
        cdef uint64_t *together = <uint64_t *> PyBytes_AS_STRING(bits)
        cdef int word
        memset(together, 0, len(bits))
        for part in parts:
            own = self.part_bits.get(with_identity(0, part))
            if own is None:
                own = self.part_bits.put(with_identity(0, part), self.tests.bits(part), part)
            for word in range(self.tests.words):
                together[word] |= (<const uint64_t *> PyBytes_AS_STRING(own))[word]
        for word in range(self.tests.words):
            key = mixed(key, together[word])
        cdef KindBox box = self.by_bits.get(key)
        if box is None:
            box, held = KindBox(), self.tests.run(bits)
            self.add_links(&box.kind, held)
            self.add_traits(&box.kind, held)
            box = self.by_bits.put(key, self.known.setdefault((<char *> &box.kind)[:sizeof(Kind)], box))
        return &box.kind

    cdef int add_links(self, Kind *kind, const char *held) except -1:
        """As `Grammar.function_of` and `Grammar.callable_as` have it."""
        cdef RuleSet calling = self.open_to_all
        cdef Function function, own = None
        cdef int number, side
        for function in self.functions:
            if held[function.test] and function.is_top == held[self.top]:
                own = function if own is None else own
                for number in range(SET_WORDS):
                    calling.words[number] |= function.called_by.words[number]
                if function.is_shipped:
                    break
        if own is None:
            raise LookupError("no function takes the reading")
        kind.scope, kind.starts, kind.shallow_start = own.scope, own.starts, own.shallow_start
        for number in range(self.link_count):
            if held[self.links[number].dependent] and has_rule(&calling, number):
                add_rule(&kind.as_dependent, number)
                kind.joins |= self.links[number].joins
            kind.as_head[LEFT].words[number >> 6] |= <uint64_t> held[self.links[number].head] << (number & 63)
        for number in range(SET_WORDS):
            for side in (RIGHT, LEFT):
                kind.as_head[side].words[number] = kind.as_head[LEFT].words[number] & own.links[side].words[number]
        return 0

    cdef int add_traits(self, Kind *kind, const char *held) except -1:
        cdef Mark mark
        cdef int number, persons = 0
        for mark in self.marks:
            if held[mark.test]:
                kind.marks |= mark.own
                kind.lent |= mark.lent
                kind.is_relative |= mark.agrees
        for number in range(3):
            persons |= held[self.persons[number]] << number
        kind.persons = persons or THIRD_PERSON * held[self.third_person] or <int> PERSON_TRAITS
        kind.not_as_predicate = PERSON_TRAITS * (not persons) if held[self.predicates] else ALL_TRAITS
        kind.is_parting, kind.is_naming, kind.is_lexical = held[self.parting], held[self.naming], held[self.lexical]
        return 0
