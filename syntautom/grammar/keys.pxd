# All that the rest of the search can know of a partial path. It travels in two registers.
#
# A key with nothing but marks in it also serves as a set of marks.

from libc.stdint cimport uint64_t


cdef struct Key:
    uint64_t marks  # the filled slots and the first marks
    uint64_t rest  # the fields below


cdef enum:  # where each field begins
    RULED_OUT = 0  # see traits.pxd; it ends with the two bits below
    STATE = 15  # a junction
    TAKEN = 25  # the `label` of the dependent that lifted links may belong to
    OWED = 31  # that of the word that a lifted link belongs to
    LATER_MARKS = 37

cdef enum:
    HAS_OBLIGATORY = 1 << 13  # a prepositional group that the head's entry demands
    HAS_STAND_IN = 1 << 14  # a dependent in its place


cdef struct MarkTestC:
    Key every, some, none


cdef inline uint64_t field_mask(int place) noexcept nogil:
    return 0x7FFF if place == RULED_OUT else 0x3FF if place == STATE else 0x3F


cdef inline int label(int position) noexcept nogil:
    """Never 0. Words that share one are too far apart to be confused."""
    return position % 61 + 1


cdef inline int field(Key key, int place) noexcept nogil:
    return key.rest >> place & field_mask(place)


cdef inline Key with_field(Key key, int place, uint64_t value) noexcept nogil:
    return Key(key.marks, key.rest & ~(field_mask(place) << place) | value << place)


cdef inline Key both(Key one, Key other) noexcept nogil:
    return Key(one.marks & other.marks, one.rest & other.rest)


cdef inline Key either(Key one, Key other) noexcept nogil:
    return Key(one.marks | other.marks, one.rest | other.rest)


cdef inline Key without(Key one, Key other) noexcept nogil:
    return Key(one.marks & ~other.marks, one.rest & ~other.rest)


cdef inline bint has_any(Key key) noexcept nogil:
    return key.marks | key.rest != 0


cdef inline bint passes(const MarkTestC *test, Key key) noexcept nogil:
    return (not has_any(either(without(test.every, key), both(key, test.none)))
            and (not has_any(test.some) or has_any(both(key, test.some))))


cdef inline Key key_of(marks):
    """From the bits that the loader has given the marks."""
    return Key(marks & 0xFFFFFFFFFFFFFFFF, marks >> 64 << LATER_MARKS)


cdef inline MarkTestC test_of(test):
    return MarkTestC(key_of(test.every), key_of(test.some), key_of(test.none))
