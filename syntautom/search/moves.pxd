# What a link does to its head's half of a phrase. Both automata move this way.

from syntautom.search.chart cimport OWED, TAKEN, Chart, Key, Node, Option, field, with_field
from syntautom.grammar.kinds cimport has_rule
from syntautom.words.readings cimport allows
from syntautom.grammar.tables cimport LinkC, passes
from syntautom.grammar.traits cimport AGREE_PREDICATE, AGREE_RELATIVE, IN_CLAUSE, clause_agrees, guised, relative_agrees


cdef inline bint take(const Chart *chart, const Node *head, const Option *option,
                      const Key *returned, Key *key) noexcept nogil:
    """Updates `key`, but for its state, if the link may be made to a phrase that `returned` this."""
    cdef const LinkC *rule = &chart.tables.rules[option.rule]
    cdef const LinkC *inner = &chart.tables.rules[option.inner]
    cdef const Node *dependent = &chart.nodes[option.dependent]
    cdef int owner
    if not passes(&inner.dependent, returned.marks) or not passes(&rule.head, key.marks):
        return False
    if rule.sets & key.marks & chart.tables.once:
        return False
    if inner.agree & AGREE_RELATIVE:
        if not relative_agrees(returned.rest, guised(inner.head_as, chart.nodes[option.head].traits)):
            return False
    if rule.agree & AGREE_PREDICATE:
        key.rest |= IN_CLAUSE & ~guised(rule.dependent_as, dependent.traits)
        if not clause_agrees(key.rest):
            return False
    if option.inner != option.rule:
        owner = chart.nodes[option.head].first + 1
        if field(key[0], TAKEN) != owner if rule.same_side else field(key[0], OWED) not in (0, owner):
            return False
        key[0] = key[0] if rule.same_side else with_field(key[0], OWED, owner)
    elif chart.lends[dependent.first] and has_rule(&chart.tables.lending, option.rule):
        key[0] = with_field(key[0], TAKEN, dependent.first + 1)
    key.marks |= (rule.sets | dependent.kind.lent | returned.marks & inner.carries) & head.kind.scope
    key.rest |= returned.rest & inner.carries_traits
    return not rule.slot or allows(head.sense.valence, key.marks & 0xFF)
