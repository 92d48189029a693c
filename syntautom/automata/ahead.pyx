# cython: boundscheck=False, wraparound=False, cdivision=True
"""What is done for sentences before their search.

The network's weights fill the processor's cache, and so do the search's tables. So the network reads thousands
of words before any is searched, and each word's data is asked for a few sentences before it is needed.
"""

from libc.string cimport memcpy

from syntautom.automata.readings cimport ReadingC
from syntautom.automata.vocabulary cimport SenseC, SurfaceC
from syntautom.automata.workspace cimport WORDS_AHEAD
from syntautom.base.intrinsics cimport ask_all, prefetch
from syntautom.weights.context cimport BATCH_WORDS, MOST_SENTENCES


cdef int read_ahead(Context context, NetworkBatch *batch, const SentenceC *sentences, int count,
                    uint8_t *states) noexcept nogil:
    """Returns how many of the sentences it has read. Their states follow one another."""
    cdef int done = 0, words = 0, row
    while done < count and words + BATCH_WORDS <= WORDS_AHEAD:
        fill(batch, sentences + done, count - done, context.shape.embedding)
        context.read(batch)
        for row in range(batch.count):
            context.take(batch, row, states + words * 2 * context.shape.hidden)
            words += batch.sizes[row]
        done += batch.count
    return done


cdef void read_again(Context context, NetworkBatch *batch, const SentenceC *sentence, Rereading rereading,
                     uint8_t *states) noexcept nogil:
    cdef int width = context.shape.embedding
    fill(batch, sentence, 1, width)
    memcpy(batch.states[0] + rereading.word * width, rereading.view.embedding, width)
    context.read(batch)
    context.take(batch, 0, states)


cdef void fill(NetworkBatch *batch, const SentenceC *sentences, int count, int width) noexcept nogil:
    """Takes as many of the sentences as fit. `width` is that of a word's embedding."""
    cdef int size = 0, row = 0, step, word
    while row < min(count, <int> MOST_SENTENCES) and size + sentences[row].size <= BATCH_WORDS:
        batch.sizes[row] = sentences[row].size
        for word in range(sentences[row].size):
            ask_all(sentences[row].words[word].embedding, width)
        size, row = size + sentences[row].size, row + 1
    batch.count, size = row, 0
    for step in range(batch.sizes[0]):
        batch.starts[step], row = size, 0
        while row < batch.count and step < batch.sizes[row]:
            memcpy(batch.states[0] + size * width, sentences[row].words[step].embedding, width)
            size, row = size + 1, row + 1
    batch.starts[batch.sizes[0]] = size


cdef void ask_ahead(const SentenceC *sentences, int count) noexcept nogil:
    """Each step reads what the one for the next sentence asked for in the last call."""
    cdef const SurfaceC *own
    cdef const SenseC *sense
    cdef int word, number
    for word in range(sentences[2].size if count > 2 else 0):
        ask_all(&sentences[2].words[word].form, sizeof(SurfaceC) - sizeof(sentences[2].words[word].embedding))
    for word in range(sentences[1].size if count > 1 else 0):
        own = sentences[1].words[word]
        ask_all(own.senses, own.count * sizeof(SenseC))
    for word in range(sentences.size):
        own = sentences.words[word]
        for number in range(own.count):
            sense = &own.senses[number]
            ask_all(sense.readings, sense.count * sizeof(ReadingC))
            prefetch(sense.valence)
