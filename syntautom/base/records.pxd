cdef extern from "Python.h":
    object PyType_GenericAlloc(type kind, Py_ssize_t size)
    void PyTuple_SET_ITEM(object made, Py_ssize_t place, object item)
    void Py_INCREF(object item)


cdef inline record(type kind, tuple fields):
    """A named tuple, made several times faster than its constructor makes it."""
    made = PyType_GenericAlloc(kind, len(fields))
    cdef Py_ssize_t place
    for place in range(len(fields)):
        Py_INCREF(fields[place])
        PyTuple_SET_ITEM(made, place, fields[place])
    return made
