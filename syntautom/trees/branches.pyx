# cython: boundscheck=False, wraparound=False
"""One scheme's links as C arrays, with lists of them for Python. Positions count from 0."""

from cpython.mem cimport PyMem_Free, PyMem_Malloc

TOP = TOP_WORD


cdef class Tree:
    def __cinit__(self, Tokens tokens not None, list relations not None):
        cdef int word, head, size = tokens.size
        self.above = <int *> PyMem_Malloc((4 * size + 1) * sizeof(int))
        if self.above == NULL:
            raise MemoryError
        self.next, self.queue, self.first = self.above + size, self.above + 2 * size, self.above + 3 * size + 1
        self.size, self.relations = size, relations
        for word in range(TOP_WORD, size):
            self.first[word] = END
        for word in range(size - 1, -1, -1):
            head = tokens.at[word].head - 1
            self.above[word], self.next[word], self.first[head] = head, self.first[head], word

    def __dealloc__(self):
        PyMem_Free(self.above)

    @property
    def heads(self):
        if self.head_list is None:
            self.head_list = [self.above[word] for word in range(self.size)]
        return self.head_list

    @property
    def children(self):
        """`children[TOP]` are the words that hang on nothing."""
        if self.child_lists is None:
            self.child_lists = [self.under(word) for word in range(self.size)] + [self.under(TOP_WORD)]
        return self.child_lists

    def below(self, heads):
        """The heads, and every word under them."""
        phrase, children = list(heads), <object> self.children
        for word in phrase:
            phrase += children[word % len(children)]
        return phrase

    def by(self, int head, *relations):
        if not TOP_WORD <= head < self.size:
            raise IndexError(head)
        return [word for word in self.under(head) if self.relations[word] in relations]

    cdef void move(self, int word, int head) noexcept:
        cdef int *place = &self.first[self.above[word]]
        while place[0] != word:
            place = &self.next[place[0]]
        place[0], place = self.next[word], &self.first[head]
        while place[0] != END and place[0] < word:
            place = &self.next[place[0]]
        self.above[word], self.next[word], place[0] = head, place[0], word

    cdef list under(self, int head):
        cdef list children = []
        cdef int child = self.first[head]
        while child != END:
            children.append(child)
            child = self.next[child]
        return children

    cdef int gather(self, int head) noexcept:
        """Puts a word and all under it into `queue`, and returns how many they are."""
        cdef int done = 0, count = 1, child
        self.queue[0] = head
        while done < count:
            child = self.first[self.queue[done]]
            while child != END and count < self.size:
                self.queue[count], count, child = child, count + 1, self.next[child]
            done += 1
        return count

    cdef (int, int) span(self, int head) noexcept:
        cdef int first = head, last = head, place
        for place in range(self.gather(head)):
            first, last = min(first, self.queue[place]), max(last, self.queue[place])
        return first, last

    cdef bint has_child(self, int head, frozenset relations) except -1:
        cdef int child = self.first[head]
        while child != END and self.relations[child] not in relations:
            child = self.next[child]
        return child != END
