# cython: boundscheck=False, wraparound=False, cdivision=True
"""The pushdown automaton: a depth-first search whose calls are cached.

A phrase is read outwards from its head, and its two sides apart. `half` runs a node's function on one
side up to a given edge, and returns a bunch: the best path for each state and set of marks. It calls
`link` for its last dependent, which calls `half` for both of them; the C stack is the automaton's stack.

The cache is right because a half depends on nothing outside its span: all that a caller can test is in
the marks that the function's scope declares. Each call covers fewer words than its caller, or as many
with one link fewer, so the stack is never deeper than twice the sentence.
"""

from libc.stdint cimport uint64_t
from libc.string cimport memset

from syntautom.base.table cimport Slot, mixed, slot_in
from syntautom.grammar.keys cimport STATE, Key, both, either, field, with_field
from syntautom.grammar.kinds cimport LEFT, RIGHT
from syntautom.grammar.tables cimport TransitionC
from syntautom.search.chart cimport (
    GROUPED, HOPELESS, NONE, SEEN_SLOTS, TOP, Bunch, Item, Node, Option, Pair, add_item, bare_key,
)
from syntautom.search.moves cimport Phrase, returns, take


cdef struct Call:  # a finished pair of calls, waiting to be combined
    Bunch near, far
    int pair

cdef enum:
    CALLS_AT_ONCE = 8


cdef int search(Chart *chart) noexcept nogil:
    """The item that ends the best path, or NONE."""
    cdef Bunch whole
    cdef int item, best = NONE
    list_pairs(chart)
    memset(chart.halves, 0xFF, chart.node_count * 2 * (chart.size + 1) * sizeof(Bunch))
    memset(chart.links, 0xFF, chart.pair_count * sizeof(Bunch))
    whole = half(chart, TOP, RIGHT, chart.size - 1)
    for item in range(whole.first, whole.first + whole.count):
        if chart.tables.ends[field(chart.items[item].key, STATE)]:
            if best == NONE or chart.items[item].cost < chart.items[best].cost:
                best = item
    return NONE if chart.overflow else best


cdef void list_pairs(Chart *chart) noexcept nogil:
    """Gives each node its candidate dependents, and each word the farthest that its phrase can reach."""
    cdef Pair *pair
    cdef Node *head
    cdef int number, side, word, reach, choice, group
    for number in range(chart.pair_count):
        pair = &chart.pairs[number]
        head = &chart.nodes[pair.head]
        for choice in range(pair.first, pair.first + pair.count if pair.next != GROUPED else 0):
            if (chart.options[choice].cost - chart.tables.rules[chart.options[choice].rule].best_step
                    <= chart.width.limit - head.cost - chart.nodes[pair.dependent].cost):
                side = chart.nodes[pair.dependent].first > head.first
                pair.next, head.pairs[side] = head.pairs[side], number
                break
    for side in range(2):
        for number in range(chart.size):
            word = reach = chart.size - 1 - number if side == RIGHT else number
            for choice in range(chart.first_node[word], chart.first_node[word + 1]):
                head = &chart.nodes[choice]
                group = head.groups if side == LEFT else <int> NONE
                while group != NONE:
                    reach, group = min(reach, chart.groups[group].edge), chart.groups[group].next
                reach = farther(side, reach, head.last if side == RIGHT else head.first)
                group = head.pairs[side]
                while group != NONE:
                    pair = &chart.pairs[group]
                    reach, group = farther(side, reach, chart.reach[side][chart.nodes[pair.dependent].first]), pair.next
            chart.reach[side][word] = reach


cdef inline int farther(int side, int one, int other) noexcept nogil:
    return max(one, other) if side == RIGHT else min(one, other)


cdef inline bint covers(const Chart *chart, const Node *node, int side, int edge) noexcept nogil:
    if side == RIGHT:
        return node.last <= edge and (node.first < 0 or edge <= chart.reach[RIGHT][node.first])
    return chart.reach[LEFT][node.first] <= edge <= node.first


