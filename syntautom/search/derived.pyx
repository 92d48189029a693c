# cython: boundscheck=False, wraparound=False, cdivision=True
"""The options that the network does not offer itself: lifted and swapped links, fragments, and those within units."""

from libc.stdint cimport uint64_t

from syntautom.base.intrinsics cimport lowest_bit
from syntautom.grammar.kinds cimport RuleSet, bit, has_rule
from syntautom.grammar.tables cimport POINT, SPLIT, LinkC
from syntautom.search.chart cimport (
    HOPELESS, LINK_FACTORS, NONE, TOP, Node, Option, Pair, UnitC, is_reserved, score_relations,
)
from syntautom.search.fitting cimport PASSED, are_parted, stage_of
from syntautom.search.options cimport (
    Offer, add_option, add_pairs, allowed, best_relation, close_pair, reward, rewarded,
)
from syntautom.search.scoring cimport link_factors, split_weight, user_weight, weigh
from syntautom.weights.context cimport RELATION_ROOM, RELATIONS

cdef enum:
    SWAP_MARGIN = 7 * POINT


cdef void add_lifted(Chart *chart, int word) noexcept nogil:
    """Where a word's head hangs on a word between the two, or on one beyond it, that word may carry the link.

    If the word that the head hangs on is an infinitive, the infinitive's own head may carry the link too.
    """
    cdef const Pair *low
    cdef const Pair *high
    cdef const Pair *top
    cdef int lower, upper, third, owner, middle, carrier
    for lower in range(chart.first_pair[word], chart.first_pair[word + 1]):
        low = &chart.pairs[lower]
        owner = chart.nodes[low.head].first
        if owner < 0 or not offers(chart, low, &chart.tables.lifted):
            continue
        for upper in range(chart.first_pair[owner], chart.first_pair[owner + 1]):
            high = &chart.pairs[upper]
            middle = chart.nodes[high.head].first
            if high.dependent != low.head or middle < 0:
                continue
            if is_between(word, owner, middle) or is_between(word, middle, owner):
                lift(chart, low, high, high.head, is_between(word, owner, middle))
            for third in range(chart.first_pair[middle], chart.first_pair[middle + 1]):
                top = &chart.pairs[third]
                carrier = chart.nodes[top.head].first
                if top.dependent != high.head or not offers(chart, top, &chart.tables.relaying):
                    continue
                if (is_between(word, carrier, middle) and is_between(word, carrier, owner)
                        and lift(chart, low, high, top.head, False)):
                    relay(chart, top)


cdef bint lift(Chart *chart, const Pair *low, const Pair *high, int carrier, bint same_side) noexcept nogil:
    """Whether any rule lets `carrier` make a link of `low`, whose head hangs by `high`."""
    cdef const LinkC *rule
    cdef Option option
    cdef uint64_t rules
    cdef int part, number, inner, first = chart.option_count
    cdef bint is_right = chart.nodes[low.dependent].first > chart.nodes[carrier].first
    for part in range(chart.tables.set_words):
        rules = chart.tables.lifting.words[part] & chart.nodes[carrier].kind.as_head[is_right].words[part]
        while rules:
            number, rules = part * 64 + lowest_bit(rules), rules & (rules - 1)
            rule = &chart.tables.rules[number]
            if rule.same_side != same_side or not offers(chart, high, &rule.through):
                continue
            for inner in range(low.first, low.first + low.count):
                option = chart.options[inner]
                if has_rule(&rule.lifts, option.rule):
                    option.rule, option.weight, option.standing = number, option.weight + rule.weight, 0
                    chart.lends[chart.nodes[low.head].first] = True
                    add_option(chart, &option)
    close_pair(chart, carrier, low.dependent, first)
    return chart.option_count > first


cdef void relay(Chart *chart, const Pair *pair) noexcept nogil:
    cdef Option option
    cdef int number, first = chart.option_count
    for number in range(pair.first, pair.first + pair.count):
        option = chart.options[number]
        option.relays = True
        if has_rule(&chart.tables.relaying, option.rule):
            add_option(chart, &option)
    close_pair(chart, pair.head, pair.dependent, first)


cdef inline bint offers(const Chart *chart, const Pair *pair, const RuleSet *rules) noexcept nogil:
    cdef int number
    for number in range(pair.first, pair.first + pair.count):
        if has_rule(rules, chart.options[number].rule):
            return True
    return False


cdef inline bint is_between(int one, int middle, int other) noexcept nogil:
    return one < middle < other or other < middle < one


