# cython: boundscheck=False, wraparound=False, cdivision=True
"""Brings a user's orders into the chart.

An order acts before pruning. Its link is offered whatever the network thinks, with a bonus in place of the
network's scores, and only the grammar can refuse it. The rest of the tree is weighed as ever, so a small bonus
gives way where obeying would wreck the sentence. Advice is an order whose bonus only adds to those scores.
"""

from libc.string cimport memset

from syntautom.search.chart cimport Option
from syntautom.words.readings cimport ALL_CASES


cdef void place_orders(Chart *chart) noexcept nogil:
    """Needs each word's likeliest head, which is how a preposition finds its noun."""
    cdef const OrderC *order
    cdef int number, word
    memset(chart.first_order, 0xFF, chart.size * sizeof(int))
    memset(chart.enclosure, 0, chart.size * sizeof(int))
    memset(chart.spared_senses, 0, chart.size * sizeof(chart.spared_senses[0]))
    memset(chart.spared_cases, 0, chart.size)
    for number in range(chart.order_count):
        order = &chart.orders[number]
        word = chart.scores.likeliest[order.preposition] if order.word == NONE else order.word
        if word == order.head or order.word == NONE and word <= order.preposition:
            continue
        chart.next_order[number], chart.first_order[word] = chart.first_order[word], number
        if order.bonus >= INSISTENT:
            chart.spared_senses[word] |= order.senses
            chart.spared_cases[word] |= order.cases if order.cases & ALL_CASES != ALL_CASES else 0
            if order.head != NONE:
                chart.spared_senses[order.head] |= order.head_senses
    for number in range(chart.order_count):
        order = &chart.orders[number]
        if order.encloses:
            chart.enclosure[order.word] = 1 + top_of_term(chart, order.head)


cdef int top_of_term(const Chart *chart, int word) noexcept nogil:
    cdef int number = chart.first_order[word], steps = 0
    while number != NONE and steps < chart.size:
        if chart.orders[number].encloses:
            word, steps = chart.orders[number].head, steps + 1
            number = chart.first_order[word]
        else:
            number = chart.next_order[number]
    return word


cdef int forgone(const Chart *chart) noexcept nogil:
    """The part of a tree's cost that is only the small bonuses which it does without."""
    cdef const Option *option
    cdef int word, bonus, total = 0
    for word in range(chart.size if chart.order_count else 0):
        option = &chart.options[chart.choices[word].option]
        if option.order == NONE and chart.first_order[word] != NONE:
            bonus = chart.orders[chart.first_order[word]].bonus
            total += min(option.cost, bonus) * (bonus < INSISTENT)
    return total


cdef int count_unmet(const Chart *chart) noexcept nogil:
    """The links on which a line, or a heavy rule about some lemma, insists, and which are missing or cost dear."""
    cdef const Option *option
    cdef int word, number, count = 0
    cdef bint has_heavy = chart.tables.strongest_for_lemmas >= INSISTENT
    for word in range(chart.size if chart.order_count or has_heavy else 0):
        option, number = &chart.options[chart.choices[word].option], chart.first_order[word]
        while number != NONE and chart.orders[number].bonus < INSISTENT:
            number = chart.next_order[number]
        if number != NONE:
            count += option.order == NONE or chart.cost >= INSISTENT
        count += has_heavy and option.cost >= INSISTENT
    return count
