# Drops the options that ask a phrase for a mark which nothing on offer could give it. They would cost steps, and
# make the word's real links look costly beside them.

from syntautom.grammar.keys cimport Key, MarkTestC, both, either, has_any, without
from syntautom.search.chart cimport HOPELESS, Chart, Node, Option, Pair
from syntautom.weights.context cimport MOST_WORDS


cdef inline void drop_infeasible(Chart *chart) noexcept nogil:
    cdef Pair *pair
    cdef Option option
    cdef int number, place, kept
    gather_marks(chart)
    for number in range(chart.pair_count):
        pair, kept = &chart.pairs[number], 0
        pair.calls = 0
        for place in range(pair.first, pair.first + pair.count):
            option = chart.options[place]
            chart.options[place].weight = -HOPELESS // MOST_WORDS
            if (may_pass(&chart.tables.rules[option.rule].head, chart.nodes[pair.head].marks)
                    and may_pass(&chart.tables.rules[option.inner].dependent, chart.nodes[pair.dependent].marks)):
                chart.options[pair.first + kept], kept = option, kept + 1
                pair.calls |= chart.tables.rules[option.inner].calls
        pair.count = kept


cdef inline void gather_marks(Chart *chart) noexcept nogil:
    """Gives each node all the marks that its phrase might have."""
    cdef const Pair *pair
    cdef Node *node
    cdef Key carried
    cdef int number, place
    for number in range(chart.node_count):
        node = &chart.nodes[number]
        node.marks = node.kind.marks
        if node.last > node.first and node.cost < HOPELESS:
            node.marks = either(node.marks, chart.tables.rules[chart.options[node.inner].rule].sets)
    for number in range(chart.pair_count):
        pair = &chart.pairs[number]
        node = &chart.nodes[pair.head]
        node.marks = either(node.marks, chart.nodes[pair.dependent].kind.lent)
        for place in range(pair.first, pair.first + pair.count):
            carried = without(chart.tables.rules[chart.options[place].inner].carries, chart.absent)
            node.marks = either(node.marks, either(chart.tables.rules[chart.options[place].rule].sets, carried))


cdef inline bint may_pass(const MarkTestC *test, Key marks) noexcept nogil:
    return not has_any(without(test.every, marks)) and (not has_any(test.some) or has_any(both(test.some, marks)))
