# cython: boundscheck=False, wraparound=False
"""Indexes a long list by the keys that open its lines. Splitting all of it would slow every start."""

from cpython.unicode cimport PyUnicode_FindChar, PyUnicode_Substring

from array import array


cdef class KeyedLines:
    cdef str text
    cdef long long[::1] starts  # with one past the last line
    cdef readonly list keys

    def __init__(self, str text not None, Py_UCS4 separator):
        """A line without the separator has an empty key."""
        cdef Py_ssize_t start = 0, end, middle, size = len(text)
        starts, self.text, self.keys = array("q", [0]), text, []
        while start <= size:
            end = PyUnicode_FindChar(text, "\n", start, size, 1)
            end = size if end < 0 else end
            middle = PyUnicode_FindChar(text, separator, start, end, 1)
            self.keys.append(PyUnicode_Substring(text, start, max(middle, start)))
            start = end + 1
            starts.append(start)
        self.starts = starts

    def __getitem__(self, Py_ssize_t place):
        if not 0 <= place < len(self.keys):
            raise IndexError(place)
        return self.text[self.starts[place]:self.starts[place + 1] - 1]


def odd_keys(list keys, tuple endings, str odd_letters):
    """The places of the keys that are not one word in lower case, a space and one of the endings."""
    return [place for place in range(len(keys)) if not is_regular(keys[place], endings, odd_letters)]


cdef bint is_regular(str key, tuple endings, str odd_letters) except -1:
    cdef Py_ssize_t length = 0
    cdef Py_UCS4 letter, odd
    cdef str ending
    for letter in key:
        if letter != "-" and not letter.islower():
            break
        for odd in odd_letters:
            if letter == odd:
                return False
        length += 1
    for ending in endings:
        if length and length + 1 + len(ending) == len(key) and key[length] == " " and key.endswith(ending):
            return True
    return False


def first_words(keys):
    return {first_word(key) for key in keys}


cdef str first_word(str key):
    cdef Py_ssize_t space = PyUnicode_FindChar(key, " ", 0, len(key), 1)
    return key if space < 0 else PyUnicode_Substring(key, 0, space)
