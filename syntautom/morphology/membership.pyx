"""Finds the classes of a lemma."""

cdef frozenset NOTHING = frozenset()


cdef class Membership:
    def __cinit__(self):
        self.members, self.endings = {}, {}

    def add(self, str lemma, str name):
        self.members[lemma] = self.members.get(lemma, NOTHING) | {name}

    def add_ending(self, str ending not None, str name):
        """An ending has one class, which a later line replaces."""
        self.endings.setdefault(ord(ending[-1]), {})[ending] = frozenset({name})

    cpdef frozenset of(self, str lemma):
        cdef frozenset classes = self.members.get(lemma, NOTHING)
        cdef dict endings = self.endings.get(<int> lemma[-1]) if lemma else None
        if endings is not None:
            for ending, more in endings.items():
                if lemma.endswith(<str> ending):
                    classes = classes | more if classes else more
        return classes
