# What a link does to its head's half of a phrase. Both automata move this way.

from libc.stdint cimport uint64_t

from syntautom.automata.chart cimport OWED_SHIFT, TAKEN_SHIFT, Chart, Node, Option, marks_of
from syntautom.automata.tables cimport LinkC, Tables, has_rule, passes


cdef inline bint take(const Chart *chart, Tables tables, const Node *head, const Option *option,
                      uint64_t returned, uint64_t *key) noexcept nogil:
    """Updates `key`, but for its state, if the link may be made to a phrase that `returned` these marks."""
    cdef const LinkC *rule = &tables.rules[option.rule]
    cdef const Node *dependent = &chart.nodes[option.dependent]
    cdef uint64_t marks = marks_of(key[0]), owner
    if not passes(&tables.rules[option.inner].dependent, returned) or not passes(&rule.head, marks):
        return False
    if rule.sets & marks & tables.once:
        return False
    if option.inner != option.rule:
        owner = chart.nodes[option.head].first + 1
        if key[0] >> OWED_SHIFT & 0xFF not in (0, owner):
            return False
        key[0] |= owner << OWED_SHIFT
    elif chart.lends[dependent.first] and has_rule(&tables.lending, option.rule):
        key[0] = key[0] & ~(<uint64_t> 0xFF << TAKEN_SHIFT) | <uint64_t> (dependent.first + 1) << TAKEN_SHIFT
    key[0] |= (rule.sets | dependent.kind.marks) & head.kind.scope
    return not rule.slot or head.sense.valence.allowed[key[0] & 0xFF]
