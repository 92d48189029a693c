# cython: boundscheck=False, wraparound=False, cdivision=True
"""Runs the stages over one sentence, widening the search until it finds a good enough tree."""

from libc.stdint cimport uint64_t
from libc.stdlib cimport calloc, free
from libc.string cimport memcpy

from syntautom.automata.candidates cimport Candidates
from syntautom.automata.chart cimport (
    LINK_FACTORS,
    MOST_NODES,
    MOST_UNITS,
    NONE,
    READING_FACTORS,
    Bunch,
    Chart,
    Choice,
    Group,
    Item,
    Node,
    Option,
    Pair,
    Unit,
    Width,
)
from syntautom.automata.entries cimport ALL_CASES, Entry
from syntautom.automata.inspection cimport describe
from syntautom.automata.lattice cimport add_nodes
from syntautom.automata.pushdown cimport search
from syntautom.automata.shallow cimport find_groups
from syntautom.automata.tables cimport Tables
from syntautom.automata.tracing cimport trace
from syntautom.weights.context cimport EMBEDDING, MOST_WORDS, Context
from syntautom.weights.frequencies cimport Frequencies

from syntautom.automata import results
from syntautom.weights import factors, layout

cdef enum:
    ROOM = 1 << 21
    ITEM_ROOM = 1 << 23


cdef class Workspace:
    """One thread's arenas. The system lends a page only once it is written to, and few ever are."""

    cdef Chart *chart

    def __cinit__(self):
        cdef Chart *chart = <Chart *> calloc(1, sizeof(Chart))
        self.chart = chart
        if chart == NULL:
            raise MemoryError
        chart.room, chart.item_room = ROOM, ITEM_ROOM
        chart.pairs = <Pair *> calloc(ROOM, sizeof(Pair))
        chart.options = <Option *> calloc(ROOM, sizeof(Option))
        chart.groups = <Group *> calloc(ROOM, sizeof(Group))
        chart.links = <Bunch *> calloc(ROOM, sizeof(Bunch))
        chart.items = <Item *> calloc(ITEM_ROOM + 1, sizeof(Item))
        chart.halves = <Bunch *> calloc(2 * MOST_NODES * MOST_WORDS, sizeof(Bunch))
        if not (chart.pairs and chart.options and chart.groups and chart.links and chart.items and chart.halves):
            raise MemoryError

    def __dealloc__(self):
        if self.chart:
            free(self.chart.pairs)
            free(self.chart.options)
            free(self.chart.groups)
            free(self.chart.links)
            free(self.chart.items)
            free(self.chart.halves)
            free(self.chart)


cdef class Engine:
    cdef Tables tables
    cdef Context context
    cdef Frequencies counts
    cdef Candidates candidates
    cdef list idle
    cdef float reading_scales[READING_FACTORS]
    cdef float link_scales[LINK_FACTORS]

    def __init__(self, Tables tables, weights):
        self.tables, self.context, self.counts = tables, weights.context, weights.frequencies
        self.candidates = Candidates(tables, self.context, self.counts)
        self.reading_scales = [weights.scales[name] for name in factors.READING_FACTORS]
        self.link_scales = [weights.scales[name] for name in factors.LINK_FACTORS]
        self.idle = []

    def parse(self, list entries, units, request):
        """The best path, or None where the request allows none."""
        if not 0 < len(entries) <= results.MOST_WORDS:
            raise ValueError(f"expected 1 to {results.MOST_WORDS} words")
        cdef Workspace workspace = self.idle.pop() if self.idle else Workspace()
        cdef Chart *chart = workspace.chart
        cdef long work = 0
        cdef bint found
        try:
            self.load(chart, entries, units, request)
            with nogil:
                self.context.read(&chart.scores)
            best = None
            for attempt, width in enumerate(request.widths):
                if best is not None and attempt == len(request.widths) - 1:
                    break  # the last width is only for when all the others have failed
                chart.width = Width(width[0], width[1], width[2], width[3], width[4], width[5], width[6],
                                    width[7], width[8], width[9])
                with nogil:
                    found = self.attempt(chart)
                work += chart.steps
                if found and (best is None or chart.weight > best.weight):
                    best = self.path(chart, work, attempt, request.details)
                if found and chart.cost <= chart.width.enough:
                    return best._replace(work=work, cost=chart.cost) if best.attempt != attempt else best
            return best
        finally:
            self.idle.append(workspace)

    cdef int load(self, Chart *chart, list entries, units, request) except -1:
        cdef Entry entry
        cdef Unit *unit
        cdef int word
        chart.size = chart.scores.size = len(entries)
        for word in range(chart.size):
            entry = <Entry?> entries[word]
            if entry.word.count == 0:
                raise ValueError("a word has no reading")
            chart.words[word] = &entry.word
            memcpy(chart.scores.states[0] + word * EMBEDDING, entry.word.embedding, EMBEDDING)
        chart.unit_count = 0
        for first, last, kind, pos, cases, by_user in units:
            link = self.tables.grammar.units.get(kind)
            if link is not None and 0 <= first < last < chart.size and chart.unit_count < MOST_UNITS:
                unit = &chart.units[chart.unit_count]
                unit.first, unit.last, unit.rule, unit.by_user = first, last, link.number, by_user
                unit.kind = self.tables.kind(frozenset({pos, "plain"})) if pos else NULL
                unit.cases = sum({1 << layout.CASES.index(case) for case in cases}) or ALL_CASES
                chart.unit_count += 1
        (_, chart.split_cost, allowed, rewarded, chart.reward, chart.offer_rewarded, chart.use_cache,
         chart.use_shallow, _) = request
        chart.allowed, chart.rewarded = matrix(allowed, chart.size), matrix(rewarded, chart.size)
        chart.reading_scales, chart.link_scales = self.reading_scales, self.link_scales
        return 0

    cdef bint attempt(self, Chart *chart) noexcept nogil:
        cdef int item = NONE
        chart.steps = chart.item_count = chart.group_count = chart.overflow = 0
        add_nodes(chart, self.tables, self.counts)
        self.candidates.add_all(chart)
        if chart.use_shallow and not chart.overflow:
            find_groups(chart, self.tables)
        if not chart.overflow:
            item = search(chart, self.tables)
        if item != NONE:
            trace(chart, self.tables, self.context, item)
        return item != NONE

    cdef path(self, Chart *chart, long work, attempt, bint details):
        cdef const Choice *choice
        cdef const Node *node
        cdef list readings = [], rules = [], heads = [], relations = [], fragments = []
        cdef int word
        for word in range(chart.size):
            choice = &chart.choices[word]
            node = &chart.nodes[choice.node]
            readings.append((node.sense - chart.words[word].senses) << 10
                            | (node.reading - node.sense.readings) << 2 | choice.cell)
            rules.append(chart.options[choice.option].inner)
            heads.append(choice.joined_head + 1)
            relations.append(choice.joined_relation)
            if choice.head != choice.joined_head:
                fragments.append(word)
        return tuple.__new__(results.Path, (
            chart.weight, chart.cost, work, attempt, readings, rules, heads, relations, fragments,
            describe(chart, self.tables, self.counts) if details else None))


cdef const uint64_t *matrix(const uint64_t[::1] cells, int size) except? NULL:
    if cells is None:
        return NULL
    if cells.shape[0] != size * size:
        raise ValueError("expected a cell for each word and head")
    return &cells[0]
