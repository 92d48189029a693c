# When two halves make a phrase, and what a link to it does to its head's half. Both automata move this way.

from libc.stdint cimport uint64_t

from syntautom.base.intrinsics cimport lowest_bit
from syntautom.grammar.keys cimport (
    HAS_OBLIGATORY, HAS_STAND_IN, OWED, STATE, TAKEN, Key, both, either, field, has_any, label, passes, with_field,
    without,
)
from syntautom.grammar.kinds cimport bit, has_rule
from syntautom.grammar.tables cimport LinkC, TablesC
from syntautom.grammar.traits cimport AGREE_PREDICATE, AGREE_RELATIVE, IN_CLAUSE, clause_agrees, guised, relative_agrees
from syntautom.search.chart cimport Chart, Node, Option
from syntautom.words.readings cimport allows


cdef struct Phrase:
    Key key  # the marks of both halves, and what they rule out
    uint64_t functions  # those that return it


cdef inline bint returns(const Chart *chart, const Node *node, Key one, Key other, uint64_t called,
                         Phrase *phrase) noexcept nogil:
    """Whether two halves make a phrase: its slots are one combination, it agrees, and nothing is left owing."""
    cdef const TablesC *tables = chart.tables
    cdef uint64_t functions = tables.ends[field(one, STATE)] & tables.ends[field(other, STATE)] & called
    cdef uint64_t tested = functions & tables.tested
    cdef Key key = either(one, other), needy = both(key, tables.needy)
    while tested:
        functions &= ~(bit(lowest_bit(tested)) * (not passes(&tables.tests[lowest_bit(tested)], key)))
        tested &= tested - 1
    phrase[0] = Phrase(key, functions)
    if not functions or has_any(without(both(both(one, other), tables.once), node.kind.marks)):
        return False
    if not allows(node.sense.valence, key.marks & 0xFF):
        return False
    if key.rest & (HAS_STAND_IN | HAS_OBLIGATORY) == HAS_STAND_IN and not key.marks & node.sense.valence.obligatory:
        return False
    if has_any(needy) and not (are_met(tables, key, needy.marks, 0) and are_met(tables, key, needy.rest, 64)):
        return False
    return (clause_agrees(key.rest) and field(one, OWED) in (0, field(other, TAKEN))
            and field(other, OWED) in (0, field(one, TAKEN)))


cdef inline bint are_met(const TablesC *tables, Key key, uint64_t needy, int offset) noexcept nogil:
    cdef int place
    while needy:
        place, needy = offset + lowest_bit(needy), needy & (needy - 1)
        if has_any(tables.needs[place]) and not has_any(both(key, tables.needs[place])):
            return False
        if has_any(both(key, tables.bars[place])):
            return False
    return True


cdef inline bint take(const Chart *chart, const Node *head, const Option *option,
                      const Phrase *phrase, Key *key) noexcept nogil:
    """Updates `key`, but for its state, if the link may be made to the phrase."""
    cdef const LinkC *rule = &chart.tables.rules[option.rule]
    cdef const LinkC *inner = &chart.tables.rules[option.inner]
    cdef const Node *dependent = &chart.nodes[option.dependent]
    cdef int owner
    if not inner.calls & phrase.functions or not passes(&inner.dependent, phrase.key):
        return False
    if not passes(&rule.head, key[0]) or has_any(both(both(rule.sets, key[0]), chart.tables.once)):
        return False
    if inner.agree & AGREE_RELATIVE:
        if not relative_agrees(phrase.key.rest, guised(inner.head_as, chart.nodes[option.head].traits)):
            return False
    if rule.agree & AGREE_PREDICATE:
        key.rest |= IN_CLAUSE & ~guised(rule.dependent_as, dependent.traits)
        if not clause_agrees(key.rest):
            return False
    if option.inner != option.rule:
        owner = label(chart.nodes[option.head].first)
        if field(key[0], TAKEN) != owner if rule.same_side else field(key[0], OWED) not in (0, owner):
            return False
        key[0] = key[0] if rule.same_side else with_field(key[0], OWED, owner)
    elif option.relays:
        key[0] = with_field(key[0], TAKEN, field(phrase.key, TAKEN))
    elif chart.lends[dependent.first] and has_rule(&chart.tables.lending, option.rule):
        key[0] = with_field(key[0], TAKEN, label(dependent.first))
    key[0] = either(key[0], both(
        either(either(rule.sets, dependent.kind.lent), both(phrase.key, inner.carries)), head.kind.scope))
    key.rest |= phrase.key.rest & inner.carries_traits | option.standing
    return not rule.slot or allows(head.sense.valence, key.marks & 0xFF)
