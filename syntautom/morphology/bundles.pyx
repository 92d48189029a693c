"""The readings of one lemma for one form. Words that inflect alike and have the same classes share one bundle."""

cimport cython


@cython.final
@cython.no_gc
cdef class Bundle:
    def __init__(self, tuple readings not None, frozenset extra not None=frozenset()):
        """Every reading has the properties in `extra` too. Most are never chosen, so they are joined on demand."""
        self.bare, self.extra, self.inflections = readings, extra, {}
        if readings:
            self.word_class = readings[0].word_class
            self.is_transitive = "transitive" in readings[0].properties or "transitive" in extra

    def __reduce__(self):
        return Bundle, (self.bare, self.extra)

    @property
    def readings(self):
        return tuple([self.reading(place) for place in range(len(self.bare))])

    cdef reading(self, Py_ssize_t place):
        own = self.bare[place]
        return tuple.__new__(type(own), (*own[:6], own.properties | self.extra, *own[7:])) if self.extra else own
