# cython: boundscheck=False, wraparound=False
"""Post-processing: rearranges the automaton's links into the tree of the paper's table.

The automaton builds the shape of Universal Dependencies, and each link's `role` says how the table differs.
"""

cimport cython

from syntautom.base.matching cimport Condition
from syntautom.trees.branches cimport END, TOP_WORD

from bisect import bisect

from syntautom.grammar.model import RELATIONS, ROLES

cdef int MARK = RELATIONS.index("mark")

cdef enum:
    NO_ROLE, SUBJECT, OBJECT, INFINITIVE, CLOSE, COPULA, NUMERAL, CONJUNCT, COORDINATOR, PUNCTUATION, ASIDE, ADDRESS
    MODAL  # no link has it: a word gets it when it is lowered

assert ROLES[NO_ROLE] == "none" and ROLES[ADDRESS:] == ("address",)


def table_links(parsed):
    """Each word's head, from 1 with 0 for *Top*, and its relation."""
    cdef Tree tree = table_tree(parsed)
    return [tree.above[word] + 1 for word in range(tree.size)], tree.relations


cpdef Tree table_tree(Parsed parsed):
    cdef Rearranger work = Rearranger.__new__(Rearranger, parsed)
    work.free_edges()
    work.raise_copulas()
    work.lower_modals()
    work.part_unlike()
    work.chain_conjuncts()
    work.chain_numerals()
    work.join_neighbours()
    work.cut_across_splits()
    for word in work.tree.under(TOP_WORD):
        work.relations[word] = work.class_of(word)
    return work.tree


