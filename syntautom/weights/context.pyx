# cython: boundscheck=False, wraparound=False, cdivision=True
"""The context network: a small bidirectional LSTM that scores readings and links for the automaton."""

from libc.stdint cimport int8_t, int32_t, uint8_t
from libc.string cimport memcpy, memset

from syntautom.base.intrinsics cimport CACHE_LINE
from syntautom.weights.kernels cimport Kernels, Strip, best_kernels, describe_strips

from syntautom.base import tagset
from syntautom.errors import DataError
from syntautom.weights import layout

cdef float NO_RIVAL = -100  # below any score
cdef Kernels kernels = best_kernels()
KERNEL = kernels.name.decode()
cdef int[7] CATEGORY_AT = [POS_AT, CASE_AT, FORM_AT, NUMBER_AT, GENDER_AT, ANIMACY_AT, TAGS_END]

assert (MOST_EMBEDDING, MOST_HIDDEN, MOST_LAYERS, MOST_LINK, MOST_LABEL) == layout.LARGEST
assert (MOST_OUTPUTS, RELATIONS) == (sum(layout.LARGEST.outputs), len(tagset.RELATIONS))
assert [CATEGORY_AT[i + 1] - CATEGORY_AT[i] for i in range(6)] == list(map(len, tagset.CATEGORIES))


