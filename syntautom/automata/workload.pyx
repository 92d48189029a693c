# cython: boundscheck=False, wraparound=False, cdivision=True
"""Many sentences and their best paths as plain C data, so that all of them are parsed without the GIL."""

from syntautom.automata.chart cimport MOST_ORDERS, MOST_UNITS, NONE
from syntautom.automata.readings cimport ALL_CASES
from syntautom.automata.vocabulary cimport Surface
from syntautom.base.records cimport record
from syntautom.morphology.expansion cimport shared

from syntautom.automata import results
from syntautom.base import tagset

cdef type PATH = results.Path


cdef class Workload:
    def __init__(self, list sentences, list units, Tables tables, list orders=None):
        cdef list sizes = [len(surfaces) for surfaces in sentences]
        if sizes and not 0 < min(sizes) <= max(sizes) <= results.MOST_WORDS:
            raise ValueError(f"expected 1 to {results.MOST_WORDS} words")
        if len(units) != len(sizes):
            raise ValueError("expected the units of each sentence")
        self.count, self.details, self.kept = len(sizes), [None] * len(sizes), [sentences]
        self.sentences = <SentenceC *> self.allocate(self.count * sizeof(SentenceC))
        cdef Py_ssize_t total = sum(sizes), word
        cdef const SurfaceC **words = <const SurfaceC **> self.allocate(total * sizeof(SurfaceC *))
        cdef Picked *picked = <Picked *> self.allocate(total * sizeof(Picked))
        cdef float *evidence = <float *> self.allocate(total * sizeof(float))
        cdef UnitC *spare_units = <UnitC *> self.allocate(sum(map(len, units)) * sizeof(UnitC))
        cdef SentenceC *sentence = self.sentences
        cdef list surfaces
        for number in sorted(range(self.count), key=sizes.__getitem__, reverse=True):
            surfaces = sentences[number]
            sentence[0] = SentenceC(
                number=number, size=len(surfaces), unit_count=0, words=words, units=spare_units, picked=picked,
                evidence=evidence, orders=NULL, order_count=0, unmet=0, attempt=NONE, cost=0, slips=0, splits=0,
                reread=NONE, rereading_price=0, repaid=0, weight=0, work=0)
            for word in range(sentence.size):
                words[word] = &(<Surface?> surfaces[word]).word
                if surfaces[word] is None or words[word].count == 0:
                    raise ValueError("a word has no reading")
            self.add_units(sentence, units[number], tables)
            if orders and orders[number]:
                self.add_orders(sentence, orders[number][:MOST_ORDERS])
            words += sentence.size
            picked += sentence.size
            evidence += sentence.size
            spare_units += sentence.unit_count
            sentence += 1

    cdef void *allocate(self, Py_ssize_t size) except NULL:
        cdef bytearray memory = bytearray(size + 1)
        self.kept.append(memory)
        return <char *> memory

    cdef int add_orders(self, SentenceC *sentence, orders) except -1:
        sentence.orders = <OrderC *> self.allocate(len(orders) * sizeof(OrderC))
        for word, head, preposition, relations, senses, head_senses, cases, bonus, encloses, _ in orders:
            if not (0 <= (preposition if word == NONE else word) < sentence.size and NONE <= head < sentence.size):
                raise ValueError("an order names a word that the sentence does not have")
            sentence.orders[sentence.order_count] = OrderC(
                word, head, preposition, relations, senses, head_senses, cases, bonus, encloses)
            sentence.order_count += 1
        return 0

    cdef int add_units(self, SentenceC *sentence, units, Tables tables) except -1:
        cdef UnitC *unit
        for first, last, kind, pos, cases, by_user in units:
            link = tables.grammar.units.get(kind)
            if link is not None and 0 <= first < last < sentence.size and sentence.unit_count < MOST_UNITS:
                unit = &sentence.units[sentence.unit_count]
                unit.first, unit.last, unit.rule, unit.by_user = first, last, link.number, by_user
                unit.bonus = max(tables.rules[unit.rule].weight, 0)
                unit.kind = tables.kinds.of((shared(frozenset({pos, "plain"})),)) if pos else NULL
                unit.cases = sum({1 << tagset.CASES.index(case) for case in cases}) if cases else ALL_CASES
                sentence.unit_count += 1
        return 0

    def paths(self):
        """In the order in which the sentences were given."""
        cdef list paths = [None] * self.count
        cdef const SentenceC *sentence
        cdef int place
        for place in range(self.count):
            sentence = &self.sentences[place]
            if sentence.attempt != NONE:
                paths[sentence.number] = path_of(sentence, self.details[sentence.number])
        return paths


cdef path_of(const SentenceC *sentence, details):
    cdef const Picked *picked = sentence.picked
    cdef int size = sentence.size, word
    cdef list readings = [None] * size, rules = [None] * size, heads = [None] * size, relations = [None] * size
    cdef list fragments = [word for word in range(size) if picked[word].is_fragment]
    cdef bint is_reread = sentence.reread != NONE
    for word in range(size):
        readings[word], rules[word] = picked[word].reading, picked[word].rule
        heads[word], relations[word] = picked[word].head, picked[word].relation
    return record(PATH, (
        sentence.weight, sentence.cost, sentence.work, sentence.attempt, readings, rules, heads, relations, fragments,
        details, sentence.reread if is_reread else None, sentence.rereading_price * is_reread, sentence.repaid,
        (<char *> sentence.evidence)[:size * sizeof(float)]))
