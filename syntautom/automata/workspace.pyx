"""One thread's arenas. The system lends a page only once it is written to, and few ever are."""

from libc.stdlib cimport calloc, free

from syntautom.automata.chart cimport MOST_NODES, Bunch, Item, Option, Pair, ShallowGroup
from syntautom.base.intrinsics cimport CACHE_LINE
from syntautom.weights.context cimport MOST_HIDDEN, MOST_WORDS

cdef enum:
    ROOM = 1 << 20
    ITEM_ROOM = 1 << 22


cdef class Block:
    cdef char *start

    def __dealloc__(self):
        free(self.start)


cdef class Workspace:
    def __cinit__(self):
        self.blocks = []
        self.batch = <NetworkBatch *> self.allocate(sizeof(NetworkBatch))
        self.states = <uint8_t *> self.allocate(WORDS_AHEAD * 2 * MOST_HIDDEN)
        self.spare_states = <uint8_t *> self.allocate(MOST_WORDS * 2 * MOST_HIDDEN)
        cdef Chart *chart = <Chart *> self.allocate(sizeof(Chart))
        self.chart, chart.room, chart.item_room = chart, ROOM, ITEM_ROOM
        chart.pairs = <Pair *> self.allocate(ROOM * sizeof(Pair))
        chart.options = <Option *> self.allocate(ROOM * sizeof(Option))
        chart.groups = <ShallowGroup *> self.allocate(ROOM * sizeof(ShallowGroup))
        chart.links = <Bunch *> self.allocate(ROOM * sizeof(Bunch))
        chart.items = <Item *> self.allocate((ITEM_ROOM + 1) * sizeof(Item))
        chart.halves = <Bunch *> self.allocate(2 * MOST_NODES * MOST_WORDS * sizeof(Bunch))

    cdef void *allocate(self, size_t size) except NULL:
        """Zeros that begin on a cache line."""
        cdef Block block = Block()
        block.start = <char *> calloc(size + CACHE_LINE, 1)
        if block.start == NULL:
            raise MemoryError
        self.blocks.append(block)
        return block.start + -(<size_t> block.start) % CACHE_LINE
