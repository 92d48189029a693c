# cython: boundscheck=False, wraparound=False
"""Finds the fragments, filled slots, groups and coordinations in the two trees of an analysis."""

cimport cython

from syntautom.base.matching cimport Condition
from syntautom.trees.branches cimport TOP_WORD, Tree
from syntautom.trees.parsed cimport Parsed

from syntautom.base import tagset
from syntautom.grammar.model import ROLES
from syntautom.trees.extents import Conjuncts, Extent, group_rules
from syntautom.valence.slots import SLOTS

cdef enum:  # what a word is to the group in hand
    OUTSIDE, PASSABLE, TAKEN

cdef tuple RELATIONS = tuple(tagset.RELATIONS)
cdef frozenset HOMO = frozenset({"homo"})
cdef char COORDINATOR = ROLES.index("coordinator")


def ud_tree(Parsed parsed not None):
    cdef int word
    return Tree(parsed.tokens, [RELATIONS[parsed.tokens.at[word].relation] for word in range(parsed.tokens.size)])


def fragments(Tree table not None):
    """What hangs on *Top* in the table, punctuation too. Every word is in exactly one."""
    cdef list found = []
    cdef int head, first, last
    for head in table.under(TOP_WORD):
        first, last = table.span(head)
        found.append(tuple.__new__(Extent, (table.relations[head], head, first, last)))
    return found


def slots(Parsed parsed not None, Tree table not None, Tree ud not None):
    """For each word that has a slot filled, the head of each filler, in the order of SLOTS."""
    cdef list slot_of = parsed.describer.filled_slots
    cdef dict filled = {}
    cdef int word
    for word in range(table.size):
        if (slot := slot_of[parsed.tokens.at[word].rule]) is not None and ud.above[word] != TOP_WORD:
            (<dict> filled.setdefault(ud.above[word], {})).setdefault(slot, word)
    # The table tells whose action an infinitive names.
    for word in range(table.size):
        if table.above[word] != TOP_WORD and <str> table.relations[word] == "subj":
            (<dict> filled.setdefault(table.above[word], {})).setdefault("subj", word)
    for word in range(table.size):
        if table.above[word] != TOP_WORD and <str> table.relations[word] == "auxs":
            if "inf" in filled.get(word, ()) and "subj" in filled.get(table.above[word], ()):
                filled[word].setdefault("subj", filled[table.above[word]]["subj"])
    return {head: {slot: own[slot] for slot in SLOTS if slot in own} for head, own in filled.items()}


def coordinations(Parsed parsed not None, Tree table not None):
    cdef list found = [], members
    cdef bytes roles = parsed.describer.role_numbers
    cdef int first
    for first in range(table.size):
        if not table.has_child(first, HOMO) or table.relations[first] == "homo":
            continue
        members, words = [first], []
        for member in members:
            for word in table.under(member):
                if table.relations[word] == "homo":
                    members.append(word)
                if roles[parsed.tokens.at[<int> word].rule] == COORDINATOR:
                    words.append(word)
        # One before the first member joins the whole to something else, unless it is repeated.
        lemmas = {<str> parsed.tokens.at[<int> word].lemma for word in words if word > first}
        words = [word for word in sorted(words) if word > first or <str> parsed.tokens.at[<int> word].lemma in lemmas]
        found.append(Conjuncts(tuple(sorted(members)), tuple(words)))
    return found


def groups(Parsed parsed not None, Tree table not None, Tree ud not None):
    """In the order of their first words, a group before those within it."""
    cdef Grouper grouper = Grouper(parsed)
    cdef list found = [], rules = group_rules()[0]
    cdef Tree tree
    cdef int head, first, last
    for head in range(table.size):
        for rule in rules:
            kind, is_ud, condition, only_as, not_as, needs, takes, unbroken = <tuple> rule
            tree = ud if is_ud else table
            if (<frozenset> needs and not tree.has_child(head, needs) or tree.relations[head] in <frozenset> not_as
                    or <frozenset> only_as and tree.relations[head] not in <frozenset> only_as
                    or not (<Condition> condition).holds(parsed.inflection(head).own)):
                continue
            first, last = grouper.extent(tree, head, takes, unbroken)
            found.append((first, -last, len(found), tuple.__new__(Extent, (kind, head, first, last))))
    found.sort()
    return [(<tuple> entry)[3] for entry in found]


@cython.final
cdef class Grouper:
    cdef Parsed parsed
    cdef list pairs
    cdef bytearray memory
    cdef char *states

    def __init__(self, Parsed parsed):
        cdef str text = parsed.segment.text
        self.parsed, self.memory = parsed, bytearray(parsed.segment.size)
        self.pairs = [tuple(pair) for pair in group_rules()[1] if pair[0] in text or pair[1] in text]
        self.states = self.memory

    cdef (int, int) extent(self, Tree tree, int head, frozenset takes, bint unbroken) except *:
        cdef int count = tree.gather(head), first = head, last = head, place, word, above
        self.states[head] = TAKEN
        for place in range(1, count):  # each word comes after its head
            word = tree.queue[place]
            above = tree.above[word]
            if (self.states[above] == TAKEN and not self.parsed.tokens.at[word].is_fragment
                    and (above != head and not unbroken or tree.relations[word] in takes)):
                self.states[word] = TAKEN
            else:
                self.states[word] = OUTSIDE if unbroken else PASSABLE
        # A word of another phrase ends the span: what lies beyond it was moved away from its head.
        while first > 0 and self.states[first - 1] != OUTSIDE:
            first -= 1
        while last + 1 < tree.size and self.states[last + 1] != OUTSIDE:
            last += 1
        while first < head and not self.may_end(first):
            first += 1
        while last > head and not self.may_end(last):
            last -= 1
        for place in range(count):
            self.states[tree.queue[place]] = OUTSIDE
        return self.with_pairs(first, last)

    cdef bint may_end(self, int word) except -1:
        return self.states[word] == TAKEN and not self.parsed.inflection(word).is_mark

    cdef (int, int) with_pairs(self, int first, int last) except *:
        cdef int surplus
        cdef bint odd, closes, opens
        cdef list forms = self.parsed.segment.forms if self.pairs else None
        while True:
            for opening, closing in self.pairs:
                closes = last + 1 < len(forms) and forms[last + 1] == closing
                opens = first > 0 and forms[first - 1] == opening
                if not (opens or closes):
                    continue
                inside = forms[first:last + 1]
                surplus = inside.count(opening) - inside.count(closing)
                odd = opening == closing and inside.count(opening) % 2
                if (surplus > 0 or odd) and closes:
                    last += 1
                    break
                if (surplus < 0 or odd) and opens:
                    first -= 1
                    break
            else:
                return first, last
