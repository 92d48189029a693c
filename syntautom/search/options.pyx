# cython: boundscheck=False, wraparound=False, cdivision=True
"""Turns an offered link into options: it tests all of a rule that does not depend on the path, and weighs it."""

from syntautom.grammar.keys cimport HAS_OBLIGATORY, HAS_STAND_IN
from syntautom.grammar.kinds cimport LEFT, RIGHT
from syntautom.grammar.tables cimport POINT, PRICES, LinkC
from syntautom.search.chart cimport HOPELESS, LINK_FACTORS, LISTED_VALENCE, TOP, Node, OrderC
from syntautom.search.fitting cimport PASSED, are_parted, stage_of
from syntautom.search.lexical cimport ask_word_factors
from syntautom.search.orders cimport INSISTENT, is_of
from syntautom.search.policy cimport tries_slips
from syntautom.search.revision cimport SLIP_PENALTY, is_slip, may_link
from syntautom.search.scoring cimport head_weight, pair_factors, relation_weight, rule_factors, user_weight, weigh
from syntautom.weights.context cimport MOST_WORDS
from syntautom.words.readings cimport ValenceC, allows

from syntautom.base.tagset import CASES
from syntautom.grammar.model import RELATIONS

cdef int UNCLASSIFIED = RELATIONS.index("dep")
cdef int COUNTED_CASE = CASES.index("gen")


cdef void add_pairs(Chart *chart, int word, int head, const Offer *offer) noexcept nogil:
    cdef const OrderC *order = NULL
    if offer.order != NONE:
        order = &chart.orders[offer.order]
    cdef int above, own
    for own in range(chart.first_node[word], chart.first_node[word + 1] if offer.relations else 0):
        if order and not (is_of(chart, &chart.nodes[own], order.senses) and chart.nodes[own].cases & order.cases):
            continue
        if head == word:
            add_pair(chart, TOP, own, offer)
            continue
        for above in range(chart.first_node[head], chart.first_node[head + 1]):
            if order and not is_of(chart, &chart.nodes[above], order.head_senses):
                continue
            if chart.nodes[above].last < word or chart.nodes[own].last < head:
                add_pair(chart, above, own, offer)


cdef void add_pair(Chart *chart, int head, int dependent, const Offer *offer) noexcept nogil:
    cdef const Node *above = &chart.nodes[head]
    cdef const Node *own = &chart.nodes[dependent]
    cdef const RuleSet *heading = &above.kind.as_head[<int> RIGHT if own.first > above.first else <int> LEFT]
    cdef const LinkC *rule
    cdef Option option
    cdef uint64_t rules, relations
    cdef int part, first = chart.option_count, extra, rough, waived
    cdef bint is_parted = are_parted(chart, above, own), is_obliging = head != TOP and above.sense.valence.obliges
    cdef int spare = max(chart.width.limit - above.cost - own.cost, 0)
    cdef const RuleSet *affordable = &chart.tables.by_price[price_within(chart, above, own, offer)]
    option.head, option.dependent, option.head_score = head, dependent, offer.head_score
    option.order, option.waived_score, option.relays = offer.order, offer.best_score, False
    for part in range(chart.tables.set_words):
        rules = offer.rules.words[part] & heading.words[part] & own.kind.as_dependent.words[part]
        rules &= ~chart.hopeless.words[part]
        rules &= affordable.words[part] | chart.tables.slips.words[part] * tries_slips(chart.width.margin)
        while rules:
            option.rule = option.inner = part * 64 + lowest_bit(rules)
            rules &= rules - 1
            rule = &chart.tables.rules[option.rule]
            relations = rule.relations & offer.relations & may_link(chart, rule, &option)
            if not relations or stage_of(rule, above, own, is_parted) != PASSED:
                continue
            if rule.slot | rule.lacks | rule.stands_for and (head == TOP or not governs(rule, above.sense.valence)):
                continue
            if rule.obliged and not is_obliging:
                continue
            option.standing = standing(chart, rule, above.sense.valence, own) if is_obliging else 0
            if offer.order != NONE and rule.is_fallback and chart.orders[offer.order].bonus < INSISTENT:
                continue
            option.relation = best_relation(offer.scores, relations & offer.rewarded or relations)
            option.relation_score = offer.scores[option.relation]
            if rule.removed:  # the user has denied the relation, so it only lends its score
                option.relation = UNCLASSIFIED
            option.by_user = (head != TOP and not rule.is_fallback
                              and above.sense.valence.added & (rule.slot | rule.favours) != 0)
            extra = rule.weight + user_weight(chart, &option)
            rough = head_weight(chart, option.head_score) + relation_weight(chart, option.relation_score) + extra
            waived = rule.weight if rule.is_slip and tries_slips(chart.width.margin) else 0
            if (rough - waived - above.cost - own.cost < offer.floor
                    and not (chart.plan.offer_rewarded and offer.rewarded)):
                continue
            if rough + chart.most_extra + spare < chart.best_link[own.first] and not chart.rewarded:
                continue
            if chart.option_count == first or chart.options[chart.option_count - 1].relation != option.relation:
                ask_word_factors(chart, &option)
            option.weight = extra + reward(chart, offer.rewarded, option.relation)
            chart.best_link[own.first] = max(chart.best_link[own.first], rough - chart.most_less)
            add_option(chart, &option)
    close_pair(chart, head, dependent, first)


