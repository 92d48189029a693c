from libc.stdint cimport uint64_t

from syntautom.base.intrinsics cimport lowest_bit
from syntautom.grammar.kinds cimport RuleSet
from syntautom.grammar.tables cimport SPLIT
from syntautom.search.chart cimport NONE, UNREVISED, Chart, Option, Pair
from syntautom.search.orders cimport undenied
from syntautom.search.revision cimport open_relations


# What the network thinks of linking one word to another, whatever their readings.
cdef struct Offer:
    RuleSet rules
    uint64_t relations, rewarded
    const float *scores
    float head_score
    float best_score  # of the relations of an order
    int floor
    int order  # the one that it obeys, or NONE


cdef void add_pairs(Chart *chart, int word, int head, const Offer *offer) noexcept nogil
cdef void add_factors(Chart *chart, int first) noexcept nogil
cdef void add_costs(Chart *chart) noexcept nogil


cdef inline uint64_t allowed(const Chart *chart, int word, int head) noexcept nogil:
    cdef uint64_t relations = chart.allowed[word * chart.size + head] if chart.allowed else ~(<uint64_t> 0)
    if chart.order_count:
        relations &= undenied(chart, word, head)
    return relations if chart.revision == UNREVISED else relations & open_relations(chart, word, head)


cdef inline uint64_t rewarded(const Chart *chart, int word, int head) noexcept nogil:
    return chart.rewarded[word * chart.size + head] if chart.rewarded else 0


cdef inline int reward(const Chart *chart, uint64_t relations, int relation) noexcept nogil:
    """The right head under a wrong relation earns a little."""
    return 0 if not relations or relation == SPLIT else chart.plan.reward >> 2 * (relations >> relation & 1 == 0)


cdef inline int best_relation(const float *scores, uint64_t relations) noexcept nogil:
    cdef int best = lowest_bit(relations)
    while relations:
        if scores[lowest_bit(relations)] > scores[best]:
            best = lowest_bit(relations)
        relations &= relations - 1
    return best


cdef inline void add_option(Chart *chart, const Option *option) noexcept nogil:
    if chart.option_count == chart.room:
        chart.overflow = True
    else:
        chart.options[chart.option_count] = option[0]
        chart.option_count += 1


cdef inline void close_pair(Chart *chart, int head, int dependent, int first) noexcept nogil:
    """Makes a pair of the options from `first` on. There are never more pairs than options."""
    cdef uint64_t calls = 0
    cdef int number
    for number in range(first, chart.option_count):
        calls |= chart.tables.rules[chart.options[number].inner].calls
    if chart.option_count > first:
        chart.pairs[chart.pair_count] = Pair(head, dependent, first, chart.option_count - first, NONE, calls)
        chart.pair_count += 1
