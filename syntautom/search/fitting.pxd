# The tests that a rule puts to two words, beyond their kinds. The search and `explain` both ask here.

from syntautom.grammar.tables cimport EITHER, LinkC
from syntautom.grammar.traits cimport (
    AGREE_ANIMACY, AGREE_CASE, AGREE_CELL, AGREE_PREDICATE, AGREE_RELATIVE, ANIMACY_TRAITS, CELL_TRAITS, PERSON_TRAITS,
    guised,
)
from syntautom.search.chart cimport Chart, Node

cdef enum:  # the test that fails first; as `results.Stage`
    HEAD, DEPENDENT, CASE, CELL, ANIMACY, PERSON, PARTING, NEEDLESS, PASSED


cdef inline int discord(const LinkC *rule, int ways, const Node *head, const Node *dependent) noexcept nogil:
    """As far as the two words alone can tell."""
    cdef int above = guised(rule.head_as, head.traits), own = guised(rule.dependent_as, dependent.traits)
    cdef int shared = (above | head.kind.not_as_predicate) & own
    if ways & AGREE_CASE and not head.cases & dependent.cases:
        return CASE
    if ways & AGREE_CELL and not above & own & CELL_TRAITS or ways & AGREE_PREDICATE and not shared & CELL_TRAITS:
        return CELL
    if ways & AGREE_ANIMACY and not above & own & ANIMACY_TRAITS:
        return ANIMACY
    return PERSON if ways & AGREE_PREDICATE and not shared & PERSON_TRAITS else PASSED


cdef inline int stage_of(const LinkC *rule, const Node *head, const Node *dependent, bint is_parted) noexcept nogil:
    cdef int stage = discord(rule, rule.agree, head, dependent) if rule.agree else <int> PASSED
    if stage != PASSED:
        return stage
    if rule.parted != EITHER and rule.parted != is_parted:
        return PARTING
    if rule.despite and not rule.despite & (AGREE_PREDICATE | AGREE_RELATIVE):
        return NEEDLESS if discord(rule, rule.despite, head, dependent) == PASSED else PASSED
    return PASSED


cdef inline bint are_parted(const Chart *chart, const Node *one, const Node *other) noexcept nogil:
    return chart.partings[max(one.first, other.first)] > chart.partings[min(one.first, other.first) + 1]
