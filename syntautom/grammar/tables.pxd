from libc.stdint cimport int16_t, uint8_t, uint64_t

from syntautom.grammar.kinds cimport RULE_ROOM, Kind, Kinds, RuleSet
from syntautom.grammar.traits cimport Guise
from syntautom.weights.context cimport RELATIONS

cdef enum:
    ROOT = 0  # relations, as numbered in grammar/model.py
    SPLIT = RELATIONS
    POINT = 1000
    STATE_ROOM = 512
    PRICES = 32
    EITHER = -1  # as a link's `parted`


cdef struct MarkTestC:
    uint64_t every, some, none


cdef struct LinkC:
    uint64_t relations
    MarkTestC head, dependent
    uint64_t sets  # with the slot
    uint64_t carries  # the marks that rise through it
    int carries_traits  # and the part of what is ruled out that rises with them
    int slot, favours, lacks
    int agree, despite
    Guise head_as, dependent_as
    int parted
    bint is_slip, roams, is_ordinary, own_entry, same_side
    bint takes_group  # its dependent may be a prepositional group that the head governs
    int weight  # written and learned
    int best_step  # the most that a transition making this link adds
    float share
    bint is_fallback  # it is a slip or weighs -1 or less, so a slot that a user adds does not favour it
    RuleSet lifts, through


cdef struct TransitionC:
    int16_t target
    uint8_t to_previous
    int weight
    int state, number  # where it stands in the grammar
    int next  # another for the same state and rule, or -1


cdef struct TablesC:
    int rule_count
    int set_words  # how many words of a RuleSet are in use
    LinkC rules[RULE_ROOM]
    RuleSet by_relation[RELATIONS + 1]
    RuleSet by_price[PRICES]  # the links that cost at most so many whole half points; the last has all
    RuleSet slips, lifting, lifted, lending, swapped
    RuleSet swapping  # the swapped links that join the two exchanged words themselves
    int asked_as[RELATIONS]  # the relation whose score a swapped link takes
    int best_step
    RuleSet favoured  # the links with a weight above 0, for which a head beyond the margin is tried too
    uint64_t favoured_relations
    RuleSet strong  # a user's among them, for which readings are spared as well
    int strongest
    const TransitionC *steps
    const int *first_step  # by state and rule
    uint8_t returns[STATE_ROOM]
    int resumes[STATE_ROOM]
    uint64_t once, needy, joining, coordinating
    uint64_t needs[64]
    Kind *top


cdef class Tables:
    cdef readonly object grammar
    cdef Kinds kinds
    cdef bytearray step_memory, first_memory
    cdef TablesC c


cdef inline bint passes(const MarkTestC *test, uint64_t marks) noexcept nogil:
    return marks & test.every == test.every and not marks & test.none and (not test.some or marks & test.some != 0)
