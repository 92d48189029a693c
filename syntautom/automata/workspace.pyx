"""One thread's arenas. The system lends a page only once it is written to, and few ever are."""

from libc.stdlib cimport calloc, free

from syntautom.automata.chart cimport MOST_NODES, Bunch, Item, Option, Pair, ShallowGroup
from syntautom.weights.context cimport MOST_WORDS

cdef enum:
    ROOM = 1 << 20
    ITEM_ROOM = 1 << 22


cdef class Workspace:
    def __cinit__(self):
        self.batch_memory = bytearray(2 * (sizeof(NetworkBatch) + 64))
        cdef char *start = self.batch_memory
        self.batch = <NetworkBatch *> (start + -(<size_t> start) % 64)  # on a cache line
        start += sizeof(NetworkBatch) + 64
        self.spare_batch = <NetworkBatch *> (start + -(<size_t> start) % 64)
        cdef Chart *chart = <Chart *> calloc(1, sizeof(Chart))
        self.chart = chart
        if chart == NULL:
            raise MemoryError
        chart.room, chart.item_room = ROOM, ITEM_ROOM
        chart.pairs = <Pair *> calloc(ROOM, sizeof(Pair))
        chart.options = <Option *> calloc(ROOM, sizeof(Option))
        chart.groups = <ShallowGroup *> calloc(ROOM, sizeof(ShallowGroup))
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
