# cython: boundscheck=False, wraparound=False, cdivision=True
"""Reads the tree off the best path, settles number and gender, and joins the fragments."""

from libc.stdint cimport uint64_t

from syntautom.search.chart cimport NONE, Choice, Item, Option, score_relations
from syntautom.grammar.kinds cimport bit
from syntautom.search.orders cimport undenied
from syntautom.words.readings cimport ReadingC
from syntautom.search.scoring cimport best_cell
from syntautom.grammar.tables cimport ROOT, LinkC
from syntautom.grammar.traits cimport AGREE_CELL, AGREE_PREDICATE, ALL_TRAITS, CELL_TRAITS
from syntautom.weights.context cimport ANIMACY_AT, MOST_WORDS, RELATIONS, RELATION_ROOM, tag_scores

from syntautom.base.tagset import PARTS_OF_SPEECH

cdef int NOUN = PARTS_OF_SPEECH.index("NOUN"), PROPER_NOUN = PARTS_OF_SPEECH.index("PROPN")


cdef void trace(Chart *chart, int item) noexcept nogil:
    chart.cost = chart.items[item].cost
    chart.weight = chart.best_possible - chart.cost
    follow(chart, item)
    settle_cells(chart)
    guess_animacy(chart)
    join_fragments(chart)


cdef void follow(Chart *chart, int number) noexcept nogil:
    cdef const Item *item = &chart.items[number]
    cdef const Option *option
    cdef int head
    while item.option != NONE:
        option = &chart.options[item.option]
        head = chart.nodes[option.head].first
        chart.choices[chart.nodes[option.dependent].first] = Choice(
            option.dependent, item.option, item.step, head, head, option.relation, 0,
            item.step != NONE and item.before < chart.shallow_items, 0)
        if item.outer != NONE:
            follow(chart, item.outer)
            item = &chart.items[item.before]
            follow(chart, item.outer)
        item = &chart.items[item.before]


cdef bint shares_cell(const Chart *chart, const LinkC *rule, const Choice *choice) noexcept nogil:
    if (rule.head_as.given | rule.dependent_as.given) & CELL_TRAITS:
        return False
    if rule.agree & AGREE_PREDICATE:
        return chart.nodes[chart.choices[choice.head].node].kind.not_as_predicate != ALL_TRAITS
    return rule.agree & AGREE_CELL


cdef void settle_cells(Chart *chart) noexcept nogil:
    """Agreeing words narrow their head's cells; its choice is then pushed back down to them."""
    cdef int cells[MOST_WORDS]
    cdef bint agrees[MOST_WORDS]
    cdef Choice *choice
    cdef int word, sweep
    for word in range(chart.size):
        choice = &chart.choices[word]
        cells[word] = chart.nodes[choice.node].cells
        agrees[word] = choice.head >= 0 and shares_cell(
            chart, &chart.tables.rules[chart.options[choice.option].inner], choice)
    for word in range(chart.size):
        if agrees[word] and cells[word] & cells[chart.choices[word].head]:
            cells[chart.choices[word].head] &= cells[word]
    for sweep in range(2):  # the second reaches the modifiers of an agreeing subject
        for word in range(chart.size):
            choice = &chart.choices[word]
            choice.cell = best_cell(tag_scores(&chart.scores, word), chart.nodes[choice.node].reading, cells[word])
        for word in range(chart.size):
            choice = &chart.choices[word]
            if agrees[word] and cells[word] >> chart.choices[choice.head].cell & 1:
                choice.cell = chart.choices[choice.head].cell
                if sweep == 0 and not agrees[choice.head]:
                    cells[word] = 1 << choice.cell


cdef void guess_animacy(Chart *chart) noexcept nogil:
    cdef const float *scores
    cdef const ReadingC *reading
    cdef int word
    for word in range(chart.size):
        reading, scores = chart.nodes[chart.choices[word].node].reading, tag_scores(&chart.scores, word) + ANIMACY_AT
        if (reading.pos == NOUN or reading.pos == PROPER_NOUN) and not reading.animacy:
            chart.choices[word].animacy = 1 if scores[1] > scores[2] else 2


cdef void join_fragments(Chart *chart) noexcept nogil:
    """Hangs each fragment by its best link that makes no cycle."""
    cdef float scores[RELATION_ROOM]
    cdef const float *row
    cdef Choice *choice
    cdef uint64_t relations
    cdef int word, head, best, above, relation, root = 0
    for word in range(chart.size):
        if chart.choices[word].joined_relation == ROOT:
            root = word
    for word in range(chart.size):
        choice = &chart.choices[word]
        if choice.head >= 0 or word == root:
            continue
        row, best = chart.scores.heads + word * chart.scores.stride, root
        for head in range(chart.size):
            if chart.order_count and not undenied(chart, word, head) & chart.tables.joining:
                continue
            if row[head] > row[best] and chart.nodes[chart.choices[head].node].kind.is_lexical:
                above = head
                while above >= 0 and above != word:
                    above = chart.choices[above].joined_head
                if above != word:
                    best = head
        score_relations(chart, word, best, scores)
        relations = chart.nodes[choice.node].kind.joins
        choice.joined_head, choice.joined_relation = best, NONE
        for relation in range(RELATIONS):
            if relations & bit(relation) and (choice.joined_relation == NONE
                                              or scores[relation] > scores[choice.joined_relation]):
                choice.joined_relation = relation
        if choice.joined_relation == NONE:
            choice.joined_relation = RELATIONS - 1  # dep
