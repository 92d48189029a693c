from libc.stdint cimport int32_t, uint8_t

from syntautom.weights.kernels cimport Matrix

# These mirror layout.py, which `Context` checks.
cdef enum:
    MOST_EMBEDDING = 128
    MOST_HIDDEN = 256
    MOST_LAYERS = 8
    MOST_LINK = 256
    MOST_LABEL = 128
    DISTANCES = 16
    TAGS = 48
    RELATIONS = 40
    RELATION_ROOM = 48
    MOST_OUTPUTS = 2 * MOST_LINK + 2 * MOST_LABEL + 2 * DISTANCES + TAGS
    MOST_WORDS = 256
    MOST_SENTENCES = 16
    BATCH_WORDS = 1024
    ROWS_AT_ONCE = 8
    # Where each category starts among a word's tag scores.
    POS_AT = 0
    CASE_AT = 17
    FORM_AT = 24
    NUMBER_AT = 33
    GENDER_AT = 36
    ANIMACY_AT = 40
    TAGS_END = 43


cdef struct Shape:
    int embedding, hidden, layers, link, label, outputs


cdef struct Layer:
    Matrix inward
    Matrix carried  # in an LSTM, the weights of its last state
    const float *scale
    const float *bias


# Sentences that are read in step, so that a weight is fetched once for all of them. The states hold the first
# words of all, then the second words of those that have one, and so on.
cdef struct NetworkBatch:
    uint8_t states[2][BATCH_WORDS * 2 * MOST_HIDDEN]  # the first begins as the words' embeddings
    int32_t sums[2 * MOST_SENTENCES * 3 * MOST_HIDDEN]
    int count
    int sizes[MOST_SENTENCES]  # the longest sentence comes first
    int starts[MOST_WORDS + 1]  # by position in the sentence


# What the network says of one sentence.
cdef struct NetworkScores:
    int32_t sums[ROWS_AT_ONCE * MOST_OUTPUTS]
    float outputs[MOST_WORDS * MOST_OUTPUTS]
    float as_heads[MOST_LINK * MOST_WORDS]
    float heads[MOST_WORDS * MOST_WORDS]  # log probabilities, `stride` to a word; its own place is the root
    float relations[MOST_WORDS][RELATION_ROOM]  # to each word's likeliest head
    int likeliest[MOST_WORDS]  # the head of each word
    float runner_up[MOST_WORDS]  # the score of its next best
    int stride
    int size, width  # its words, and the outputs of each


cdef class Context:
    cdef object sections
    cdef list aligned
    cdef dict numbers
    cdef Shape shape
    cdef Layer sweeps[2 * MOST_LAYERS]
    cdef Layer output
    cdef const float *label_distance
    cdef const float *label
    cdef const float *label_bias
    cdef uint8_t distances[2 * MOST_WORDS]

    cdef const void *section(self, str name, Py_ssize_t size) except NULL
    cdef void *allocate(self, Py_ssize_t size) except NULL
    cdef Matrix matrix(self, str name, int depth, int columns, int largest) except *
    cdef Layer layer(self, str name, int depth, int columns, int largest) except *
    cdef void read(self, NetworkBatch *batch) noexcept nogil
    cdef void sweep(self, NetworkBatch *batch, int layer, int direction) noexcept nogil
    cdef void take(self, const NetworkBatch *batch, int row, uint8_t *out) noexcept nogil
    cdef void score_sentence(self, const uint8_t *states, int size, NetworkScores *scores) noexcept nogil
    cdef void score_heads(self, NetworkScores *scores) noexcept nogil
    cdef void score_relations(self, NetworkScores *scores, int dependent, int head, float *out) noexcept nogil


cdef inline float *tag_scores(NetworkScores *scores, int word) noexcept nogil:
    return &scores.outputs[(word + 1) * scores.width - TAGS]
