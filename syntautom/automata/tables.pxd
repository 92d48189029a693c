from libc.stdint cimport int16_t, uint8_t, uint64_t

from syntautom.weights.context cimport RELATIONS

cdef enum:
    LEFT = 0
    RIGHT = 1
    ROOT = 0  # relations, as numbered in grammar/model.py
    SPLIT = RELATIONS
    AGREE_CASE = 1
    AGREE_CELL = 2
    POINT = 1000
    SET_WORDS = 4


cdef struct RuleSet:
    uint64_t words[SET_WORDS]


cdef struct MarkTestC:
    uint64_t every, some, none


cdef struct LinkC:
    uint64_t relations
    MarkTestC head, dependent
    uint64_t sets  # with the slot
    int slot, favours, agree
    int weight  # written and learned
    int best_step  # the most that a transition making this link adds
    float share
    bint is_fallback  # its written weight is -1 or less, so a slot that a user adds does not favour it
    RuleSet lifts, through


# All that the grammar makes of a reading. Its conditions are tested once, when the kind is first met.
cdef struct Kind:
    RuleSet as_head[2]
    RuleSet as_dependent
    uint64_t scope
    uint64_t marks  # which it gives to its phrase and to its head's
    uint64_t joins  # the relations that can join it to another fragment
    int starts[2]
    int shallow_start
    bint is_lexical  # a fragment may be joined to it, and its links have frequencies


cdef struct TransitionC:
    int16_t target
    uint8_t to_previous
    int weight
    int state, number  # where it stands in the grammar
    int next  # another for the same state and rule, or -1


cdef class Tables:
    cdef readonly object grammar
    cdef dict kinds, boxes
    cdef object heads, dependents
    cdef bytearray step_memory, first_memory
    cdef int rule_count
    cdef LinkC rules[256]
    cdef RuleSet by_relation[RELATIONS + 1]
    cdef RuleSet lifting, lending, swapped
    cdef RuleSet swapping  # the swapped links that join the two exchanged words themselves
    cdef int asked_as[RELATIONS]  # the relation whose score a swapped link takes
    cdef int favoured[RELATIONS + 1]  # the most that a written weight adds to each relation
    cdef int most_favoured, best_step
    cdef const TransitionC *steps
    cdef const int *first_step  # by state and rule
    cdef uint8_t returns[256]
    cdef int resumes[256]
    cdef uint64_t once, needy, joining
    cdef uint64_t needs[64]
    cdef Kind *top

    cdef Kind *kind(self, frozenset properties) except NULL


cdef inline uint64_t bit(int number) noexcept nogil:
    return <uint64_t> 1 << number


cdef inline bint has_rule(const RuleSet *rules, int number) noexcept nogil:
    return rules.words[number >> 6] >> (number & 63) & 1


cdef inline bint passes(const MarkTestC *test, uint64_t marks) noexcept nogil:
    return marks & test.every == test.every and not marks & test.none and (not test.some or marks & test.some != 0)
