# cython: boundscheck=False, wraparound=False
"""Tests conditions, one or hundreds at a time, on properties that are held as bits."""

from libc.string cimport memset

from syntautom.base.table cimport mixed

from array import array


# In `clauses`, the mask of its forbidden names follows it, and then a mask for each choice.
cdef struct Clause:
    int test, choices
    int gives, padding  # the property that it adds for later tests, or -1


cdef class Condition:
    def __init__(self, str text, tuple clauses):
        """It holds if a clause does. A clause is the names that it forbids, and sets of which it needs one each."""
        self.text, self.clauses = text, clauses

    @property
    def names(self):
        return {name for forbidden, choices in self.clauses for name in forbidden.union(*choices)}

    cpdef bint holds(self, properties) except -1:
        if self.compiled is None:
            self.compiled = Conditions([self])
        memset(self.compiled.bits, 0, self.compiled.words * sizeof(uint64_t))
        self.compiled.add(properties, self.compiled.bits)
        return self.compiled.run()[0]


cdef class Conditions:
    def __init__(self, conditions, named=None):
        """The `named` ones are tested first, in order, and each that holds adds its name to the properties."""
        cdef Clause clause
        self.names, conditions = list(named or ()), [*(named or {}).values(), *conditions]
        distinct = {each.clauses: each for each in conditions}.values()
        names = dict.fromkeys([*self.names, *sorted(set().union(*[each.names for each in distinct]))])
        self.numbers = {name: number for number, name in enumerate(names)}
        self.words, self.count, self.clauses = len(names) // 64 + 1, len(conditions), bytearray()
        self.scratch = bytearray(self.words * sizeof(uint64_t) + self.count + 1)
        self.bits = <uint64_t *> <char *> self.scratch
        self.results = <char *> (self.bits + self.words)
        firsts, copies = {}, array("i", [0, 0])
        for number, condition in enumerate(conditions):
            first = firsts.setdefault(condition.clauses, number) if number >= len(self.names) else number
            copies.extend((number, first) if first < number else ())
            for forbidden, choices in condition.clauses if first == number else ():
                clause = Clause(number, len(choices), number if number < len(self.names) else -1, 0)
                self.clauses += (<char *> &clause)[:sizeof(Clause)]
                for group in (forbidden, *choices):
                    self.clauses += self.mask(group)
        self.copies = copies

    def holding(self, *parts):
        """The numbers of the conditions that hold, in order. The properties may come in several parts."""
        cdef list found = []
        cdef const char *held = self.test(parts)
        cdef int number
        for number in range(self.count - len(self.names)):
            if held[number]:
                found.append(number)
        return found

    def answer(self, properties):
        memset(self.bits, 0, self.words * sizeof(uint64_t))
        self.add(properties, self.bits)
        cdef uint64_t key = self.key()
        if (found := self.answers.find(key)) is None:
            found = self.answers.keep(key, self.then(self.holding(properties)))
        return found

    def widen(self, properties):
        """The properties, with the names of the named conditions that they meet."""
        cdef set found = set(properties)
        cdef int number
        self.test((found,))
        for number in range(len(self.names)):
            if self.results[number]:
                found.add(self.names[number])
        return found

    cdef int add(self, properties, uint64_t *bits) except -1:
        """Sets the bits of those properties that some condition names."""
        cdef int number
        if len(self.numbers) < len(properties):
            for name, number in self.numbers.items():
                bits[number >> 6] |= <uint64_t> (name in properties) << (number & 63)
            return 0
        for name in properties:
            if (found := self.numbers.get(name)) is not None:
                bits[<int> found >> 6] |= <uint64_t> 1 << (<int> found & 63)
        return 0

    cdef bytes mask(self, properties):
        cdef bytearray memory = bytearray(self.words * sizeof(uint64_t))
        self.add(properties, <uint64_t *> <char *> memory)
        return bytes(memory)

    cdef const char *test(self, tuple parts) except NULL:
        memset(self.bits, 0, self.words * sizeof(uint64_t))
        for properties in parts:
            self.add(properties, self.bits)
        return self.run()

    cdef uint64_t key(self) noexcept:
        cdef uint64_t key = 0
        cdef int word
        for word in range(self.words):
            key = mixed(key, self.bits[word])
        return key

    cdef const char *run(self) noexcept:
        """A byte for each condition that is not a named one, which says whether it holds for `bits`."""
        cdef const uint64_t *place = <const uint64_t *> <char *> self.clauses
        cdef const uint64_t *end = place + len(self.clauses) // sizeof(uint64_t)
        cdef const Clause *clause
        cdef int choice, words = self.words
        memset(self.results, 0, self.count)
        while place < end:
            clause, choice = <const Clause *> place, 1
            place = <const uint64_t *> (clause + 1)
            while choice <= clause.choices and meet(self.bits, place + choice * words, words):
                choice += 1
            if choice > clause.choices and not meet(self.bits, place, words):
                self.results[clause.test] = True
                if clause.gives >= 0:
                    self.bits[clause.gives >> 6] |= <uint64_t> 1 << (clause.gives & 63)
            place += (clause.choices + 1) * words
        for choice in range(0, self.copies.shape[0], 2):
            self.results[self.copies[choice]] = self.results[self.copies[choice + 1]]
        return self.results + len(self.names)


def answering(conditions, then):
    """A function of properties, which gives what `then` makes of the numbers of the conditions that hold.

    An answer is kept for all properties in which the conditions see no difference.
    """
    cdef Conditions own = Conditions(conditions)
    own.then, own.answers = then, Table()
    return own.answer


cdef inline bint meet(const uint64_t *one, const uint64_t *other, int words) noexcept:
    cdef uint64_t both = 0
    cdef int word
    for word in range(words):
        both |= one[word] & other[word]
    return both != 0
