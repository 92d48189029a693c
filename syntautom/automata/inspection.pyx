# cython: boundscheck=False, wraparound=False, cdivision=True
"""Lays a finished chart open, for explanations, training and tests."""

from syntautom.automata.chart cimport LINK_FACTORS, NONE, READING_FACTORS, Node, Option, Pair
from syntautom.automata.scoring cimport (
    context_factors,
    frequency_factors,
    link_factors,
    scaled,
    split_weight,
    user_weight,
)
from syntautom.automata.tables cimport LinkC
from syntautom.weights.context cimport tag_scores

from syntautom.automata.results import Details, NodeView, OptionView


cdef describe(Chart *chart, Tables tables, Frequencies counts, bint path_only):
    cdef const Pair *pair
    cdef int number, group, step, i
    carriers = [-1] * chart.option_count
    for number in range(chart.pair_count):
        pair = &chart.pairs[number]
        carriers[pair.first:pair.first + pair.count] = [pair.head] * pair.count
    nodes, groups = [NodeView(-1, -1, 0, 0, 0, [], [], False)], []
    for number in range(1, chart.node_count):
        nodes.append(node_view(chart, counts, &chart.nodes[number]))
        group = chart.nodes[number].groups
        while group != NONE:
            groups.append((number, chart.groups[group].edge))
            group = chart.groups[group].next
    steps = []
    for number in range(chart.size):
        step = chart.choices[number].step
        steps.append(None if step == NONE else (tables.steps[step].state, tables.steps[step].number))
    chosen = [chart.choices[i].option for i in range(chart.size)]
    shown = chosen if path_only else range(chart.option_count)
    return Details(
        nodes,
        [option_view(chart, tables, counts, &chart.options[i], carriers[i]) for i in shown],
        sorted(set(groups)),
        list(range(chart.size)) if path_only else chosen,
        steps,
        [chart.choices[i].shallow for i in range(chart.size)],
    )


cdef node_view(Chart *chart, Frequencies counts, const Node *node):
    cdef float values[READING_FACTORS]
    context_factors(tag_scores(&chart.scores, node.first), node.reading, values)
    frequency_factors(chart, counts, node.first, node.sense, node.reading, values)
    parts = [scaled(values[i], chart.reading_scales[i]) for i in range(READING_FACTORS)]
    return NodeView(node.first, node.last, node.sense - chart.words[node.first].senses,
                    node.reading - node.sense.readings, node.weight, values, parts, node.kind != node.reading.kind)


cdef option_view(Chart *chart, Tables tables, Frequencies counts, const Option *option, carrier):
    cdef const LinkC *rule = &tables.rules[option.inner]
    cdef float values[LINK_FACTORS]
    link_factors(chart, counts, rule, option, values)
    parts = [scaled(values[i], chart.link_scales[i]) for i in range(LINK_FACTORS)]
    return OptionView(option.dependent, option.head, carrier, option.rule, option.inner, option.relation,
                      option.weight, values, parts, user_weight(chart, option), split_weight(chart, rule, option),
                      None if option.order == NONE else option.order)
