# cython: boundscheck=False, wraparound=False, cdivision=True
"""Builds a sentence's lattice: the readings and units that are worth trying."""

from libc.string cimport memset

from syntautom.base.intrinsics cimport ask_all
from syntautom.grammar.kinds cimport Kind
from syntautom.grammar.tables cimport POINT
from syntautom.grammar.traits cimport ALL_TRAITS
from syntautom.search.chart cimport (
    CASE_IN_CONTEXT, HOPELESS, MOST_NODES, NONE, POS_IN_CONTEXT, READING_FACTORS, TOP, Node, UnitC, WantedC,
    reading_node, top_node,
)
from syntautom.search.orders cimport is_of, place_orders
from syntautom.search.revision cimport may_read
from syntautom.search.scoring cimport (
    CONTEXT_FACTORS, context_factors, frequency_factors, head_weight, reading_key, scaled, weigh,
)
from syntautom.weights.context cimport CASE_AT, MOST_WORDS, POS_AT, tag_scores
from syntautom.weights.frequencies cimport ask_count
from syntautom.words.lexemes cimport MOST_SENSES, SenseC
from syntautom.words.readings cimport ANYWHERE, BESIDE_NAME, MOST_READINGS, OPENING, ReadingC
from syntautom.words.tokens cimport TokenC, cells_left, first_reading

from syntautom.base import tagset

cdef int PREPOSITION = tagset.PARTS_OF_SPEECH.index("ADP")
cdef double EVEN_ODDS = -0.7  # as a logarithm
cdef enum:
    MOST_OF_A_WORD = 128
    MOST_LIKELY = MOST_SENSES * MOST_READINGS
    SPARED_READINGS = 8
    SPARED_MARGIN = 8 * POINT
    FREQUENCY_SLACK = POINT  # what the frequencies may yet add to a reading that looks too poor


cdef struct Likely:
    const SenseC *sense
    const ReadingC *reading
    int cells
    int weight  # but for the frequencies


cdef void add_nodes(Chart *chart) noexcept nogil:
    """The likely readings of many words are listed first, so that their frequencies are on the way meanwhile."""
    cdef Likely likely[2 * MOST_LIKELY]
    cdef int ends[MOST_WORDS]
    cdef int word, unit, listed = 0, start = 0, end
    chart.nodes[TOP] = top_node(chart.tables)
    chart.node_count, chart.partings[0] = 1, 0
    for word in range(chart.size):
        chart.partings[word + 1] = chart.partings[word] + first_reading(&chart.words[word]).kind.is_parting
    place_orders(chart)
    for word in range(chart.size):
        if word == listed:
            start = end = 0
            while listed < chart.size and end <= MOST_LIKELY:
                end += list_likely(chart, listed, likely + end)
                ends[listed], listed = end, listed + 1
        chart.first_node[word] = chart.node_count
        add_readings(chart, word, likely + start, ends[word] - start)
        start = ends[word]
        for unit in range(chart.unit_count):
            if chart.units[unit].first == word:
                add_unit(chart, unit)
    chart.first_node[chart.size] = chart.node_count
    find_prepositions(chart)


cdef inline int spare_nodes(const Chart *chart, int word) noexcept nogil:
    """Every later word keeps room for one."""
    return MOST_NODES - chart.node_count - (chart.size - 1 - word)


cdef int reading_reward(const Chart *chart, int word, const SenseC *sense, const ReadingC *reading) noexcept nogil:
    cdef const WantedC *wanted = &chart.wanted[word]
    return chart.plan.reward // 8 * (
        (reading.pos == wanted.pos) + (reading.case == wanted.case) + (sense.lemma == wanted.lemma))


cdef inline bint is_in_place(const Chart *chart, int word, const ReadingC *reading) noexcept nogil:
    """A word's first reading always is, so that it has one."""
    if reading.place == ANYWHERE or chart.words[word].is_ordered or reading == first_reading(&chart.words[word]):
        return True
    if reading.place != BESIDE_NAME:
        return (chart.partings[word] == word) == (reading.place == OPENING)
    return (word > 0 and first_reading(&chart.words[word - 1]).kind.is_naming
            or word + 1 < chart.size and first_reading(&chart.words[word + 1]).kind.is_naming)


cdef inline int reading_margin(const Chart *chart, int word) noexcept nogil:
    """A reading that earns a reward may be one that the network has ruled out."""
    return chart.margins[word] * (3 if chart.plan.reward and not chart.plan.exhaustive else 1)


cdef inline bint is_ordered(const Chart *chart, int word) noexcept nogil:
    return chart.spared_senses[word] or chart.tables.strongest


