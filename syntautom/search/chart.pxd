# What the stages share while they work on one sentence. Nothing here is a Python object.
#
# A path's weight is a sum of one reading and one link for each word. The search keeps each as a *cost*:
# how far it falls short of that word's best. Costs are never negative, so a partial path that costs more
# than a whole one already found can be dropped without losing the best tree.

from libc.stdint cimport int16_t, uint8_t, uint16_t, uint32_t, uint64_t
from libc.string cimport memcpy

from syntautom.base.table cimport Slot
from syntautom.grammar.keys cimport STATE, Key, both
from syntautom.grammar.kinds cimport Kind, RuleSet
from syntautom.grammar.tables cimport STATE_ROOM, TablesC
from syntautom.grammar.traits cimport ALL_TRAITS, CELL_SHIFT, CELL_TRAITS, ruled_out_by_relative
from syntautom.search.policy cimport Plan, Width
from syntautom.weights.context cimport MOST_WORDS, Context, NetworkScores
from syntautom.weights.frequencies cimport CountTable
from syntautom.weights.likeness cimport VectorTable
from syntautom.words.lexemes cimport ALL_CELLS, SenseC, ViewC
from syntautom.words.readings cimport ReadingC
from syntautom.words.tokens cimport TokenC

# The factors of a reading's and a link's weight, in the order of weights/factors.py.
cdef enum:
    POS_IN_CONTEXT, CASE_IN_CONTEXT, FORM_IN_CONTEXT, CELL_IN_CONTEXT, ANIMACY_IN_CONTEXT
    READING_FREQUENCY, LEMMA_FREQUENCY
    READING_FACTORS

cdef enum:
    HEAD_IN_CONTEXT, RELATION_IN_CONTEXT
    PAIR_FREQUENCY, HEAD_FREQUENCY, DEPENDENT_FREQUENCY, LIKE_WORDS, LISTED_VALENCE, LISTED_PREPOSITION
    LINK_FACTORS

cdef enum:
    MOST_NODES = 8192
    MOST_UNITS = 256
    MOST_ORDERS = 2048
    TOP = 0  # the node of *Top*, which stands at position -1
    NONE = -1
    GROUPED = -2  # as a pair's `next`: the shallow stage has made this link for good
    HOPELESS = 1 << 29
    SEEN_SLOTS = 1 << 16


# A reading of a word, or of a unit that begins with it.
cdef struct Node:
    const ReadingC *reading
    const SenseC *sense
    const Kind *kind
    int weight, cost
    int pairs[2]  # a list, for each side, of the pairs that it heads
    int groups  # a list of its shallow groups
    int inner  # the first of the options that hold its unit together
    int16_t first, last
    uint8_t cases, cells
    uint16_t traits
    Key marks  # all that its phrase might have


# One way to link two nodes.
cdef struct Option:
    int dependent
    int head  # for a lifted link, the node that it really belongs to
    int weight, cost
    uint16_t rule  # the one that a transition names
    uint16_t inner  # the lifted rule; otherwise the same
    uint8_t relation, by_user
    float head_score, relation_score
    int order  # the one that it obeys, or NONE
    float waived_score  # the best among that order's relations
    int standing  # HAS_OBLIGATORY, HAS_STAND_IN or 0
    bint relays  # a lifted link belongs to a dependent of this infinitive


cdef struct Pair:
    int head, dependent
    int first, count  # its options
    int next
    uint64_t calls  # the functions that some option accepts


# A partial path: a head with some of its dependents on one side.
cdef struct Item:
    Key key
    int cost
    int before  # the item that it extends
    int outer  # the far half of the last dependent; NONE for a bare word
    int option
    int step


cdef struct Bunch:
    int first, count


cdef struct ShallowGroup:
    int edge, item, next


cdef struct UnitC:
    int first, last, rule
    int bonus  # what its rule gives each link
    const Kind *kind  # NULL where the first word's own readings serve
    uint8_t cases, by_user


# What a user's line asks of two words; `results.Order` explains the fields.
cdef struct OrderC:
    int word, head, preposition
    uint64_t relations
    uint32_t senses, head_senses
    int cases, bonus
    bint encloses, advises


cdef struct Choice:
    int node, option, step
    int head  # a position; -1 for *Top*
    int joined_head, joined_relation  # the same, with fragments joined to the main one
    int cell
    bint shallow
    int animacy  # the network's guess, for a noun whose reading does not say


# What a search that goes over a found tree again may do with it.
cdef enum Revision:
    UNREVISED
    MENDING  # put ordinary links in place of its slips
    MENDING_WORDS  # the same, where a word may also be taken for another that is spelled alike
    CUTTING  # split it at its slips


# A word of the best tree so far.
cdef struct Kept:
    const ReadingC *reading
    const SenseC *sense
    int head  # a position; the word's own for *Top*
    int rule, relation
    int loss  # how far its reading and its link are from certain
    bint is_lifted, is_slip, is_ordered
    bint is_free  # it may take another reading and relation
    bint roams  # it may take another head


