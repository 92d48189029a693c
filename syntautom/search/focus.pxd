# A fault in a long sentence is a matter of a few words, and widening all the others would cost the cube of their
# number. So the words that are far from whatever makes the best tree costly keep the narrowest margin.

from syntautom.search.chart cimport Chart
from syntautom.search.policy cimport NARROWEST
from syntautom.weights.context cimport MOST_WORDS

cdef enum:
    TROUBLE = 3000  # what a word's reading and link lose together
    SHORT = 12  # so few words are cheap to widen together


cdef inline void focus(Chart *chart) noexcept nogil:
    """A troubled word stirs its head. Both then stir their heads, their dependents and their neighbours."""
    cdef bint troubled[MOST_WORDS]
    cdef int word, other
    if chart.size <= SHORT:
        return
    for word in range(chart.size):
        troubled[word], chart.margins[word] = False, NARROWEST
    for word in range(chart.size):
        if chart.kept[word].loss > TROUBLE or chart.kept[word].is_slip:
            troubled[word] = troubled[chart.kept[word].head] = True
    for word in range(chart.size):
        if troubled[chart.kept[word].head]:
            chart.margins[word] = chart.width.margin
        if troubled[word]:
            chart.margins[chart.kept[word].head] = chart.width.margin
            for other in range(max(word - 1, 0), min(word + 2, chart.size)):
                chart.margins[other] = chart.width.margin