cdef void add_swapped(Chart *chart, int rising) noexcept nogil:
    """Offers the links of a tree in which a word has changed places with its likeliest head.

    That head either follows it and hangs on an earlier word, or precedes it and is the root. The word also takes over
    the head's dependents that stand beyond it.
    """
    cdef int sinking = chart.scores.likeliest[rising], outer = chart.scores.likeliest[sinking]
    cdef int word, head, asked, part, above, own
    cdef float plain[RELATION_ROOM]
    cdef float scores[RELATION_ROOM]
    cdef uint64_t possible = 0
    cdef Offer offer
    if not (outer < rising < sinking or outer == sinking < rising):
        return
    for above in range(chart.first_node[rising], chart.first_node[rising + 1]):
        for own in range(chart.first_node[sinking], chart.first_node[sinking + 1]):
            for part in range(chart.tables.set_words):
                possible |= (chart.tables.swapping.words[part] & ~chart.hopeless.words[part]
                             & chart.nodes[own].kind.as_dependent.words[part]
                             & chart.nodes[above].kind.as_head[sinking > rising].words[part])
    for word in range(chart.size if possible else 0):
        asked = sinking if word == rising else rising if word == sinking else word
        head = chart.scores.likeliest[asked]
        if asked == word and (head != sinking or not is_between(word, rising, sinking)):
            continue
        score_relations(chart, asked, head, plain)
        for part in range(RELATIONS):
            scores[part] = plain[chart.tables.asked_as[part]]
        offer.rules, offer.scores, offer.floor = chart.tables.swapped, &scores[0], -SWAP_MARGIN
        offer.order = NONE
        offer.head_score = chart.scores.heads[asked * chart.scores.stride + head]
        head = rising if head == sinking else head
        offer.relations, offer.rewarded = allowed(chart, word, head), rewarded(chart, word, head)
        add_pairs(chart, word, head, &offer)


cdef void add_fragments(Chart *chart, int word, bint whole) noexcept nogil:
    """Unless `whole`, only the rules that pay less than the whole split cost are tried."""
    cdef Option option = Option(0, TOP, 0, 0, 0, 0, SPLIT, False, 0, 0, NONE, 0, 0, False)
    cdef const LinkC *rule
    cdef uint64_t rules
    cdef int part, first, own
    if not allowed(chart, word, word) & bit(SPLIT):
        return
    for own in range(chart.first_node[word], chart.first_node[word + 1]):
        first, option.dependent = chart.option_count, own
        for part in range(chart.tables.set_words):
            rules = chart.tables.by_relation[SPLIT].words[part] & chart.nodes[own].kind.as_dependent.words[part]
            while rules:
                option.rule = option.inner = part * 64 + lowest_bit(rules)
                rules &= rules - 1
                rule = &chart.tables.rules[option.rule]
                if (whole or rule.share < 1) and not is_reserved(chart, word, option.rule):
                    option.weight = rule.weight + split_weight(chart, rule, &option)
                    add_option(chart, &option)
        close_pair(chart, TOP, own, first)


cdef void add_units(Chart *chart) noexcept nogil:
    """Each later word of a unit takes its best reading that the unit's rule accepts."""
    cdef float scores[RELATION_ROOM]
    cdef float factors[LINK_FACTORS]
    cdef const UnitC *unit
    cdef const LinkC *rule
    cdef Node *head
    cdef const Node *node
    cdef Option option
    cdef uint64_t relations
    cdef int number, word, own
    for number in range(1, chart.node_count):
        head = &chart.nodes[number]
        if head.inner == NONE:
            continue
        unit, head.inner = &chart.units[head.inner], chart.option_count
        rule = &chart.tables.rules[unit.rule]
        for word in range(head.first + 1, head.last + 1):
            relations = rule.relations & allowed(chart, word, head.first) & (bit(RELATIONS) - 1)
            for own in range(chart.first_node[word], chart.first_node[word + 1] if relations else 0):
                node = &chart.nodes[own]
                if (node.last == word and stage_of(rule, head, node, are_parted(chart, head, node)) == PASSED
                        and has_rule(&node.kind.as_dependent, unit.rule) and not is_reserved(chart, word, unit.rule)):
                    break
            else:
                head.cost = HOPELESS
                break
            score_relations(chart, word, head.first, scores)
            option = Option(own, number, 0, 0, unit.rule, unit.rule, best_relation(scores, relations),
                            unit.by_user, chart.scores.heads[word * chart.scores.stride + head.first], 0,
                            NONE, 0, 0, False)
            option.relation_score = scores[option.relation]
            link_factors(chart, rule, &option, factors)
            option.weight = weigh(factors, chart.link_scales, LINK_FACTORS) + rule.weight
            option.weight += user_weight(chart, &option)
            option.weight += reward(chart, rewarded(chart, word, head.first), option.relation)
            add_option(chart, &option)
