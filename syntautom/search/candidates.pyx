# cython: boundscheck=False, wraparound=False, cdivision=True
"""Picks the heads and relations that each word is offered: those within its margin, and those that a user asks for."""

from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset

from syntautom.base.intrinsics cimport bits_of_bytes, lowest_bit
from syntautom.grammar.keys cimport Key, without
from syntautom.grammar.kinds cimport LEFT, RIGHT, Kind, RuleSet, bit
from syntautom.grammar.tables cimport POINT
from syntautom.search.chart cimport (
    HOPELESS, LISTED_PREPOSITION, LISTED_VALENCE, NONE, PAIR_FREQUENCY, UNREVISED, OrderC,
    score_relations,
)
from syntautom.search.derived cimport add_fragments, add_lifted, add_swapped, add_units
from syntautom.search.feasible cimport drop_infeasible
from syntautom.search.lexical cimport MOST_EVIDENCE
from syntautom.search.options cimport Offer, add_costs, add_factors, add_pairs, allowed, best_relation, rewarded
from syntautom.search.revision cimport may_lift
from syntautom.search.scoring cimport head_weight, relation_weight, scaled
from syntautom.weights.context cimport MOST_WORDS, RELATION_ROOM, RELATIONS

cdef enum:
    MOST_FAVOURED_HEADS = 2  # that a rule's weight may add to a word's likely ones
    USER_REACH = 5 * POINT  # how much wider the margin is for a slot that a user added

cdef RuleSet NO_RULES


cdef void add_candidates(Chart *chart) noexcept nogil:
    cdef unsigned char users[MOST_WORDS]
    cdef int floors[MOST_WORDS]
    cdef int word, node, factor, first
    cdef bint any_split = chart.width.splits, any_users = False
    chart.pair_count = chart.option_count = 0
    memset(users, 0, chart.size)
    memset(chart.lends, 0, chart.size)
    chart.most_extra = POINT + chart.tables.best_step + scaled(1, chart.link_scales[LISTED_VALENCE])
    chart.most_extra += scaled(1, chart.link_scales[LISTED_PREPOSITION])
    chart.most_less = 0
    for factor in range(PAIR_FREQUENCY, LISTED_VALENCE):
        chart.most_less += scaled(MOST_EVIDENCE, chart.link_scales[factor])
    chart.most_extra += chart.most_less
    for node in range(1, chart.node_count):
        users[chart.nodes[node].first] |= chart.nodes[node].sense.valence.added
        any_users |= chart.nodes[node].sense.valence.added != 0
    find_hopeless(chart)
    find_favoured(chart)
    for word in range(chart.size):
        chart.first_pair[word], chart.best_link[word] = chart.pair_count, -HOPELESS // 2
        floors[word] = add_word(chart, word, users if any_users else NULL)
        add_ordered(chart, word, floors[word])
        any_split |= -chart.plan.split_cost >= floors[word]
    chart.first_pair[chart.size] = chart.pair_count
    add_factors(chart, 0)
    for word in range(chart.size):
        if may_lift(chart, word):
            add_lifted(chart, word)
        first = chart.option_count
        add_swapped(chart, word)
        add_factors(chart, first)
        if any_split:
            add_fragments(chart, word, may_split(chart, word) or -chart.plan.split_cost >= floors[word])
    add_units(chart)
    if not (chart.overflow or chart.rewarded):  # a reward that is out of reach is a reason to widen the search
        drop_infeasible(chart)
    add_costs(chart)


