# cython: boundscheck=False, wraparound=False
"""Finds the classes of a lemma. Lemmas of the same classes get the very same set."""

from syntautom.morphology.expansion cimport shared, union

cdef enum:
    BUCKETS = 64

cdef frozenset NOTHING = frozenset()


cdef class Membership:
    def __cinit__(self):
        self.members, self.endings = {}, [[] for _ in range(BUCKETS)]

    def add(self, str lemma, str name):
        self.members[lemma] = union(self.members.get(lemma, NOTHING), single(name))

    def add_ending(self, str ending not None, str name):
        """An ending has one class, which a later line replaces."""
        bucket = self.endings[ord(ending[len(ending) - 1]) % BUCKETS]
        bucket[:] = [*[each for each in bucket if each[0] != ending], (ending, single(name))]

    cpdef frozenset of(self, str lemma):
        cdef frozenset classes = self.members.get(lemma, NOTHING)
        if not lemma:
            return classes
        for each in <list> self.endings[<unsigned int> lemma[len(lemma) - 1] % BUCKETS]:
            if lemma.endswith(<str> (<tuple> each)[0]):
                classes = union(classes, (<tuple> each)[1])
        return classes


cdef frozenset single(str name):
    return shared(frozenset((name,)))