cdef Bunch half(Chart *chart, int number, int side, int edge) noexcept nogil:
    """All the ways in which a node's phrase ends at `edge` on one side."""
    cdef Bunch *cached = &chart.halves[(2 * number + side) * (chart.size + 1) + edge + 1]
    if cached.count >= 0 and chart.plan.use_cache:
        return cached[0]
    cdef const Node *head = &chart.nodes[number]
    cdef Call calls[CALLS_AT_ONCE]
    cdef Bunch found = Bunch(chart.item_count, 0)
    cdef int pair = head.pairs[side], count, dependent, call, group
    if edge == (head.last if side == RIGHT else head.first):
        if head.cost <= chart.width.limit:
            found = Bunch(bare_head(chart, number, side), 1)
        pair = NONE
    group = head.groups if side == LEFT else <int> NONE
    if group != NONE and not found.count:
        reopen(chart, &found)
        while group != NONE:
            if chart.groups[group].edge == edge:
                offer_again(chart, &found, chart.groups[group].item)
            group = chart.groups[group].next
    while pair != NONE and not chart.overflow:
        count = 0
        while pair != NONE and count < CALLS_AT_ONCE:
            dependent = chart.pairs[pair].dependent
            if covers(chart, &chart.nodes[dependent], side, edge):
                calls[count].pair, calls[count].far = pair, half(chart, dependent, side, edge)
                if calls[count].far.count:
                    calls[count].near = link(chart, pair, side)
                    count += calls[count].near.count > 0
            pair = chart.pairs[pair].next
            chart.steps += 1
        if count:
            reopen(chart, &found)
            for call in range(count):
                finish_links(chart, &calls[call], &found)
            prune(chart, &found)
    cached[0] = found
    return found


cdef int bare_head(Chart *chart, int number, int side) noexcept nogil:
    """The left half pays for the head's reading, and the right half holds the rest of its unit."""
    cdef const Node *head = &chart.nodes[number]
    cdef Item item = Item(bare_key(head, head.kind.starts[side]),
                          head.cost if side == LEFT else 0, NONE, NONE, NONE, NONE)
    cdef int last = add_item(chart, item), option
    for option in range(head.inner, head.inner + (head.last - head.first if side == RIGHT else 0)):
        item.cost += chart.options[option].cost + chart.nodes[chart.options[option].dependent].cost
        item.key = either(item.key, both(chart.tables.rules[chart.options[option].rule].sets, head.kind.scope))
        item.before, item.option = last, option
        last = add_item(chart, item)
    return last


cdef Bunch link(Chart *chart, int number, int side) noexcept nogil:
    """All the ways in which a head's half meets the near half of a dependent. No link is made yet."""
    if chart.links[number].count >= 0 and chart.plan.use_cache:
        return chart.links[number]
    cdef const Pair *pair = &chart.pairs[number]
    cdef int left = pair.head if side == RIGHT else pair.dependent
    cdef int right = pair.dependent if side == RIGHT else pair.head
    cdef int border = max(<int> chart.nodes[left].last, chart.reach[LEFT][chart.nodes[right].first] - 1)
    cdef Call calls[CALLS_AT_ONCE]
    cdef Bunch found = Bunch(chart.item_count, 0)
    cdef int end = chart.nodes[right].first, count, call
    if left != TOP:
        end = min(end, chart.reach[RIGHT][chart.nodes[left].first] + 1)
    while border < end and not chart.overflow:
        count = 0
        while border < end and count < CALLS_AT_ONCE:
            calls[count].near = half(chart, pair.head, side, border + (side == LEFT))
            if calls[count].near.count:
                calls[count].far = half(chart, pair.dependent, 1 - side, border + (side == RIGHT))
                count += calls[count].far.count > 0
            border += 1
            chart.steps += 1
        if count:
            reopen(chart, &found)
            for call in range(count):
                meet(chart, &calls[call], pair.calls, &found)
            if pair.head != TOP:  # the path of splits alone must survive, so that there is always a tree
                prune(chart, &found)
    chart.links[number] = found
    return found


cdef void meet(Chart *chart, const Call *call, uint64_t called, Bunch *found) noexcept nogil:
    """Such an item's key only tells it from the others; `before` and `outer` are the two halves."""
    cdef const Item *items = chart.items
    cdef int own, other
    cdef uint64_t far, ends
    cdef Item *item
    cdef Key key
    for other in range(call.far.first, call.far.first + call.far.count):
        ends = chart.tables.ends[field(items[other].key, STATE)] & called
        if ends:
            far = hashed(mixed(0, ends), with_field(items[other].key, STATE, 0))
            for own in range(call.near.first, call.near.first + call.near.count):
                key = items[own].key
                key.marks ^= far
                item = offer(chart, found, key, items[own].cost + items[other].cost)
                if item != NULL:
                    item.before, item.outer, item.option, item.step = own, other, NONE, NONE
    spend(chart, <long long> call.near.count * call.far.count)


