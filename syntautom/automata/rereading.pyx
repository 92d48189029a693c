# cython: boundscheck=False, wraparound=False, cdivision=True
"""Finds the homonyms about which the network should be asked again.

Once the network has taken a word for its commonest reading, it scores every link around it to match, and
the other reading cannot win however well it suits the grammar. So where a homonym sits badly in the best
tree, the sentence is scored again with that word shown as each of its parts of speech alone.
"""

from syntautom.automata.chart cimport HOPELESS, NONE, Choice
from syntautom.weights.context cimport MOST_WORDS

cdef enum:
    SHORT_SENTENCE = 10


cdef int price_for(int price, int size) noexcept nogil:
    """Scoring again shifts every word a little, so in a long sentence a rereading may win by chance."""
    return <int> min(<long long> price * max(size, <int> SHORT_SENTENCE) // <int> SHORT_SENTENCE, <long long> HOPELESS)


cdef int list_rereadings(const Chart *chart, int price, Rereading *out) noexcept nogil:
    """The worst-fitting homonyms first, of those whose links lose more than a rereading costs."""
    cdef int losses[MOST_WORDS]
    cdef const Choice *choice
    cdef int word, view, worst, count = 0
    for word in range(chart.size):
        choice = &chart.choices[word]
        losses[word] = -chart.nodes[choice.node].weight - chart.options[choice.option].weight
    for word in range(chart.size):
        choice = &chart.choices[word]
        if choice.head >= 0:
            losses[choice.head] -= chart.nodes[choice.node].weight + chart.options[choice.option].weight
    while True:
        worst = NONE
        for word in range(chart.size):
            if chart.words[word].view_count and losses[word] > (price if worst == NONE else losses[worst]):
                worst = word
        if worst == NONE or count + chart.words[worst].view_count > MOST_REREADINGS:
            return count
        for view in range(chart.words[worst].view_count):
            out[count] = Rereading(worst, &chart.words[worst].views[view])
            count += 1
        losses[worst] = price
