# cython: boundscheck=False, wraparound=False, cdivision=True
"""The shallow automaton: from each head it reads words and smaller groups leftwards, with no stack.

It runs on the states of the head's own function, and makes only the links that the function calls `plain`. So it can
make no group that the pushdown automaton would refuse. A group is an option for that automaton, which may go on from it
or ignore it. Only where a word has no other candidate head or reading is its link taken out of the deep search.
"""

from libc.string cimport memset

from syntautom.grammar.keys cimport STATE, Key, field, with_field
from syntautom.grammar.kinds cimport LEFT, RIGHT, has_rule
from syntautom.grammar.tables cimport TransitionC
from syntautom.search.chart cimport GROUPED, NONE, Item, Node, Option, Pair, ShallowGroup, add_item, bare_key
from syntautom.search.moves cimport Phrase, returns, take
from syntautom.weights.context cimport MOST_WORDS

cdef enum:
    MOST_PATHS = 24  # of one head
    LONGEST_GROUP = 8


cdef struct Paths:
    int head, count
    ShallowGroup found[MOST_PATHS]


cdef void find_groups(Chart *chart) noexcept nogil:
    cdef unsigned char sides[MOST_WORDS]  # bit 0: the word may have a dependent on its left; bit 1: right
    cdef int number, head
    memset(sides, 0, chart.size)
    for number in range(chart.pair_count):
        head = chart.nodes[chart.pairs[number].head].first
        if head >= 0:
            sides[head] |= 1 << (chart.nodes[chart.pairs[number].dependent].first > head)
    for number in range(1, chart.node_count):
        if chart.nodes[number].kind.plain and sides[chart.nodes[number].first] & 1:
            read_leftwards(chart, number, sides)
    chart.shallow_items = chart.item_count


cdef void read_leftwards(Chart *chart, int number, const unsigned char *sides) noexcept nogil:
    cdef Node *head = &chart.nodes[number]
    cdef Paths paths
    cdef int path = 0, sure = head.first, word, pair, before
    cdef bint is_certain = not chart.width.splits
    paths.head, paths.count = number, 1
    paths.found[0] = ShallowGroup(head.first, bare_half(chart, number, LEFT), NONE)
    while path < paths.count and not chart.overflow:
        word, before = paths.found[path].edge - 1, paths.count
        if word >= max(head.first - LONGEST_GROUP, 0):
            for pair in range(chart.first_pair[word], chart.first_pair[word + 1]):
                if chart.pairs[pair].head == number and chart.nodes[chart.pairs[pair].dependent].last == word:
                    read_word(chart, &paths, paths.found[path].item, &chart.pairs[pair])
        is_certain = is_certain and paths.count == before + 1 < MOST_PATHS and is_alone(chart, word, sides)
        sure, path = word if is_certain else sure, path + 1
    if chart.group_count + paths.count > chart.room:
        return
    for path in range(1, paths.count):
        chart.groups[chart.group_count] = ShallowGroup(paths.found[path].edge, paths.found[path].item, head.groups)
        head.groups, chart.group_count = chart.group_count, chart.group_count + 1
    for word in range(sure, head.first):
        chart.pairs[chart.first_pair[word]].next = GROUPED


cdef inline bint is_alone(const Chart *chart, int word, const unsigned char *sides) noexcept nogil:
    """Whether the word has one head, no dependent, and no link that is left to the deep search."""
    if chart.first_pair[word + 1] - chart.first_pair[word] != 1 or sides[word]:
        return False
    cdef const Pair *pair = &chart.pairs[chart.first_pair[word]]
    cdef int choice
    for choice in range(pair.first, pair.first + pair.count):
        if not has_rule(chart.nodes[pair.head].kind.plain, chart.options[choice].rule):
            return False
    return True


cdef inline int bare_half(Chart *chart, int number, int side) noexcept nogil:
    cdef const Node *node = &chart.nodes[number]
    return add_item(chart, Item(
        bare_key(node, node.kind.starts[side]), node.cost if side == LEFT else 0, NONE, NONE, NONE, NONE))


cdef void read_word(Chart *chart, Paths *paths, int item, const Pair *pair) noexcept nogil:
    """Links the word alone, and with each of its own groups."""
    cdef const Node *own = &chart.nodes[pair.dependent]
    cdef int met = add_item(chart, Item(Key(0, 0), 0, item, bare_half(chart, pair.dependent, RIGHT), NONE, NONE))
    cdef int group = own.groups
    add_paths(chart, paths, met, pair, ShallowGroup(own.first, bare_half(chart, pair.dependent, LEFT), NONE))
    while group != NONE:
        add_paths(chart, paths, met, pair, chart.groups[group])
        group = chart.groups[group].next


cdef void add_paths(Chart *chart, Paths *paths, int met, const Pair *pair, ShallowGroup far) noexcept nogil:
    cdef const Item *items = chart.items
    cdef const Node *head = &chart.nodes[paths.head]
    cdef const Option *option
    cdef const TransitionC *step
    cdef Phrase phrase
    cdef Key key
    cdef int choice, move, cost
    if chart.overflow or not returns(
            chart, &chart.nodes[pair.dependent], items[items[met].outer].key, items[far.item].key, pair.calls, &phrase):
        return
    for choice in range(pair.first, pair.first + pair.count):
        option, key = &chart.options[choice], items[items[met].before].key
        move = chart.tables.first_step[field(key, STATE) * chart.tables.rule_count + option.rule]
        if move == NONE or not has_rule(head.kind.plain, option.rule) or not take(chart, head, option, &phrase, &key):
            continue
        while move != NONE and paths.count < MOST_PATHS:
            step = &chart.tables.steps[move]
            cost = items[items[met].before].cost + items[far.item].cost + option.cost - step.weight
            if cost <= chart.width.limit:
                paths.found[paths.count] = ShallowGroup(far.edge, add_item(
                    chart, Item(with_field(key, STATE, step.target), cost, met, far.item, choice, move)), NONE)
                paths.count += 1
            move = step.next
