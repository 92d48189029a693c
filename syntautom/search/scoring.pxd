# Works out the factors of a reading's and a link's weight.

from libc.stdint cimport uint64_t

from syntautom.search.chart cimport (
    ANIMACY_IN_CONTEXT, CASE_IN_CONTEXT, CELL_IN_CONTEXT, FORM_IN_CONTEXT, HEAD_IN_CONTEXT, LEMMA_FREQUENCY,
    LISTED_PREPOSITION, LISTED_VALENCE, NONE, POS_IN_CONTEXT, READING_FREQUENCY, RELATION_IN_CONTEXT, Chart, Node,
    Option,
)
from syntautom.search.lexical cimport word_factors
from syntautom.words.readings cimport ReadingC, allows
from syntautom.grammar.tables cimport POINT, SPLIT, LinkC
from syntautom.words.lexemes cimport CELLS, PLURAL_CELL, SINGULAR_CELLS, SenseC
from syntautom.weights.context cimport ANIMACY_AT, CASE_AT, FORM_AT, GENDER_AT, NUMBER_AT, POS_AT
from syntautom.weights.frequencies cimport OF_READING, count_key, log_count

cdef enum:
    CONTEXT_FACTORS = READING_FREQUENCY  # a reading's factors before this one need no table
    CASE_ROOM = 8  # in the key of a reading's count
    SINGULAR_AT = NUMBER_AT + 1
    PLURAL_AT = NUMBER_AT + 2
    NO_GENDER = 0  # a singular cell's gender follows it
    USER_BONUS = 3 * POINT
    HEAD_DOUBT_REPAID = 6  # one part in this many
    RELATION_DOUBT_KEPT = 5


cdef inline int scaled(float value, float scale) noexcept nogil:
    return <int> (value * scale * <int> POINT)


cdef inline int head_weight(const Chart *chart, float score) noexcept nogil:
    return scaled(score, chart.link_scales[HEAD_IN_CONTEXT])


cdef inline int relation_weight(const Chart *chart, float score) noexcept nogil:
    return scaled(score, chart.link_scales[RELATION_IN_CONTEXT])


cdef inline int weigh(const float *values, const float *scales, int count) noexcept nogil:
    cdef int total = 0, factor
    for factor in range(count):
        total += scaled(values[factor], scales[factor])
    return total


cdef inline float cell_score(const float *tags, const ReadingC *reading, int cell) noexcept nogil:
    cdef const float *genders = tags + GENDER_AT
    if cell == PLURAL_CELL:
        return tags[PLURAL_AT] + max(genders[reading.gender], genders[NO_GENDER])
    if reading.cells & SINGULAR_CELLS == SINGULAR_CELLS:
        return tags[SINGULAR_AT] + max(genders[cell + 1], genders[NO_GENDER])
    return tags[SINGULAR_AT] + genders[cell + 1]


cdef inline int best_cell(const float *tags, const ReadingC *reading, int cells) noexcept nogil:
    cdef int cell, best = -1
    for cell in range(CELLS):
        if cells >> cell & 1 and (best < 0 or cell_score(tags, reading, cell) > cell_score(tags, reading, best)):
            best = cell
    return best


cdef inline void context_factors(const float *tags, const ReadingC *reading, int cells, float *out) noexcept nogil:
    out[POS_IN_CONTEXT] = tags[POS_AT + reading.pos]
    out[CASE_IN_CONTEXT] = tags[CASE_AT + reading.case]
    out[FORM_IN_CONTEXT] = tags[FORM_AT + reading.form]
    out[CELL_IN_CONTEXT] = cell_score(tags, reading, best_cell(tags, reading, cells)) if reading.numbered else 0
    out[ANIMACY_IN_CONTEXT] = tags[ANIMACY_AT + reading.animacy] if reading.animacy else 0


cdef inline uint64_t reading_key(const Chart *chart, int word, const SenseC *sense,
                                 const ReadingC *reading) noexcept nogil:
    return count_key(OF_READING, chart.words[word].shown.form, sense.lemma, reading.pos * CASE_ROOM + reading.case)


cdef inline void frequency_factors(Chart *chart, int word, const SenseC *sense,
                                   const ReadingC *reading, float *out) noexcept nogil:
    out[READING_FREQUENCY] = log_count(chart.counts, reading_key(chart, word, sense, reading))
    out[READING_FREQUENCY] -= chart.words[word].shown.frequency
    out[LEMMA_FREQUENCY] = sense.frequency


cdef inline void link_factors(Chart *chart, const LinkC *rule, const Option *option, float *out) noexcept nogil:
    pair_factors(chart, option, out)
    rule_factors(chart, rule, option, out)


cdef inline void pair_factors(Chart *chart, const Option *option, float *out) noexcept nogil:
    """Those that all rules share which link the two nodes by one relation."""
    out[HEAD_IN_CONTEXT], out[RELATION_IN_CONTEXT] = option.head_score, option.relation_score
    word_factors(chart, option, out)


cdef inline void rule_factors(Chart *chart, const LinkC *rule, const Option *option, float *out) noexcept nogil:
    cdef const Node *head = &chart.nodes[option.head]
    cdef const Node *own = &chart.nodes[option.dependent]
    cdef int preposition = chart.prepositions[own.first], group
    out[LISTED_VALENCE] = out[LISTED_PREPOSITION] = 0
    if head.first >= 0 and own.kind.is_lexical:
        out[LISTED_VALENCE] = rule.slot | rule.favours != 0 and allows(head.sense.valence, rule.slot | rule.favours)
        if preposition != NONE and rule.takes_group:
            group = chart.words[preposition].shown.groups[own.reading.case]
            out[LISTED_PREPOSITION] = head.sense.valence.groups >> group & 1


cdef inline int user_weight(const Chart *chart, const Option *option) noexcept nogil:
    """What was learned must not outvote a user's entry, so the doubt about its relation is paid back.

    Little of the doubt about its head is: that would steal words from their rightful heads. An order has
    both paid back, since it names the head, and advice has neither.
    """
    if option.order != NONE and chart.orders[option.order].advises:
        return chart.orders[option.order].bonus
    if option.order != NONE:
        return (chart.orders[option.order].bonus - head_weight(chart, option.head_score)
                - relation_weight(chart, option.waived_score))
    if not option.by_user:
        return 0
    return (<int> USER_BONUS - head_weight(chart, option.head_score) // <int> HEAD_DOUBT_REPAID
            - relation_weight(chart, option.relation_score)
            * (<int> RELATION_DOUBT_KEPT - 1) // <int> RELATION_DOUBT_KEPT)


cdef inline int split_weight(const Chart *chart, const LinkC *rule, const Option *option) noexcept nogil:
    return -<int> (chart.plan.split_cost * rule.share) if option.relation == SPLIT else 0
