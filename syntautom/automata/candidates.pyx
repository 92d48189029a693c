# cython: boundscheck=False, wraparound=False, cdivision=True
"""Scores each candidate link once, and tests all of a rule that does not depend on the path."""

from libc.stdint cimport uint64_t
from libc.string cimport memcpy, memset

from syntautom.automata.chart cimport (
    HEAD_FREQUENCY,
    HOPELESS,
    LINK_FACTORS,
    LISTED_PREPOSITION,
    LISTED_VALENCE,
    NONE,
    PAIR_FREQUENCY,
    TOP,
    UNREVISED,
    Node,
    Option,
    OrderC,
    Pair,
    UnitC,
    is_calm,
    is_settled,
)
from syntautom.automata.kinds cimport LEFT, RIGHT, SET_WORDS, RuleSet, bit, has_rule
from syntautom.automata.orders cimport INSISTENT, is_of, undenied
from syntautom.automata.readings cimport ValenceC, allows
from syntautom.automata.revision cimport SLIP_PENALTY, is_slip, may_lift, may_link, open_relations
from syntautom.automata.scoring cimport (
    ask_link_counts,
    head_weight,
    link_factors,
    relation_weight,
    scaled,
    split_weight,
    user_weight,
    weigh,
)
from syntautom.automata.tables cimport EITHER, POINT, SPLIT, LinkC
from syntautom.automata.traits cimport (
    AGREE_ANIMACY,
    AGREE_CASE,
    AGREE_CELL,
    AGREE_PREDICATE,
    AGREE_RELATIVE,
    ANIMACY_TRAITS,
    CELL_TRAITS,
    guised,
    has_person_and_cell,
)
from syntautom.base.intrinsics cimport bits_of_bytes, lowest_bit
from syntautom.weights.context cimport MOST_WORDS, RELATIONS, RELATION_ROOM

cdef enum:
    MOST_LOG_COUNT = 16
    SWAP_MARGIN = 7 * POINT
    USER_REACH = 5 * POINT  # how much wider the margin is for a slot that a user added


# What the network thinks of linking one word to another, whatever their readings.
cdef struct Offer:
    RuleSet rules
    uint64_t relations, rewarded
    const float *scores
    float head_score
    float best_score  # of the relations of an order
    int floor
    int order  # the one that it obeys, or NONE


cdef inline uint64_t allowed(const Chart *chart, int word, int head) noexcept nogil:
    cdef uint64_t relations = chart.allowed[word * chart.size + head] if chart.allowed else ~(<uint64_t> 0)
    if chart.order_count:
        relations &= undenied(chart, word, head)
    return relations if chart.revision == UNREVISED else relations & open_relations(chart, word, head)


cdef inline bint may_split(const Chart *chart, int word) noexcept nogil:
    return chart.width.any_split and not is_calm(chart, word)


cdef inline uint64_t rewarded(const Chart *chart, int word, int head) noexcept nogil:
    return chart.rewarded[word * chart.size + head] if chart.rewarded else 0


cdef inline int reward(const Chart *chart, uint64_t relations, int relation) noexcept nogil:
    """The right head under a wrong relation earns a little."""
    return 0 if not relations or relation == SPLIT else chart.reward >> 2 * (relations >> relation & 1 == 0)


cdef inline bint agree(const LinkC *rule, int ways, const Node *head, const Node *dependent) noexcept nogil:
    """As far as the two words alone can tell."""
    cdef int above = guised(rule.head_as, head.traits), own = guised(rule.dependent_as, dependent.traits)
    return ((not ways & AGREE_CASE or head.cases & dependent.cases != 0)
            and (not ways & AGREE_CELL or above & own & CELL_TRAITS != 0)
            and (not ways & AGREE_ANIMACY or above & own & ANIMACY_TRAITS != 0)
            and (not ways & AGREE_PREDICATE or has_person_and_cell((above | head.kind.not_as_predicate) & own)))


