# What a search may change in the tree that it revises. `revision.pyx` says why.

from libc.stdint cimport uint64_t

from syntautom.search.chart cimport CUTTING, MENDING_WORDS, TOP, UNREVISED, Chart, Kept, Node, Option, is_reserved
from syntautom.grammar.kinds cimport bit
from syntautom.words.readings cimport ReadingC
from syntautom.grammar.tables cimport SPLIT, LinkC
from syntautom.words.lexemes cimport SenseC

cdef enum:
    SLIP_PENALTY = 1_000_000  # in a cost while mending; it is more than the network can ever charge

cdef int count_slips(const Chart *chart) noexcept nogil
cdef int count_splits(const Chart *chart) noexcept nogil
cdef void keep_tree(Chart *chart) noexcept nogil
cdef void fix_words(Chart *chart) noexcept nogil
cdef void free_slips(Chart *chart) noexcept nogil


cdef inline bint may_read(const Chart *chart, int word, const SenseC *sense, const ReadingC *reading) noexcept nogil:
    cdef const Kept *kept = &chart.kept[word]
    if chart.revision == UNREVISED or sense == kept.sense and reading == kept.reading:
        return True
    if not kept.is_free or kept.is_slip and reading.is_guess:  # a guess has every case, which proves nothing
        return False
    if sense == kept.sense or sense.lemma == kept.sense.lemma and not reading.is_guess:
        return reading.pos == kept.reading.pos  # an adjective turned into a noun would mend anything
    return chart.revision == MENDING_WORDS and not reading.is_guess


cdef inline uint64_t open_relations(const Chart *chart, int word, int head) noexcept nogil:
    cdef const Kept *kept = &chart.kept[word]
    cdef uint64_t relations = bit(SPLIT) if chart.revision == CUTTING and head == word else 0
    if head == kept.head:
        return relations | bit(kept.relation) | (bit(SPLIT) - 1 if kept.is_free else 0)
    if kept.roams and head != word and (head < word) == (kept.head < word):
        return bit(kept.relation)
    return relations


cdef inline uint64_t may_link(const Chart *chart, const LinkC *rule, const Option *option) noexcept nogil:
    """The relations under which a rule may link two nodes."""
    cdef const Node *own = &chart.nodes[option.dependent]
    cdef const Node *head = &chart.nodes[option.head]
    cdef const Kept *kept = &chart.kept[own.first]
    if rule.is_slip and chart.no_slips or is_reserved(chart, own.first, option.rule):
        return 0
    if chart.revision == UNREVISED or rule.is_ordinary:
        return ~(<uint64_t> 0)
    if (rule.is_slip or kept.is_slip) and (option.rule != kept.rule or head.first != kept.head):
        return 0
    # A rule that is not ordinary takes nearly anything, so it is no sign that another part of speech fits.
    if option.head != TOP and not (keeps_class(chart, own) and keeps_class(chart, head)):
        return bit(kept.relation) if own.kind.is_parting else 0
    return bit(kept.relation)


cdef inline bint keeps_class(const Chart *chart, const Node *node) noexcept nogil:
    return node.reading.pos == chart.kept[node.first].reading.pos


cdef inline bint may_lift(const Chart *chart, int word) noexcept nogil:
    return chart.revision == UNREVISED or chart.kept[word].is_lifted


cdef inline bint is_slip(const Chart *chart, const Option *option) noexcept nogil:
    return chart.tables.rules[option.inner].is_slip or chart.tables.rules[option.rule].is_slip
