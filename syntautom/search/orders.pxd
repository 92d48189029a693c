# A user's lines, as they bear on one sentence. `orders.pyx` says how they act.

from libc.stdint cimport uint64_t

from syntautom.search.chart cimport NONE, Chart, Node, OrderC
from syntautom.grammar.kinds cimport bit
from syntautom.grammar.tables cimport POINT, SPLIT

cdef enum:
    INSISTENT = 10 * POINT  # from this bonus on, the search does all that it can to make the link

cdef void place_orders(Chart *chart) noexcept nogil
cdef int forgone(const Chart *chart) noexcept nogil
cdef int count_unmet(const Chart *chart) noexcept nogil


cdef inline uint64_t undenied(const Chart *chart, int word, int head) noexcept nogil:
    """The relations that no order forbids between two words. A split is never forbidden."""
    cdef uint64_t relations = ~(<uint64_t> 0)
    cdef const OrderC *order
    cdef int number = chart.first_order[word]
    if head != word and chart.enclosure[head] and chart.enclosure[head] != chart.enclosure[word]:
        return chart.tables.coordinating
    while number != NONE:
        order = &chart.orders[number]
        if (not order.bonus and order.head == (NONE if head == word else head)
                and order.cases & chart.nodes[chart.first_node[word]].cases):
            relations &= ~order.relations | bit(SPLIT)
        number = chart.next_order[number]
    return relations


cdef inline bint is_of(const Chart *chart, const Node *node, uint64_t senses) noexcept nogil:
    return senses >> (node.sense - chart.words[node.first].lexeme.senses) & 1
