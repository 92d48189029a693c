# cython: boundscheck=False, wraparound=False, cdivision=True
"""Takes sentences and a request from Python, and runs the search over all of them without the GIL."""

from libc.stdint cimport uint8_t, uint64_t

from syntautom.base.intrinsics cimport CACHE_LINE, ask_all, prefetch
from syntautom.grammar.tables cimport Tables
from syntautom.search.attempts cimport find_path
from syntautom.search.chart cimport LINK_FACTORS, MOST_ORDERS, MOST_UNITS, NONE, READING_FACTORS, Chart, OrderC, UnitC
from syntautom.search.policy cimport Plan
from syntautom.search.workspace cimport Sentence, Workspace
from syntautom.weights.context cimport Context
from syntautom.weights.frequencies cimport Frequencies
from syntautom.weights.likeness cimport Likeness
from syntautom.words.lexemes cimport LexemeC
from syntautom.words.readings cimport ALL_CASES, ReadingC
from syntautom.words.tokens cimport Tokens

from syntautom.base import tagset
from syntautom.search.results import MOST_WORDS
from syntautom.weights import factors

cdef list idle = []  # workspaces, which any engine may use


cdef class Engine:
    cdef Tables tables
    cdef Context context
    cdef Frequencies counts
    cdef Likeness likeness
    cdef object planned  # the last request, which `plan` was made of
    cdef Plan plan
    cdef float reading_scales[READING_FACTORS]
    cdef float link_scales[LINK_FACTORS]

    def __init__(self, Tables tables, weights):
        self.tables, self.context, self.counts = tables, weights.context, weights.frequencies
        self.likeness = weights.likeness
        self.reading_scales = [weights.scales[name] for name in factors.READING_FACTORS]
        self.link_scales = [weights.scales[name] for name in factors.LINK_FACTORS]

    def solve(self, list sentences not None, request):
        """Writes each sentence's best path into its tokens. Many at once are faster, and get the very same paths."""
        if not sentences:
            return
        cdef list kept = [bytearray(len(sentences) * sizeof(Sentence))]
        cdef Sentence *loaded = <Sentence *> <char *> kept[0]
        cdef int number, count = len(sentences)
        for number, tokens in enumerate(sorted(sentences, key=len, reverse=True)):
            self.load_sentence(&loaded[number], tokens, kept)
        cdef Workspace workspace = idle.pop() if idle else Workspace()
        try:
            workspace.context = self.context
            self.load_request(workspace.chart, request, loaded.size, count)
            with nogil:
                run(workspace, loaded, count)
        finally:
            workspace.context = None
            idle.append(workspace)

    cdef int load_sentence(self, Sentence *sentence, Tokens tokens, list kept) except -1:
        cdef UnitC unit
        cdef OrderC order
        cdef list units = [], orders = []
        if tokens is None or not 0 < tokens.size <= MOST_WORDS or tokens.at.lexeme == NULL:
            raise ValueError(f"expected 1 to {MOST_WORDS} words")
        for first, last, kind, pos, cases, by_user in tokens.units:
            link = self.tables.grammar.units.get(kind)
            if link is not None and 0 <= first < last < tokens.size and len(units) < MOST_UNITS:
                unit.first, unit.last, unit.rule, unit.by_user = first, last, link.number, by_user
                unit.bonus = max(self.tables.c.rules[unit.rule].weight, 0)
                unit.kind = self.tables.kinds.of((frozenset({pos, "plain"}),)) if pos else NULL
                unit.cases = sum({1 << tagset.CASES.index(case) for case in cases}) if cases else ALL_CASES
                units.append((<char *> &unit)[:sizeof(UnitC)])
        for word, head, preposition, *asked, _, advises in tokens.orders:
            if not (0 <= (preposition if word == NONE else word) < tokens.size and NONE <= head < tokens.size):
                raise ValueError("an order names a word that the sentence does not have")
            relations, senses, head_senses, cases, bonus, encloses = asked
            order = OrderC(word, head, preposition, relations, senses, head_senses, cases, bonus, encloses, advises)
            orders.append((<char *> &order)[:sizeof(OrderC)])
        del orders[MOST_ORDERS:]
        kept += b"".join(units), b"".join(orders)
        sentence[0] = Sentence(
            tokens.at, &tokens.outcome, <const UnitC *> <const char *> kept[len(kept) - 2],
            <const OrderC *> <const char *> kept[len(kept) - 1], tokens.size, len(units), len(orders), <void *> tokens)
        return 0

    cdef int load_request(self, Chart *chart, request, int size, int count) except -1:
        allowed, rewarded, wanted = request.allowed, request.rewarded, request.rewarded_readings
        if count > 1 and (allowed is not None or rewarded is not None or wanted):
            raise ValueError("a request about particular words is for one sentence")
        chart.tables, chart.counts, chart.context = &self.tables.c, self.counts.table, <void *> self.context
        chart.vectors = self.likeness.table
        chart.reading_scales, chart.link_scales = self.reading_scales, self.link_scales
        chart.plan = self.plan
        if request is not self.planned:
            chart.plan = request._asdict()
        self.plan, self.planned = chart.plan, request
        chart.allowed, chart.rewarded = matrix(allowed, size), matrix(rewarded, size)
        chart.any_wanted = len(wanted) == size
        for word in range(size * chart.any_wanted):
            chart.wanted[word] = wanted[word]._asdict()
        return 0


cdef int run(Workspace workspace, const Sentence *sentences, int count) except -1 nogil:
    cdef int number, read = 0
    cdef const uint8_t *states = NULL
    for number in range(count):
        if number == read:
            read += workspace.read_ahead(sentences + number, count - number)
            states = workspace.states
        ask_ahead(&sentences[number], &sentences[min(number + 1, count - 1)])
        find_path(workspace, &sentences[number], states)
        states += sentences[number].size * 2 * workspace.context.shape.hidden
    return 0


cdef inline void ask_ahead(const Sentence *sentence, const Sentence *following) noexcept nogil:
    """These arrive while the network scores the sentence."""
    cdef const LexemeC *lexeme
    cdef int word, sense
    for word in range(following.size):
        ask_all(following.words[word].lexeme, 2 * CACHE_LINE)
    for word in range(sentence.size):
        lexeme = sentence.words[word].lexeme
        for sense in range(lexeme.count):
            ask_all(lexeme.senses[sense].readings, lexeme.senses[sense].count * sizeof(ReadingC))
            prefetch(lexeme.senses[sense].valence)


cdef const uint64_t *matrix(const uint64_t[::1] cells, int size) except? NULL:
    if cells is None:
        return NULL
    if cells.shape[0] != size * size:
        raise ValueError("expected a cell for each word and head")
    return &cells[0]
