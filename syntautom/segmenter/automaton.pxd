cimport cython
from libc.stdint cimport uint64_t

from syntautom.segmenter.atoms cimport Classes, Vocabulary


cdef extern from *:
    """
    #ifdef _MSC_VER
    #include <intrin.h>
    static int lowest_bit(unsigned __int64 x) { unsigned long at; _BitScanForward64(&at, x); return at; }
    #else
    #define lowest_bit __builtin_ctzll
    #endif
    """
    int lowest_bit(uint64_t bits)


cdef struct State:
    Classes required
    Classes forbidden
    uint64_t following


cdef struct Pattern:  # sets of states are bit masks
    State* states  # NULL where the rule has no such pattern
    uint64_t initial
    uint64_t accepting
    uint64_t over_space  # the states that may read an atom after a space
    uint64_t over_line_end
    Classes trigger  # the first atom read has one of these


cdef struct Rule:
    Pattern before
    Pattern match
    Pattern after
    Pattern unless
    Classes gives
    int verdict
    int layouts  # a bit for each; 0 for any


@cython.final
cdef class RuleList:
    cdef Rule* rules
    cdef Py_ssize_t count
    cdef Classes trigger


@cython.final
cdef class Automaton:
    cdef Vocabulary vocabulary
    cdef RuleList tokens, sentences, units, cuts
    cdef list unit_kinds, phrases
    cdef Py_ssize_t narrowest, widest


cdef inline bint meets(Classes one, Classes other) noexcept:
    return (one.low & other.low | one.high & other.high) != 0


cdef inline uint64_t step(Pattern* pattern, uint64_t* active, Classes classes) noexcept:
    """Reads one atom or token. Moves `active` on and returns the accepting states that were reached."""
    cdef uint64_t waiting = active[0], reached = 0
    cdef State* state
    active[0] = 0
    while waiting:
        state = &pattern.states[lowest_bit(waiting)]
        if not (state.required.low & ~classes.low or state.required.high & ~classes.high
                or meets(state.forbidden, classes)):
            reached |= waiting & (~waiting + 1)
            active[0] |= state.following
        waiting &= waiting - 1
    return reached & pattern.accepting