cdef inline int price_within(const Chart *chart, const Node *head, const Node *own, const Offer *offer) noexcept nogil:
    """The dearest links that the two may afford, as a place in `by_price`. A user or a reward may pay for any."""
    if offer.order != NONE or offer.rewarded or head.sense != NULL and head.sense.valence.added:
        return PRICES - 1
    cdef int spare = head_weight(chart, offer.head_score) - head.cost - own.cost - offer.floor
    return min(max(spare // (POINT // 2), 0), PRICES - 1)


cdef int standing(const Chart *chart, const LinkC *rule, const ValenceC *valence, const Node *own) noexcept nogil:
    """How a dependent bears on what the head's entry calls obligatory. Its other groups bear on it in no way."""
    cdef int preposition = chart.prepositions[own.first], case
    cdef uint64_t groups = 0
    for case in range(8 if preposition != NONE and rule.takes_group else 0):
        if own.reading.case in (case, 0, COUNTED_CASE):  # such a word may not show the case of its group
            groups |= <uint64_t> 1 << chart.words[preposition].shown.groups[case]
    if groups & valence.obligatory_groups:
        return HAS_OBLIGATORY
    if preposition != NONE and groups >> 1 == 0:  # no entry can name it
        return 0
    return HAS_STAND_IN if rule.stands_in and not groups & valence.groups else 0


cdef inline bint governs(const LinkC *rule, const ValenceC *valence) noexcept nogil:
    """A slot that a user took away has rules of its own. Only a slip stands in for one that is there but filled."""
    if valence.removed & rule.stands_for:
        return False
    if rule.removed:
        return valence.removed & rule.lacks != 0
    if rule.lacks:
        return not valence.removed & rule.lacks and (rule.is_slip or not allows(valence, rule.lacks))
    return allows(valence, rule.slot) and (valence.is_own or not rule.own_entry)


cdef void add_factors(Chart *chart, int first) noexcept nogil:
    """Completes the options that `add_pair` has made. Their counts have had time to arrive."""
    cdef float factors[LINK_FACTORS]
    cdef Option *option = NULL
    cdef Option *before
    cdef int number, shared = 0
    for number in range(first, chart.option_count):
        before, option = option, &chart.options[number]
        if (before == NULL or option.relation != before.relation or option.head != before.head
                or option.dependent != before.dependent):
            pair_factors(chart, option, factors)
            shared = weigh(factors, chart.link_scales, LISTED_VALENCE)
        rule_factors(chart, &chart.tables.rules[option.rule], option, factors)
        option.weight += shared + weigh(
            factors + LISTED_VALENCE, chart.link_scales + LISTED_VALENCE, LINK_FACTORS - LISTED_VALENCE)


cdef void add_costs(Chart *chart) noexcept nogil:
    cdef int best[MOST_WORDS]
    cdef Option *option
    cdef int word, number
    for word in range(chart.size):
        best[word] = -HOPELESS // MOST_WORDS
    for number in range(chart.option_count):
        option = &chart.options[number]
        word = chart.nodes[option.dependent].first
        best[word] = max(best[word], option.weight + chart.tables.rules[option.rule].best_step)
    for number in range(chart.option_count):
        option = &chart.options[number]
        option.cost = best[chart.nodes[option.dependent].first] - option.weight
        if chart.revision != UNREVISED and is_slip(chart, option):
            option.cost += SLIP_PENALTY
    chart.best_possible = 0
    for word in range(chart.size):
        chart.best_possible += best[word] + chart.nodes[chart.first_node[word]].weight
