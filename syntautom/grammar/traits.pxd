# What agreement intersects, apart from case: a word's traits are the persons, cells and animacies it may have.
#
# Two agreements reach beyond a pair of words. For them a phrase keeps, beside its marks, the traits that are
# ruled out so far, so that halves are joined by the same `or` as marks are.

cdef enum:
    PERSON_TRAITS = 0b111
    CELL_SHIFT = 3
    CELL_TRAITS = 0b1111 << 3
    ANIMATE = 1 << 7
    INANIMATE = 1 << 8
    ANIMACY_TRAITS = 0b11 << 7
    ALL_TRAITS = 0x1FF

cdef enum:  # in the order of `model.AGREEMENTS`
    AGREE_CASE = 1
    AGREE_CELL = 2
    AGREE_ANIMACY = 4
    AGREE_PREDICATE = 8
    AGREE_RELATIVE = 16

cdef enum:  # the parts of what a phrase rules out
    IN_CLAUSE = 0x7F  # the persons and cells that its subject and copula do not have
    RELATIVE_SHIFT = 7
    IN_RELATIVE = 0x3F << 7  # the cells and animacies that a relative word in it does not have


# How a rule rewrites a word's traits before it tests them.
cdef struct Guise:
    int kept, given


cdef inline int guised(Guise guise, int traits) noexcept nogil:
    return traits & guise.kept | guise.given


cdef inline bint has_person_and_cell(int traits) noexcept nogil:
    return traits & PERSON_TRAITS != 0 and traits & CELL_TRAITS != 0


cdef inline bint clause_agrees(int ruled_out) noexcept nogil:
    return has_person_and_cell(~ruled_out)


cdef inline int ruled_out_by_relative(int traits) noexcept nogil:
    return (ALL_TRAITS & ~traits) >> CELL_SHIFT << RELATIVE_SHIFT


cdef inline bint relative_agrees(int ruled_out, int traits) noexcept nogil:
    traits &= (IN_RELATIVE & ~ruled_out) >> RELATIVE_SHIFT << CELL_SHIFT
    return traits & CELL_TRAITS != 0 and traits & ANIMACY_TRAITS != 0
