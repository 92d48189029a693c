# cython: boundscheck=False, wraparound=False
"""Tests conditions, one or hundreds at a time, on properties that are held as bits."""

from libc.string cimport memset

from syntautom.base.table cimport mixed

from array import array


# In `clauses`, the parts of its choices follow it, and then those of its forbidden names.
cdef struct Clause:
    int test, wanted, forbidden  # the last two count parts
    int gives  # the property that it adds for later tests, or -1


# A word of a mask that is not 0. Most masks have just one.
cdef struct Part:
    uint64_t bits
    int word, is_last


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
                wanted, unwanted = b"".join(map(self._parts, choices)), self._parts(forbidden)
                clause = Clause(number, len(wanted) // sizeof(Part), len(unwanted) // sizeof(Part),
                                number if number < len(self.names) else -1)
                self.clauses += (<char *> &clause)[:sizeof(Clause)] + wanted + unwanted
        self.copies = copies

    def _parts(self, names):
        cdef bytes mask = self.mask(names), found = b""
        cdef const uint64_t *bits = <const uint64_t *> <const char *> mask
        cdef Part part
        cdef int word, last = self.words - 1
        while last and not bits[last]:
            last -= 1
        for word in range(last + 1):
            part = Part(bits[word], word, word == last)
            found += (<char *> &part)[:sizeof(Part)] if part.bits or part.is_last else b""
        return found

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
        cdef const Clause *clause = <const Clause *> <char *> self.clauses
        cdef const char *end = <char *> self.clauses + len(self.clauses)
        cdef const Part *parts
        cdef int choice
        memset(self.results, 0, self.count)
        while <const char *> clause < end:
            parts = <const Part *> (clause + 1)
            if clause_holds(self.bits, parts, clause.wanted, clause.forbidden):
                self.results[clause.test] = True
                if clause.gives >= 0:
                    self.bits[clause.gives >> 6] |= <uint64_t> 1 << (clause.gives & 63)
            clause = <const Clause *> (parts + clause.wanted + clause.forbidden)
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


cdef inline bint clause_holds(const uint64_t *bits, const Part *parts, int wanted, int forbidden) noexcept:
    cdef uint64_t met = 0
    cdef int part
    for part in range(wanted):
        met |= bits[parts[part].word] & parts[part].bits
        if parts[part].is_last:
            if not met:
                return False
            met = 0
    for part in range(wanted, wanted + forbidden):
        met |= bits[parts[part].word] & parts[part].bits
    return not met