@cython.final
cdef class Rearranger:
    cdef Parsed parsed
    cdef object describer, top
    cdef Tree tree
    cdef list relations
    cdef bytearray memory
    cdef char *roles
    cdef char *marks  # whether each word is punctuation
    cdef int *heads
    cdef int size, any_roles

    def __cinit__(self, Parsed parsed not None):
        self.parsed, self.describer, self.size = parsed, parsed.describer, parsed.tokens.size
        cdef list names = self.describer.table_relations
        cdef bytes roles = self.describer.role_numbers
        cdef int word, rule
        self.top, self.memory, self.relations = self.describer.grammar.top, bytearray(2 * self.size), [None] * self.size
        self.roles = self.memory
        self.marks = self.roles + self.size
        self.tree = Tree.__new__(Tree, parsed.tokens, self.relations)
        self.heads = self.tree.above
        for word in range(self.size):
            rule = parsed.tokens.at[word].rule
            self.relations[word], self.roles[word] = names[rule], roles[rule]
            self.marks[word] = parsed.inflection(word).is_mark
            self.any_roles |= 1 << self.roles[word]
            if parsed.tokens.at[word].is_fragment:
                self.tree.move(word, TOP_WORD)

    cdef int move(self, int word, int head, str relation=None) except -1:
        self.tree.move(word, head)
        if relation:
            self.relations[word] = relation
        return 0

    cdef inline bint has_role(self, int role) noexcept:
        return self.any_roles >> role & 1

    cdef list with_role(self, int head, int role):
        return [word for word in self.tree.under(head) if self.roles[<int> word] == role]

    cdef list all_with_role(self, int role):
        cdef int word
        return [word for word in range(self.size * self.has_role(role)) if self.roles[word] == role]

    cdef int top_of(self, int word) noexcept:
        while self.heads[word] != TOP_WORD:
            word = self.heads[word]
        return word

    cdef set relations_under(self, int head):
        cdef set found = set()
        cdef int child = self.tree.first[head]
        while child != END:
            found.add(self.relations[child])
            child = self.tree.next[child]
        return found

    cdef str fits(self, int word, list patterns):
        own, below = self.describer.widen(self.parsed.inflection(word).own), self.relations_under(word)
        for name, each in patterns:
            if (<Condition> each.word).holds(own) and (<Condition> each.children).holds(below):
                return name
        return None

    cdef str class_of(self, int word):
        below = self.relations_under(word)
        for name, children in <list> self.describer.classes(self.parsed.inflection(word).own):
            if (<Condition> children).holds(below):
                return name
        return "misc"

    cdef bint divides(self, int word) except -1:
        return (<Condition> self.top.dividers).holds(self.parsed.inflection(word).own)

    cdef (int, int) without_marks(self, int first, int last, int otherwise) noexcept:
        while first <= last and self.marks[first]:
            first += 1
        while first <= last and self.marks[last]:
            last -= 1
        return (first, last) if first <= last else (otherwise, otherwise)

    cdef int free_edges(self) except -1:
        """The closing punctuation, an address, and an aside at either end belong to no clause."""
        cdef int first, last, word, left = 0, right = 0
        first, last = self.without_marks(0, self.size - 1, TOP_WORD)
        for word in range(self.size):
            if self.roles[word] == ASIDE:
                left, right = self.tree.span(word)
            if self.roles[word] == ADDRESS or self.roles[word] == ASIDE and (
                    left in (first, last) or right in (first, last)):
                self.free(word)
            elif word > last and self.tree.first[word] == END and self.heads[word] != TOP_WORD:
                own = self.parsed.inflection(word).own
                if self.heads[self.heads[word]] == TOP_WORD or (<Condition> self.top.stops).holds(own):
                    self.move(word, TOP_WORD)
        return 0

    cdef int free(self, int head) except -1:
        """Hangs a phrase on *Top*, and likewise the punctuation around it."""
        cdef int first, last, word
        self.move(head, TOP_WORD)
        first, last = self.tree.span(head)
        first, last = self.without_marks(first, last, head)
        for word in self.tree.under(head):
            if self.marks[word] and not first <= word <= last:
                self.move(word, TOP_WORD)
        for word in (first - 1, last + 1):
            if 0 <= word < self.size and self.marks[word] and self.tree.first[word] == END:
                self.move(word, TOP_WORD)
        return 0

    cdef int raise_copulas(self) except -1:
        """Where a copula says that something is somewhere, it is the main verb."""
        cdef int verb, place, word
        for verb in self.all_with_role(COPULA):
            place = self.heads[verb]
            if place == TOP_WORD or not (relation := self.fits(place, self.top.existential)):
                continue
            self.move(verb, self.heads[place], self.relations[place])
            self.move(place, verb, relation)
            self.roles[verb], self.roles[place] = self.roles[place], NO_ROLE
            for word in self.tree.under(place):
                link = self.describer.grammar.links[self.parsed.tokens.at[word].rule]
                if self.top.noun_group.isdisjoint(link.groups) or min(word, place) < verb < max(word, place):
                    self.move(word, verb)
        return 0

    cdef int part_unlike(self) except -1:
        """A comma parts a fragment from an unlike phrase in front of it."""
        cdef int head, word, divider
        for head in self.tree.under(TOP_WORD):
            divider = head - 1 if END != self.tree.first[head] < head else -1
            while divider >= 0 and not self.divides(divider):
                divider -= 1
            for word in self.tree.under(head) if divider >= 0 else ():
                if word <= divider and not self.marks[word] and self.unlike(word, head):
                    self.free(word)
        return 0

    cdef int lower_modals(self) except -1:
        """An infinitive becomes the main verb, and the word that governs it its auxiliary."""
        cdef list waiting = self.tree.under(TOP_WORD) if self.has_role(INFINITIVE) else []
        cdef int modal
        for modal in waiting:
            if self.tree.first[modal] == END:
                continue
            while governed := self.with_role(modal, INFINITIVE):
                self.lower(modal, governed[0])
                self.add_waiting(modal, waiting)
                modal = governed[0]
            self.add_waiting(modal, waiting)
        return 0

    cdef int add_waiting(self, int head, list waiting) except -1:
        cdef int child = self.tree.first[head]
        while child != END:
            if self.roles[child] != MODAL:
                waiting.append(child)
            child = self.tree.next[child]
        return 0

    cdef int lower(self, int modal, int verb) except -1:
        cdef bint same = self.describer.valence(self.parsed.sense(modal)).control == "same"
        cdef int word
        self.move(verb, self.heads[modal], self.relations[modal])
        self.move(modal, verb, "auxs" if same else "auxd")
        self.roles[verb], self.roles[modal] = NO_ROLE if self.roles[modal] == INFINITIVE else self.roles[modal], MODAL
        actors = [] if same else self.with_role(modal, OBJECT)[:1]
        for word in self.tree.under(modal):
            if word in actors:
                self.move(word, verb, "subj")
                self.roles[word] = SUBJECT
            elif self.roles[word] not in (CLOSE, COPULA, MODAL) if same else self.joins_clause(word):
                self.move(word, verb)
        return 0

    cdef bint joins_clause(self, int word) except -1:
        """Whether it belongs to a clause as a whole, and so goes with its head."""
        return self.roles[word] in (CONJUNCT, COORDINATOR, PUNCTUATION) or self.parsed.tokens.at[word].relation == MARK

    cdef int chain_conjuncts(self) except -1:
        """Each conjunct hangs on the one before it, and so do the comma and the conjunction between them."""
        cdef int before, word, each
        if not self.has_role(CONJUNCT):
            return 0
        heads = sorted({self.heads[word] for word in self.all_with_role(CONJUNCT) if self.heads[word] != TOP_WORD})
        for before, members in [(head, self.with_role(head, CONJUNCT)) for head in heads]:
            for word in members:
                separators = self.separators(before, word)
                if all([self.marks[each] for each in separators]) and self.unlike(before, word):
                    self.free(word)
                else:
                    self.move(word, before)
                    for each in separators:
                        self.move(each, before, "conj")
                before = word
        return 0

    cdef list separators(self, int before, int word):
        cdef list found = []
        cdef int child, first = self.tree.span(word)[0], outside = first - 1
        for child in self.tree.under(word):
            if child < word and (self.roles[child] == COORDINATOR
                                 or child - len(found) == first and self.divides(child)):
                found.append(child)
        if outside > before and self.tree.first[outside] == END and (not found or self.heads[outside] == before):
            found += [outside] * self.divides(outside)
        return found

    cdef bint unlike(self, int one, int other) except -1:
        cdef int first = self.family_of(one), second = self.family_of(other) if first else 0
        return second and first != second

    cdef int family_of(self, int word) except -1:
        """Which set of like classes holds the word's, from 1; or 0."""
        name = self.class_of(word)
        for number, family in enumerate(<list> self.top.unlike, 1):
            if name in family:
                return number
        return 0

    cdef int chain_numerals(self) except -1:
        """Each word of a compound numeral hangs on the next, and the last on the noun."""
        cdef int noun, word
        if not self.has_role(NUMERAL):
            return 0
        for noun in sorted({self.heads[word] for word in self.all_with_role(NUMERAL)}):
            if noun == TOP_WORD or self.roles[noun] == NUMERAL:
                continue
            numerals = self.with_role(noun, NUMERAL)
            for word in numerals:
                numerals += self.with_role(word, NUMERAL)
            for word in sorted(numerals, reverse=True):
                self.move(word, word + 1 if word + 1 in numerals else noun if word - 1 in numerals
                          else self.heads[word])
        return 0

    cdef int join_neighbours(self) except -1:
        """A gerund or a conjunction-led clause that was left alone joins the clause beside it."""
        cdef int word, head, place
        for word in [place for place in range(self.size) if self.parsed.tokens.at[place].is_fragment]:
            while self.roles[word] == MODAL and self.heads[word] != TOP_WORD:
                word = self.heads[word]
            fragments = [head for head in self.tree.under(TOP_WORD) if not self.marks[head]]
            if word not in fragments or not (relation := self.fits(word, self.top.neighbours)):
                continue
            place = fragments.index(word)
            beside = fragments[max(place - 1, 0):place] + fragments[place + 1:place + 2]
            for head in [head for head in beside if self.class_of(head) in self.top.clauses][:1]:
                for mark in self.tree.under(TOP_WORD):
                    if min(word, head) < mark < max(word, head):
                        self.move(mark, word, "punct")
                self.move(word, head, relation)
        return 0

    cdef bint is_one_phrase(self) noexcept:
        """Whether all else that hangs on *Top* is single words at the end, as a full stop is."""
        cdef int word = self.tree.next[self.tree.first[TOP_WORD]] if self.size else <int> END
        for word in range(word, self.size if word != END else word):
            if self.heads[word] != TOP_WORD or self.tree.first[word] != END:
                return False
        return True

    cdef int cut_across_splits(self) except -1:
        """No link may pass over a word that hangs on *Top*."""
        cdef int word, head
        while not self.is_one_phrase():
            tops, crossing = self.tree.under(TOP_WORD), []
            for word in range(self.size):
                head = self.heads[word]
                if head == TOP_WORD or abs(word - head) == 1:
                    continue
                # A fragment's own head may lie under a crossing link of that same fragment.
                under = tops[bisect(tops, min(word, head)):bisect(tops, max(word, head) - 1)]
                if under and under != [self.top_of(word)]:
                    crossing.append(word)
            if not crossing:
                break
            for word in crossing:
                self.move(word, TOP_WORD)
        return 0