cdef int add_word(Chart *chart, int word, const unsigned char *users) noexcept nogil:
    """Adds a word's links to its likely heads, and returns the least weight that it has let in.

    `users` has the slots that users have added to each word; it is NULL if there are none.
    """
    cdef const float *row = chart.scores.heads + word * chart.scores.stride
    cdef float scores[RELATION_ROOM]
    cdef int weights[MOST_WORDS]
    cdef int raised[MOST_WORDS]
    cdef int head, best = chart.scores.likeliest[word], floor = -chart.plan.split_cost, cut, raised_cut
    cdef int most = most_favour(chart, word)
    cdef bint is_free = not chart.allowed and not chart.order_count and chart.revision == UNREVISED
    cdef uint64_t relations
    if not is_free:
        best = -1
        for head in range(chart.size):
            if allowed(chart, word, head) & (bit(RELATIONS) - 1) and (best < 0 or row[head] > row[best]):
                best = head
    if best < 0:
        return floor
    score_relations(chart, word, best, scores)
    relations = allowed(chart, word, best) & (bit(RELATIONS) - 1)
    floor = head_weight(chart, row[best])
    floor += relation_weight(chart, best_of_all(scores) if is_free else scores[best_relation(scores, relations)])
    floor -= chart.margins[word]
    add_links(chart, word, best, scores, floor, users[best] if users else 0)
    if (is_free and not (chart.plan.offer_rewarded or may_split(chart, word)) and floor > head_weight(
            chart, chart.scores.runner_up[word]) + max(most, <int> USER_REACH * (users != NULL))):
        return floor  # as for most words, no other head is within reach
    for head in range(chart.size):
        weights[head] = head_weight(chart, row[head]) if is_free or allowed(chart, word, head) else -HOPELESS
    cut = first_cut(weights, chart.size, floor, chart.width.most_heads)
    for head in range(chart.size):
        raised[head] = weights[head] + favour(chart, word, head) if cut - most <= weights[head] < cut else -HOPELESS
    raised_cut = first_cut(raised, chart.size, cut, MOST_FAVOURED_HEADS)
    for head in range(chart.size):
        if head != best and weights[head] > -HOPELESS and (
            weights[head] >= cut - (USER_REACH if users and users[head] else 0)
            or chart.plan.offer_rewarded and rewarded(chart, word, head)
            or raised[head] >= raised_cut
            or may_split(chart, word) and head == word
        ):
            score_relations(chart, word, head, scores)
            add_links(chart, word, head, scores, floor, users[head] if users else 0)
    return floor


cdef int first_cut(const int *weights, int size, int cut, int most) noexcept nogil:
    """Raises the cut by half points until no more than `most` weights reach it."""
    cdef int near[MOST_WORDS]
    cdef int count, place
    while True:
        count = 0
        for place in range(size):
            near[count] = weights[place]
            count += weights[place] >= cut
        if count <= most:
            return cut
        weights, size, cut = near, count, cut + POINT // 2


cdef void add_links(Chart *chart, int word, int head, const float *scores, int floor,
                    int users) noexcept nogil:
    cdef Offer offer
    cdef uint64_t relations = 0, favoured = chart.tables.favoured_relations & (bit(RELATIONS) - 1)
    cdef unsigned char reaches[RELATIONS]
    cdef int relation, part, bonus = most_favour(chart, word)
    offer.rules, offer.order, offer.best_score = NO_RULES, NONE, 0
    offer.scores, offer.head_score = scores, chart.scores.heads[word * chart.scores.stride + head]
    offer.floor = -HOPELESS if head == word and may_split(chart, word) else floor
    offer.rewarded = rewarded(chart, word, head)
    floor = offer.floor
    if not chart.rewarded:  # what is sure to cost more than the limit is in no tree that is wanted
        floor = max(floor, chart.best_link[word] - chart.width.limit - chart.most_extra)
    floor -= head_weight(chart, offer.head_score)
    for relation in range(RELATIONS):
        reaches[relation] = relation_weight(chart, scores[relation]) >= floor
    for relation in range(0, RELATIONS, 8):
        relations |= bits_of_bytes(reaches + relation) << relation
    while favoured:
        relation, favoured = lowest_bit(favoured), favoured & (favoured - 1)
        relations |= bit(relation) * (relation_weight(chart, scores[relation]) + bonus >= floor)
    if users or chart.plan.offer_rewarded and offer.rewarded:
        relations = bit(RELATIONS) - 1
    offer.relations = relations
    while relations:
        relation, relations = lowest_bit(relations), relations & (relations - 1)
        for part in range(chart.tables.set_words):
            offer.rules.words[part] |= chart.tables.by_relation[relation].words[part]
    offer.relations &= allowed(chart, word, head)
    add_pairs(chart, word, head, &offer)


