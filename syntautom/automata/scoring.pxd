# The factors of a reading's and a link's weight, in the order of weights/factors.py.

from libc.stdint cimport uint32_t, uint64_t

from syntautom.automata.chart cimport Chart, Node, Option
from syntautom.automata.tables cimport SPLIT, UNIT, Rule
from syntautom.automata.vocabulary cimport PLURAL_CELL, Reading, Sense
from syntautom.weights.context cimport ANIMACY_AT, CASE_AT, FORM_AT, GENDER_AT, NUMBER_AT, POS_AT
from syntautom.weights.frequencies cimport (
    OF_DEPENDENT,
    OF_HEAD,
    OF_PAIR,
    OF_READING,
    Frequencies,
    count_key,
    link_label,
    log_count,
)

cdef enum:
    CONTEXT_FACTORS = 5  # of a reading's factors, those that need no table
    USER_BONUS = 3 * UNIT


cdef inline int scaled(float value, float scale) noexcept nogil:
    return <int> (value * scale * <int> UNIT)


cdef inline int weigh(const float *values, const float *scales, int count) noexcept nogil:
    cdef int total = 0, factor
    for factor in range(count):
        total += scaled(values[factor], scales[factor])
    return total


cdef inline float cell_score(const float *tags, const Reading *reading, int cell) noexcept nogil:
    cdef const float *genders = tags + GENDER_AT
    if cell == PLURAL_CELL:
        return tags[NUMBER_AT + 2] + max(genders[reading.gender], genders[0])
    if reading.cells & 7 == 7:
        return tags[NUMBER_AT + 1] + max(genders[cell + 1], genders[0])
    return tags[NUMBER_AT + 1] + genders[cell + 1]


cdef inline int best_cell(const float *tags, const Reading *reading, int cells) noexcept nogil:
    cdef int cell, best = -1
    for cell in range(4):
        if cells >> cell & 1 and (best < 0 or cell_score(tags, reading, cell) > cell_score(tags, reading, best)):
            best = cell
    return best


cdef inline void context_factors(const float *tags, const Reading *reading, float *out) noexcept nogil:
    out[0], out[1], out[2] = tags[POS_AT + reading.pos], tags[CASE_AT + reading.case], tags[FORM_AT + reading.form]
    out[3] = cell_score(tags, reading, best_cell(tags, reading, reading.cells)) if reading.numbered else 0
    out[4] = tags[ANIMACY_AT + reading.animacy] if reading.animacy else 0


cdef inline void frequency_factors(Chart *chart, Frequencies counts, int word, const Sense *sense,
                                   const Reading *reading, float *out) noexcept nogil:
    cdef uint32_t form = chart.words[word].form
    out[5] = log_count(counts, count_key(OF_READING, form, sense.lemma, reading.pos * 8 + reading.case))
    out[5] -= chart.words[word].frequency
    out[6] = sense.frequency


cdef inline void link_factors(Chart *chart, Frequencies counts, const Rule *rule, const Option *option,
                              float *out) noexcept nogil:
    cdef const Node *head = &chart.nodes[option.head]
    cdef const Node *own = &chart.nodes[option.dependent]
    cdef uint64_t label = link_label(option.relation, chart.prepositions[own.first])
    cdef uint32_t above
    out[0], out[1] = option.head_score, option.relation_score
    out[2] = out[3] = out[4] = out[5] = 0
    if head.first < 0 or not own.kind.is_lexical:
        return
    above = head.sense.lemma
    out[2] = log_count(counts, count_key(OF_PAIR, above, own.sense.lemma, label))
    out[3] = log_count(counts, count_key(OF_HEAD, above, own.reading.pos, label)) - head.sense.frequency
    out[4] = log_count(counts, count_key(OF_DEPENDENT, head.reading.pos, own.sense.lemma, label))
    out[5] = rule.slot | rule.favours != 0 and head.sense.valence.allowed[rule.slot | rule.favours]


cdef inline int user_weight(const Chart *chart, const Option *option) noexcept nogil:
    """What was learned must not outvote a user's entry, so the doubt about its relation is paid back.

    Little of the doubt about its head is: that would steal words from their rightful heads.
    """
    if not option.by_user:
        return 0
    return (<int> USER_BONUS - scaled(option.head_score, chart.link_scales[0]) // 6
            - scaled(option.relation_score, chart.link_scales[1]) * 4 // 5)


cdef inline int split_weight(const Chart *chart, const Rule *rule, const Option *option) noexcept nogil:
    return -<int> (chart.split_cost * rule.share) if option.relation == SPLIT else 0
