# cython: boundscheck=False, wraparound=False, cdivision=True
"""The shallow automaton: from each head it reads single words leftwards, with no stack.

A group is an option for the pushdown automaton, which may go on from it or ignore it. Only where a word
has no other candidate head or reading is its link taken out of the deep search.
"""

from libc.string cimport memset

from syntautom.search.chart cimport (
    GROUPED, NONE, STATE, Item, Key, Node, Option, Pair, ShallowGroup, add_item, bare_key, field, with_field,
)
from syntautom.search.moves cimport take
from syntautom.grammar.tables cimport TransitionC
from syntautom.weights.context cimport MOST_WORDS

cdef enum:
    MOST_PATHS = 64  # that are alive at one word
    LONGEST_GROUP = 8


cdef struct ShallowPath:
    int item
    int previous  # the node read last
    bint certain


cdef void find_groups(Chart *chart) noexcept nogil:
    cdef unsigned char sides[MOST_WORDS]  # bit 0: the word may have a dependent on its left; bit 1: right
    cdef int number, head
    memset(sides, 0, chart.size)
    for number in range(chart.pair_count):
        head = chart.nodes[chart.pairs[number].head].first
        if head >= 0:
            sides[head] |= 1 << (chart.nodes[chart.pairs[number].dependent].first > head)
    for number in range(chart.node_count - 1, 0, -1):
        if chart.nodes[number].kind.shallow_start != NONE and sides[chart.nodes[number].first] & 1:
            read_leftwards(chart, number, sides)


cdef void read_leftwards(Chart *chart, int number, const unsigned char *sides) noexcept nogil:
    cdef Node *head = &chart.nodes[number]
    cdef ShallowPath paths[2][MOST_PATHS]
    cdef ShallowPath *now = paths[0]
    cdef ShallowPath *later = paths[1]
    cdef int count = 1, sure = head.first, word, path
    cdef bint alone
    cdef Item item = Item(bare_key(head, head.kind.shallow_start), head.cost, NONE, NONE, NONE, NONE)
    now[0] = ShallowPath(add_item(chart, item), number, not chart.width.splits)
    for word in range(head.first - 1, max(head.first - 1 - LONGEST_GROUP, -1), -1):
        count = read_word(chart, number, word, now, count, later)
        now, later = later, now
        if count == 0:
            break
        alone = chart.first_pair[word + 1] - chart.first_pair[word] == 1 and not sides[word]
        for path in range(count):
            now[path].certain &= alone
            item = chart.items[now[path].item]
            if chart.tables.returns[field(item.key, STATE)] and chart.group_count < chart.room:
                item.key = with_field(item.key, STATE, chart.tables.resumes[field(item.key, STATE)])
                chart.groups[chart.group_count] = ShallowGroup(word, add_item(chart, item), head.groups)
                head.groups = chart.group_count
                chart.group_count += 1
                if now[path].certain:
                    sure = word
    for word in range(sure, head.first):
        chart.pairs[chart.first_pair[word]].next = GROUPED


cdef int read_word(Chart *chart, int head, int word, const ShallowPath *paths, int count,
                   ShallowPath *out) noexcept nogil:
    cdef const Pair *pair
    cdef const Option *option
    cdef const Node *own
    cdef const TransitionC *step
    cdef Item item
    cdef Key key, returned
    cdef int found = 0, path, number, choice, move, cost
    for number in range(chart.first_pair[word], chart.first_pair[word + 1]):
        pair = &chart.pairs[number]
        own = &chart.nodes[pair.dependent]
        returned = bare_key(own, 0)
        for path in range(count if own.last == word else 0):
            if pair.head != head and pair.head != paths[path].previous:
                continue
            item = chart.items[paths[path].item]
            for choice in range(pair.first, pair.first + pair.count):
                option = &chart.options[choice]
                move = chart.tables.first_step[field(item.key, STATE) * chart.tables.rule_count + option.rule]
                while move != NONE and found < MOST_PATHS:
                    step = &chart.tables.steps[move]
                    key = Key(0, 0) if step.to_previous else item.key
                    cost = item.cost + own.cost + option.cost
                    if (step.to_previous == (pair.head != head) and cost <= chart.width.limit
                            and take(chart, &chart.nodes[pair.head], option, &returned, &key)):
                        key = with_field(item.key if step.to_previous else key, STATE, step.target)
                        out[found].item = add_item(chart, Item(key, cost, paths[path].item, NONE, choice, move))
                        out[found].previous = pair.dependent
                        out[found].certain = paths[path].certain and pair.count == 1
                        found += 1
                    move = step.next
    return found
