"""Gives words the properties that only a finished tree shows, such as being a relative word or an agent."""

from syntautom.base.matching cimport holds
from syntautom.base.records cimport record
from syntautom.trees.fields cimport IN_CONTEXT, INFLECTION

from syntautom.base.matching import Matcher
from syntautom.base.tagset import RELATIONS
from syntautom.trees.chosen import Chosen

cdef type CHOSEN = Chosen
cdef frozenset CLAUSES = frozenset(
    map(RELATIONS.index, ("root", "parataxis", "acl", "acl:relcl", "advcl", "ccomp", "csubj")))


cdef class InContext:
    cdef list rules, by_child
    cdef object inflect, words

    def __init__(self, rules, inflect):
        self.rules, self.inflect, self.words = list(rules), inflect, Matcher([rule.word for rule in rules])
        # A rule that asks for a child is tried from that child, as its own condition may fit most words.
        self.by_child = [
            tuple([number for number, rule in enumerate(rules) if relation in rule.child])
            for relation in range(len(RELATIONS))
        ]

    def of_word(self, properties):
        return tuple([number for number in self.words.holding(properties) if not self.rules[number].child])

    def possible_features(self, own):
        """All that the word may have in some tree."""
        properties, pos = own.inflection.properties, own.reading.pos
        more = [self.rules[number].gives for number in self.words.holding(properties)]
        if pos in ("NOUN", "PROPN") and "Animacy" not in own.inflection.features:
            more += [frozenset({"animate"}), frozenset({"inanimate"})]
        variants = [own.inflection] + [self.inflect(pos, properties | names) for names in more]
        return {feature for variant in variants for feature in variant.features.items()}

    def apply_all(self, list chosen, path):
        cdef list found = [], heads = path.heads, relations = path.relations
        cdef tuple numbers
        cdef Py_ssize_t word
        for word in range(len(chosen)):
            if numbers := (<tuple> (<tuple> chosen[word])[INFLECTION])[IN_CONTEXT]:
                found.append((word, numbers))
            if (numbers := self.by_child[relations[word]]) and heads[word]:
                found.append((heads[word] - 1, numbers))
        for word, numbers in found:
            self.apply(numbers, word, chosen, heads, relations)

    cdef int apply(self, tuple numbers, Py_ssize_t word, list chosen, list heads, list relations) except -1:
        """The first of these rules that holds gives the word its properties."""
        inflection = (<tuple> chosen[word])[INFLECTION]
        for number in numbers:
            condition, wanted, head, child, no_child, clause, last, gives, head_gets = <tuple> self.rules[number]
            if (
                (not wanted or relations[word] in wanted)
                and (not child or holds(condition, inflection.properties))
                and (not head or heads[word] and holds(head, chosen[heads[word] - 1].inflection.properties))
                and (not clause or clause_of(word, heads, relations) in clause)
                and (not last or holds(last, chosen[-1].inflection.properties))
                and not (no_child and has_child(word, heads, relations, no_child))
            ):
                chosen[word] = self.given(chosen[word], gives)
                if head_gets and heads[word]:
                    chosen[heads[word] - 1] = self.given(chosen[heads[word] - 1], head_gets)
                break
        return 0

    cdef given(self, own, frozenset properties):
        lemma, inflection, sense, reading, rivals = <tuple> own
        inflection = self.inflect(reading.pos, inflection.properties | properties)
        return record(CHOSEN, (lemma, inflection, sense, reading, rivals))


cdef bint has_child(Py_ssize_t word, list heads, list relations, frozenset wanted) except -1:
    cdef Py_ssize_t child
    for child in range(len(heads)):
        if <Py_ssize_t> heads[child] == word + 1 and relations[child] in wanted:
            return True
    return False


cdef clause_of(Py_ssize_t word, list heads, list relations):
    """The relation of the nearest clause that holds the word."""
    while relations[word] not in CLAUSES and heads[word]:
        word = heads[word] - 1
    return relations[word]