cdef inline bint fits(const Chart *chart, const LinkC *rule, const Node *head, const Node *dependent) noexcept nogil:
    cdef int left, right
    if rule.agree and not agree(rule, rule.agree, head, dependent):
        return False
    if rule.despite and not rule.despite & (AGREE_PREDICATE | AGREE_RELATIVE):
        if agree(rule, rule.despite, head, dependent):
            return False
    if rule.parted == EITHER:
        return True
    left, right = min(head.first, dependent.first), max(head.first, dependent.first)
    return (chart.partings[right] > chart.partings[left + 1]) == rule.parted


cdef inline bint governs(const LinkC *rule, const ValenceC *valence) noexcept nogil:
    """No rule stands in for a slot that a user took away, and only a slip for one that is there but filled."""
    if rule.lacks:
        return not valence.removed & rule.lacks and (rule.is_slip or not allows(valence, rule.lacks))
    return allows(valence, rule.slot) and (valence.is_own or not rule.own_entry)


cdef inline int best_relation(const float *scores, uint64_t relations) noexcept nogil:
    cdef int best = lowest_bit(relations)
    while relations:
        if scores[lowest_bit(relations)] > scores[best]:
            best = lowest_bit(relations)
        relations &= relations - 1
    return best


cdef inline float best_of_all(const float *scores) noexcept nogil:
    cdef float best[4]
    cdef int first, lane
    memcpy(best, scores, sizeof(best))
    for first in range(4, RELATIONS, 4):
        for lane in range(4):
            best[lane] = max(best[lane], scores[first + lane])
    return max(max(best[0], best[1]), max(best[2], best[3]))


cdef inline void add_option(Chart *chart, const Option *option) noexcept nogil:
    if chart.option_count == chart.room:
        chart.overflow = True
    else:
        chart.options[chart.option_count] = option[0]
        chart.option_count += 1


cdef inline void close_pair(Chart *chart, int head, int dependent, int first) noexcept nogil:
    """Makes a pair of the options from `first` on. There are never more pairs than options."""
    if chart.option_count > first:
        chart.pairs[chart.pair_count] = Pair(head, dependent, first, chart.option_count - first, NONE)
        chart.pair_count += 1


