# cython: boundscheck=False, wraparound=False
"""Gives words the properties that only a finished tree shows, such as being a relative word or an agent."""

from cpython.object cimport PyObject
from libc.stdint cimport uint64_t

from syntautom.base.matching cimport Condition, Conditions
from syntautom.trees.chosen cimport Chooser, Inflection
from syntautom.weights.context cimport MOST_WORDS
from syntautom.words.tokens cimport TokenC, Tokens

from syntautom.base.matching import answering
from syntautom.base.tagset import RELATIONS
from syntautom.grammar.model import relation_bits

cdef uint64_t CLAUSES = relation_bits("root", "parataxis", "acl", "acl:relcl", "advcl", "ccomp", "csubj")


cdef class InContext:
    cdef list rules, by_child
    cdef Conditions words
    cdef readonly object of_word

    def __init__(self, rules):
        self.rules, self.words = list(rules), Conditions([rule.word for rule in rules])
        self.of_word = answering(
            [rule.word for rule in rules], lambda held: tuple([each for each in held if not rules[each].child]))
        # A rule that asks for a child is tried from that child, as its own condition may fit most words.
        self.by_child = [
            tuple([number for number, rule in enumerate(rules) if rule.child >> relation & 1])
            for relation in range(len(RELATIONS))
        ]

    def possible_features(self, Chooser chooser not None, own):
        """All that the word may have in some tree."""
        more = [self.rules[number].gives for number in self.words.holding(own.inflection.properties)]
        if own.reading.pos in ("NOUN", "PROPN") and "Animacy" not in own.inflection.features:
            more += [frozenset({"animate"}), frozenset({"inanimate"})]
        variants = [own.inflection] + [chooser.given(own.inflection, names) for names in more]
        return {feature for variant in variants for feature in variant.features.items()}

    def apply_all(self, Chooser chooser not None, Tokens tokens not None):
        cdef PyObject *before[MOST_WORDS]  # what a word is given does not wake more rules
        cdef int word, size = min(tokens.size, <int> MOST_WORDS)
        for word in range(size):
            before[word] = tokens.at[word].inflection
        for word in range(size):
            if numbers := (<Inflection> before[word]).in_context:
                self.apply(numbers, chooser, tokens, word)
            if (numbers := <tuple> self.by_child[tokens.at[word].relation]) and tokens.at[word].head:
                self.apply(numbers, chooser, tokens, tokens.at[word].head - 1)

    cdef int apply(self, tuple numbers, Chooser chooser, Tokens tokens, int word) except -1:
        """The first of these rules that holds gives the word its properties."""
        cdef TokenC *own = &tokens.at[word]
        cdef TokenC *above = &tokens.at[own.head - 1] if own.head else NULL
        cdef uint64_t wanted, child, no_child, clause
        cdef Condition condition, head, last
        for number in numbers:
            condition, wanted, head, child, no_child, clause, last, gives, head_gets = <tuple> self.rules[number]
            if (
                (not wanted or wanted >> own.relation & 1)
                and (not child or holds(condition, own))
                and (head is None or above != NULL and holds(head, above))
                and (not clause or clause >> clause_of(tokens, own) & 1)
                and (last is None or holds(last, &tokens.at[tokens.size - 1]))
                and not (no_child and no_child & relations_under(tokens, word))
            ):
                give(chooser, own, gives)
                return give(chooser, above, head_gets) if head_gets and above != NULL else 0
        return 0


cdef inline bint holds(Condition condition, const TokenC *token) except -1:
    return condition.holds((<Inflection> token.inflection).properties)


cdef int give(Chooser chooser, TokenC *token, frozenset properties) except -1:
    variant = chooser.given(<Inflection> token.inflection, properties)  # the inflection keeps it alive
    token.inflection = <PyObject *> variant
    return 0


cdef uint64_t relations_under(Tokens tokens, int word) noexcept:
    cdef uint64_t relations = 0
    cdef int child
    for child in range(tokens.size):
        relations |= <uint64_t> (tokens.at[child].head == word + 1) << tokens.at[child].relation
    return relations


cdef int clause_of(Tokens tokens, const TokenC *token) noexcept:
    """The relation of the nearest clause that holds the word."""
    while not CLAUSES >> token.relation & 1 and token.head:
        token = &tokens.at[token.head - 1]
    return token.relation
