# cython: boundscheck=False, wraparound=False, cdivision=True
"""Compiles a grammar into the integer tables that the automata run on."""

from syntautom.grammar.kinds cimport add_rule
from syntautom.grammar.traits cimport ALL_TRAITS, CELL_SHIFT, CELL_TRAITS, IN_RELATIVE, PERSON_TRAITS
from syntautom.base.intrinsics cimport lowest_bit

from syntautom.base.resources import RULES
from syntautom.grammar import model
from syntautom.valence.slots import BITS


cdef int bits_among(names, order) except -1:
    return sum({1 << order.index(name) for name in names if name in order})


cdef Guise guise(names):
    cdef int persons = bits_among(names, model.PERSONS), cells = bits_among(names, model.CELLS) << CELL_SHIFT
    return Guise(ALL_TRAITS & ~(PERSON_TRAITS * (persons > 0) | CELL_TRAITS * (cells > 0)), persons | cells)


cdef class Tables:
    def __init__(self, grammar, scales):
        self.grammar, self.kinds = grammar, Kinds(grammar)
        self.c.rule_count = len(grammar.links)
        self.c.set_words = (self.c.rule_count + 63) // 64
        self.c.asked_as = list(range(RELATIONS))
        numbers = {link.name: link.number for link in grammar.links}
        rising = [mark for mark in grammar.marks if mark.rises]
        for link in grammar.links:
            self._add_link(link, scales.get(f"link {link.name}", 0), numbers, rising)
        for mark in grammar.marks:
            self.c.once |= mark.bit * mark.once
            self.c.needy |= mark.bit * bool(mark.needs)
            self.c.needs[lowest_bit(mark.bit)] = mark.needs
        self.c.once |= sum(BITS.values())
        self._add_states(grammar.states)
        self.c.joining = model.relation_bits(*grammar.top.joined_by)
        self.c.coordinating = model.relation_bits(
            *[relation for link in grammar.links if link.role == "conjunct" for relation in link.relations])
        self.c.top = self.kinds.of((frozenset({model.TOP}),))

    def _add_link(self, link, learned, numbers, rising):
        cdef LinkC *rule = &self.c.rules[<int> link.number]
        cdef int price
        rule.relations = model.relation_bits(*link.relations)
        rule.head, rule.dependent = link.head_test._asdict(), link.dependent_test._asdict()
        rule.slot, rule.favours = BITS.get(link.slot, 0), BITS.get(link.favours, 0)
        rule.lacks, rule.own_entry, rule.same_side = BITS.get(link.lacks, 0), link.own_entry, link.same_side
        rule.takes_group = not set(link.relations).isdisjoint(model.GROUP_RELATIONS)
        rule.sets = link.sets | rule.slot
        rule.agree, rule.despite = bits_among(link.agree, model.AGREEMENTS), bits_among(link.despite, model.AGREEMENTS)
        rule.head_as, rule.dependent_as = guise(link.head_as), guise(link.dependent_as)
        rule.parted = EITHER if link.parted is None else link.parted
        rule.is_slip, rule.roams, rule.is_ordinary = link.slip is not None, link.roams, link.ordinary
        for mark in rising:
            if any([relation in mark.rises for relation in link.relations]):
                rule.carries |= mark.bit
                rule.carries_traits |= IN_RELATIVE * mark.agrees
        rule.weight = round(link.weight * POINT) + round(learned * POINT)
        rule.share, rule.is_fallback = link.share, link.weight <= -1 or rule.is_slip
        for price in range(min(max(-rule.weight // (POINT // 2), 0), PRICES - 1), PRICES):
            add_rule(&self.c.by_price[price], link.number)
        if rule.is_slip:
            add_rule(&self.c.slips, link.number)
        if link.weight > 0 and not link.place.file.startswith(str(RULES)):
            add_rule(&self.c.strong, link.number)
            self.c.strongest = max(self.c.strongest, rule.weight)
        for name in link.lifts:
            add_rule(&rule.lifts, numbers[name])
            add_rule(&self.c.lifting, link.number)
            add_rule(&self.c.lifted, numbers[name])
        for name in link.through:
            add_rule(&rule.through, numbers[name])
            add_rule(&self.c.lending, numbers[name])
        for relation in link.relations if link.swapped else ():
            add_rule(&self.c.swapped, link.number)
            if relation != link.swapped:
                add_rule(&self.c.swapping, link.number)
                place = min(model.RELATIONS.index(relation), RELATIONS - 1)
                self.c.asked_as[place] = model.RELATIONS.index(link.swapped)
        for relation in map(model.RELATIONS.index, () if link.lifts or link.swapped else link.relations):
            add_rule(&self.c.by_relation[<int> relation], link.number)
            if link.weight > 0:
                add_rule(&self.c.favoured, link.number)
                self.c.favoured_relations |= rule.relations

    def _add_states(self, states):
        self.step_memory = bytearray(sizeof(TransitionC) * (1 + sum([len(state.transitions) for state in states])))
        self.first_memory = bytearray(b"\xff" * (sizeof(int) * len(states) * self.c.rule_count))
        cdef TransitionC *steps = <TransitionC *> <char *> self.step_memory
        cdef int *first = <int *> <char *> self.first_memory
        cdef int count = 0, number, link, weight, place
        for number, state in enumerate(states):
            self.c.returns[number], self.c.resumes[number] = state.returns, state.resumes
            for order, step in enumerate(state.transitions):
                link, weight = step.link, round(step.weight * POINT)
                place = number * self.c.rule_count + link
                steps[count] = TransitionC(step.target, step.to_previous, weight, number, order, first[place])
                first[place] = count
                self.c.rules[link].best_step = max(self.c.rules[link].best_step, weight)
                self.c.best_step = max(self.c.best_step, weight)
                count += 1
        self.c.steps, self.c.first_step = steps, first
