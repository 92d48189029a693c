cimport cython
from libc.stdint cimport uint64_t

from syntautom.base.intrinsics cimport lowest_bit
from syntautom.segmenter.atoms cimport AtomClasses, AtomTable


cdef struct PatternState:
    AtomClasses required
    AtomClasses forbidden
    uint64_t following


cdef struct PatternC:  # sets of states are bit masks
    PatternState* states  # NULL where the rule has no such pattern
    uint64_t initial
    uint64_t accepting
    uint64_t over_space  # the states that may read an atom after a space
    uint64_t over_line_end
    AtomClasses trigger  # the first atom read has one of these


cdef struct RuleC:
    PatternC before
    PatternC match
    PatternC after
    PatternC unless
    AtomClasses gives
    int verdict
    int layouts  # a bit for each; 0 for any


@cython.final
cdef class RuleList:
    cdef RuleC* rules
    cdef Py_ssize_t count
    cdef AtomClasses trigger


@cython.final
cdef class Automaton:
    cdef AtomTable table
    cdef RuleList tokens, sentences, units, cuts
    cdef list unit_kinds, phrases
    cdef Py_ssize_t narrowest, widest


cdef inline bint meets(AtomClasses one, AtomClasses other) noexcept:
    return (one.low & other.low | one.middle & other.middle | one.high & other.high) != 0


cdef inline uint64_t step(PatternC* pattern, uint64_t* active, AtomClasses classes) noexcept:
    """Reads one atom or token. Moves `active` on and returns the accepting states that were reached."""
    cdef uint64_t waiting = active[0], reached = 0
    cdef PatternState* state
    active[0] = 0
    while waiting:
        state = &pattern.states[lowest_bit(waiting)]
        if not (state.required.low & ~classes.low or state.required.middle & ~classes.middle
                or state.required.high & ~classes.high or meets(state.forbidden, classes)):
            reached |= waiting & (~waiting + 1)
            active[0] |= state.following
        waiting &= waiting - 1
    return reached & pattern.accepting
