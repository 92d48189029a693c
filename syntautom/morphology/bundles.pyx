"""The readings of one lemma for one form. Words that inflect alike share the very same object."""

cimport cython

from syntautom.base.records cimport PyObject_GC_UnTrack, record
from syntautom.morphology.fields cimport PROPERTIES

from syntautom.morphology.reading import Reading

cdef type READING = Reading


@cython.final
@cython.no_gc
cdef class Bundle:
    def __init__(self, tuple readings not None, frozenset extra not None=frozenset()):
        """Every reading has the properties in `extra` too. Most are never chosen, so they are joined on demand."""
        self.bare, self.extra = readings, extra
        PyObject_GC_UnTrack(<void *> readings)

    def __reduce__(self):
        return Bundle, (self.bare, self.extra)

    @property
    def readings(self):
        return tuple([self.reading(place) for place in range(len(self.bare))]) if self.extra else self.bare

    cdef reading(self, Py_ssize_t place):
        if not self.extra:
            return self.bare[place]
        if self.whole is None:
            self.whole = [None] * len(self.bare)
            PyObject_GC_UnTrack(<void *> self.whole)
        if self.whole[place] is None:
            fields = list(self.bare[place])
            fields[PROPERTIES] |= self.extra
            PyObject_GC_UnTrack(<void *> fields[PROPERTIES])
            self.whole[place] = record(READING, tuple(fields))
        return self.whole[place]
