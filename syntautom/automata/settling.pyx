# cython: boundscheck=False, wraparound=False, cdivision=True
"""Settles the shallow groups that have no serious rival, so that the deep search neither splits nor enters them.

It takes two: the shallow automaton must accept the group as it stands, and the network must see no other head
for its words and no other dependent. Only heads are settled, so the grammar still chooses readings and relations.
"""

from libc.string cimport memset

from syntautom.automata.chart cimport NONE, Item, ShallowGroup
from syntautom.automata.tables cimport POINT
from syntautom.weights.context cimport MOST_WORDS

cdef float RIVAL = -3.5  # the log probability from which another link is one
cdef int CHEAP = 2 * POINT


cdef void unsettle(Chart *chart) noexcept nogil:
    cdef int word
    for word in range(chart.size):
        chart.settled_heads[word], chart.settled_starts[word] = NONE, word


cdef void settle(Chart *chart) noexcept nogil:
    """Needs the groups of an attempt in which nothing was settled."""
    cdef unsigned char contested[MOST_WORDS]
    cdef int farthest[MOST_WORDS]  # where each word's leftmost possible dependent stands
    cdef const ShallowGroup *group
    cdef int head = chart.size - 1, node, number, start, word
    find_rivals(chart, contested, farthest)
    while head > 0:
        start = head
        for node in range(chart.first_node[head], chart.first_node[head + 1]):
            number = chart.nodes[node].groups
            while number != NONE:
                group = &chart.groups[number]
                if group.edge < start and is_sure(chart, group, head, contested, farthest):
                    start = group.edge
                number = group.next
        for word in range(start, head):
            chart.settled_heads[word] = chart.scores.likeliest[word]
        chart.settled_starts[head], head = start, start - 1


cdef void find_rivals(const Chart *chart, unsigned char *contested, int *farthest) noexcept nogil:
    """A word is contested if it may have another head, or a dependent on its right, or is in a unit."""
    cdef const float *row
    cdef int word, head, number
    memset(contested, 0, chart.size)
    for word in range(chart.size):
        farthest[word] = word
    for word in range(chart.size):
        row = chart.scores.heads + word * chart.scores.stride
        if chart.scores.runner_up[word] <= RIVAL < row[chart.scores.likeliest[word]]:
            note_link(chart, word, chart.scores.likeliest[word], contested, farthest)
            continue
        for head in range(chart.size):
            if row[head] > RIVAL:
                note_link(chart, word, head, contested, farthest)
    for number in range(chart.pair_count):  # the links that users' lines and rules ask for are among these
        word, head = chart.nodes[chart.pairs[number].dependent].first, chart.nodes[chart.pairs[number].head].first
        note_link(chart, word, word if head < 0 else head, contested, farthest)
    for number in range(chart.unit_count):
        for word in range(chart.units[number].first, chart.units[number].last + 1):
            contested[word] = True


cdef inline void note_link(const Chart *chart, int word, int head, unsigned char *contested,
                           int *farthest) noexcept nogil:
    contested[word] |= head != chart.scores.likeliest[word]
    contested[head] |= word >= head
    farthest[head] = min(farthest[head], word)


cdef bint is_sure(const Chart *chart, const ShallowGroup *group, int head, const unsigned char *contested,
                  const int *farthest) noexcept nogil:
    cdef const Item *item = &chart.items[group.item]
    cdef int word
    if item.cost > CHEAP:
        return False
    for word in range(group.edge, head):
        if contested[word] or farthest[word] < group.edge:
            return False
    return True
