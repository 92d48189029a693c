# cython: boundscheck=False, wraparound=False, cdivision=True
"""Runs the stages over each sentence, widening the search until it finds a good enough tree."""

from libc.stdint cimport uint64_t
from libc.string cimport memcpy

from syntautom.automata.candidates cimport Candidates
from syntautom.automata.chart cimport LINK_FACTORS, NONE, READING_FACTORS, Chart, Choice, Node, UnitC, WidthC
from syntautom.automata.inspection cimport describe
from syntautom.automata.lattice cimport add_nodes
from syntautom.automata.pushdown cimport search
from syntautom.automata.shallow cimport find_groups
from syntautom.automata.tables cimport Tables
from syntautom.automata.tracing cimport trace
from syntautom.automata.vocabulary cimport SurfaceC, reading_code
from syntautom.automata.workload cimport Picked, SentenceC, Workload
from syntautom.automata.workspace cimport Workspace
from syntautom.base.intrinsics cimport prefetch
from syntautom.weights.context cimport BATCH_WORDS, EMBEDDING, MOST_SENTENCES, Context, NetworkBatch
from syntautom.weights.frequencies cimport Frequencies

from syntautom.weights import factors

cdef enum:
    MOST_ATTEMPTS = 32
    USUAL_LENGTH = 40  # small doubts add up, so a longer sentence may cost more in proportion


cdef struct Attempts:
    WidthC widths[MOST_ATTEMPTS]
    int attempts
    bint details, path_only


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

    def parse(self, list surfaces, units, request):
        """The best path, or None where the request allows none."""
        return self.parse_all([surfaces], [units], request)[0]

    def parse_all(self, list sentences, list units, request):
        """The same for many sentences, which is faster and gives the very same paths."""
        workload = Workload(sentences, units, self.tables)
        self.solve(workload, request)
        return workload.paths()

    def solve(self, Workload workload not None, request):
        """Finds the workload's paths. It releases the GIL once for all of them."""
        cdef Workspace workspace
        cdef Attempts plan
        if not workload.count:
            return
        read_plan(&plan, request)
        try:
            workspace = self.idle.pop()
        except IndexError:
            workspace = Workspace()
        try:
            self.load_request(workspace.chart, request, workload)
            with nogil:
                self.run(workload, &plan, workspace.batch, workspace.chart)
        finally:
            self.idle.append(workspace)

    cdef int load_request(self, Chart *chart, request, Workload workload) except -1:
        cdef int size = workload.sentences[0].size, word
        allowed, rewarded, wanted = request.allowed, request.rewarded, request.rewarded_readings
        chart.split_cost, chart.reward = request.split_cost, request.reward
        chart.offer_rewarded = request.offer_rewarded
        chart.use_cache, chart.use_shallow = request.use_cache, request.use_shallow
        if workload.count > 1 and (allowed is not None or rewarded is not None or wanted):
            raise ValueError("a request about particular words is for one sentence")
        chart.any_wanted = len(wanted) == size
        for word in range(size * chart.any_wanted):
            chart.wanted[word] = wanted[word]._asdict()
        chart.allowed, chart.rewarded = matrix(allowed, size), matrix(rewarded, size)
        chart.reading_scales, chart.link_scales = self.reading_scales, self.link_scales
        return 0

    cdef int run(self, Workload workload, const Attempts *plan, NetworkBatch *batch, Chart *chart) except -1 nogil:
        cdef SentenceC *sentence
        cdef int done = 0, row, word
        while done < workload.count:
            fill(batch, workload.sentences + done, workload.count - done)
            self.context.read(batch)
            for row in range(batch.count):
                sentence = &workload.sentences[done + row]
                chart.size, chart.unit_count = sentence.size, sentence.unit_count
                memcpy(chart.words, sentence.words, sentence.size * sizeof(SurfaceC *))
                memcpy(chart.units, sentence.units, sentence.unit_count * sizeof(UnitC))
                for word in range(sentence.size):
                    prefetch(chart.words[word].senses)
                self.context.score_sentence(batch, row, &chart.scores)
                self.widen(chart, plan, sentence, workload)
            done += batch.count
        return 0

    cdef int widen(self, Chart *chart, const Attempts *plan, SentenceC *sentence, Workload workload) except -1 nogil:
        cdef bint found
        cdef int attempt
        cdef long long length = max(chart.size, <int> USUAL_LENGTH)
        for attempt in range(plan.attempts):
            if attempt == plan.attempts - 1 and sentence.attempt != NONE:
                break  # the last width is only for when all the others have failed
            chart.width = plan.widths[attempt]
            found = self.attempt(chart)
            sentence.work += chart.steps
            if found and (sentence.attempt == NONE or chart.weight > sentence.weight):
                sentence.attempt = attempt
                keep_path(chart, sentence)
                if plan.details:
                    with gil:
                        workload.details[sentence.number] = describe(chart, self.tables, self.counts, plan.path_only)
            if found and <long long> chart.cost * USUAL_LENGTH <= chart.width.enough * length:
                break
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


cdef int read_plan(Attempts *plan, request) except -1:
    cdef int attempt
    plan.attempts, plan.details, plan.path_only = len(request.widths), request.details, request.path_only
    if plan.attempts > MOST_ATTEMPTS:
        raise ValueError(f"expected at most {MOST_ATTEMPTS} widths")
    for attempt, width in enumerate(request.widths):
        plan.widths[attempt] = width._asdict()
    return 0


cdef void fill(NetworkBatch *batch, const SentenceC *sentences, int count) noexcept nogil:
    """Takes as many of the sentences as fit."""
    cdef int size = 0, row = 0, step, word
    while row < min(count, <int> MOST_SENTENCES) and size + sentences[row].size <= BATCH_WORDS:
        batch.sizes[row] = sentences[row].size
        for word in range(sentences[row].size):
            prefetch(sentences[row].words[word].embedding)
            prefetch(sentences[row].words[word].embedding + EMBEDDING // 2)
        size, row = size + sentences[row].size, row + 1
    batch.count, size = row, 0
    for step in range(batch.sizes[0]):
        batch.starts[step], row = size, 0
        while row < batch.count and step < batch.sizes[row]:
            memcpy(batch.states[0] + size * EMBEDDING, sentences[row].words[step].embedding, EMBEDDING)
            size, row = size + 1, row + 1
    batch.starts[batch.sizes[0]] = size


cdef void keep_path(const Chart *chart, SentenceC *sentence) noexcept nogil:
    cdef const Choice *choice
    cdef const Node *node
    cdef int word, sense, reading
    sentence.weight, sentence.cost = chart.weight, chart.cost
    for word in range(chart.size):
        choice = &chart.choices[word]
        node = &chart.nodes[choice.node]
        sense, reading = node.sense - chart.words[word].senses, node.reading - node.sense.readings
        sentence.picked[word] = Picked(
            reading=reading_code(sense, reading, choice.cell), head=choice.joined_head + 1,
            rule=chart.options[choice.option].inner, relation=choice.joined_relation,
            is_fragment=choice.head != choice.joined_head)


cdef const uint64_t *matrix(const uint64_t[::1] cells, int size) except? NULL:
    if cells is None:
        return NULL
    if cells.shape[0] != size * size:
        raise ValueError("expected a cell for each word and head")
    return &cells[0]
