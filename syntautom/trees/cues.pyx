# cython: boundscheck=False, wraparound=False
"""What a finished tree has to say about which lemma a word is."""

from libc.stdint cimport uint64_t

from syntautom.trees.parsed cimport Parsed
from syntautom.words.tokens cimport TokenC

from syntautom.base.tagset import CASES, RELATIONS
from syntautom.grammar.model import relation_bits
from syntautom.weights.homonyms import NEARBY

cdef frozenset CONTENT = frozenset({"NOUN", "PROPN", "VERB", "ADJ"})
cdef int CASE = RELATIONS.index("case")
cdef uint64_t UNTELLING = relation_bits("punct", "cc", "mark", "parataxis", "discourse", "aux", "case")
cdef int REACH = 12  # of the words that count as nearby


def cues_of(Parsed parsed not None, int word):
    """The lemma of each linked word, `[the word's own place]`, and `+each place that it governs`."""
    cdef const TokenC *at = parsed.tokens.at
    cdef int other, size = parsed.tokens.size
    if not 0 <= word < size:
        raise IndexError(word)
    cdef dict cues = {f"[{preposition_of(parsed, word) or RELATIONS[at[word].relation]}]": None}
    if at[word].head and not UNTELLING >> at[word].relation & 1:
        cues[parsed.sense(at[word].head - 1).row.key] = None
    for other in range(size):
        if at[other].head == word + 1 and not UNTELLING >> at[other].relation & 1:
            own, preposition = parsed.inflection(other), preposition_of(parsed, other)
            place = f"+{preposition}+{CASES[own.case]}" if preposition else f"+{RELATIONS[at[other].relation]}"
            cues[place] = cues[parsed.sense(other).row.key] = None
            if "animate" in own.properties:
                cues[f"{place}:animate"] = None
    for other in range(max(word - REACH, 0), min(word + 1 + REACH, size)):
        if other != word and parsed.inflection(other).pos in CONTENT:
            if (key := parsed.sense(other).row.key) not in cues:
                cues[NEARBY + key] = None
    return list(cues)


cdef str preposition_of(Parsed parsed, int word):
    cdef int other
    for other in range(parsed.tokens.size - 1, -1, -1):
        if parsed.tokens.at[other].head == word + 1 and parsed.tokens.at[other].relation == CASE:
            return parsed.sense(other).row.key
