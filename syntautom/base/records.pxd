cdef extern from "Python.h":
    """
    #if PY_VERSION_HEX >= 0x030E0000
    #define forget_hash(made) (((PyTupleObject *)(made))->ob_hash = -1)
    #else
    #define forget_hash(made) ((void)0)
    #endif
    """
    object PyType_GenericAlloc(type kind, Py_ssize_t size)
    void PyTuple_SET_ITEM(object made, Py_ssize_t place, object item)
    void Py_INCREF(object item)
    void forget_hash(object made)
    void PyObject_GC_UnTrack(void *made)


cdef inline record(type kind, tuple fields):
    """A named tuple, made several times faster than its constructor makes it.

    It must never be part of a cycle, as the collector is spared the walk over it.
    """
    made = PyType_GenericAlloc(kind, len(fields))
    forget_hash(made)  # since Python 3.14 a tuple keeps its hash, and the zero there would count as one
    cdef Py_ssize_t place
    for place in range(len(fields)):
        Py_INCREF(fields[place])
        PyTuple_SET_ITEM(made, place, fields[place])
    PyObject_GC_UnTrack(<void *> made)
    return made