cdef void find_hopeless(Chart *chart) noexcept nogil:
    cdef Key absent = chart.tables.given
    cdef uint64_t marks
    cdef int node, half, part, place
    for node in range(1, chart.node_count):
        absent = without(absent, chart.nodes[node].kind.marks)
    chart.absent, chart.hopeless = absent, NO_RULES
    for half in range(2):
        marks = absent.rest if half else absent.marks
        while marks:
            place, marks = 64 * half + lowest_bit(marks), marks & (marks - 1)
            for part in range(chart.tables.set_words):
                chart.hopeless.words[part] |= chart.tables.demanding[place].words[part]


cdef void find_favoured(Chart *chart) noexcept nogil:
    """The links with a weight above 0 that some word of the sentence may head."""
    cdef const Kind *kind
    cdef int node, part
    chart.favoured = NO_RULES
    for node in range(chart.node_count):
        kind = chart.nodes[node].kind
        for part in range(chart.tables.set_words if kind.heads_favoured else 0):
            chart.favoured.words[part] |= chart.tables.favoured.words[part] & ~chart.hopeless.words[part] & (
                kind.as_head[LEFT].words[part] | kind.as_head[RIGHT].words[part])


cdef inline int most_favour(const Chart *chart, int word) noexcept nogil:
    cdef const Kind *kind
    cdef int node, part, most = 0
    for node in range(chart.first_node[word], chart.first_node[word + 1]):
        kind = chart.nodes[node].kind
        for part in range(chart.tables.set_words if kind.is_favoured else 0):
            most = max(most, heaviest(chart, part, chart.favoured.words[part] & kind.as_dependent.words[part]))
    return most


cdef inline int heaviest(const Chart *chart, int part, uint64_t rules) noexcept nogil:
    cdef int most = 0
    while rules:
        most, rules = max(most, chart.tables.rules[part * 64 + lowest_bit(rules)].weight), rules & (rules - 1)
    return most


cdef int favour(const Chart *chart, int word, int head) noexcept nogil:
    """The most that a favoured link may add between two words."""
    cdef uint64_t rules
    cdef int own, above, part, most = 0
    for own in range(chart.first_node[word], chart.first_node[word + 1]):
        for above in range(chart.first_node[head], chart.first_node[head + 1]):
            for part in range(chart.tables.set_words):
                rules = chart.favoured.words[part] & chart.nodes[own].kind.as_dependent.words[part]
                rules &= chart.nodes[above].kind.as_head[word > head].words[part]
                most = max(most, heaviest(chart, part, rules))
    return most if head != word else most_favour(chart, word)


cdef void add_ordered(Chart *chart, int word, int floor) noexcept nogil:
    """The scores of an order's relations count only against one another. Advice must lift its link to `floor`."""
    cdef float scores[RELATION_ROOM]
    cdef const OrderC *order
    cdef Offer offer
    cdef int number = chart.first_order[word], head, relation, part
    cdef float best
    while number != NONE:
        order = &chart.orders[number]
        head = word if order.head == NONE else order.head
        memset(&offer, 0, sizeof(Offer))
        offer.relations = order.relations & allowed(chart, word, head) & (bit(RELATIONS) - 1)
        if order.bonus and offer.relations:
            score_relations(chart, word, head, scores)
            best = scores[best_relation(scores, offer.relations)]
            for relation in range(RELATIONS):
                if relation_weight(chart, best - scores[relation]) > chart.width.margin:
                    offer.relations &= ~bit(relation)
                for part in range(chart.tables.set_words if offer.relations & bit(relation) else 0):
                    offer.rules.words[part] |= chart.tables.by_relation[relation].words[part]
            offer.scores, offer.head_score = &scores[0], chart.scores.heads[word * chart.scores.stride + head]
            offer.order, offer.rewarded = number, rewarded(chart, word, head)
            offer.floor = floor if order.advises else -HOPELESS
            offer.best_score = best
            add_pairs(chart, word, head, &offer)
        number = chart.next_order[number]


cdef inline bint may_split(const Chart *chart, int word) noexcept nogil:
    return chart.width.splits and chart.margins[word] == chart.width.margin


cdef inline float best_of_all(const float *scores) noexcept nogil:
    cdef float best[4]
    cdef int first, lane
    memcpy(best, scores, sizeof(best))
    for first in range(4, RELATIONS, 4):
        for lane in range(4):
            best[lane] = max(best[lane], scores[first + lane])
    return max(max(best[0], best[1]), max(best[2], best[3]))
