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
from syntautom.intrinsics cimport prefetch
from syntautom.weights.context cimport EMBEDDING, MOST_SENTENCES, MOST_WORDS, OUTPUTS, Batch, Context
from syntautom.weights.frequencies cimport Frequencies

from syntautom.automata import results
from syntautom.weights import factors, layout

cdef enum:
    ROOM = 1 << 20
    ITEM_ROOM = 1 << 22


cdef class Workspace:
    """One thread's arenas. The system lends a page only once it is written to, and few ever are."""

    cdef Chart *chart
    cdef Batch *batch
    cdef bytearray batch_memory

    def __cinit__(self):
        self.batch_memory = bytearray(sizeof(Batch) + 64)
        cdef char *start = self.batch_memory
        self.batch = <Batch *> (start + -(<size_t> start) % 64)  # on a cache line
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
        return self.parse_all([entries], [units], request)[0]

    def parse_all(self, list sentences, list units, request):
        """The same for many sentences, which is faster and gives the very same paths."""
        cdef list sizes = [len(entries) for entries in sentences], paths = [None] * len(sentences)
        if sizes and not 0 < min(sizes) <= max(sizes) <= results.MOST_WORDS:
            raise ValueError(f"expected 1 to {results.MOST_WORDS} words")
        cdef list order = sorted(range(len(sizes)), key=sizes.__getitem__, reverse=True)
        cdef Workspace workspace
        try:
            workspace = self.idle.pop()
        except IndexError:
            workspace = Workspace()
        cdef Batch *batch = workspace.batch
        cdef Chart *chart = workspace.chart
        cdef Py_ssize_t done = 0, row
        try:
            while done < len(order):
                fill(batch, [sentences[number] for number in order[done:done + MOST_SENTENCES]])
                with nogil:
                    self.context.read(batch)
                for row in range(batch.count):
                    number = order[done + row]
                    self.load(chart, sentences[number], units[number], request)
                    chart.scores.outputs = batch.outputs + batch.starts[row] * OUTPUTS
                    paths[number] = self.widen(chart, request)
                done += batch.count
        finally:
            self.idle.append(workspace)
        return paths

    cdef widen(self, Chart *chart, request):
        cdef long work = 0
        cdef bint found
        cdef Py_ssize_t attempt, last = len(request.widths) - 1
        best = None
        for attempt in range(last + 1):
            if attempt == last and best is not None:
                break  # the last width is only for when all the others have failed
            width = request.widths[attempt]
            chart.width = Width(width[0], width[1], width[2], width[3], width[4], width[5], width[6], width[7],
                                width[8], width[9])
            with nogil:
                if attempt == 0:
                    self.context.score_heads(&chart.scores)
                found = self.attempt(chart)
            work += chart.steps
            if found and (best is None or chart.weight > best.weight):
                best = self.path(chart, work, attempt, request)
            if found and chart.cost <= chart.width.enough:
                break
        return best if best is None or best.work == work else best._replace(work=work)

    cdef int load(self, Chart *chart, list entries, units, request) except -1:
        cdef Unit *unit
        cdef int word
        chart.size = chart.scores.size = len(entries)
        for word in range(chart.size):
            chart.words[word] = &(<Entry> entries[word]).word
            prefetch(chart.words[word].senses)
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
         chart.use_shallow, _, _, wanted) = request
        chart.any_wanted = len(wanted) == chart.size
        for word in range(chart.size * chart.any_wanted):
            chart.wanted[word].pos, chart.wanted[word].case, chart.wanted[word].lemma = wanted[word]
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

    cdef path(self, Chart *chart, long work, attempt, request):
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
            describe(chart, self.tables, self.counts, request.path_only) if request.details else None))


cdef int fill(Batch *batch, list sentences) except -1:
    """Takes as many of the sentences as fit, and a multiple of four if it can: the kernels like that."""
    cdef Entry entry
    cdef int size = 0
    batch.count = 0
    for entries in sentences:
        if size + len(entries) > MOST_WORDS:
            if batch.count > 4:
                batch.count -= batch.count % 4
            break
        for entry in entries:
            if entry is None or entry.word.count == 0:
                raise ValueError("a word has no reading")
            memcpy(batch.states[0] + size * EMBEDDING, entry.word.embedding, EMBEDDING)
            size += 1
        batch.count += 1
        batch.starts[batch.count] = size
    return 0


cdef const uint64_t *matrix(const uint64_t[::1] cells, int size) except? NULL:
    if cells is None:
        return NULL
    if cells.shape[0] != size * size:
        raise ValueError("expected a cell for each word and head")
    return &cells[0]