# A homonym that the network is shown as a word of one part of speech; see `rereading.pxd`.
cdef struct Rereading:
    int word  # or NONE
    const ViewC *view


cdef struct WantedC:
    int pos, case
    uint32_t lemma


cdef struct Chart:
    NetworkScores scores  # first, so that its vectors lie on cache lines
    const TablesC *tables
    CountTable counts
    VectorTable vectors
    void *context
    Plan plan
    int size, unit_count, order_count
    const TokenC *words
    const UnitC *units
    const OrderC *orders
    int first_order[MOST_WORDS]  # a list of those about each dependent
    int next_order[MOST_ORDERS]
    int enclosure[MOST_WORDS]  # for a word inside a term, 1 + the position of the term's head
    uint32_t spared_senses[MOST_WORDS]  # the readings that an order needs, which are not pruned
    uint8_t spared_cases[MOST_WORDS]
    const uint64_t *allowed  # relations by dependent and head, the word's own place being *Top*; or NULL
    const uint64_t *rewarded  # the same for the links that earn `reward`; or NULL
    WantedC wanted[MOST_WORDS]  # the readings that earn a part of it
    bint any_wanted
    bint no_slips
    Rereading rereading
    Revision revision
    Kept kept[MOST_WORDS]
    float reading_scales[READING_FACTORS]
    float link_scales[LINK_FACTORS]
    int best_link[MOST_WORDS]  # the least that each word's best option so far may weigh
    Key absent  # the marks that only a word can give, and that none here does
    RuleSet hopeless  # the links that need one of those
    RuleSet favoured
    int most_extra  # the most that frequencies, learned rule weights and transitions can add to a link
    int most_less  # the most that they can take from it
    int prepositions[MOST_WORDS]  # the position of each word's, by the network alone; or NONE
    int partings[MOST_WORDS + 1]  # how many parting words stand before each position

    Width width
    int margins[MOST_WORDS]  # the width's, or the narrowest for a word that is far from any trouble
    long long steps
    bint overflow
    Node nodes[MOST_NODES]
    int node_count
    int first_node[MOST_WORDS + 1]
    int first_pair[MOST_WORDS + 1]  # by dependent; lifted links and fragments come after them all
    int reach[2][MOST_WORDS]  # the farthest position that a word's phrase can cover
    uint8_t lends[MOST_WORDS]  # whether some lifted link belongs to the word
    long long best_possible  # the weight of a path that costs nothing
    int room  # for pairs and for options
    Pair *pairs
    Option *options
    int pair_count, option_count

    int item_room, item_count, group_count
    int shallow_items  # how many of the items the shallow stage has made
    Item *items
    ShallowGroup *groups
    Bunch *halves  # the call cache, by node, side and edge
    Bunch *links  # the call cache, by pair
    Slot seen[SEEN_SLOTS]  # the items of a large bunch, by their keys and its `stamp`
    uint64_t stamp
    int seen_count
    int best_in_state[STATE_ROOM]  # while a bunch is pruned

    Choice choices[MOST_WORDS]
    long long weight
    int cost


cdef inline Node top_node(const TablesC *tables) noexcept nogil:
    return Node(NULL, NULL, tables.top, 0, 0, [NONE, NONE], NONE, NONE, -1, -1, 0xFF, ALL_CELLS, ALL_TRAITS)


cdef inline Node reading_node(const SenseC *sense, const ReadingC *reading, int cells, int position,
                              int weight) noexcept nogil:
    return Node(reading, sense, reading.kind, weight, 0, [NONE, NONE], NONE, NONE, position, position, reading.cases,
                cells, reading.traits & ~CELL_TRAITS | cells << CELL_SHIFT)


cdef inline Key bare_key(const Node *node, int state) noexcept nogil:
    """That of a word before it takes any dependent."""
    cdef int ruled_out = ruled_out_by_relative(node.traits) if node.kind.is_relative else 0
    cdef Key key = both(node.kind.marks, node.kind.scope)
    return Key(key.marks, key.rest | ruled_out | state << STATE)


cdef inline void score_relations(Chart *chart, int word, int head, float *out) noexcept nogil:
    if head == chart.scores.likeliest[word]:
        memcpy(out, chart.scores.relations[word], sizeof(chart.scores.relations[word]))
    else:
        (<Context> chart.context).score_relations(&chart.scores, word, head, out)


cdef inline bint is_reserved(const Chart *chart, int word, int rule) noexcept nogil:
    """Whether a caller has kept the word for another rule."""
    return word == chart.plan.reserved_word and rule != chart.plan.reserved_rule


cdef inline int add_item(Chart *chart, Item item) noexcept nogil:
    """Past the room there is one spare place, so callers need only look at `overflow` now and then."""
    chart.items[chart.item_count] = item
    if chart.item_count == chart.item_room:
        chart.overflow = True
        return chart.item_count
    chart.item_count += 1
    return chart.item_count - 1
