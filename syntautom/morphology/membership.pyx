"""Finds the classes of a lemma."""

from libc.stdint cimport uint64_t

from syntautom.base.table cimport mixed

cdef frozenset NOTHING = frozenset()


cdef class Membership:
    def __cinit__(self):
        self.members, self.endings = {}, Table(most=1 << 30)

    def add(self, str lemma, str name):
        self.members[lemma] = self.members.get(lemma, NOTHING) | {name}

    def add_ending(self, str ending not None, str name):
        """An ending has one class, which a later line replaces."""
        cdef uint64_t key = 0
        for letter in reversed(ending):
            key = mixed(key, ord(letter))
            self.endings.keep(key, self.endings.find(key) or NOTHING)
        self.endings.keep(key, frozenset({name}))

    cpdef frozenset of(self, str lemma):
        cdef frozenset classes = self.members.get(lemma, NOTHING), more
        cdef uint64_t key = 0
        for letter in reversed(lemma):
            key = mixed(key, ord(letter))
            if (more := self.endings.find(key)) is None:
                break
            classes = classes | more if classes and more else classes or more
        return classes
