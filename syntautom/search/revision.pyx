# cython: boundscheck=False, wraparound=False, cdivision=True
"""Prepares a second search over a tree that has slips, in which the grammar outranks the weights.

Every word keeps its head, so the search is small, and nothing need be pruned. The words around a slip may
take any reading of the dictionary and any ordinary link, and a tree with fewer slips wins at any price.
"""

from syntautom.search.chart cimport NONE, Choice, Node
from syntautom.grammar.traits cimport AGREE_CASE
from syntautom.weights.context cimport MOST_WORDS


cdef int count_slips(const Chart *chart) noexcept nogil:
    cdef int word, count = 0
    for word in range(chart.size):
        count += is_slip(chart, &chart.options[chart.choices[word].option])
    return count


cdef int count_splits(const Chart *chart) noexcept nogil:
    """Those that pay the whole split cost."""
    cdef const Option *option
    cdef int word, count = 0
    for word in range(chart.size):
        option = &chart.options[chart.choices[word].option]
        count += option.relation == SPLIT and chart.tables.rules[option.rule].share >= 1
    return count


cdef void keep_tree(Chart *chart) noexcept nogil:
    cdef const Choice *choice
    cdef const Option *option
    cdef const Node *node
    cdef int word
    for word in range(chart.size):
        choice = &chart.choices[word]
        option, node = &chart.options[choice.option], &chart.nodes[choice.node]
        chart.kept[word] = Kept(
            reading=node.reading, sense=node.sense, head=word if choice.head < 0 else choice.head,
            rule=option.inner, relation=option.relation, loss=-node.weight - option.weight,
            is_lifted=option.rule != option.inner, is_slip=is_slip(chart, option),
            is_ordered=option.order != NONE and not chart.orders[option.order].advises,
            is_free=False, roams=False)


cdef void fix_words(Chart *chart) noexcept nogil:
    cdef int word
    for word in range(chart.size):
        chart.kept[word].is_free = chart.kept[word].roams = False


cdef void free_slips(Chart *chart) noexcept nogil:
    """Frees the head of each slip and the groups that hang on it, since roles may have to be exchanged."""
    cdef bint centres[MOST_WORDS]
    cdef const LinkC *rule
    cdef int word, top
    for word in range(chart.size):
        centres[word] = False
    for word in range(chart.size):
        rule = &chart.tables.rules[chart.kept[word].rule]
        if rule.is_slip:
            chart.kept[word].roams = rule.roams and not chart.kept[word].is_ordered
            centres[chart.kept[word].head] = True
            centres[chart.kept[group_head(chart, word)].head] = True
    for word in range(chart.size):
        top = group_head(chart, word)
        chart.kept[word].is_free = centres[word] or centres[top] or centres[chart.kept[top].head]


cdef int group_head(const Chart *chart, int word) noexcept nogil:
    """The highest word with which this one shares its case."""
    cdef const LinkC *rule = &chart.tables.rules[chart.kept[word].rule]
    while (rule.agree | rule.despite) & AGREE_CASE and chart.kept[word].head != word:
        word = chart.kept[word].head
        rule = &chart.tables.rules[chart.kept[word].rule]
    return word
