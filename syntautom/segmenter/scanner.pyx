# cython: language_level=3, boundscheck=False, wraparound=False, cdivision=True, auto_pickle=False
"""Runs the compiled rules over atoms: joins them into tokens, ends sentences and finds units."""

cimport cython
from cpython.mem cimport PyMem_Free, PyMem_Realloc
from libc.stdint cimport uint64_t

from syntautom.base.table cimport mixed
from syntautom.segmenter.atoms cimport (
    COMPLEX, END, LENGTHS, LINE_END, PHRASE_SEED, SPACED, Atom, AtomClasses, Lexer, Listed, add_classes,
)
from syntautom.segmenter.automaton cimport Automaton, PatternC, RuleC, RuleList, meets, step
from syntautom.segmenter.segment cimport Segment, Span

from syntautom.segmenter.block import TEXT_START
from syntautom.segmenter.hyphenation import rejoin
from syntautom.segmenter.segment import DOCUMENT, PARAGRAPH, SegmentUnit

cdef enum:
    MOST_TOKENS = 250  # in a sentence of running text
    MOST_DOUBTS = 8  # in one sentence, as each costs the parser another parse of it
    MOST_STEPS = 256  # in one match, which keeps the work linear in the text

cdef enum:  # as in `rules.VERDICTS`
    JOIN, SPLIT, DOUBT

cdef enum:  # as in `rules.LAYOUTS`
    WRAPPED, SHORT, LONG

LONGEST_SENTENCE = MOST_TOKENS


cdef struct Token:
    Py_ssize_t first  # atoms
    Py_ssize_t last
    AtomClasses classes
    bint doubtful  # a sentence may end after it


cdef inline bint is_full(Py_ssize_t width, Py_ssize_t page) noexcept:
    return 100 * width > 85 * page  # lines set in a proportional font differ in length


