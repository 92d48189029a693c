# What the counts of links between lemmas, and the vectors of those lemmas, say of an option.
#
# Each factor is the logarithm of how much more often something was seen than expected, with 1 added to both. It
# is 0 where little was seen or expected, so a rare word neither helps nor hinders a link.

from libc.math cimport expf, logf
from libc.stdint cimport uint64_t

from syntautom.search.chart cimport (
    DEPENDENT_FREQUENCY, HEAD_FREQUENCY, LIKE_WORDS, NONE, PAIR_FREQUENCY, Chart, Node, Option,
)
from syntautom.weights.frequencies cimport (
    AS_DEPENDENT, AS_HEAD, OF_DEPENDENT, OF_HEAD, OF_PAIR, ask_count, count_key, count_of, from_log, kind_key,
    link_label, role_key,
)
from syntautom.weights.likeness cimport ask_vector, likeness

cdef enum:
    MOST_EVIDENCE = 4  # of one factor, either way; pruning relies on it


cdef struct LinkKeys:
    uint64_t pair, with_head, with_dependent, kind, head, dependent


cdef inline bint is_counted(const Chart *chart, const Option *option) noexcept nogil:
    return chart.nodes[option.head].first >= 0 and chart.nodes[option.dependent].kind.is_lexical


cdef inline bint link_keys(const Chart *chart, const Option *option, LinkKeys *keys) noexcept nogil:
    cdef const Node *head = &chart.nodes[option.head]
    cdef const Node *own = &chart.nodes[option.dependent]
    if not is_counted(chart, option):
        return False
    cdef int preposition = chart.prepositions[own.first]
    cdef uint64_t label = link_label(option.relation, 0 if preposition == NONE else chart.words[preposition].shown.form)
    keys.pair = count_key(OF_PAIR, head.sense.lemma, own.sense.lemma, label)
    keys.with_head = count_key(OF_HEAD, head.sense.lemma, own.reading.pos, label)
    keys.with_dependent = count_key(OF_DEPENDENT, head.reading.pos, own.sense.lemma, label)
    keys.kind = kind_key(head.reading.pos, own.reading.pos, label)
    keys.head, keys.dependent = role_key(AS_HEAD, head.sense.lemma), role_key(AS_DEPENDENT, own.sense.lemma)
    return True


cdef inline void ask_word_factors(const Chart *chart, const Option *option) noexcept nogil:
    cdef LinkKeys keys
    if link_keys(chart, option, &keys):
        ask_count(chart.counts, keys.pair)
        ask_count(chart.counts, keys.with_head)
        ask_count(chart.counts, keys.with_dependent)
        ask_vector(chart.vectors, keys.head)
        ask_vector(chart.vectors, keys.dependent)


cdef inline void word_factors(const Chart *chart, const Option *option, float *out) noexcept nogil:
    cdef LinkKeys keys
    out[PAIR_FREQUENCY] = out[HEAD_FREQUENCY] = out[DEPENDENT_FREQUENCY] = out[LIKE_WORDS] = 0
    if not link_keys(chart, option, &keys):
        return
    cdef float of_kind = count_of(chart.counts, keys.kind), by_chance = 0
    cdef float with_head = count_of(chart.counts, keys.with_head)
    cdef float with_dependent = count_of(chart.counts, keys.with_dependent)
    if of_kind:  # older tables lack these totals
        out[HEAD_FREQUENCY] = evidence(with_head, of_kind * share(chart, &chart.nodes[option.head]))
        out[DEPENDENT_FREQUENCY] = evidence(with_dependent, of_kind * share(chart, &chart.nodes[option.dependent]))
        by_chance = with_head * with_dependent / of_kind
    out[LIKE_WORDS] = bounded(likeness(chart.vectors, keys.kind, keys.head, keys.dependent))
    out[PAIR_FREQUENCY] = evidence(count_of(chart.counts, keys.pair), by_chance * expf(out[LIKE_WORDS]))


cdef inline float share(const Chart *chart, const Node *node) noexcept nogil:
    """Of its lemma among the words of its part of speech."""
    return from_log(chart.counts, node.sense.frequency) * chart.counts.totals.per_word[node.reading.pos]


cdef inline float evidence(float seen, float expected) noexcept nogil:
    return bounded(logf((seen + 1) / (expected + 1)))


cdef inline float bounded(float value) noexcept nogil:
    return min(max(value, -<float> MOST_EVIDENCE), <float> MOST_EVIDENCE)
