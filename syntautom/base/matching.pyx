# cython: boundscheck=False, wraparound=False
"""Tests one condition, or many at once, on a set of properties."""

from array import array


cpdef bint holds(condition, properties) except -1:
    if not isinstance(properties, (set, frozenset)):
        properties = frozenset(properties)
    for clause in <tuple> (<tuple> condition)[1]:
        forbidden, choices = <tuple> clause
        for choice in <tuple> choices:
            if (<frozenset> choice).isdisjoint(properties):
                break
        else:
            if not <frozenset> forbidden or (<frozenset> forbidden).isdisjoint(properties):
                return True
    return False


cdef class Matcher:
    """Each `a|b` choice and each list of forbidden names is a group, which any of its names wakes."""

    cdef dict groups_of
    cdef int[::1] clauses  # for each: its condition, its forbidden group, and the end of its choices
    cdef int group_count

    def __init__(self, conditions):
        clauses, self.groups_of = array("i", [0]), {}
        for number, condition in enumerate(conditions):
            for forbidden, choices in condition.clauses:
                clauses.extend((number, self.group_count, self.group_count + 1 + len(choices)))
                for group in (forbidden, *choices):
                    for name in group:
                        self.groups_of.setdefault(name, array("i")).append(self.group_count)
                    self.group_count += 1
        self.clauses = clauses
        self.groups_of = {name: groups.tobytes() for name, groups in self.groups_of.items()}

    def holding(self, *parts):
        """The numbers of the conditions that hold, in order. The properties may come in several parts."""
        cdef bytearray memory = bytearray(self.group_count)
        cdef char *woken = memory
        cdef list found = []
        cdef int place, group, last = -1
        for properties in parts:
            for name in properties:
                groups = self.groups_of.get(name)
                if groups is not None:
                    for place in range(len(<bytes> groups) // <int> sizeof(int)):
                        woken[(<const int *> <const char *> groups)[place]] = True
        for place in range(1, self.clauses.shape[0], 3):
            if self.clauses[place] != last and not woken[self.clauses[place + 1]]:
                for group in range(self.clauses[place + 1] + 1, self.clauses[place + 2]):
                    if not woken[group]:
                        break
                else:
                    last = self.clauses[place]
                    found.append(last)
        return found