cdef void finish_links(Chart *chart, const Call *call, Bunch *found) noexcept nogil:
    """The dependent's function returns, and each transition that accepts its phrase makes the link."""
    cdef const Pair *pair = &chart.pairs[call.pair]
    cdef const Item *items = chart.items
    cdef const Option *option
    cdef const TransitionC *step
    cdef Item *item
    cdef Phrase phrase
    cdef Key before, key
    cdef int met, outer, choice, move, cost
    for outer in range(call.far.first, call.far.first + call.far.count):
        if not chart.tables.ends[field(items[outer].key, STATE)] & pair.calls:
            continue
        for met in range(call.near.first, call.near.first + call.near.count):
            cost = items[met].cost + items[outer].cost
            if cost > chart.width.limit or not returns(
                    chart, &chart.nodes[pair.dependent], items[items[met].outer].key, items[outer].key, pair.calls,
                    &phrase):
                continue
            before = items[items[met].before].key
            for choice in range(pair.first, pair.first + pair.count):
                option, key = &chart.options[choice], before
                move = chart.tables.first_step[field(before, STATE) * chart.tables.rule_count + option.rule]
                if move != NONE and take(chart, &chart.nodes[pair.head], option, &phrase, &key):
                    while move != NONE:
                        step = &chart.tables.steps[move]
                        key = with_field(key, STATE, step.target)
                        item = offer(chart, found, key, cost + option.cost - step.weight)
                        if item != NULL:
                            item.before, item.outer, item.option, item.step = met, outer, choice, move
                        move = step.next
    spend(chart, <long long> call.near.count * call.far.count * pair.count)


cdef inline uint64_t hashed(uint64_t seed, Key key) noexcept nogil:
    return mixed(mixed(seed, key.marks), key.rest)


cdef inline void spend(Chart *chart, long long steps) noexcept nogil:
    """Work is bounded by a count, never by the clock, so that every run gives the same tree."""
    chart.steps += steps
    if chart.steps > chart.width.steps:
        chart.overflow = True


cdef inline void reopen(Chart *chart, Bunch *bunch) noexcept nogil:
    """Moves a bunch to the end of the arena, where it can grow."""
    cdef Bunch old = bunch[0]
    cdef int item
    chart.stamp += 1
    if chart.seen_count > SEEN_SLOTS // 4:
        memset(chart.seen, 0, sizeof(chart.seen))
        chart.seen_count = 0
    bunch[0] = Bunch(chart.item_count, 0)
    for item in range(old.first, old.first + old.count):
        offer_again(chart, bunch, item)


cdef inline void offer_again(Chart *chart, Bunch *bunch, int number) noexcept nogil:
    cdef Item *item = offer(chart, bunch, chart.items[number].key, chart.items[number].cost)
    if item != NULL:
        item[0] = chart.items[number]


cdef inline Item *offer(Chart *chart, Bunch *bunch, Key key, int cost) noexcept nogil:
    """A bunch keeps the cheapest item of each key. Returns the one for the caller to complete, or NULL.

    A small bunch is scanned; a large one is also hashed.
    """
    cdef Item *items = chart.items
    cdef int known = NONE, other
    cdef Slot *slot
    if cost > chart.width.limit or chart.overflow:
        return NULL
    for other in range(bunch.first, bunch.first + min(bunch.count, 8)):
        known = other if not (items[other].key.marks ^ key.marks | items[other].key.rest ^ key.rest) else known
    if known == NONE and bunch.count >= 8:
        slot = slot_in(chart.seen, SEEN_SLOTS - 1, hashed(mixed(0, chart.stamp), key))
        known = slot.value - 1
        if known == NONE:
            slot[0] = Slot(hashed(mixed(0, chart.stamp), key), chart.item_count + 1)
            chart.seen_count += 1
    if known == NONE:
        chart.overflow = chart.item_count == chart.item_room or bunch.count > SEEN_SLOTS // 2
        if chart.overflow:
            return NULL
        known, bunch.count, chart.item_count = chart.item_count, bunch.count + 1, chart.item_count + 1
    elif cost >= items[known].cost:
        return NULL
    items[known].key, items[known].cost = key, cost
    return &items[known]


cdef inline void prune(Chart *chart, Bunch *bunch) noexcept nogil:
    """Drops what is far behind the bunch's best. States do not compete for room: the best item of each stays."""
    cdef Item *items = chart.items + bunch.first
    cdef int *leaders = chart.best_in_state
    cdef int best = HOPELESS, beam = chart.width.beam, kept = 0, others, item, state
    cdef bint leads
    if bunch.count <= 2:
        return
    for item in range(bunch.count):
        leaders[field(items[item].key, STATE)] = HOPELESS
    for item in range(bunch.count):
        state = field(items[item].key, STATE)
        best, leaders[state] = min(best, items[item].cost), min(leaders[state], items[item].cost)
    while True:
        kept = others = 0
        for item in range(bunch.count):
            leads = items[item].cost == leaders[field(items[item].key, STATE)]
            if items[item].cost - best <= (chart.width.beam if leads else beam):
                items[kept] = items[item]
                kept, others = kept + 1, others + (not leads)
        bunch.count = kept
        if others < chart.width.most_items or beam == 0:
            break
        beam = beam * 3 // 4
    chart.item_count = bunch.first + bunch.count
