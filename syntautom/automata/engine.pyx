# cython: boundscheck=False, wraparound=False, cdivision=True
"""Runs the stages over each sentence, widening the search until it finds a good enough tree."""

from libc.stdint cimport uint8_t, uint64_t
from libc.string cimport memcpy

from syntautom.automata.ahead cimport ask_ahead, read_again, read_ahead
from syntautom.automata.candidates cimport Candidates
from syntautom.automata.chart cimport (
    CUTTING,
    LINK_FACTORS,
    MENDING,
    MENDING_WORDS,
    NONE,
    READING_FACTORS,
    UNREVISED,
    Chart,
    Choice,
    Node,
    Rereading,
    Revision,
    UnitC,
    WidthC,
)
from syntautom.automata.focus cimport find_calm
from syntautom.automata.inspection cimport describe
from syntautom.automata.lattice cimport add_nodes
from syntautom.automata.orders cimport count_unmet, forgone
from syntautom.automata.pushdown cimport search
from syntautom.automata.rereading cimport MOST_REREADINGS, list_rereadings, price_for
from syntautom.automata.revision cimport SLIP_PENALTY, count_slips, count_splits, fix_words, free_slips, keep_tree
from syntautom.automata.settling cimport settle, unsettle
from syntautom.automata.shallow cimport find_groups
from syntautom.automata.tables cimport Tables
from syntautom.automata.tracing cimport trace, weigh_links
from syntautom.automata.vocabulary cimport SurfaceC, reading_code, with_animacy
from syntautom.automata.workload cimport Picked, SentenceC, Workload
from syntautom.automata.workspace cimport Workspace
from syntautom.weights.context cimport Context, NetworkBatch
from syntautom.weights.frequencies cimport Frequencies

from syntautom.weights import factors

cdef enum:
    MOST_ATTEMPTS = 32
    ANY_COST = 1 << 28  # as a width's `enough`: it does not ask for a wider one, even for a slip
    USUAL_LENGTH = 40  # small doubts add up, so a longer sentence may cost more in proportion


cdef struct Attempts:
    WidthC widths[MOST_ATTEMPTS]
    int attempts
    WidthC revising
    bint revises, strict
    int rereading_price
    bint details, path_only


# The sentence in hand, and all that is needed to work on it.
cdef struct Job:
    Attempts plan
    Chart *chart
    NetworkBatch *batch
    uint8_t *states
    uint8_t *spare_states
    SentenceC *sentence
    Rereading rereadings[MOST_REREADINGS]  # those that the best path so far calls for
    int rereading_count


