# cython: boundscheck=False, wraparound=False, cdivision=True
"""Lays a finished chart open, for explanations, training and tests."""

from syntautom.search.chart cimport LINK_FACTORS, NONE, READING_FACTORS, Node, Option, Pair
from syntautom.search.scoring cimport (
    context_factors, frequency_factors, link_factors, scaled, split_weight, user_weight,
)
from syntautom.grammar.tables cimport LinkC
from syntautom.weights.context cimport tag_scores

from syntautom.search.results import Details, NodeView, OptionView


cdef describe(Chart *chart, Tokens tokens):
    cdef const Pair *pair
    cdef int number, group, step, i
    carriers = [-1] * chart.option_count
    for number in range(chart.pair_count):
        pair = &chart.pairs[number]
        carriers[pair.first:pair.first + pair.count] = [pair.head] * pair.count
    nodes, groups = [NodeView(-1, -1, 0, 0, 0, [], [], False)], []
    for number in range(1, chart.node_count):
        nodes.append(node_view(chart, &chart.nodes[number], tokens[chart.nodes[number].first].origin))
        group = chart.nodes[number].groups
        while group != NONE:
            groups.append((number, chart.groups[group].edge))
            group = chart.groups[group].next
    steps = []
    for number in range(chart.size):
        step = chart.choices[number].step
        steps.append(None if step == NONE else (chart.tables.steps[step].state, chart.tables.steps[step].number))
    chosen = [chart.choices[i].option for i in range(chart.size)]
    shown = chosen if chart.plan.path_only else range(chart.option_count)
    return Details(
        nodes,
        [option_view(chart, &chart.options[i], carriers[i]) for i in shown],
        sorted(set(groups)),
        list(range(chart.size)) if chart.plan.path_only else chosen,
        steps,
        [chart.choices[i].shallow for i in range(chart.size)],
    )


cdef node_view(Chart *chart, const Node *node, line):
    cdef float values[READING_FACTORS]
    context_factors(tag_scores(&chart.scores, node.first), node.reading, node.cells, values)
    frequency_factors(chart, node.first, node.sense, node.reading, values)
    parts = [scaled(values[i], chart.reading_scales[i]) for i in range(READING_FACTORS)]
    return NodeView(node.first, node.last, node.sense - chart.words[node.first].lexeme.senses,
                    node.reading - node.sense.readings, node.weight, values, parts,
                    node.kind != node.reading.kind, line)


cdef option_view(Chart *chart, const Option *option, carrier):
    cdef const LinkC *rule = &chart.tables.rules[option.inner]
    cdef float values[LINK_FACTORS]
    link_factors(chart, rule, option, values)
    parts = [scaled(values[i], chart.link_scales[i]) for i in range(LINK_FACTORS)]
    return OptionView(option.dependent, option.head, carrier, option.rule, option.inner, option.relation,
                      option.weight, values, parts, user_weight(chart, option), split_weight(chart, rule, option),
                      None if option.order == NONE else option.order)
