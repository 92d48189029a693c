"""A sense is one lemma of a form. It joins the row that the lemma's forms share to a bundle of readings."""

cimport cython


@cython.no_gc
cdef class Bundle:
    """Words that inflect alike and have the same classes share one."""

    def __init__(self, tuple readings not None, frozenset extra not None=frozenset()):
        """Every reading has the properties in `extra` too. Most are never chosen, so they are joined on demand."""
        self.bare, self.extra, self.count, self.inflections = readings, extra, len(readings), {}
        if readings:
            self.word_class = readings[0].word_class
            self.is_transitive = "transitive" in readings[0].properties or "transitive" in extra

    def __reduce__(self):
        return Bundle, (self.bare, self.extra)

    @property
    def readings(self):
        return tuple([self.reading(place) for place in range(self.count)])

    cdef reading(self, Py_ssize_t place):
        own = self.bare[place]
        return tuple.__new__(type(own), (*own[:6], own.properties | self.extra, *own[7:])) if self.extra else own


@cython.no_gc
cdef class Lemma:
    pass


@cython.no_gc
@cython.freelist(32)
cdef class Sense:
    def __init__(self, str lemma not None, str key not None, int paradigm, Bundle bundle not None, double weight=0):
        self.row, self.paradigm, self.bundle, self.weight = Lemma(), paradigm, bundle, weight
        self.row.text, self.row.key = lemma, key

    def __reduce__(self):
        return Sense, (self.lemma, self.key, self.paradigm, self.bundle, self.weight)

    @property
    def lemma(self):
        return self.row.text

    @property
    def key(self):
        return self.row.key

    @property
    def headword(self):
        return self.row.key, self.bundle.word_class

    def changed(self, Bundle bundle=None, weight=None):
        return new_sense(self.row, self.paradigm, bundle or self.bundle, self.weight if weight is None else weight)


cdef Sense new_sense(Lemma row, int paradigm, Bundle bundle, double weight=0):
    cdef Sense sense = Sense.__new__(Sense)
    sense.row, sense.paradigm, sense.bundle, sense.weight = row, paradigm, bundle, weight
    return sense