cdef class Engine:
    cdef Tables tables
    cdef Context context
    cdef Frequencies counts
    cdef Candidates candidates
    cdef list idle
    cdef object last_request
    cdef Attempts last_plan
    cdef float reading_scales[READING_FACTORS]
    cdef float link_scales[LINK_FACTORS]

    def __init__(self, Tables tables, weights):
        self.tables, self.context, self.counts = tables, weights.context, weights.frequencies
        self.candidates = Candidates(tables, self.context, self.counts)
        self.reading_scales = [weights.scales[name] for name in factors.READING_FACTORS]
        self.link_scales = [weights.scales[name] for name in factors.LINK_FACTORS]
        self.idle = []

    def parse(self, list surfaces, units, request, orders=()):
        """The best path, or None where the request allows none."""
        workload = Workload([surfaces], [units], self.tables, [orders])
        self.solve(workload, request)
        return workload.paths()[0]

    def parse_all(self, list sentences, list units, request):
        """The same for many sentences, which is faster and gives the very same paths."""
        workload = Workload(sentences, units, self.tables)
        self.solve(workload, request)
        return workload.paths()

    def solve(self, Workload workload not None, request):
        """Finds the workload's paths. It releases the GIL once for all of them."""
        cdef Workspace workspace
        cdef Job job
        if not workload.count:
            return
        if request is not self.last_request:  # reading it takes as long as parsing a few words
            read_plan(&job.plan, request)
            self.last_plan, self.last_request = job.plan, request
        else:
            job.plan = self.last_plan
        try:
            workspace = self.idle.pop()
        except IndexError:
            workspace = Workspace()
        try:
            self.load_request(workspace.chart, request, workload)
            job.chart, job.batch = workspace.chart, workspace.batch
            job.states, job.spare_states = workspace.states, workspace.spare_states
            with nogil:
                self.run(&job, workload)
        finally:
            self.idle.append(workspace)

    cdef int load_request(self, Chart *chart, request, Workload workload) except -1:
        cdef int size = workload.sentences[0].size, word
        allowed, rewarded, wanted = request.allowed, request.rewarded, request.rewarded_readings
        chart.split_cost, chart.reward = request.split_cost, request.reward
        chart.offer_rewarded, chart.into_terms = request.offer_rewarded, self.tables.coordinating
        chart.use_cache, chart.use_shallow = request.use_cache, request.use_shallow
        if workload.count > 1 and (allowed is not None or rewarded is not None or wanted):
            raise ValueError("a request about particular words is for one sentence")
        chart.any_wanted = len(wanted) == size
        for word in range(size * chart.any_wanted):
            chart.wanted[word] = wanted[word]._asdict()
        chart.allowed, chart.rewarded = matrix(allowed, size), matrix(rewarded, size)
        chart.reading_scales, chart.link_scales = self.reading_scales, self.link_scales
        return 0

    cdef int run(self, Job *job, Workload workload) except -1 nogil:
        cdef int number, read = 0
        cdef const uint8_t *states = NULL
        for number in range(workload.count):
            job.sentence = &workload.sentences[number]
            if number == read:
                read += read_ahead(self.context, job.batch, job.sentence, workload.count - number, job.states)
                states = job.states
            ask_ahead(job.sentence, workload.count - number)
            self.find_path(job, workload, states)
            states += job.sentence.size * 2 * self.context.shape.hidden
        return 0

    cdef int find_path(self, Job *job, Workload workload, const uint8_t *states) except -1 nogil:
        cdef Chart *chart = job.chart
        cdef SentenceC *sentence = job.sentence
        chart.size, chart.unit_count = sentence.size, sentence.unit_count
        chart.orders, chart.order_count = sentence.orders, sentence.order_count
        memcpy(chart.words, sentence.words, sentence.size * sizeof(SurfaceC *))
        memcpy(chart.units, sentence.units, sentence.unit_count * sizeof(UnitC))
        chart.rereading.word, job.rereading_count = NONE, 0
        sentence.rereading_price = price_for(job.plan.rereading_price, sentence.size)
        self.context.score_sentence(states, sentence.size, &chart.scores)
        self.widen(job, workload)
        if job.rereading_count and not self.reread(job, workload) and sentence.slips:
            self.context.score_sentence(states, sentence.size, &chart.scores)
        if sentence.slips and job.plan.revises:
            self.revise(job, workload)
        return 0

    cdef int widen(self, Job *job, Workload workload) except -1 nogil:
        """Returns whether it has found a better path than the one that the sentence had."""
        cdef Chart *chart = job.chart
        cdef SentenceC *sentence = job.sentence
        cdef bint found, bounded, improved = False, settled = False, is_rereading = chart.rereading.word != NONE
        cdef int attempt
        cdef long long length = max(chart.size, <int> USUAL_LENGTH)
        chart.revision, chart.no_slips = UNREVISED, job.plan.strict and not job.plan.revises
        unsettle(chart)
        for attempt in range(job.plan.attempts):
            if attempt == job.plan.attempts - 1 and sentence.attempt != NONE:
                break  # the last width is only for when all the others have failed
            chart.width = job.plan.widths[attempt]
            if not is_called_for(&chart.width, sentence, settled):
                continue
            bounded = sentence.attempt != NONE and not is_rereading and not chart.order_count
            if not bounded or chart.allowed or chart.rewarded:
                chart.width.calm_margin = 0
            found = self.attempt(job, bounded)
            if found and self.is_better(job):
                self.keep(job, workload)
                sentence.attempt, improved = attempt, True
                if not is_rereading:
                    find_calm(chart, self.tables)
                    job.rereading_count = list_rereadings(chart, job.sentence.rereading_price, job.rereadings)
            if bounded and not found and not chart.overflow and chart.width.limit < job.plan.widths[attempt].limit:
                found, chart.cost = True, chart.best_possible - sentence.weight  # nothing beats the tree in hand
            if is_rereading and (found or chart.width.enough < ANY_COST):
                break  # a reading that suits the sentence needs no wide search
            if (found and <long long> (chart.cost - forgone(chart)) * USUAL_LENGTH <= chart.width.enough * length
                    and (not sentence.slips or chart.width.enough >= ANY_COST)):
                settled = True
        return improved

    cdef bint is_better(self, const Job *job) noexcept nogil:
        """A rereading is not held back by its price if it does away with a slip."""
        cdef long long weight = job.chart.weight
        if job.chart.rereading.word != NONE and job.sentence.reread == NONE:
            weight += job.sentence.rereading_price * (count_slips(job.chart, self.tables) < job.sentence.slips)
        return job.sentence.attempt == NONE or weight > job.sentence.weight

    cdef int reread(self, Job *job, Workload workload) except -1 nogil:
        """Returns whether a rereading has won. The chart is then left with its scores."""
        cdef Chart *chart = job.chart
        cdef int number, best = NONE
        for number in range(job.rereading_count):
            self.score_again(job, job.rereadings[number])
            if self.widen(job, workload):
                best = number
        if best == NONE:
            chart.rereading.word = NONE
        elif job.sentence.slips:
            self.score_again(job, job.rereadings[best])
        return best != NONE

    cdef void score_again(self, Job *job, Rereading rereading) noexcept nogil:
        job.chart.rereading = rereading
        read_again(self.context, job.batch, job.sentence, rereading, job.spare_states)
        self.context.score_sentence(job.spare_states, job.sentence.size, &job.chart.scores)

    cdef int revise(self, Job *job, Workload workload) except -1 nogil:
        """Mends what slips it can, and in strict mode splits the tree at the rest."""
        cdef Chart *chart = job.chart
        cdef SentenceC *sentence = job.sentence
        chart.width = job.plan.revising
        self.mend(job, workload, MENDING)
        if sentence.slips:
            self.mend(job, workload, MENDING_WORDS)
        if not job.plan.strict or not sentence.slips:
            return 0
        chart.revision, chart.no_slips = CUTTING, True
        fix_words(chart)
        if not self.attempt(job):  # a caller has forbidden the split
            chart.revision, chart.width = UNREVISED, job.plan.widths[job.plan.attempts - 1]
            if not self.attempt(job):
                sentence.attempt = NONE
                return 0
        return self.keep(job, workload)

    cdef int mend(self, Job *job, Workload workload, Revision revision) except -1 nogil:
        cdef Chart *chart = job.chart
        chart.revision = revision
        free_slips(chart, self.tables)
        if not self.attempt(job) or count_slips(chart, self.tables) >= job.sentence.slips:
            return 0
        chart.weight += <long long> SLIP_PENALTY * count_slips(chart, self.tables)
        chart.cost = job.sentence.cost
        return self.keep(job, workload)

    cdef int keep(self, Job *job, Workload workload) except -1 nogil:
        # A tree that the grammar prefers takes the other's place among the weights, so that n-best lists agree.
        job.sentence.repaid = 0 if job.sentence.attempt == NONE else max(job.sentence.weight + 1 - job.chart.weight, 0)
        job.chart.weight += job.sentence.repaid
        keep_path(job.chart, job.sentence)
        job.sentence.slips = count_slips(job.chart, self.tables)
        job.sentence.splits = count_splits(job.chart, self.tables)
        job.sentence.unmet = count_unmet(job.chart, self.tables)
        if job.sentence.slips:
            keep_tree(job.chart, self.tables)
        if job.plan.details:
            with gil:
                workload.details[job.sentence.number] = describe(
                    job.chart, self.tables, self.counts, job.plan.path_only)
        return 0

    cdef bint attempt(self, Job *job, bint bounded=False) noexcept nogil:
        """If `bounded`, it drops every path that cannot outweigh the sentence's best tree so far."""
        cdef Chart *chart = job.chart
        cdef int item = NONE
        chart.steps = chart.item_count = chart.group_count = chart.overflow = 0
        if not chart.width.keeps_settled:
            unsettle(chart)
        add_nodes(chart, self.tables, self.counts)
        self.candidates.add_all(chart)
        if bounded:
            chart.width.limit = max(min(chart.width.limit, chart.best_possible - job.sentence.weight), 0)
        if chart.use_shallow and not chart.overflow:
            find_groups(chart, self.tables)
        if chart.use_shallow and not chart.overflow and may_settle(chart):
            settle(chart)
        if not chart.overflow:
            item = search(chart, self.tables)
        if item != NONE:
            trace(chart, self.tables, self.context, item)
            chart.weight -= job.sentence.rereading_price * (chart.rereading.word != NONE)
        job.sentence.work += chart.steps
        return item != NONE