cdef class Context:
    def __init__(self, sections):
        self.sections, self.aligned = sections, []
        shape = layout.shape_of(sections)
        self.shape = dict(shape._asdict(), outputs=sum(shape.outputs))
        gates = 3 * shape.hidden
        for part in range(2 * shape.layers):
            depth = shape.embedding if part < 2 else 2 * shape.hidden
            self.sweeps[part] = self.layer(f"sweep{part}", depth, gates, layout.largest_input(part // 2))
            self.sweeps[part].carried = self.matrix(f"sweep{part}.carried", shape.hidden, gates, layout.LARGEST_STATE)
        self.output = self.layer("output", 2 * shape.hidden, self.shape.outputs, layout.largest_input(shape.layers))
        self.label_distance = <const float *> self.section("label.distance", 4 * DISTANCES * shape.label)
        self.label = <const float *> self.section("label", 4 * shape.label * RELATION_ROOM)
        self.label_bias = <const float *> self.section("label.bias", 4 * RELATION_ROOM)
        for offset in range(-MOST_WORDS, MOST_WORDS):
            self.distances[offset + MOST_WORDS] = layout.distance_class(offset)

    cdef const void *section(self, str name, Py_ssize_t size) except NULL:
        cdef const uint8_t[::1] data = self.sections[name]
        if data.shape[0] != size or size == 0:
            raise DataError(f"the section {name!r} has the wrong size", self.sections.file)
        if name.startswith("own"):
            return &data[0]
        return memcpy(self.allocate(size), &data[0], size)

    cdef void *allocate(self, Py_ssize_t size) except NULL:
        """A vector load that straddles two cache lines takes twice as long."""
        cdef bytearray memory = bytearray(size + CACHE_LINE)
        cdef char *start = memory
        self.aligned.append(memory)
        return start + -(<size_t> start) % CACHE_LINE

    cdef Matrix matrix(self, str name, int depth, int columns, int largest) except *:
        cdef const int8_t *weights = <const int8_t *> self.section(name, depth * columns)
        cdef Strip *strips = <Strip *> self.allocate(columns // 16 * sizeof(Strip))
        describe_strips(weights, depth, columns, largest, strips)
        return Matrix(weights, strips, depth, columns)

    cdef Layer layer(self, str name, int depth, int columns, int largest) except *:
        return Layer(self.matrix(name, depth, columns, largest), Matrix(NULL, NULL, 0, 0),
                     <const float *> self.section(name + ".scale", 4 * columns),
                     <const float *> self.section(name + ".bias", 4 * columns))

    @property
    def own_numbers(self):
        """The words' own features by name, numbered from the commonest."""
        if self.numbers is None:
            self.numbers = {name: number for number, name in enumerate(self.sections.lines("own.names"))}
        return self.numbers

    cdef void read(self, NetworkBatch *batch) noexcept nogil:
        cdef int layer
        for layer in range(self.shape.layers):
            self.sweep(batch, layer, 0)
            self.sweep(batch, layer, 1)

    cdef void sweep(self, NetworkBatch *batch, int layer, int direction) noexcept nogil:
        cdef const Layer *weights = &self.sweeps[2 * layer + direction]
        cdef const int *starts = batch.starts
        cdef const uint8_t *below = batch.states[layer % 2]
        cdef uint8_t *above = batch.states[1 - layer % 2]
        cdef float cells[MOST_SENTENCES * MOST_HIDDEN]
        cdef uint8_t states[MOST_SENTENCES * MOST_HIDDEN]
        cdef int32_t *sums
        cdef int hidden = self.shape.hidden, gates = 3 * hidden
        cdef int depth = self.shape.embedding if layer == 0 else 2 * hidden, length = batch.sizes[0]
        cdef int low = 0, high = 0, step, place, row, own
        memset(cells, 0, batch.count * hidden * sizeof(float))
        memset(states, 128, batch.count * hidden)
        for step in range(length):
            place = length - 1 - step if direction else step
            if not low <= place < high:  # where few sentences are left, the input of several steps goes at once
                low, high = place, place + 1
                while starts[high] - starts[low] < MOST_SENTENCES and (low > 0 if direction else high < length):
                    low, high = low - direction, high + 1 - direction
                kernels.multiply(below + starts[low] * depth, starts[high] - starts[low], &weights.inward, False,
                                 batch.sums)
            sums = batch.sums + (starts[place] - starts[low]) * gates
            kernels.multiply(states, starts[place + 1] - starts[place], &weights.carried, True, sums)
            for row in range(starts[place + 1] - starts[place]):
                kernels.step(sums + row * gates, weights.scale, weights.bias, hidden, cells + row * hidden,
                             states + row * hidden)
            for row in range(starts[place + 1] - starts[place]):
                own = (2 * (starts[place] + row) + direction) * hidden
                if layer:
                    kernels.add_states(states + row * hidden, below + own, hidden, above + own)
                else:
                    memcpy(above + own, states + row * hidden, hidden)

    cdef void take(self, const NetworkBatch *batch, int row, uint8_t *out) noexcept nogil:
        """Copies out the last layer's states for one sentence of a batch that has been read."""
        cdef int depth = 2 * self.shape.hidden, word
        for word in range(batch.sizes[row]):
            memcpy(out + word * depth, batch.states[self.shape.layers % 2] + (batch.starts[word] + row) * depth, depth)

    cdef void score_sentence(self, const uint8_t *states, int size, NetworkScores *scores) noexcept nogil:
        """Scores the tags and heads of a sentence, from the states that `take` gave."""
        cdef int32_t *sums = scores.sums
        cdef float tags[TAGS]
        cdef int depth = 2 * self.shape.hidden, width = self.shape.outputs
        cdef int first = 0, count, word, category
        scores.size, scores.width = size, width
        while first < size:
            count = min(size - first, <int> ROWS_AT_ONCE)
            kernels.multiply(states + first * depth, count, &self.output.inward, False, sums)
            for word in range(count):
                kernels.rescale(sums + word * width, self.output.scale, self.output.bias, width,
                                &scores.outputs[(first + word) * width])
            first += count
        for word in range(size):
            memcpy(tags, tag_scores(scores, word), sizeof(tags))  # as each category writes over the next
            for category in range(6):
                kernels.normalize(tags + CATEGORY_AT[category], CATEGORY_AT[category + 1] - CATEGORY_AT[category],
                                  tag_scores(scores, word) + CATEGORY_AT[category])
        self.score_heads(scores)
        for word in range(size):  # all at once, while their weights are in the nearest cache
            self.score_relations(scores, word, scores.likeliest[word], scores.relations[word])

    cdef void score_heads(self, NetworkScores *scores) noexcept nogil:
        cdef int size = scores.size, stride = (scores.size + 15) // 16 * 16
        cdef int link = self.shape.link, width = scores.width, word, head, k
        cdef int reach_at = 2 * (link + self.shape.label), head_reach_at = reach_at + DISTANCES
        cdef float *row
        cdef float *own
        scores.stride = stride
        memset(scores.as_heads, 0, link * stride * sizeof(float))
        memset(scores.heads, 0, size * stride * sizeof(float))
        for head in range(size):
            row, own = scores.as_heads + head, scores.outputs + head * width + link
            for k in range(link):
                row[0] = own[k]
                row += stride
        for word in range(size):
            row, own = scores.heads + word * stride, scores.outputs + word * width
            kernels.accumulate(own, link, scores.as_heads, stride, row)
            row[word] = 0
            for head in range(size):
                k = self.distances[MOST_WORDS + head - word]
                row[head] += own[reach_at + k] + scores.outputs[head * width + head_reach_at + k]
            kernels.normalize(row, size, row)
            rank_heads(row, size, &scores.likeliest[word], &scores.runner_up[word])

    cdef void score_relations(self, NetworkScores *scores, int dependent, int head, float *out) noexcept nogil:
        """Fills `out`, which has RELATION_ROOM places, with log probabilities."""
        cdef float hidden[MOST_LABEL]
        cdef int label = self.shape.label, label_at = 2 * self.shape.link, width = scores.width
        cdef const float *own = scores.outputs + dependent * width + label_at
        cdef const float *other = scores.outputs + head * width + label_at + label
        cdef const float *far = self.label_distance + self.distances[MOST_WORDS + head - dependent] * label
        cdef int i
        for i in range(label):
            hidden[i] = max(own[i] + other[i] + far[i], <float> 0)
        memcpy(out, self.label_bias, RELATION_ROOM * sizeof(float))
        kernels.accumulate(hidden, label, self.label, RELATION_ROOM, out)
        kernels.normalize(out, RELATIONS, out)


cdef inline void rank_heads(const float *row, int size, int *likeliest, float *runner_up) noexcept nogil:
    cdef float best = row[0], second = NO_RIVAL
    cdef int head, place = 0
    for head in range(1, size):
        second, place = max(second, min(best, row[head])), head if row[head] > best else place
        best = max(best, row[head])
    likeliest[0], runner_up[0] = place, second
