from libc.stdint cimport uint64_t

from syntautom.base.matching cimport Conditions
from syntautom.base.table cimport Table

cdef enum:
    LEFT = 0
    RIGHT = 1
    SET_WORDS = 8
    RULE_ROOM = 512


cdef struct RuleSet:
    uint64_t words[SET_WORDS]


# All that the grammar makes of a reading. Its conditions are tested once, when the kind is first met.
cdef struct Kind:
    RuleSet as_head[2]
    RuleSet as_dependent
    uint64_t scope
    uint64_t marks  # which it gives to its phrase
    uint64_t lent  # those of them that its head's phrase gets too
    int persons
    int not_as_predicate  # the traits that do not count where it heads a clause
    bint is_relative, is_parting, is_naming
    uint64_t joins  # the relations that can join it to another fragment
    int starts[2]
    int shallow_start
    int favour  # the highest written weight of a link that takes it as a dependent, or 0
    bint is_lexical  # a fragment may be joined to it, and its links have frequencies


cdef class Kinds:
    cdef Conditions tests
    cdef dict known  # by their contents, as most are alike
    cdef dict masks
    cdef Table by_bits
    cdef list functions, marks
    cdef uint64_t joins[RULE_ROOM]
    cdef int weights[RULE_ROOM]
    cdef int link_count
    cdef RuleSet open_to_all  # the links that name no function for their dependent

    cdef Kind *of(self, tuple parts) except NULL
    cdef int add_links(self, Kind *kind, const char *held) except -1
    cdef int add_traits(self, Kind *kind, const char *held) except -1


cdef inline uint64_t bit(int number) noexcept nogil:
    return <uint64_t> 1 << number


cdef inline bint has_rule(const RuleSet *rules, int number) noexcept nogil:
    return rules.words[number >> 6] >> (number & 63) & 1


cdef inline void add_rule(RuleSet *rules, int number) noexcept nogil:
    rules.words[number >> 6] |= bit(number & 63)
