# cython: boundscheck=False, wraparound=False, cdivision=True
"""Finds the words of a tree that are far from whatever makes it costly, so that a wide attempt can spare them.

A slip in a long sentence is a matter of a few words, and widening all the others would cost the cube of their number.
"""

from libc.string cimport memset

from syntautom.automata.chart cimport Choice, Option
from syntautom.automata.revision cimport is_slip
from syntautom.automata.tables cimport POINT
from syntautom.weights.context cimport MOST_WORDS

cdef enum:
    TROUBLE = 3 * POINT  # what a word's reading and link lose together


cdef void find_calm(Chart *chart, Tables tables) noexcept nogil:
    """A troubled word stirs its head. Both then stir their heads, their dependents and their neighbours."""
    cdef unsigned char troubled[MOST_WORDS]
    cdef const Choice *choice
    cdef const Option *option
    cdef int word, other
    memset(troubled, 0, chart.size)
    for word in range(chart.size):
        choice = &chart.choices[word]
        option = &chart.options[choice.option]
        if -chart.nodes[choice.node].weight - option.weight > TROUBLE or is_slip(tables, option):
            troubled[word] = troubled[word if choice.head < 0 else choice.head] = True
    memset(chart.calm, True, chart.size)
    for word in range(chart.size):
        other = word if chart.choices[word].head < 0 else chart.choices[word].head
        if troubled[other]:
            chart.calm[word] = False
        if troubled[word]:
            chart.calm[other] = False
            for other in range(max(word - 1, 0), min(word + 2, chart.size)):
                chart.calm[other] = False