cdef int list_likely(Chart *chart, int position, Likely *likely) noexcept nogil:
    """Returns how many of the word's readings are within reach of its best."""
    cdef const TokenC *word = &chart.words[position]
    cdef const float *tags = tag_scores(&chart.scores, position)
    cdef float factors[READING_FACTORS]
    cdef const SenseC *sense
    cdef const ReadingC *reading
    cdef int margin = reading_margin(chart, position) + FREQUENCY_SLACK
    cdef int found = 0, count = 0, best = -HOPELESS, s, r, weight, extra, cells
    if is_ordered(chart, position):
        margin = HOPELESS
    cdef unsigned int senses = word.senses & (chart.rereading.view.senses if position == chart.rereading.word else ~0U)
    for s in range(word.lexeme.count):
        sense = &word.lexeme.senses[s]
        for r in range(sense.count if senses >> s & 1 else 0):
            reading, cells = &sense.readings[r], cells_left(word, s, r)
            if not cells or not is_in_place(chart, position, reading) or not may_read(chart, position, sense, reading):
                continue
            extra = reading.weight + sense.weight + word.bonus
            if chart.any_wanted:
                extra += reading_reward(chart, position, sense, reading)
            # No context factor is above 0, so most readings can be turned away on two of them.
            weight = (scaled(tags[POS_AT + reading.pos], chart.reading_scales[POS_IN_CONTEXT])
                      + scaled(tags[CASE_AT + reading.case], chart.reading_scales[CASE_IN_CONTEXT]) + extra)
            if best - weight <= margin:
                context_factors(tags, reading, cells, factors)
                weight = weigh(factors, chart.reading_scales, CONTEXT_FACTORS) + extra
                likely[found] = Likely(sense, reading, cells, weight)
                best, found = max(best, weight), found + 1
    for r in range(found):
        if best - likely[r].weight <= margin:
            ask_count(chart.counts, reading_key(chart, position, likely[r].sense, likely[r].reading))
            ask_all(likely[r].reading.kind, sizeof(Kind))
            likely[count], count = likely[r], count + 1
    return count


cdef void add_readings(Chart *chart, int position, const Likely *likely,
                       int found) noexcept nogil:
    """The word's nodes, best first."""
    cdef Node *nodes = chart.nodes + chart.node_count
    cdef bint ordered = is_ordered(chart, position)
    cdef int most = min(chart.width.most_readings + SPARED_READINGS * ordered, <int> MOST_OF_A_WORD,
                        spare_nodes(chart, position))
    cdef float factors[READING_FACTORS]
    cdef const SenseC *sense
    cdef const ReadingC *reading
    cdef int margin = reading_margin(chart, position), count = 0, r, weight, place
    for r in range(found):
        sense, reading, weight = likely[r].sense, likely[r].reading, likely[r].weight
        frequency_factors(chart, position, sense, reading, factors)
        weight += weigh(factors + CONTEXT_FACTORS, chart.reading_scales + CONTEXT_FACTORS,
                        READING_FACTORS - CONTEXT_FACTORS)
        place = count
        while place and nodes[place - 1].weight < weight:
            if place < most:
                nodes[place] = nodes[place - 1]
            place -= 1
        if place < most:
            nodes[place] = reading_node(sense, reading, likely[r].cells, position, weight)
            count = min(count + 1, most)
    for place in range(count):
        nodes[place].cost = nodes[0].weight - nodes[place].weight
        if nodes[place].cost <= margin or ordered and is_spared(chart, &nodes[place]):
            chart.nodes[chart.node_count] = nodes[place]
            chart.node_count += 1


cdef bint is_spared(const Chart *chart, const Node *node) noexcept nogil:
    """Whether a user's line needs this reading, or a user's rule may pay for it."""
    cdef int word = node.first, part
    if is_of(chart, node, chart.spared_senses[word]):
        if node.cases & chart.spared_cases[word] or node.cost <= chart.width.margin + SPARED_MARGIN:
            return True
    for part in range(chart.tables.set_words if node.cost <= chart.width.margin + chart.tables.strongest else 0):
        rules = node.kind.as_dependent.words[part] | node.kind.as_head[0].words[part] | node.kind.as_head[1].words[part]
        if chart.tables.strong.words[part] & rules:
            return True
    return False


cdef void add_unit(Chart *chart, int number) noexcept nogil:
    """Until its links are made, a unit's node keeps the unit's number in `inner`."""
    cdef const UnitC *unit = &chart.units[number]
    cdef const float *row
    cdef Node *node
    cdef int word, source, doubt = 0
    for word in range(unit.first + 1, unit.last + 1):
        row = chart.scores.heads + word * chart.scores.stride
        doubt += head_weight(chart, row[chart.scores.likeliest[word]] - row[unit.first]) - unit.bonus
    if doubt > chart.width.margin and not unit.by_user:
        return
    for source in range(chart.first_node[unit.first], chart.node_count):
        if chart.nodes[source].inner != NONE or spare_nodes(chart, unit.first) <= 0:
            return
        node = &chart.nodes[chart.node_count]
        node[0] = chart.nodes[source]
        node.last, node.inner = unit.last, number
        chart.node_count += 1
        if unit.kind:
            node.kind, node.cases, node.traits = unit.kind, unit.cases, ALL_TRAITS
            return


cdef void find_prepositions(Chart *chart) noexcept nogil:
    """A link's frequency depends on its dependent's preposition, which is guessed before the search."""
    cdef int word
    memset(chart.prepositions, 0xFF, chart.size * sizeof(chart.prepositions[0]))
    for word in range(chart.size):
        if tag_scores(&chart.scores, word)[POS_AT + PREPOSITION] > EVEN_ODDS:
            chart.prepositions[chart.scores.likeliest[word]] = word
