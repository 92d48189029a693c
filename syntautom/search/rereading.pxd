# Finds the homonyms about which the network should be asked again.
#
# Once the network has taken a word for its commonest reading, it scores every link around it to match, and
# the other reading cannot win however well it suits the grammar. So where a homonym sits badly in the best
# tree, the sentence is scored again with that word shown as each of its parts of speech alone.

from syntautom.search.chart cimport NONE, Chart, Rereading
from syntautom.weights.context cimport MOST_WORDS
from syntautom.words.tokens cimport TokenC

cdef enum:
    MOST_REREADINGS = 6
    REREADING_PRICE = 2000
    SHORT_SENTENCE = 10


cdef inline int rereading_price(int size) noexcept nogil:
    """Scoring again shifts every word a little, so in a long sentence a rereading may win by chance."""
    return REREADING_PRICE // SHORT_SENTENCE * max(size, <int> SHORT_SENTENCE)


cdef inline int list_rereadings(const Chart *chart, Rereading *out) noexcept nogil:
    """The worst-fitting homonyms first, of those whose links lose more than a rereading costs."""
    cdef int losses[MOST_WORDS]
    cdef int word, view, worst, count = 0, price = rereading_price(chart.size)
    for word in range(chart.size):
        losses[word] = chart.kept[word].loss
    for word in range(chart.size):
        if chart.kept[word].head != word:
            losses[chart.kept[word].head] += chart.kept[word].loss
    while True:
        worst = NONE
        for word in range(chart.size):
            if losses[word] > (price if worst == NONE else losses[worst]) and is_homonym(&chart.words[word]):
                worst = word
        if worst == NONE or count + chart.words[worst].lexeme.view_count > MOST_REREADINGS:
            return count
        for view in range(chart.words[worst].lexeme.view_count):
            out[count] = Rereading(worst, &chart.words[worst].lexeme.views[view])
            count += out[count].view.senses & chart.words[worst].senses != 0
        losses[worst] = price


cdef inline bint is_homonym(const TokenC *token) noexcept nogil:
    cdef int view, count = 0
    for view in range(token.lexeme.view_count if token.shown == token.lexeme else 0):
        count += token.lexeme.views[view].senses & token.senses != 0
    return count > 1