@cython.final
cdef class Scanner:
    """One pass over one piece of text, which begins where a sentence does."""

    cdef Automaton automaton
    cdef readonly Lexer lexer
    cdef readonly bint was_cut  # the current sentence was ended only for its length
    cdef int opens
    cdef Token* tokens
    cdef Py_ssize_t count, capacity

    def __cinit__(self, Automaton automaton not None, str text, bint final=True, Py_ssize_t line=1,
                  Py_ssize_t column=0, gap=(0, 0)):
        self.automaton = automaton
        self.lexer = Lexer(automaton.table, text, final, True, line, column, *gap)

    def __dealloc__(self):
        PyMem_Free(self.tokens)

    def advance(self):
        """Finds the next sentence. False if there is none, or if it is not certain yet where it ends."""
        cdef Py_ssize_t atom = 0
        cdef int verdict = JOIN, doubts = 0
        self.count, self.was_cut = 0, False
        while verdict != SPLIT and not self.atom(atom).classes.low & END:
            if self.count == MOST_TOKENS:
                self.count, self.was_cut = self.best_cut(), True
                break
            atom = self.add_token(atom, self.token_end(atom))
            verdict = self.verdict(atom)
            doubts += verdict == DOUBT
            if doubts > MOST_DOUBTS:
                verdict = SPLIT
            self.tokens[self.count - 1].doubtful = verdict == DOUBT
        if self.lexer.starved or not self.count:
            self.count = 0
            return False
        self.opens = self.what_it_opens()
        # The atoms stay in place for `segment` until the next call reads over them.
        self.lexer.restart_after(self.tokens[self.count - 1].last)
        return True

    def take_all(self):
        """Takes the whole text for one sentence."""
        cdef Py_ssize_t atom = 0
        self.lexer.paragraphs = False
        while not self.atom(atom).classes.low & END:
            atom = self.add_token(atom, self.token_end(atom))

    def take_tokens(self, ends):
        """Takes the tokens that end at these offsets; each must hold more than white space."""
        cdef Py_ssize_t atom = 0, last, end
        self.lexer.paragraphs = False
        for end in ends:
            self.next_token().classes = AtomClasses(0, 0, 0)
            last = atom
            while self.atom(last).end < end and not self.atom(last).classes.low & END:
                last += 1
            if self.atom(last).classes.low & END:
                raise ValueError("a token lies outside the text")
            atom = self.add_token(atom, last)

    def segment(self, Py_ssize_t offset):
        """The current sentence, its offsets counted from `offset`."""
        cdef Segment segment = Segment.__new__(Segment)
        cdef Atom* atoms = self.lexer.atoms
        cdef Token* token
        cdef Py_ssize_t index, start, end, base = atoms[0].start if self.count else 0
        cdef list broken = []
        end = atoms[self.tokens[self.count - 1].last].end if self.count else 0
        segment.allocate(self.count, self.lexer.text[base:end])
        segment.units, segment.doubtful, segment.comments, segment.opens = self.units(), (), (), self.opens
        segment.line = atoms[0].line if self.count else self.lexer.line
        for index in range(self.count):
            token = &self.tokens[index]
            start, end = atoms[token.first].start, atoms[token.last].end
            segment.spans[index] = Span(
                start - base, end - base, offset + start, offset + end, atoms[token.last].classes.low & SPACED != 0)
            if atoms[token.first].line != atoms[token.last].line:
                broken.append(index)
            if token.doubtful and index + 1 < self.count:
                segment.doubtful += (index + 1,)
        if broken:
            return segment.with_forms([rejoin(own) if at in broken else own for at, own in enumerate(segment.forms)])
        return segment

    def units(self):
        cdef list found = []
        cdef Py_ssize_t index, number, length, last, covered = -1
        cdef Py_ssize_t limit = self.tokens[self.count - 1].last if self.count else 0
        cdef RuleList units = self.automaton.units
        cdef Token* token
        for index in range(self.count):
            token = &self.tokens[index]
            self.add_phrases(index, found)
            if index <= covered or not meets(units.trigger, self.lexer.atoms[token.first].classes):
                continue
            for number in range(units.count):
                length = self.apply(&units.rules[number], index, token.first, limit)
                last = index
                while self.tokens[last].last < token.first + length - 1:
                    last += 1
                if last > index:
                    found.append(SegmentUnit(index, last, self.automaton.unit_kinds[number]))
                    covered = last
                    break
        return tuple(found)

    cdef int what_it_opens(self) except -1:
        """One line end begins a paragraph, unless this sentence shows that the line above was wrapped."""
        cdef Py_ssize_t index, page = 0, last = self.tokens[self.count - 1].last
        cdef Atom* atoms = self.lexer.atoms
        if self.lexer.breaks != 1:
            return DOCUMENT if self.lexer.breaks >= TEXT_START else PARAGRAPH if self.lexer.breaks else 0
        for index in range(last + 1):
            page = max(page, atoms[index].column)
        if atoms[last].line == atoms[0].line or max(page, self.lexer.width_above) > self.automaton.widest:
            return PARAGRAPH
        return 0 if is_full(self.lexer.width_above + atoms[0].column, page) else PARAGRAPH

    cdef int add_phrases(self, Py_ssize_t first, list found) except -1:
        cdef uint64_t key = PHRASE_SEED
        cdef Listed* slot = NULL
        cdef Py_ssize_t last, atom
        for last in range(first, self.count):
            for atom in range(self.tokens[last].first, self.tokens[last].last + 1):
                key = mixed(key, self.lexer.atoms[atom].key)
            slot = self.automaton.table.find(key)
            if not slot.phrase:
                break
            if slot.phrase > 0 and last > first:
                for phrase in self.automaton.phrases[slot.phrase - 1]:
                    found.append(SegmentUnit(first, last, "phrase", *phrase))
        return 0

    cdef inline Atom* atom(self, Py_ssize_t index) except NULL:
        """Valid only until the next atom is read."""
        while index >= self.lexer.count:
            if self.lexer.closed:
                return &self.lexer.atoms[self.lexer.count - 1]
            self.lexer.read_atom()
        return &self.lexer.atoms[index]

    cdef Token* next_token(self) except NULL:
        cdef Token* tokens
        if self.count == self.capacity:
            tokens = <Token*>PyMem_Realloc(self.tokens, (2 * self.capacity + 64) * sizeof(Token))
            if not tokens:
                raise MemoryError
            self.tokens, self.capacity = tokens, 2 * self.capacity + 64
        return &self.tokens[self.count]

    cdef Py_ssize_t token_end(self, Py_ssize_t first) except -1:
        """The last atom of the token that begins at `first`. Leaves its rule's classes in the next token."""
        cdef AtomClasses classes = self.atom(first).classes
        cdef RuleList tokens = self.automaton.tokens
        cdef Py_ssize_t number, length
        self.next_token().classes = AtomClasses(0, 0, 0)
        if classes.low & (SPACED | LINE_END) == SPACED:  # as most words are: nothing can join it
            return first
        for number in range(tokens.count):
            if meets(tokens.rules[number].match.trigger, classes):
                length = self.apply(&tokens.rules[number], self.count, first, -1)
                if length:
                    self.tokens[self.count].classes = tokens.rules[number].gives
                    return first + length - 1
        return first

    cdef Py_ssize_t add_token(self, Py_ssize_t first, Py_ssize_t last) except -1:
        """Returns the atom after the token."""
        cdef Token* token = self.next_token()
        cdef AtomClasses classes = self.lexer.atoms[first].classes
        if last > first:
            classes.low &= ~<uint64_t>(LENGTHS | SPACED | LINE_END)
            classes.low |= COMPLEX | self.lexer.atoms[last].classes.low & (SPACED | LINE_END)
        token.first, token.last, token.doubtful = first, last, False
        add_classes(&token.classes, classes)
        self.count += 1
        return last + 1

    cdef int verdict(self, Py_ssize_t next_atom) except -1:
        """Whether the sentence ends after the last token."""
        cdef RuleList sentences = self.automaton.sentences
        cdef AtomClasses classes = self.tokens[self.count - 1].classes
        cdef RuleC* rule
        cdef Py_ssize_t number
        if not meets(sentences.trigger, classes):
            return JOIN
        for number in range(sentences.count):
            rule = &sentences.rules[number]
            if (meets(rule.before.trigger, classes) and self.precedes(&rule.before, self.count)
                    and self.allows(rule, next_atom, -1)
                    and (not rule.layouts or rule.layouts >> self.layout(next_atom) & 1)):
                return rule.verdict
        return JOIN

    cdef Py_ssize_t best_cut(self) except -1:
        cdef RuleList cuts = self.automaton.cuts
        cdef Py_ssize_t number, count
        for number in range(cuts.count):
            for count in range(MOST_TOKENS, MOST_TOKENS // 2, -1):
                if self.precedes(&cuts.rules[number].before, count):
                    return count
        return MOST_TOKENS

    cdef Py_ssize_t apply(self, RuleC* rule, Py_ssize_t token, Py_ssize_t first, Py_ssize_t limit) except -1:
        """The number of atoms in the rule's longest match at `first` that its context allows, or 0."""
        cdef uint64_t active = rule.match.initial
        cdef Py_ssize_t length = 0, best = 0
        cdef AtomClasses classes
        if rule.before.states and not self.precedes(&rule.before, token):
            return 0
        while active and length < MOST_STEPS:
            classes = self.classes_at(first + length, limit)
            if classes.low & END:
                break
            length += 1
            if step(&rule.match, &active, classes) and self.allows(rule, first + length, limit):
                best = length
            if classes.low & SPACED:
                active &= rule.match.over_line_end if classes.low & LINE_END else rule.match.over_space
        return best

    cdef inline AtomClasses classes_at(self, Py_ssize_t index, Py_ssize_t limit) except *:
        """With a `limit` other than -1, the atoms up to it are read already and no others are seen."""
        if limit < 0:
            return self.atom(index).classes
        return self.lexer.atoms[index].classes if index <= limit else AtomClasses(END, 0, 0)

    cdef inline bint allows(self, RuleC* rule, Py_ssize_t atom, Py_ssize_t limit) except -1:
        return ((not rule.after.states or self.follows(&rule.after, atom, limit))
                and not (rule.unless.states and self.follows(&rule.unless, atom, limit)))

    cdef bint follows(self, PatternC* pattern, Py_ssize_t first, Py_ssize_t limit) except -1:
        cdef uint64_t active = pattern.initial
        cdef AtomClasses classes = self.lexer.atoms[first - 1].classes
        cdef Py_ssize_t index
        for index in range(first, first + MOST_STEPS):
            # Ruling states out by the gap saves waiting for a line that cannot change the answer.
            if classes.low & SPACED:
                active &= pattern.over_line_end if classes.low & LINE_END else pattern.over_space
            if not active or classes.low & END:
                break
            classes = self.classes_at(index, limit)
            if step(pattern, &active, classes):
                return True
        return False

    cdef bint precedes(self, PatternC* pattern, Py_ssize_t count) noexcept:
        """Whether the first `count` tokens end with the pattern, which is compiled right to left."""
        cdef uint64_t active = pattern.initial
        cdef Py_ssize_t index
        for index in range(count - 1, max(count - MOST_STEPS, 0) - 1, -1):
            if step(pattern, &active, self.tokens[index].classes):
                return True
            if not active:
                break
        return False

    cdef int layout(self, Py_ssize_t next_atom) except -1:
        """Why the line before `next_atom` ended: `WRAPPED` if the next word would not have fitted on it."""
        cdef Py_ssize_t widest = self.automaton.widest, page = 0, index, width
        for index in range(next_atom):
            page = max(page, self.lexer.atoms[index].column)
        if page > widest:
            return LONG
        if self.atom(next_atom).classes.low & END:
            return SHORT
        index = self.atom(next_atom).start
        cdef Py_ssize_t word = self.lexer.measure(&index, widest, True)
        cdef Py_ssize_t needed = self.lexer.atoms[next_atom - 1].column + 1 + word
        index = self.atom(next_atom).start
        width = self.lexer.measure(&index, widest, False)
        if width > widest:
            return LONG
        page = max(page, width)
        if needed <= self.automaton.narrowest or not is_full(needed, page):
            return SHORT
        page = max(page, self.lexer.measure(&index, widest, False))
        return WRAPPED if page <= widest and is_full(needed, page) else SHORT
