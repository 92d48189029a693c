# cython: boundscheck=False, wraparound=False
"""Finds the fragments, filled slots, groups and coordinations in the two trees of an analysis."""

cimport cython

from syntautom.base.matching cimport holds
from syntautom.base.records cimport record
from syntautom.morphology.fields cimport POS, PROPERTIES
from syntautom.trees.branches cimport TOP_WORD, Tree
from syntautom.trees.fields cimport CHOSEN_READING

from syntautom.base import tagset
from syntautom.grammar.model import ROLES
from syntautom.trees.extents import Conjuncts, Extent, group_rules
from syntautom.valence.slots import SLOTS

cdef enum:  # what a word is to the group in hand
    OUTSIDE, PASSABLE, TAKEN

cdef type EXTENT = Extent
cdef tuple RELATIONS = tuple(tagset.RELATIONS)
cdef frozenset HOMO = frozenset({"homo"})
cdef char COORDINATOR = ROLES.index("coordinator")


def ud_tree(parsed):
    return Tree.__new__(Tree, parsed.path.heads, [RELATIONS[relation] for relation in <list> parsed.path.relations])


def fragments(Tree table not None):
    """What hangs on *Top* in the table, punctuation too. Every word is in exactly one."""
    cdef list found = []
    cdef int head, first, last
    for head in table.under(TOP_WORD):
        first, last = table.span(head)
        found.append(record(EXTENT, (table.relations[head], head, first, last)))
    return found


def slots(parsed, Tree table not None, Tree ud not None):
    """For each word, the head of what fills each of its slots, in the order of SLOTS."""
    cdef list rules = parsed.path.rules, slot_of = parsed.describer.filled_slots
    cdef int word
    cdef list filled = [{} for _ in range(table.size)]
    for word in range(table.size):
        if (slot := slot_of[rules[word]]) is not None and ud.above[word] != TOP_WORD:
            (<dict> filled[ud.above[word]]).setdefault(slot, word)
    # The table tells whose action an infinitive names.
    for word in range(table.size):
        if table.above[word] != TOP_WORD and <str> table.relations[word] == "subj":
            (<dict> filled[table.above[word]]).setdefault("subj", word)
    for word in range(table.size):
        if table.above[word] != TOP_WORD and <str> table.relations[word] == "auxs":
            if "inf" in filled[word] and "subj" in filled[table.above[word]]:
                filled[word].setdefault("subj", filled[table.above[word]]["subj"])
    return [{slot: own[slot] for slot in SLOTS if slot in own} if own else own for own in filled]


def coordinations(parsed, Tree table not None):
    cdef list found = [], rules = parsed.path.rules, members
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
                if roles[<int> rules[word]] == COORDINATOR:
                    words.append(word)
        # One before the first member joins the whole to something else, unless it is repeated.
        lemmas = {parsed.chosen[word].lemma for word in words if word > first}
        words = [word for word in sorted(words) if word > first or parsed.chosen[word].lemma in lemmas]
        found.append(Conjuncts(tuple(sorted(members)), tuple(words)))
    return found


def groups(parsed, Tree table not None, Tree ud not None):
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
                    or not holds(condition, (<tuple> grouper.readings[head])[PROPERTIES])):
                continue
            first, last = grouper.extent(tree, head, takes, unbroken)
            found.append((first, -last, len(found), record(EXTENT, (kind, head, first, last))))
    found.sort()
    return [(<tuple> entry)[3] for entry in found]


@cython.final
cdef class Grouper:
    cdef list forms, readings, joined, pairs
    cdef bytearray memory
    cdef char *states

    def __init__(self, parsed):
        self.forms, self.joined = parsed.segment.forms, parsed.path.fragments
        self.readings = [(<tuple> own)[CHOSEN_READING] for own in <list> parsed.chosen]
        present = {form for form in self.forms if len(<str> form) == 1}
        self.pairs = [tuple(pair) for pair in group_rules()[1] if not present.isdisjoint(pair)]
        self.memory = bytearray(len(self.forms))
        self.states = self.memory

    cdef (int, int) extent(self, Tree tree, int head, frozenset takes, bint unbroken) except *:
        cdef int count = tree.gather(head), first = head, last = head, place, word, above
        self.states[head] = TAKEN
        for place in range(1, count):  # each word comes after its head
            word = tree.queue[place]
            above = tree.above[word]
            if (self.states[above] == TAKEN and not (self.joined and word in self.joined)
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
        return self.states[word] == TAKEN and <str> (<tuple> self.readings[word])[POS] != "PUNCT"

    cdef (int, int) with_pairs(self, int first, int last) except *:
        cdef int surplus
        cdef bint odd, closes, opens
        while True:
            for opening, closing in self.pairs:
                closes = last + 1 < len(self.forms) and self.forms[last + 1] == closing
                opens = first > 0 and self.forms[first - 1] == opening
                if not (opens or closes):
                    continue
                inside = self.forms[first:last + 1]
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