cdef class Candidates:
    def __init__(self, Tables tables, Context context, Frequencies counts):
        self.tables, self.context, self.counts = tables, context, counts

    cdef void add_all(self, Chart *chart) noexcept nogil:
        cdef unsigned char users[MOST_WORDS]
        cdef int floors[MOST_WORDS]
        cdef int word, node, factor, first
        cdef bint any_split = chart.width.any_split, any_users = False
        chart.pair_count = chart.option_count = 0
        memset(users, 0, chart.size)
        memset(chart.lends, 0, chart.size)
        chart.most_extra = POINT + self.tables.best_step + scaled(1, chart.link_scales[LISTED_VALENCE])
        chart.most_extra += scaled(1, chart.link_scales[LISTED_PREPOSITION])
        for factor in range(PAIR_FREQUENCY, LISTED_VALENCE):
            chart.most_extra += scaled(MOST_LOG_COUNT, chart.link_scales[factor])
        chart.most_less = scaled(MOST_LOG_COUNT, chart.link_scales[HEAD_FREQUENCY])
        for node in range(1, chart.node_count):
            users[chart.nodes[node].first] |= chart.nodes[node].sense.valence.added
            any_users |= chart.nodes[node].sense.valence.added != 0
        for word in range(chart.size):
            chart.first_pair[word], chart.best_link[word] = chart.pair_count, -HOPELESS // 2
            floors[word] = self.add_word(chart, word, users if any_users else NULL)
            self.add_ordered(chart, word)
            any_split |= -chart.split_cost >= floors[word]
        chart.first_pair[chart.size] = chart.pair_count
        self.add_factors(chart, 0)
        for word in range(chart.size):
            if is_settled(chart, word):
                continue
            if may_lift(chart, word):
                self.add_lifted(chart, word)
            first = chart.option_count
            self.add_swapped(chart, word)
            self.add_factors(chart, first)
            if any_split:
                self.add_fragments(chart, word, may_split(chart, word) or -chart.split_cost >= floors[word])
        self.add_units(chart)
        self.add_costs(chart)

    cdef int add_word(self, Chart *chart, int word, const unsigned char *users) noexcept nogil:
        """Adds a word's links to its likely heads, and returns the least weight that it has let in.

        `users` has the slots that users have added to each word; it is NULL if there are none.
        """
        cdef const float *row = chart.scores.heads + word * chart.scores.stride
        cdef float scores[RELATION_ROOM]
        cdef int weights[MOST_WORDS]
        cdef int head, best = chart.scores.likeliest[word], floor = -chart.split_cost, cut, rival, count = HOPELESS
        cdef bint is_free = not chart.allowed and not chart.order_count and chart.revision == UNREVISED
        cdef bint is_open
        cdef uint64_t relations
        if not is_free:
            best = -1
            for head in range(chart.size):
                if allowed(chart, word, head) & (bit(RELATIONS) - 1) and (best < 0 or row[head] > row[best]):
                    best = head
        if is_settled(chart, word):
            best = chart.settled_heads[word]
        if best < 0:
            return floor
        self.context.score_relations(&chart.scores, word, best, scores)
        relations = allowed(chart, word, best) & (bit(RELATIONS) - 1)
        floor = head_weight(chart, row[best])
        floor += relation_weight(chart, best_of_all(scores) if is_free else scores[best_relation(scores, relations)])
        floor -= chart.width.calm_margin if is_calm(chart, word) else chart.width.margin
        self.add_links(chart, word, best, scores, floor, users[best] if users else 0)
        if is_settled(chart, word):
            return floor
        rival = head_weight(chart, chart.scores.runner_up[word])
        if (is_free and best == chart.scores.likeliest[word] and rival + self.tables.strongest < floor
                and rival < floor - self.tables.most_favoured - USER_REACH * (users != NULL)
                and not chart.offer_rewarded and not may_split(chart, word)):
            return floor  # as for most words, no other head is within reach
        for head in range(chart.size):
            is_open = not is_settled(chart, head) and (is_free or allowed(chart, word, head) != 0)
            weights[head] = head_weight(chart, row[head]) if is_open else -HOPELESS
        cut = floor - self.tables.most_favoured - POINT // 2
        while count > chart.width.most_heads:
            cut, count = cut + POINT // 2, 0
            for head in range(chart.size):
                count += weights[head] >= cut
        for head in range(chart.size):
            if head != best and weights[head] > -HOPELESS and (
                weights[head] >= cut - (USER_REACH if users and users[head] else 0)
                or chart.offer_rewarded and rewarded(chart, word, head)
                or weights[head] + self.tables.strongest >= floor and self.is_favoured(chart, word, head)
                or may_split(chart, word) and head == word
            ):
                self.context.score_relations(&chart.scores, word, head, scores)
                self.add_links(chart, word, head, scores, floor, users[head] if users else 0)
        return floor

    cdef void add_links(self, Chart *chart, int word, int head, const float *scores, int floor,
                        int users) noexcept nogil:
        cdef Offer offer
        cdef uint64_t relations = 0
        cdef unsigned char reaches[RELATIONS]
        cdef int relation, part
        memset(&offer, 0, sizeof(Offer))
        offer.order = NONE
        offer.scores, offer.head_score = scores, chart.scores.heads[word * chart.scores.stride + head]
        offer.floor = -HOPELESS if head == word and may_split(chart, word) else floor
        offer.rewarded = rewarded(chart, word, head)
        floor = offer.floor
        if not chart.rewarded:  # what is sure to cost more than the limit is in no tree that is wanted
            floor = max(floor, chart.best_link[word] - chart.width.limit - chart.most_extra)
        floor -= head_weight(chart, offer.head_score)
        for relation in range(RELATIONS):
            reaches[relation] = relation_weight(chart, scores[relation]) + self.tables.favoured[relation] >= floor
        for relation in range(0, RELATIONS, 8):
            relations |= bits_of_bytes(reaches + relation) << relation
        if users or chart.offer_rewarded and offer.rewarded:
            relations = bit(RELATIONS) - 1
        offer.relations = relations
        while relations:
            relation, relations = lowest_bit(relations), relations & (relations - 1)
            for part in range(SET_WORDS):
                offer.rules.words[part] |= self.tables.by_relation[relation].words[part]
        offer.relations &= allowed(chart, word, head)
        self.add_pairs(chart, word, head, &offer)

    cdef bint is_favoured(self, const Chart *chart, int word, int head) noexcept nogil:
        """Whether a user's rule with a weight above 0 takes some readings of the two words."""
        cdef int own, above, part
        for own in range(chart.first_node[word], chart.first_node[word + 1] if self.tables.strongest else 0):
            for above in range(chart.first_node[head], chart.first_node[head + 1]):
                for part in range(self.tables.set_words):
                    if (self.tables.strong.words[part] & chart.nodes[own].kind.as_dependent.words[part]
                            & chart.nodes[above].kind.as_head[word > head].words[part]):
                        return True
        return False

    cdef void add_ordered(self, Chart *chart, int word) noexcept nogil:
        """The scores of an order's relations count only against one another."""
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
                self.context.score_relations(&chart.scores, word, head, scores)
                best = scores[best_relation(scores, offer.relations)]
                for relation in range(RELATIONS):
                    if relation_weight(chart, best - scores[relation]) > chart.width.margin:
                        offer.relations &= ~bit(relation)
                    for part in range(self.tables.set_words if offer.relations & bit(relation) else 0):
                        offer.rules.words[part] |= self.tables.by_relation[relation].words[part]
                offer.scores, offer.head_score = &scores[0], chart.scores.heads[word * chart.scores.stride + head]
                offer.order, offer.floor, offer.rewarded = number, -HOPELESS, rewarded(chart, word, head)
                offer.best_score = best
                self.add_pairs(chart, word, head, &offer)
            number = chart.next_order[number]

    cdef void add_pairs(self, Chart *chart, int word, int head, const void *offered) noexcept nogil:
        cdef const Offer *offer = <const Offer *> offered
        cdef const OrderC *order = NULL if offer.order == NONE else &chart.orders[offer.order]
        cdef int above, own
        for own in range(chart.first_node[word], chart.first_node[word + 1] if offer.relations else 0):
            if order and not (is_of(chart, &chart.nodes[own], order.senses) and chart.nodes[own].cases & order.cases):
                continue
            if head == word:
                self.add_pair(chart, TOP, own, offer)
                continue
            for above in range(chart.first_node[head], chart.first_node[head + 1]):
                if order and not is_of(chart, &chart.nodes[above], order.head_senses):
                    continue
                if chart.nodes[above].last < word or chart.nodes[own].last < head:
                    self.add_pair(chart, above, own, offer)

    cdef void add_pair(self, Chart *chart, int head, int dependent, const void *offered) noexcept nogil:
        cdef const Offer *offer = <const Offer *> offered
        cdef const Node *above = &chart.nodes[head]
        cdef const Node *own = &chart.nodes[dependent]
        cdef const RuleSet *heading = &above.kind.as_head[<int> RIGHT if own.first > above.first else <int> LEFT]
        cdef const LinkC *rule
        cdef Option option
        cdef uint64_t rules, relations
        cdef int part, first = chart.option_count, extra, rough, waived
        cdef int spare = max(chart.width.limit - above.cost - own.cost, 0)
        option.head, option.dependent, option.head_score = head, dependent, offer.head_score
        option.order, option.waived_score = offer.order, offer.best_score
        for part in range(self.tables.set_words):
            rules = offer.rules.words[part] & heading.words[part] & own.kind.as_dependent.words[part]
            while rules:
                option.rule = option.inner = part * 64 + lowest_bit(rules)
                rules &= rules - 1
                rule = &self.tables.rules[option.rule]
                relations = rule.relations & offer.relations & may_link(chart, rule, &option)
                if not relations or not fits(chart, rule, above, own):
                    continue
                if rule.slot | rule.lacks and (head == TOP or not governs(rule, above.sense.valence)):
                    continue
                if offer.order != NONE and rule.is_fallback and chart.orders[offer.order].bonus < INSISTENT:
                    continue
                option.relation = best_relation(offer.scores, relations & offer.rewarded or relations)
                option.relation_score = offer.scores[option.relation]
                option.by_user = (head != TOP and not rule.is_fallback
                                  and above.sense.valence.added & (rule.slot | rule.favours) != 0)
                extra = rule.weight + user_weight(chart, &option)
                rough = head_weight(chart, option.head_score) + relation_weight(chart, option.relation_score) + extra
                waived = rule.weight if rule.is_slip and chart.width.any_slip else 0
                if (rough - waived - above.cost - own.cost < offer.floor
                        and not (chart.offer_rewarded and offer.rewarded)):
                    continue
                if rough + chart.most_extra + spare < chart.best_link[own.first] and not chart.rewarded:
                    continue
                ask_link_counts(chart, self.counts, &option)
                option.weight = extra + reward(chart, offer.rewarded, option.relation)
                chart.best_link[own.first] = max(chart.best_link[own.first], rough - chart.most_less)
                add_option(chart, &option)
        close_pair(chart, head, dependent, first)

    cdef void add_factors(self, Chart *chart, int first) noexcept nogil:
        """Completes the options that `add_pair` has made. Their counts have had time to arrive."""
        cdef float factors[LINK_FACTORS]
        cdef Option *option
        cdef int number
        for number in range(first, chart.option_count):
            option = &chart.options[number]
            link_factors(chart, self.counts, &self.tables.rules[option.rule], option, factors)
            option.weight += weigh(factors, chart.link_scales, LINK_FACTORS)

    cdef void add_lifted(self, Chart *chart, int word) noexcept nogil:
        """Where a word's head hangs on a word between the two, or on one beyond it, that word may carry the link."""
        cdef const Pair *low
        cdef const Pair *high
        cdef const LinkC *rule
        cdef Option option
        cdef uint64_t rules
        cdef int lower, upper, owner, carrier, part, number, inner, through, first
        cdef bint same_side
        for lower in range(chart.first_pair[word], chart.first_pair[word + 1]):
            low = &chart.pairs[lower]
            owner = chart.nodes[low.head].first
            for upper in range(chart.first_pair[owner] if owner >= 0 else 0, chart.first_pair[owner + 1]):
                high = &chart.pairs[upper]
                carrier, first = chart.nodes[high.head].first, chart.option_count
                same_side = word < owner < carrier or 0 <= carrier < owner < word
                if high.dependent != low.head or not (same_side or word < carrier < owner or owner < carrier < word):
                    continue
                for part in range(self.tables.set_words):
                    rules = self.tables.lifting.words[part]
                    rules &= chart.nodes[high.head].kind.as_head[word > carrier].words[part]
                    while rules:
                        number = part * 64 + lowest_bit(rules)
                        rules &= rules - 1
                        rule = &self.tables.rules[number]
                        if rule.same_side != same_side:
                            continue
                        for through in range(high.first, high.first + high.count):
                            if has_rule(&rule.through, chart.options[through].rule):
                                break
                        else:
                            continue
                        for inner in range(low.first, low.first + low.count):
                            option = chart.options[inner]
                            if has_rule(&rule.lifts, option.rule):
                                option.rule, option.weight = number, option.weight + rule.weight
                                chart.lends[owner] = True
                                add_option(chart, &option)
                close_pair(chart, high.head, low.dependent, first)

    cdef void add_swapped(self, Chart *chart, int first) noexcept nogil:
        """Offers the links of a tree in which a word has changed places with its likeliest head."""
        cdef int second = chart.scores.likeliest[first], word, head, asked, part, above, own
        cdef float plain[RELATION_ROOM]
        cdef float scores[RELATION_ROOM]
        cdef uint64_t possible = 0
        cdef Offer offer
        if second <= first or chart.scores.likeliest[second] >= first:
            return
        for above in range(chart.first_node[first], chart.first_node[first + 1]):
            for own in range(chart.first_node[second], chart.first_node[second + 1]):
                for part in range(self.tables.set_words):
                    possible |= (self.tables.swapping.words[part] & chart.nodes[own].kind.as_dependent.words[part]
                                 & chart.nodes[above].kind.as_head[RIGHT].words[part])
        for word in range(second + 1 if possible else 0):
            asked = second if word == first else first if word == second else word
            head = chart.scores.likeliest[asked]
            if word != first and head != second or first < word < second:
                continue
            self.context.score_relations(&chart.scores, asked, head, plain)
            for part in range(RELATIONS):
                scores[part] = plain[self.tables.asked_as[part]]
            offer.rules, offer.scores, offer.floor = self.tables.swapped, &scores[0], -SWAP_MARGIN
            offer.order = NONE
            offer.head_score = chart.scores.heads[asked * chart.scores.stride + head]
            head = first if head == second else head
            offer.relations, offer.rewarded = allowed(chart, word, head), rewarded(chart, word, head)
            self.add_pairs(chart, word, head, &offer)

    cdef void add_fragments(self, Chart *chart, int word, bint whole) noexcept nogil:
        """Unless `whole`, only the rules that pay less than the whole split cost are tried."""
        cdef Option option = Option(0, TOP, 0, 0, 0, 0, SPLIT, False, 0, 0, NONE, 0)
        cdef const LinkC *rule
        cdef uint64_t rules
        cdef int part, first, own
        if not allowed(chart, word, word) & bit(SPLIT):
            return
        for own in range(chart.first_node[word], chart.first_node[word + 1]):
            first, option.dependent = chart.option_count, own
            for part in range(self.tables.set_words):
                rules = self.tables.by_relation[SPLIT].words[part] & chart.nodes[own].kind.as_dependent.words[part]
                while rules:
                    option.rule = option.inner = part * 64 + lowest_bit(rules)
                    rules &= rules - 1
                    rule = &self.tables.rules[option.rule]
                    if whole or rule.share < 1:
                        option.weight = rule.weight + split_weight(chart, rule, &option)
                        add_option(chart, &option)
            close_pair(chart, TOP, own, first)

    cdef void add_units(self, Chart *chart) noexcept nogil:
        """Each later word of a unit takes its best reading that the unit's rule accepts."""
        cdef float scores[RELATION_ROOM]
        cdef float factors[LINK_FACTORS]
        cdef const UnitC *unit
        cdef const LinkC *rule
        cdef Node *head
        cdef Option option
        cdef uint64_t relations
        cdef int number, word, own
        for number in range(1, chart.node_count):
            head = &chart.nodes[number]
            if head.inner == NONE:
                continue
            unit, head.inner = &chart.units[head.inner], chart.option_count
            rule = &self.tables.rules[unit.rule]
            for word in range(head.first + 1, head.last + 1):
                relations = rule.relations & allowed(chart, word, head.first) & (bit(RELATIONS) - 1)
                for own in range(chart.first_node[word], chart.first_node[word + 1] if relations else 0):
                    if (chart.nodes[own].last == word and fits(chart, rule, head, &chart.nodes[own])
                            and has_rule(&chart.nodes[own].kind.as_dependent, unit.rule)):
                        break
                else:
                    head.cost = HOPELESS
                    break
                self.context.score_relations(&chart.scores, word, head.first, scores)
                option = Option(own, number, 0, 0, unit.rule, unit.rule, best_relation(scores, relations),
                                unit.by_user, chart.scores.heads[word * chart.scores.stride + head.first], 0,
                                NONE, 0)
                option.relation_score = scores[option.relation]
                link_factors(chart, self.counts, rule, &option, factors)
                option.weight = weigh(factors, chart.link_scales, LINK_FACTORS) + rule.weight
                option.weight += user_weight(chart, &option)
                option.weight += reward(chart, rewarded(chart, word, head.first), option.relation)
                add_option(chart, &option)

    cdef void add_costs(self, Chart *chart) noexcept nogil:
        cdef int best[MOST_WORDS]
        cdef Option *option
        cdef int word, number
        for word in range(chart.size):
            best[word] = -HOPELESS // MOST_WORDS
        for number in range(chart.option_count):
            option = &chart.options[number]
            word = chart.nodes[option.dependent].first
            best[word] = max(best[word], option.weight + self.tables.rules[option.rule].best_step)
        for number in range(chart.option_count):
            option = &chart.options[number]
            option.cost = best[chart.nodes[option.dependent].first] - option.weight
            if chart.revision != UNREVISED and is_slip(self.tables, option):
                option.cost += SLIP_PENALTY
        chart.best_possible = 0
        for word in range(chart.size):
            chart.best_possible += best[word] + chart.nodes[chart.first_node[word]].weight
