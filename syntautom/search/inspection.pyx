# cython: boundscheck=False, wraparound=False, cdivision=True
"""Lays a finished chart open, for explanations, training and tests."""

from syntautom.grammar.kinds cimport LEFT, RIGHT, has_rule
from syntautom.grammar.tables cimport LinkC, Tables
from syntautom.search.chart cimport LINK_FACTORS, NONE, READING_FACTORS, Node, Option, Pair, reading_node, top_node
from syntautom.search.fitting cimport DEPENDENT, HEAD, stage_of
from syntautom.search.lexical cimport is_counted
from syntautom.search.scoring cimport (
    context_factors, frequency_factors, link_factors, scaled, split_weight, user_weight,
)
from syntautom.weights.context cimport tag_scores
from syntautom.words.lexemes cimport SenseC, reading_code
from syntautom.words.readings cimport ALL_CASES
from syntautom.words.tokens cimport cells_left, first_reading

from syntautom.base import tagset
from syntautom.search.results import Candidate, Details, NodeView, OptionView, Stage


cdef describe(Chart *chart, Tokens tokens):
    cdef const Pair *pair
    cdef int number, group, i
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
    chosen = [chart.choices[i].option for i in range(chart.size)]
    shown = chosen if chart.plan.path_only else range(chart.option_count)
    return Details(
        nodes,
        [option_view(chart, &chart.options[i], carriers[i]) for i in shown],
        sorted(set(groups)),
        list(range(chart.size)) if chart.plan.path_only else chosen,
        [None if chart.choices[i].step == NONE else chart.choices[i].step for i in range(chart.size)],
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
                      None if option.order == NONE else option.order,
                      chart.prepositions[chart.nodes[option.dependent].first] if is_counted(chart, option) else None)


def stages(Tables tables, Tokens tokens, int rule, int word, int head):
    """How far a rule gets with each reading of a head and of its dependent. The head -1 is *Top*."""
    cdef const LinkC *link = &tables.c.rules[rule]
    cdef bint in_unit = rule in [each.number for each in tables.grammar.units.values()]
    cdef bint is_parted = False
    cdef const Node *above
    cdef const Node *own
    cdef int place, side = RIGHT if word > head else LEFT
    for place in range(min(word, head) + 1, max(word, head)):
        is_parted |= first_reading(&tokens.at[place]).kind.is_parting
    found, dependents = [], candidates(tables, tokens, word)
    for first, one in candidates(tables, tokens, head):
        for second, other in dependents:
            above, own = <const Node *> <const char *> first, <const Node *> <const char *> second
            if not in_unit and not has_rule(&above.kind.as_head[side], rule):
                stage = HEAD
            else:
                stage = stage_of(link, above, own, is_parted) if has_rule(&own.kind.as_dependent, rule) else DEPENDENT
            found.append((Stage(stage), one, other))
    return found


cdef list candidates(Tables tables, Tokens tokens, int word):
    """The nodes that a word would have if nothing were pruned, each as bytes and as Python sees it."""
    cdef const SenseC *sense
    cdef Node node = top_node(&tables.c)
    cdef list found = [] if word >= 0 else [viewed(&node, None)]
    cdef int number, reading
    for number in range(tokens.at[word].lexeme.count if word >= 0 else 0):
        sense = &tokens.at[word].lexeme.senses[number]
        for reading in range(sense.count * (tokens.at[word].senses >> number & 1)):
            node = reading_node(sense, &sense.readings[reading], cells_left(&tokens.at[word], number, reading), word, 0)
            found += [viewed(&node, reading_code(number, reading, 0))] * (node.cells != 0)
    for unit in [each for each in tokens.units if each.first == word and each.pos]:
        node = top_node(&tables.c)
        node.kind = tables.kinds.of((frozenset({unit.pos, "plain"}),))
        node.cases = sum({1 << tagset.CASES.index(case) for case in unit.cases}) or ALL_CASES
        found.append(viewed(&node, None))
    return found


cdef tuple viewed(const Node *node, code):
    return (<const char *> node)[:sizeof(Node)], Candidate(code, node.cases, node.traits)