cdef inline bint may_settle(const Chart *chart) noexcept nogil:
    """Only the narrow attempt does, and not where a caller has a say in the links."""
    return not (chart.width.keeps_settled or chart.width.any_split or chart.allowed or chart.rewarded)


cdef inline bint is_called_for(const WidthC *width, const SentenceC *sentence, bint settled) noexcept nogil:
    if width.only_if_unmet:
        return sentence.unmet > 0
    return sentence.splits > 0 if width.only_if_split else not settled


cdef int read_plan(Attempts *plan, request) except -1:
    cdef int attempt
    plan.attempts, plan.details, plan.path_only = len(request.widths), request.details, request.path_only
    plan.revises, plan.strict = request.revising is not None, request.strict
    plan.rereading_price = request.rereading_price
    if plan.revises:
        plan.revising = request.revising._asdict()
    if plan.attempts > MOST_ATTEMPTS:
        raise ValueError(f"expected at most {MOST_ATTEMPTS} widths")
    for attempt, width in enumerate(request.widths):
        plan.widths[attempt] = width._asdict()
    return 0


cdef void keep_path(const Chart *chart, SentenceC *sentence) noexcept nogil:
    cdef const Choice *choice
    cdef const Node *node
    cdef int word, sense, reading
    weigh_links(chart, sentence.evidence)
    sentence.weight, sentence.cost, sentence.reread = chart.weight, chart.cost, chart.rereading.word
    for word in range(chart.size):
        choice = &chart.choices[word]
        node = &chart.nodes[choice.node]
        sense, reading = node.sense - chart.words[word].senses, node.reading - node.sense.readings
        sentence.picked[word] = Picked(
            reading=with_animacy(reading_code(sense, reading, choice.cell), choice.animacy),
            head=choice.joined_head + 1, rule=chart.options[choice.option].inner, relation=choice.joined_relation,
            is_fragment=choice.head != choice.joined_head)


cdef const uint64_t *matrix(const uint64_t[::1] cells, int size) except? NULL:
    if cells is None:
        return NULL
    if cells.shape[0] != size * size:
        raise ValueError("expected a cell for each word and head")
    return &cells[0]
